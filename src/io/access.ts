import { fchmodSync, fchownSync, fstatSync } from 'node:fs';
import { IS_WINDOWS } from '../base/platform.js';
import type { OpenFile } from './descriptors.js';

type File = Pick<OpenFile, 'path' | 'descriptor'>;

/** Loaded on demand, to spare start-up. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const childProcess = (): typeof import('node:child_process') => require('node:child_process');

/**
 * Gives a new, empty file of mode 600 the owner, group, mode, ACL and extended attributes of another.
 * If that cannot be done in full, it returns false and leaves the file to its owner alone.
 */
export function copyAccess(from: File, to: File): boolean {
  // Node can neither read nor set a file's access rights there.
  if (IS_WINDOWS) return false;
  const { uid, gid, mode } = fstatSync(from.descriptor);
  try {
    fchownSync(to.descriptor, uid, gid);
    // With an ACL, the group's bits in the mode are its mask. Without that ACL they would open the file to the group.
    const isAlike = process.platform === 'linux' ? copyAttributes(from, to) : haveNoAttributes(from, to);
    fchmodSync(to.descriptor, isAlike ? mode & 0o7777 : 0o600);
    return isAlike;
  } catch {
    return false;
  }
}

/** Node has no call for them, but GNU cp does it, and also removes an ACL that the new file took from its folder. */
function copyAttributes(from: File, to: File): boolean {
  // Descriptors, since in a shared folder a name could be made to lead elsewhere.
  const args = ['--attributes-only', '--preserve=mode,xattr', '/proc/self/fd/3', '/proc/self/fd/4'];
  const { status } = childProcess().spawnSync('cp', args, {
    stdio: ['ignore', 'ignore', 'ignore', from.descriptor, to.descriptor],
  });
  return status === 0;
}

/** On macOS and the BSDs, ls puts a mark after the mode of a file that has any. */
function haveNoAttributes(...files: File[]): boolean {
  return files.every(({ path }) => {
    const { status, stdout } = childProcess().spawnSync('ls', ['-ldn', '--', path], { encoding: 'latin1' });
    return status === 0 && /^-[-rwxsStT]{9} /.test(stdout);
  });
}
