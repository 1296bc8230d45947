import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT, runOpen, scratchFolder } from '../support/programs.js';
import { prepare } from './workspace.js';

const PROBE = join(ROOT, 'test/editor/probe.vim');

export const EDITORS = ['Vim', 'Neovim'];
/** The editors, and the third way in which one may reach the core. */
export const HOSTS = [...EDITORS, 'Neovim with the shared host'];

/** Keys that record the editor's state, and with it the value of an expression. */
export const look = (expression = '') => `:Look ${expression}\r`;

/** Types the keys into a real editor that has the text open. Gives the state at each `look`, with the folder it ran in. */
export async function session(editor, text, keys, { setup = [], ...settings } = {}) {
  const folder = scratchFolder(onTestFinished);
  const { command, env } = prepare(folder, editor, text, { ...settings, setup: [`source ${PROBE}`, ...setup] });
  writeFileSync(join(folder, 'keys.json'), JSON.stringify(`${keys.join('')}:Finish\r`));
  const options = { cwd: folder, timeout: 100_000, killSignal: 'SIGKILL', env };
  const [program, ...common] = command;
  if (editor === 'Neovim with the shared host') {
    await runOpen(program, [...common, '--headless', '-c', 'UpdateRemotePlugins', '-c', 'qall!'], options);
  }
  const mode = editor === 'Vim' ? '--not-a-term' : '--headless';
  // Vim quits when its input closes, and Neovim would wait for the end of it.
  const { status, output } = await runOpen(program, [...common, mode, 'paste.txt'], {
    ...options,
    stdio: [editor === 'Vim' ? 'pipe' : 'ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${editor} did not finish:\n${JSON.stringify(output.slice(-2000))}`);
  return JSON.parse(readFileSync(join(folder, 'looks.json'), 'utf8')).map(({ bytes, ...state }) => ({
    ...state,
    folder,
    lines: bytes.map((line) => Buffer.from(line).toString()),
    latin1: bytes.map((line) => Buffer.from(line).toString('latin1')),
  }));
}
