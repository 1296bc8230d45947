import { Transform } from 'node:stream';
import type { Writer } from './descriptors.js';

/** Turns a blocking writer into a Node stream. */
export function streamOver(createWriter: (output: (bytes: Buffer) => void) => Writer): Transform {
  const writer = createWriter((bytes) => stream.push(Buffer.from(bytes)));
  const stream: Transform = new Transform({
    transform: (chunk: Buffer, _encoding, done) => done(failureOf(() => writer.write(chunk))),
    flush: (done) => done(failureOf(() => writer.end())),
  });
  return stream;
}

function failureOf(step: () => void): Error | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    return error instanceof Error ? error : new Error(String(error));
  }
}
