import { statSync } from 'node:fs';
import { UnpadError } from '../base/errors.js';
import { IS_WINDOWS } from '../base/platform.js';
import { looksBinary } from '../io/binary.js';
import { Pipeline, type Sink } from '../io/pipeline.js';
import { Replacement } from '../io/replacement.js';
import type { Counts } from '../repair/counts.js';
import type { Settings } from '../page/settings.js';
import type { Input } from './command.js';

export function checkInPlaceArguments(paths: readonly string[], backupSuffix: string | undefined): void {
  if (paths.length === 0 || paths.includes('-'))
    throw new UnpadError('--in-place needs files; it cannot rewrite standard input');
  if (backupSuffix === '' || backupSuffix?.includes('/'))
    throw new UnpadError('--backup needs a suffix such as .orig, with no slash');
  if (IS_WINDOWS && /[\\:*?"<>|]|[. ]$/.test(backupSuffix ?? ''))
    throw new UnpadError(
      `a file's name cannot end in '${backupSuffix}' on Windows; give --backup a suffix such as .orig`,
    );
}

/** To be asked before the file is opened, since opening a FIFO waits for a writer. */
export function refuseUnlessRegular(path: string): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new UnpadError(stats.isDirectory() ? 'is a directory' : 'is not a regular file');
}

/** Signal handlers run only when the event loop polls, which is between two immediates. */
async function hearSignals(): Promise<void> {
  await new Promise(setImmediate);
  await new Promise(setImmediate);
}

export async function repairInPlace(
  input: Input,
  chunks: Iterable<Buffer>,
  settings: Settings,
  counts: Counts,
  backupSuffix: string | undefined,
): Promise<void> {
  const replacement = new Replacement(input);
  const draft: Sink = {
    output(bytes) {
      if (counts.changes > 0) replacement.diverge();
      replacement.write(bytes);
    },
    // The repair may leave nothing to write.
    end: () => counts.changes > 0 && replacement.diverge(),
  };
  try {
    const pipeline = new Pipeline(settings, [counts, draft]);
    let isFirst = true;
    for (const chunk of chunks) {
      if (isFirst && looksBinary(chunk, settings.encoding)) throw new UnpadError('is a binary file');
      isFirst = false;
      pipeline.write(chunk);
      await hearSignals();
    }
    pipeline.end();
    await hearSignals();
    replacement.commit(backupSuffix);
    await hearSignals();
  } finally {
    replacement.dispose();
  }
}
