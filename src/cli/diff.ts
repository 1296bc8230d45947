import { sep } from 'node:path';
import { STDOUT } from '../io/descriptors.js';
import type { Sink } from '../io/pipeline.js';
import { editsToApply, Extents } from '../repair/apply.js';
import { Hunks } from './hunks.js';
import { isTerminal, printable } from '../io/terminal.js';

const COLOURS: Readonly<Record<string, string>> = { '-': '31', '+': '32', '@': '36' };

/** Prints a unified diff of the file's own bytes, so that `patch` applies it whatever the encoding. */
export function diffSink(name: string, print: (data: Buffer | string) => void): Sink {
  let header = ['---', '+++'].map((mark) => `${mark} ${quoted(name.replaceAll(sep, '/'))}\n`);
  const hunks = new Hunks((lines) => {
    const bytes = Buffer.from([...header, ...lines].join(''), 'latin1');
    header = [];
    print(isTerminal(STDOUT) ? forTerminal(bytes.toString()) : bytes);
  });
  const extents = new Extents();
  let isFirst = true;

  return {
    batch(batch, transcoder) {
      const { page } = batch;
      const encoded = (bytes: Buffer): string => transcoder.encode(bytes).toString('latin1');
      if (isFirst) hunks.keep(transcoder.byteOrderMark.toString('latin1'));
      isFirst = false;
      const edits = editsToApply(batch);
      const source = extents.of(batch, edits);
      let at = source.start;
      for (const { start, end, replacement } of edits) {
        hunks.keep(encoded(page.bytes.subarray(at, start)));
        hunks.replace(encoded(page.bytes.subarray(start, end)), encoded(Buffer.from(replacement, 'latin1')));
        at = end;
      }
      hunks.keep(encoded(page.bytes.subarray(at, source.end)));
    },
    end(transcoder) {
      hunks.keep(transcoder.leftover.toString('latin1'));
      hunks.end();
    },
  };
}

/** The name's bytes, in the C quotes that `patch` needs around blanks and controls. */
function quoted(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  if (!/[\x00-\x20"\\]/.test(bytes)) return bytes;
  return `"${bytes.replace(/[\x00-\x1f"\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

function forTerminal(diff: string): string {
  return diff.replace(/([^\n]*?)\r?\n/g, (_, line: string) => {
    const colour = process.env.NO_COLOR ? undefined : COLOURS[line[0]];
    return colour ? `\x1b[${colour}m${printable(line)}\x1b[m\n` : `${printable(line)}\n`;
  });
}
