import { isUtf8 } from 'node:buffer';
import { IS_WINDOWS } from '../base/platform.js';
import { STDERR, STDOUT, writeAll, type Writer } from './descriptors.js';
import { isTerminal } from './terminal.js';
import { Transcoder } from './transcoder.js';

// A Windows console reads bytes in its own code page. Node's streams hand it characters instead, and block meanwhile.

const isConsole = (descriptor: number): boolean => IS_WINDOWS && isTerminal(descriptor);

export function writeStandard(descriptor: typeof STDOUT | typeof STDERR, data: Uint8Array | string): void {
  // Bytes that are not UTF-8 are likeliest in that very code page.
  if (!isConsole(descriptor) || (typeof data !== 'string' && !isUtf8(data))) writeAll(descriptor, data);
  else process[descriptor === STDOUT ? 'stdout' : 'stderr'].write(Buffer.from(data));
}

/** Takes one input's text on its way to standard output, in whole characters. For a console, it decodes them. */
export function textOutput(encoding: string | undefined, print: (data: Buffer | string) => void): Writer {
  if (!isConsole(STDOUT)) return { write: print, end: () => undefined };
  const transcoder = new Transcoder(encoding);
  const codePage = encoding === undefined || encoding.startsWith('utf-16') ? undefined : new TextDecoder(encoding);
  const show = (bytes: Buffer): void => print(codePage?.decode(bytes) ?? bytes);
  return {
    write: (chunk) => show(transcoder.decode(chunk, false)),
    end: () => show(transcoder.decode(Buffer.alloc(0), true)),
  };
}
