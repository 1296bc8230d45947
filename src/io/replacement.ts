import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  futimesSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UnpadError } from '../base/errors.js';
import { IS_WINDOWS } from '../base/platform.js';
import { copyAccess } from './access.js';
import { CHUNK_BYTES, isSameFile, type OpenFile, sleep, writeAll } from './descriptors.js';
import { causeOf, errorCode } from './system-errors.js';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', IS_WINDOWS ? 'SIGBREAK' : 'SIGQUIT'] as const;
/** They add up to a second, which is how long a virus scanner or an indexer may hold a file on Windows. */
const RETRY_PAUSES_MS = [10, 40, 150, 300, 500];

interface TemporaryFile {
  readonly path: string;
  readonly descriptor: number;
  /** It has the original's owner, mode, ACL and extended attributes, so it can take the original's place. */
  readonly hasSameAccess: boolean;
}

/**
 * A new version of a file, built beside it and renamed over it, so that the file is whole at every moment.
 * Where that would change who may use the file, the finished version is copied into it instead.
 * Nothing is created until `diverge` is called. The caller must let the event loop turn, or signals go unheard.
 */
export class Replacement {
  private readonly target: string;
  private readonly original: BigIntStats;
  private readonly temporaryPaths = new Set<string>();
  private draft: TemporaryFile | undefined;
  private unchangedBytes = 0;

  constructor(private readonly source: OpenFile) {
    this.target = realpathSync(source.path);
    this.original = fstatSync(source.descriptor, { bigint: true });
  }

  /** From here on the new version differs from the file. */
  diverge(): void {
    if (this.draft) return;
    // Root passes the access check on any file, and a rename asks only the directory.
    if ((this.original.mode & 0o222n) === 0n) throw new UnpadError('is read-only');
    accessSync(this.target, constants.W_OK);
    for (const signal of FATAL_SIGNALS) process.on(signal, this.dieCleanly);
    this.draft = this.copyOfFirst(this.unchangedBytes);
  }

  write(bytes: Buffer): void {
    if (this.draft) writeAll(this.draft.descriptor, bytes);
    else this.unchangedBytes += bytes.length;
  }

  commit(backupSuffix: string | undefined): void {
    const { draft } = this;
    if (!draft) return;
    this.seal(draft);
    if (backupSuffix !== undefined) this.backUp(this.target + backupSuffix);
    if (draft.hasSameAccess) this.attempt(this.target, () => renameSync(draft.path, this.target));
    else this.overwriteWith(draft);
    syncDirectory(dirname(this.target));
  }

  /** Removes whatever was not committed. */
  dispose(): void {
    for (const path of this.temporaryPaths) rmSync(path, { force: true });
    if (this.draft) closeSync(this.draft.descriptor);
    this.draft = undefined;
    for (const signal of FATAL_SIGNALS) process.off(signal, this.dieCleanly);
  }

  private readonly dieCleanly = (signal: NodeJS.Signals): void => {
    this.dispose();
    // Windows can send no other, and ends the process at once.
    process.kill(process.pid, IS_WINDOWS ? 'SIGTERM' : signal);
  };

  private backUp(path: string): void {
    const backup = this.copyOfFirst(Number(this.original.size));
    try {
      futimesSync(backup.descriptor, this.original.atime, this.original.mtime);
      this.seal(backup);
    } finally {
      closeSync(backup.descriptor);
    }
    this.attempt(path, () => renameSync(backup.path, path));
  }

  /** Until this is done, the draft is the only whole copy of the text. So it outlasts a failure or a power cut. */
  private overwriteWith(draft: TemporaryFile): void {
    syncDirectory(dirname(draft.path));
    const descriptor = this.attempt(this.target, () => openSync(this.target, 'r+'));
    try {
      if (this.original.ino !== 0n && !isSameFile(descriptor, this.source.descriptor)) throw changedError();
      this.temporaryPaths.delete(draft.path);
      const { size } = fstatSync(draft.descriptor);
      copyBytes(draft.descriptor, descriptor, size);
      ftruncateSync(descriptor, size);
      fsyncSync(descriptor);
      this.temporaryPaths.add(draft.path);
    } catch (error) {
      if (this.temporaryPaths.has(draft.path)) throw error;
      throw new UnpadError(`${causeOf(error)}; it may be damaged, and the repaired text is in ${draft.path}`);
    } finally {
      closeSync(descriptor);
    }
  }

  /** Takes a step that changes the file at `path`, unless the original has changed meanwhile. */
  private attempt<Result>(path: string, step: () => Result): Result {
    for (let retries = 0; ; retries++) {
      this.refuseIfChanged();
      try {
        return step();
      } catch (error) {
        if (!IS_WINDOWS || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
        if (retries === RETRY_PAUSES_MS.length)
          throw new UnpadError(`cannot replace ${basename(path)}, which is open in another program or protected`);
        sleep(RETRY_PAUSES_MS[retries]);
      }
    }
  }

  private copyOfFirst(length: number): TemporaryFile {
    const file = createTemporaryFile(dirname(this.target));
    this.temporaryPaths.add(file.path);
    try {
      const hasSameAccess = copyAccess({ path: this.target, descriptor: this.source.descriptor }, file);
      copyBytes(this.source.descriptor, file.descriptor, length);
      return { ...file, hasSameAccess };
    } catch (error) {
      closeSync(file.descriptor);
      throw error;
    }
  }

  private seal({ descriptor, hasSameAccess }: TemporaryFile): void {
    // Writing has cleared the set-user-ID and set-group-ID bits.
    if (hasSameAccess) fchmodSync(descriptor, Number(this.original.mode & 0o7777n));
    fsyncSync(descriptor);
  }

  private refuseIfChanged(): void {
    const now = statSync(this.target, { bigint: true });
    if ((['ino', 'size', 'mtimeNs', 'ctimeNs'] as const).some((field) => now[field] !== this.original[field]))
      throw changedError();
  }
}

const changedError = (): UnpadError => new UnpadError('changed while it was being read, so it was left as it is');

function createTemporaryFile(folder: string): { path: string; descriptor: number } {
  const path = join(folder, `.unpad-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    return { path, descriptor: openSync(path, 'wx+', 0o600) };
  } catch (error) {
    throw new UnpadError(`cannot create a temporary file in ${folder}: ${causeOf(error)}`);
  }
}

/** Writes the first `length` bytes of one file to another, at that one's own position. */
function copyBytes(from: number, to: number, length: number): void {
  const buffer = Buffer.allocUnsafe(Math.min(length, CHUNK_BYTES));
  for (let at = 0; at < length;) {
    const size = readSync(from, buffer, 0, Math.min(buffer.length, length - at), at);
    if (size === 0) throw changedError();
    writeAll(to, buffer.subarray(0, size));
    at += size;
  }
}

/** Makes a new name last through a power cut, on systems that can. */
function syncDirectory(path: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    fsyncSync(descriptor);
  } catch {
    // The file itself is synced already.
  }
  if (descriptor !== undefined) closeSync(descriptor);
}
