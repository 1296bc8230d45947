// What a person sees.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { padded, spaces } from '../support/paste.js';
import { NVIM, run, scratchFolder, UNPAD } from '../support/programs.js';
import { doubtfulLine } from './pastes.js';
import { openScreen } from './screen.js';
import { EDITORS } from './session.js';

const WHOAMI = padded(80, '$ whoami', 'alice');
const LONG_COMMAND = '$ grep -rn "the first word of it" src/some/deep/folder/file.ts';
const FILLER = Array.from({ length: 60 }, (_, rank) => `line ${rank}`);
const TEXT = [
  WHOAMI,
  `$ cat 文件${spaces(70)}  indented`,
  ...FILLER,
  padded(80, LONG_COMMAND, `${'far '.repeat(15)}out`),
];
const background = (cell) => (cell.isInverse() ? `inverse ${cell.getFgColor()}` : cell.getBgColor());

describe.each(EDITORS)('the screen of %s', (editor) => {
  const open = (text, options) => openScreen(editor, text, onTestFinished, options);

  test('shows the entry under the cursor in the text, with its marker, reasons and result', async () => {
    const screen = await open(TEXT);
    screen.type(':UnpadReview 80\r');
    await screen.shows(/^\$ whoami↵ +alice$.*^ sure break at width 80: 72 spaces.*^ │ \$ whoami↵\n │ alice$/ms);
    screen.type('j');
    await screen.shows(/^\$ whoami +alice\n\$ cat 文件↵ .*^ │ \$ cat 文件↵\n │ {3}indented$/ms);
    screen.type('j');
    await screen.shows(/^line 59\n\$ grep .*file\.ts↵ +far/m);
    screen.type('kk');
    await screen.shows(/^\$ whoami↵/);
    screen.type('q');
    expect((await screen.shows('the review is over')).join()).not.toMatch(/[↵│]/);
  });

  test('moves the card with the cursor in the text', async () => {
    const screen = await open(TEXT);
    screen.type(':UnpadReview 80\r\x17kG');
    await screen.shows(/^ │ \$ grep.*file\.ts↵$/m);
    screen.type('2G');
    await screen.shows(/^ │ \$ cat 文件↵$/m);
  });

  test.each([
    ['before', ''],
    ['after', 'a'],
  ])('previews a join %s its frame is removed', async (_, accept) => {
    const rows = ['rsync --archive --verbose --delete ./site', 'web:/srv/www'].map((row) => `│ ${row.padEnd(42)}│`);
    const screen = await open([`╭${'─'.repeat(43)}╮`, ...rows, `╰${'─'.repeat(43)}╯`]);
    screen.type(`:UnpadReview --unwrap\r${accept}G`);
    await screen.shows(/^ │ rsync .* \.\/site web:\/srv\/www$.* join .*\.\/site « web:\/srv\/www$/ms);
  });

  test("works with 'modifiable' off everywhere", async () => {
    const screen = await open(TEXT, { setup: ['set nomodifiable nowrite'] });
    screen.type(':UnpadReview 80\rj');
    await screen.shows(/^ │ \$ cat 文件↵$/m);
    screen.type(":echo 'error <' . v:errmsg . '>'\r");
    await screen.shows('error <>');
  });

  test("shows both sides of a gap under 'nowrap', and leaves that option as it was", async () => {
    const screen = await open([padded(80, LONG_COMMAND, 'found it here'), WHOAMI], {
      columns: 60,
      setup: ['set nowrap'],
    });
    screen.type(':UnpadReview 80\r');
    await screen.shows(/^[^$\n]*file\.ts↵ +found it here\n/);
    screen.type('j');
    await screen.shows(/^\$ whoami↵\n +alice$/m);
    screen.type("q:echo 'wrap' &wrap\r");
    await screen.shows('wrap 0');
  });

  test('cuts the reasons of a card before its result', async () => {
    const screen = await open([padded(80, '$ ls', 'notes.txt', '$ pwd')], { columns: 30, rows: 9 });
    screen.type(':UnpadReview 80\r');
    await screen.shows(/^ sure break.*…\n │ \$ ls↵\n │ notes\.txt$/m);
  });

  test('keeps the status line of the text up to date', async () => {
    const screen = await open(TEXT, { setup: ['set laststatus=2 statusline=%t[%{unpad#status()}]'] });
    for (const [keys, status] of [
      [':UnpadReview 80\r', 'unpad 1/3'],
      ['j', 'unpad 2/3'],
      ['s', 'unpad 2/2'],
      ['q', ''],
    ]) {
      screen.type(keys);
      await screen.shows(`paste.txt[${status}]`);
    }
  });

  test.each([
    ['as a step of its own', 'A!\x1b:Unpad --classic\r'],
    ['in a review', 'A!\x1b:UnpadReview --classic\rA'],
    ['in the step of another change', ":call setline(1, 'top!') | Unpad --classic\r"],
  ])('takes back a repair that CTRL-C stops, %s', async (_, keys) => {
    // The editor has the key pressed once the text has begun to change. Its own system() would swallow it.
    const press = 'tmux -S tmux send-keys C-c; sleep 0.5';
    const setup = [
      'let g:presses = [1]',
      editor === 'Vim'
        ? `autocmd VimEnter * call listener_add({-> line('$') > 3010 && !empty(g:presses) && libcallnr('', 'system', remove(g:presses, 0) ? '${press}' : '')})`
        : `autocmd VimEnter * lua vim.api.nvim_buf_attach(0, false, { on_lines = function() return vim.fn.line('$') > 3010 and os.execute('${press}') and true end })`,
    ];
    const text = ['top', ...Array(3000).fill(WHOAMI)];
    const screen = await open(text, { setup });
    screen.type(keys);
    await screen.shows('unpad: interrupted; nothing was changed');
    screen.type('\x17k:write\r');
    await screen.shows('3001L');
    expect(readFileSync(join(screen.folder, 'paste.txt'), 'utf8')).toBe(`${text.with(0, 'top!').join('\n')}\n`);
  });

  test('marks the place in a line that is taller than the window', async () => {
    const screen = await open([padded(80, ...Array.from({ length: 40 }, (_, rank) => `$ job${rank}`))], {
      columns: 70,
    });
    screen.type(':UnpadReview --classic\r30j');
    await screen.shows(/^[^│\n]*\$ job30↵ *$/m);
  });

  test('keeps no marker from an accept in another tab page', async () => {
    const screen = await open(TEXT);
    screen.type(':UnpadReview 80\r:tabnew\r:UnpadAccept\r');
    await screen.shows('1 accepted');
    screen.type('gt');
    await screen.shows('│ $ cat 文件↵');
    screen.type('q');
    expect((await screen.shows('the review is over')).join()).not.toContain('↵');
  });

  test('has the same rows and keys after :Cfilter', async () => {
    const screen = await open(TEXT);
    screen.type(':packadd cfilter\r:UnpadReview 80\r\x17k:Cfilter /indented/\r');
    await screen.shows(/^paste\.txt.*\n +2 +sure +break +\$ cat 文件 ↵ +indented\n~\n~\n.*a accept/m);
  });

  test('has each entry on one row, with both sides of its gap, also after a resize', async () => {
    const screen = await open(TEXT, { setup: ['set number'] });
    screen.type(':UnpadReview 80\r');
    await screen.shows('3 sure');
    screen.resize(60);
    expect((await screen.shows(/↵ far far far \S*…$/m)).slice(-5, -2)).toEqual([
      expect.stringMatching(/^ +1 +sure +break +\$ whoami ↵ alice$/),
      expect.stringMatching(/^ +2 +sure +break +\$ cat 文件 ↵ +indented$/),
      expect.stringMatching(/^ +63 +sure +break ….*file\.ts ↵ far far .*…$/),
    ]);
  });

  test.each(['notermguicolors', 'termguicolors'])(
    'tells current, sure and possible padding apart under %s',
    async (option) => {
      const doubtful = doubtfulLine();
      const screen = await open([...TEXT.slice(0, 2), ...doubtful], { setup: [`set ${option}`, 'syntax on'] });
      screen.type(':3,302fold | UnpadReview 80\r');
      await screen.shows(/whoami↵.*2 sure and 1 possible/s);
      const cells = await screen.cells();
      expect(new Set([cells[0][0], cells[0][79], cells[1][79], cells[3][79]].map(background)).size).toBe(4);
      const inList = (word) =>
        cells[screen.rows().findLastIndex((row) => /^ *\d+ {2}(\w+)/.exec(row)?.[1] === word)][6];
      expect(['sure', 'possible'].map(inList).map(background)).toEqual([cells[1][79], cells[3][79]].map(background));
    },
  );

  test('keeps a long message clear of the ruler', async () => {
    const screen = await open([WHOAMI, ...doubtfulLine()], { columns: 70, setup: ['set ruler showcmd laststatus=0'] });
    screen.type(':Unpad 80\r');
    expect((await screen.shows(/1 (more )?to review/)).at(-1)).toMatch(
      /^unpad: 1 (line )?break restored.* to review +1,1 +Top$/,
    );
  });

  test('has a failure as one line, with no trace', async () => {
    const screen = await open([WHOAMI], { setup: ['map gy <Plug>(unpad)', 'set nomodifiable laststatus=0 noruler'] });
    for (const [keys, message] of [
      [':Unpad -x\r', 'unpad: unknown option -x'],
      ['gy_', "unpad: cannot make changes, 'modifiable' is off"],
    ]) {
      screen.type(keys);
      expect((await screen.shows(message)).filter((row) => row !== '~')).toEqual([WHOAMI, message]);
    }
  });

  test(':%!unpad -w term repairs the buffer', async () => {
    const bin = scratchFolder(onTestFinished);
    symlinkSync(UNPAD, join(bin, 'unpad'));
    const screen = await open([padded(100, '$ whoami', 'alice', '$ pwd', '/home')], {
      env: { PATH: `${bin}:${process.env.PATH}` },
    });
    screen.type(':%!unpad -w term\r');
    await screen.shows(/^\$ whoami\nalice\n\$ pwd\n\/home\n~/);
  });
});

test('Neovim previews :Unpad while it is typed, if it has command previews', async () => {
  const hasPreviews = run(NVIM, ['--clean', '-es', '-c', "execute 'cquit' has('nvim-0.8')"]).status === 1;
  const screen = await openScreen('Neovim', [WHOAMI], onTestFinished);
  const raw = (typed) => new RegExp(`^\\$ whoami +alice\\n.*^${typed}$`, 'ms');
  screen.type(':Unpad 80');
  await screen.shows(hasPreviews ? /^\$ whoami↵\nalice\n/ : raw(':Unpad 80'));
  screen.type(' --cla');
  await screen.shows(raw(':Unpad 80 --cla'));
  screen.type("\x15echo 'modified' &modified changenr()\r");
  await screen.shows(raw('modified 0 0'));
  screen.type(':Unpad 80\r');
  await screen.shows(/^\$ whoami\nalice\n.*1 line break restored/s);
});
