import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UnpadError } from '../base/errors.js';
import { IS_WINDOWS } from '../base/platform.js';
import { CHUNK_BYTES, errorCode, type OpenFile, sleep, writeAll } from './descriptors.js';

const FATAL_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', IS_WINDOWS ? 'SIGBREAK' : 'SIGQUIT'] as const;
/** They add up to a second, which is how long a virus scanner or an indexer may hold a file on Windows. */
const RENAME_PAUSES_MS = [10, 40, 150, 300, 500];

/**
 * A new version of a file, built beside it and renamed over it, so that the file is whole at every moment.
 * Nothing is created until `diverge` is called. The caller must let the event loop turn, or signals go unheard.
 */
export class Replacement {
  private readonly target: string;
  private readonly original: fs.BigIntStats;
  private readonly temporaryPaths = new Set<string>();
  private draft: { path: string; descriptor: number } | undefined;
  private unchangedBytes = 0;

  constructor(private readonly source: OpenFile) {
    this.target = fs.realpathSync(source.path);
    this.original = fs.fstatSync(source.descriptor, { bigint: true });
  }

  /** From here on the new version differs from the file. */
  diverge(): void {
    if (this.draft) return;
    // Root passes the access check on any file, and a rename asks only the directory.
    if ((this.original.mode & 0o222n) === 0n) throw new UnpadError('is read-only');
    fs.accessSync(this.target, fs.constants.W_OK);
    for (const signal of FATAL_SIGNALS) process.on(signal, this.dieCleanly);
    this.draft = this.copyOfFirst(this.unchangedBytes);
  }

  write(bytes: Buffer): void {
    if (this.draft) writeAll(this.draft.descriptor, bytes);
    else this.unchangedBytes += bytes.length;
  }

  commit(backupSuffix: string | undefined): void {
    if (!this.draft) return;
    this.seal(this.draft.descriptor);
    if (backupSuffix !== undefined) this.backUp(this.target + backupSuffix);
    // Windows will not replace a file that is open, even by us.
    this.source.close();
    this.rename(this.draft.path, this.target);
    syncDirectory(dirname(this.target));
  }

  /** Removes whatever was not committed. */
  dispose(): void {
    for (const path of this.temporaryPaths) fs.rmSync(path, { force: true });
    if (this.draft) fs.closeSync(this.draft.descriptor);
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
      fs.futimesSync(backup.descriptor, this.original.atime, this.original.mtime);
      this.seal(backup.descriptor);
    } finally {
      fs.closeSync(backup.descriptor);
    }
    this.rename(backup.path, path);
  }

  private rename(from: string, to: string): void {
    for (let attempt = 0; ; attempt++) {
      this.refuseIfChanged();
      try {
        return fs.renameSync(from, to);
      } catch (error) {
        if (!IS_WINDOWS || !['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '')) throw error;
        if (attempt === RENAME_PAUSES_MS.length)
          throw new UnpadError(`cannot replace ${basename(to)}, which is open in another program or protected`);
        sleep(RENAME_PAUSES_MS[attempt]);
      }
    }
  }

  private copyOfFirst(length: number): { path: string; descriptor: number } {
    const path = join(dirname(this.target), `.unpad-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = fs.openSync(path, 'wx', 0o600);
    this.temporaryPaths.add(path);
    try {
      const buffer = Buffer.allocUnsafe(Math.min(length, CHUNK_BYTES));
      for (let at = 0; at < length;) {
        const size = fs.readSync(this.source.descriptor, buffer, 0, Math.min(buffer.length, length - at), at);
        if (size === 0) throw changedError();
        writeAll(descriptor, buffer.subarray(0, size));
        at += size;
      }
    } catch (error) {
      fs.closeSync(descriptor);
      throw error;
    }
    return { path, descriptor };
  }

  private seal(descriptor: number): void {
    const { uid, gid, mode } = this.original;
    // Only root may give a file away; others can often keep its group.
    if (!succeeds(() => fs.fchownSync(descriptor, Number(uid), Number(gid))))
      succeeds(() => fs.fchownSync(descriptor, -1, Number(gid)));
    fs.fchmodSync(descriptor, Number(mode & 0o7777n));
    fs.fsyncSync(descriptor);
  }

  private refuseIfChanged(): void {
    const now = fs.statSync(this.target, { bigint: true });
    if ((['ino', 'size', 'mtimeNs', 'ctimeNs'] as const).some((field) => now[field] !== this.original[field]))
      throw changedError();
  }
}

const changedError = (): UnpadError => new UnpadError('changed while it was being read, so it was left as it is');

/** Makes the rename last through a power cut, on systems that can. */
function syncDirectory(path: string): void {
  succeeds(() => {
    const descriptor = fs.openSync(path, 'r');
    succeeds(() => fs.fsyncSync(descriptor));
    fs.closeSync(descriptor);
  });
}

function succeeds(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
