import { closeSync, fstatSync, openSync, readSync, type Stats, writeSync } from 'node:fs';
import { UnpadError } from '../base/errors.js';
import { errorCode, isClosedPipe } from './system-errors.js';

// All I/O blocks. That keeps memory flat behind a slow reader and spares start-up the loading of Node's streams.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** Large enough that context is a small share of each scan, small enough to stay in the processor's cache. */
export const CHUNK_BYTES = 512 * 1024;

const PIPE_BYTES = 64 * 1024;

/** Takes one input. Each chunk may be reused once `write` returns. */
export interface Writer {
  write(chunk: Buffer): void;
  end(): void;
}

/** A writer that holds input back until it has seen what follows, or is told that nothing follows for now. */
export interface PausableWriter extends Writer {
  pause(): void;
}

/** Nothing where the system cannot tell, as under Wine for a redirected stream, which can be used all the same. */
export function statsOf(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Retries on a descriptor that another process has made non-blocking. */
function blocking(operation: () => number): number {
  for (let pause = 0.1; ; pause = Math.min(2 * pause, 20)) {
    try {
      return operation();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      sleep(pause);
    }
  }
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += blocking(() => writeSync(descriptor, bytes, at));
}

function readInto(descriptor: number, buffer: Buffer, at: number): number {
  try {
    return blocking(() => readSync(descriptor, buffer, at, buffer.length - at, null));
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    throw error;
  }
}

/** Each chunk is overwritten by the next. */
export function* chunksOf(descriptor: number): Generator<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  for (;;) {
    let size = 0;
    let read: number;
    // A pipe that was full has more on its way.
    do size += read = readInto(descriptor, buffer, size);
    while (read >= PIPE_BYTES && size < buffer.length);
    if (size === 0) return;
    yield buffer.subarray(0, size);
  }
}

/** Whether two descriptors lead to one file. A file's number may need all 64 bits, and is 0 where there is none. */
export function isSameFile(one: number, other: number): boolean {
  const [first, second] = [one, other].map((descriptor) => fstatSync(descriptor, { bigint: true }));
  return first.ino !== 0n && first.ino === second.ino && first.dev === second.dev;
}

export interface OpenFile {
  readonly path: string;
  readonly descriptor: number;
  readonly stats: Stats | undefined;
}

/** Opens a file, or standard input for `-`, for as long as `use` runs. */
export async function withInput(path: string, use: (file: OpenFile) => Promise<void> | void): Promise<void> {
  const descriptor = path === '-' ? STDIN : openSync(path, 'r');
  try {
    const stats = statsOf(descriptor);
    if (stats?.isDirectory()) throw new UnpadError('is a directory');
    await use({ path, descriptor, stats });
  } finally {
    if (descriptor !== STDIN) closeSync(descriptor);
  }
}
