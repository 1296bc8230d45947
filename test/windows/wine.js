import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/files.js';
import { inTerminal } from '../support/terminal.js';

const NODE = process.env.UNPAD_TEST_NODE_EXE;

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Runs Node for Windows. Its streams are files, since it cannot use a Unix pipe. */
export function windowsNode(args, cwd, input = '') {
  const folder = folderWith({ in: input, out: '', err: '' });
  const paths = ['in', 'out', 'err'].map((name) => join(folder, name));
  const stdio = paths.map((path) => openSync(path, 'r+'));
  const { status, error } = spawnSync('wine', [NODE, ...args], { cwd, stdio, timeout: 60_000 });
  for (const descriptor of stdio) closeSync(descriptor);
  if (error) throw error;
  const [, bytes, err] = paths.map((path) => readFileSync(path));
  return { status, bytes, out: String(bytes), err: String(err) };
}

/** The same in a console, whose own escapes and line ends are taken out of `out`. */
export function inConsole(columns, args, cwd) {
  const { status, out } = inTerminal(columns, ['wine', NODE, ...args], { cwd, timeout: 60_000 });
  return { status, out: out.replace(/\x1b\[\?25[hl]|\r/g, '') };
}
