import { spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { devNull } from 'node:os';

/** The best time of each task, in seconds. They take turns, so that a busy moment slows them all alike. */
export function bestTimes(tasks, rounds) {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, index) => {
      const start = process.hrtime.bigint();
      task();
      best[index] = Math.min(best[index], Number(process.hrtime.bigint() - start) / 1e9);
    });
  }
  return best;
}

/** A task that runs a filter on a file and drops the output. */
export const filtering =
  ([program, ...args], path) =>
  () => {
    const streams = [openSync(path, 'r'), openSync(devNull, 'w')];
    const { status, error } = spawnSync(program, args, {
      stdio: [...streams, 'inherit'],
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
    });
    streams.forEach((descriptor) => closeSync(descriptor));
    if (status !== 0) throw new Error(`${program} failed: ${error?.message ?? status}`);
  };

export const ratio = (time, base) => `${(time / base).toFixed(2)}×`;
