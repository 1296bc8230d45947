import { read } from 'node:fs';
import { CHUNK_BYTES } from './descriptors.js';
import { errorCode, isClosedPipe } from './system-errors.js';

/** A person hardly notices this wait, and the pieces of one paste follow each other sooner. */
const PAUSE_MS = 100;
/** A steady trickle never pauses, so shorter waits add up to this. */
const LONGEST_TOTAL_WAIT_MS = 500;
const RETRY_MS = 20;

/** The chunks of a pipe or a device, each overwritten by the next. `onPause` is called when one is long in coming. */
export async function* chunksWithPauses(descriptor: number, onPause: () => void): AsyncGenerator<Buffer> {
  const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
  for (let waited = 0; ;) {
    const start = Date.now();
    const reading = readSoon(descriptor, buffer);
    if (await settlesWithin(reading, Math.min(PAUSE_MS, LONGEST_TOTAL_WAIT_MS - waited))) {
      waited += Math.max(0, Date.now() - start);
    } else {
      waited = 0;
      onPause();
    }
    const size = await reading;
    if (size === 0) return;
    yield buffer.subarray(0, size);
  }
}

/** Reads on another thread. A stream would take longer to load, and make the pipe non-blocking for all who share it. */
function readSoon(descriptor: number, buffer: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    const attempt = (): void =>
      read(descriptor, buffer, 0, buffer.length, null, (error, size) => {
        if (!error || isClosedPipe(error)) resolve(error ? 0 : size);
        else if (errorCode(error) === 'EAGAIN') setTimeout(attempt, RETRY_MS);
        else reject(error);
      });
    attempt();
  });
}

function settlesWithin(promise: Promise<unknown>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(1, milliseconds), false);
    const settled = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    promise.then(settled, settled);
  });
}
