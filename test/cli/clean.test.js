// Real programs draw a file in tmux, and their rows are copied.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SCRIPT, SESSION } from '../support/decorations.js';
import { NVIM, run, scratchFolder, unpad, VIM } from '../support/programs.js';
import { lines } from '../support/screens.js';

const END = 'the_end';

/** The rows above the end of the text, once `command` shows it in a window of this width. */
async function copyOf(command, text, width) {
  const cwd = scratchFolder(onTestFinished);
  writeFileSync(join(cwd, 'text'), lines(text, END));
  const env = { ...process.env, LC_ALL: 'C.UTF-8', HOME: cwd, TMUX: '', SHELL: '/bin/sh' };
  const tmux = (socket, ...args) => run('tmux', ['-u', '-S', socket, '-f', '/dev/null', ...args], '', { cwd, env });
  tmux('outer', 'new-session', '-d', '-x', String(width), '-y', '24', command);
  try {
    const screen = await vi.waitUntil(
      () => {
        const rows = tmux('outer', 'capture-pane', '-p').out.split('\n');
        return rows.some((row) => row.includes(END)) && rows;
      },
      { timeout: 20_000 },
    );
    return lines(
      screen.slice(
        0,
        screen.findIndex((row) => row.includes(END)),
      ),
    );
  } finally {
    for (const socket of ['inner', 'outer']) tmux(socket, 'kill-server');
  }
}

const vim = (settings) => `${VIM} -u NONE -N -n -i NONE --cmd 'set encoding=utf-8' -c 'set ${settings}' -c 3 text`;

test.each([
  ['Vim with numbers', vim('number')],
  ['Vim with relative numbers', vim('number relativenumber')],
  ['Vim with showbreak', vim('showbreak=↪')],
  ['Vim with numbers, showbreak and breakindent', vim('number showbreak=↳ breakindent')],
  ['Neovim with relative numbers', `${NVIM} --clean -n -c 'set relativenumber' -c 3 text`],
  ['less -N', 'less -N text'],
  ['bat', 'batcat --style=numbers,grid --paging=never text; sleep 60'],
  ['nano', 'nano --ignorercfiles --linenumbers --softwrap text'],
])('a copy from %s comes back as the file', async (name, command) => {
  for (const width of [61, 80]) {
    const copy = await copyOf(command, SCRIPT, width);
    const withoutTitle = name === 'nano' ? copy.replace(/.*\n/, '') : copy;
    expect(unpad(['--clean'], withoutTitle)).toMatchObject({ status: 0, out: lines(SCRIPT) });
  }
});

// The text is printed once the window is split.
const SHOW = 'while [ $(stty size | cut -d" " -f2) -gt 70 ]; do sleep 0.1; done; cat text; sleep 60';
const panes = (left, right) => `tmux -u -S inner -f /dev/null new-session '${left}' \\; split-window -h '${right}'`;

test.each([
  ['the left pane, beside an empty one', panes(SHOW, 'sleep 60'), ['--clean']],
  ['the right pane, beside an empty one', panes('sleep 60', SHOW), ['--clean']],
  ['the left of two full panes', panes(SHOW, 'seq 20; sleep 60'), ['--pane', '1']],
  ['the right of two full panes', panes('seq 20; sleep 60', SHOW), ['--pane', '2']],
])('a copy from %s of tmux comes back as it was printed', async (_, command, args) => {
  expect(unpad(args, await copyOf(command, SESSION, 121))).toMatchObject({ status: 0, out: lines(SESSION) });
});

test('--list and --stats name the decoration', () => {
  const { out, err } = unpad(['--clean', '--list', '--stats'], '  1 a = 1\n  2 b = 2\n');
  expect(out).toMatch(/^.*:1:1: line number at column 1 \(.*\)\n.*:2:1: line number at column 1 \(.*\)\n$/);
  expect(err).toContain('2 pieces of other decoration');
});
