import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { NVIM, ROOT, runOpen, scratchFolder, VIM } from '../support/programs.js';

const PROBE = join(ROOT, 'test/editor/probe.vim');
const NODE_HOST = join(ROOT, 'node_modules/neovim/bin/cli.js');

export const EDITORS = ['Vim', 'Neovim', 'Neovim with the shared host'];

/** Keys that record the editor's state, and with it the value of an expression. */
export const look = (expression = '') => `:Look ${expression}\r`;

/** Types the keys into a real editor that has the text open. Gives the state at each `look`, with the folder it ran in. */
export async function session(editor, text, keys, { plugin = ROOT, setup = [], env = {} } = {}) {
  const folder = scratchFolder(onTestFinished);
  const settings = [
    `let &runtimepath = '${plugin},' . $VIMRUNTIME`,
    `let g:node_host_prog = '${NODE_HOST}'`,
    'set packpath=',
    `source ${PROBE}`,
    ...setup,
  ];
  writeFileSync(join(folder, 'vimrc'), settings.join('\n'));
  writeFileSync(join(folder, 'keys.json'), JSON.stringify(`${keys.join('')}:Finish\r`));
  writeFileSync(join(folder, 'paste.txt'), Array.isArray(text) ? `${text.join('\n')}\n` : text);
  const options = {
    cwd: folder,
    timeout: 50_000,
    killSignal: 'SIGKILL',
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      TERM: 'xterm',
      LC_ALL: 'C.UTF-8',
      NVIM_RPLUGIN_MANIFEST: join(folder, 'rplugin.vim'),
      ...env,
    },
  };
  const common = ['-N', '-u', 'vimrc', '-i', 'NONE'];
  if (editor === 'Neovim with the shared host') {
    await runOpen(NVIM, [...common, '--headless', '-c', 'UpdateRemotePlugins', '-c', 'qall!'], options);
  }
  const [program, mode] = editor === 'Vim' ? [VIM, '--not-a-term'] : [NVIM, '--headless'];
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
