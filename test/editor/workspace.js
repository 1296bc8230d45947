import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NVIM, ROOT, VIM } from '../support/programs.js';

const NODE_HOST = join(ROOT, 'node_modules/neovim/bin/cli.js');

/** Fills a folder with the text and a vimrc that loads the plugin alone. Gives the command and the environment for it. */
export function prepare(folder, editor, text, { plugin = ROOT, setup = [], env = {} }) {
  const settings = [
    `let &runtimepath = '${plugin},' . $VIMRUNTIME`,
    `let g:node_host_prog = '${NODE_HOST}'`,
    'set packpath=$VIMRUNTIME noswapfile shortmess+=IF',
    ...setup,
  ];
  writeFileSync(join(folder, 'vimrc'), settings.join('\n'));
  writeFileSync(join(folder, 'paste.txt'), Array.isArray(text) ? `${text.join('\n')}\n` : text);
  return {
    command: [editor === 'Vim' ? VIM : NVIM, '-N', '-u', 'vimrc', '-i', 'NONE'],
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      TERM: 'xterm-256color',
      LC_ALL: 'C.UTF-8',
      NVIM_RPLUGIN_MANIFEST: join(folder, 'rplugin.vim'),
      ...env,
    },
  };
}
