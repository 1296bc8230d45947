import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replace(/\/$/, '');
export const UNPAD = join(ROOT, 'dist/unpad.cjs');
export const UNPAD_FOLD = join(ROOT, 'dist/unpad-fold.cjs');
export const VIM = process.env.UNPAD_TEST_VIM ?? 'vim';
export const NVIM = process.env.UNPAD_TEST_NVIM ?? 'nvim';

/** Runs a program to its end. `bytes` is the output as it came, and `out` is that as text. */
export function run(program, args, input = '', options = {}) {
  const result = spawnSync(program, args, { input, maxBuffer: Infinity, ...options });
  if (result.error && result.error.code !== 'EPIPE') throw result.error;
  return { status: result.status, bytes: result.stdout, out: String(result.stdout), err: String(result.stderr) };
}

/** The same, with standard input left open. */
export function runOpen(program, args, options = {}) {
  const child = spawn(program, args, options);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  return new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (status) => resolve({ status, output })),
  );
}

export const unpad = (args, input, options) => run(process.execPath, [UNPAD, ...args], input, options);
export const unpadFold = (args, input, options) => run(process.execPath, [UNPAD_FOLD, ...args], input, options);

/** A new folder, which is removed when the process or, given vitest's hook, the test ends. */
export function scratchFolder(onEnd = (remove) => process.on('exit', remove)) {
  const folder = mkdtempSync(join(tmpdir(), 'unpad-'));
  onEnd(() => removeFolder(folder));
  return folder;
}

/**
 * A program that was just stopped may still write there, as bash does its history and Neovim its log.
 * The `maxRetries` of Node 20 does not help, since it never looks for new files.
 */
function removeFolder(folder) {
  for (const deadline = Date.now() + 10_000; ;) {
    try {
      return rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      if (error.code !== 'ENOTEMPTY' || Date.now() > deadline) throw error;
    }
  }
}
