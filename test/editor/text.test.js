// The ways to repair text that is not yet in a buffer, and the help's recipes.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { padded, spaces } from '../support/paste.js';
import { scratchFolder, UNPAD } from '../support/programs.js';
import { recipe } from './help.js';
import { doubtfulLine } from './pastes.js';
import { EDITORS, HOSTS, look, session } from './session.js';

const ROWS = ['$ whoami', 'alice', '$ pwd', '/home/alice'];
const LINE = padded(80, ...ROWS);
const AT_80 = { setup: ['let g:unpad_width = 80'] };
const lua = (expression) => look(`luaeval(${JSON.stringify(expression)})`);

test.each(HOSTS)('unpad#text() in %s returns the lines repaired, and changes nothing else', async (editor) => {
  const calls = [
    'unpad#text(g:lines, 80)',
    'g:lines',
    'unpad#text(g:lines[0] . "\\n", "-w 80")',
    'unpad#text([])',
    '&modified',
  ];
  const [{ value }] = await session(editor, [LINE, 'end'], [':let g:lines = getline(1, 2)\r', look(`[${calls}]`)]);
  expect(value).toEqual([[...ROWS, 'end'], [LINE, 'end'], `${ROWS.join('\n')}\n`, [], 0]);
});

describe.each(EDITORS)('unpad#text() in %s', (editor) => {
  test('takes options as a string, a list or a dictionary', async () => {
    const given = [
      '"--classic -w 40"',
      '["--classic", "-w", 40]',
      '{"classic": v:true, "width": 40, "min_gap": 20, "all": 0}',
    ];
    const calls = given.map((options) => `unpad#text(getline(1, 1), ${options})`);
    const [{ value }] = await session(editor, [`one${spaces(37)}two`], [look(`[${calls}]`)]);
    expect(value).toEqual(Array(3).fill(['one', 'two']));
  });

  test('throws one line for each mistake', async () => {
    const mistakes = [
      ['[1]', 'the text must be a string or a list of strings'],
      ['["a"], {"colour": 1}', 'unknown option --colour'],
      ['["a"], {"width": []}', '[] is neither text nor a whole number'],
    ];
    const keys = mistakes.map(
      ([args]) => `:try | call unpad#text(${args}) | catch | let g:caught = v:exception | endtry\r${look('g:caught')}`,
    );
    const states = await session(editor, [''], keys);
    expect(states.map(({ value }) => value)).toEqual(mistakes.map(([, message]) => `unpad: ${message}`));
  });

  test('works in an expression mapping', async () => {
    const setup = [...AT_80.setup, recipe('unpad#text()')[0].replace('+', 'a')];
    const [state] = await session(editor, [LINE], ['"aDi\x07p\x1b', look()], { setup });
    expect(state.lines).toEqual(ROWS);
  });
});

describe.each(EDITORS)(':UnpadPut in %s', (editor) => {
  test('puts the text repaired below the cursor as one undo step, and keeps the register', async () => {
    const keys = ['ddA!\x1b', ':UnpadPut 80\r', look(`[@", line("'["), line("']")]`), 'u', look()];
    const [put, undone] = await session(editor, [LINE, 'one', 'two'], keys);
    expect([put.lines, put.value, put.cursor]).toEqual([
      ['one!', ...ROWS, 'two'],
      [`${LINE}\n`, 2, 5],
      [5, 1],
    ]);
    expect(put.messages).toEqual(['unpad: 4 lines put; 3 line breaks restored at width 80']);
    expect(undone.lines).toEqual(['one!', 'two']);
  });

  test('takes a register, a line and a bang, and so do its mappings', async () => {
    const ways = [
      ':UnpadPut a\r',
      ':0UnpadPut a\r',
      ':$UnpadPut! a\r',
      '"agp',
      '"agP',
      ':let @" = @a\r:UnpadPut \\" -a\r',
    ];
    const setup = [
      ...AT_80.setup,
      'nmap gp <Plug>(unpad-put)',
      'nmap gP <Plug>(unpad-put-above)',
      `let @a = '${LINE}'`,
    ];
    const states = await session(
      editor,
      ['one', 'two'],
      ways.flatMap((keys) => ['gg', keys, look(), 'u']),
      { setup },
    );
    expect(states.map(({ lines }) => lines)).toEqual(
      [1, 0, 1, 1, 0, 1].map((at) => ['one', 'two'].toSpliced(at, 0, ...ROWS)),
    );
  });

  test('says why it puts nothing', async () => {
    const keys = [':UnpadPut z\r', look(), ':UnpadPut ?\r', look(), 'yy:set nomodifiable | UnpadPut\r', look()];
    const states = await session(editor, ['one'], keys);
    expect(states.map(({ messages }) => messages)).toEqual([
      ['unpad: nothing in register z'],
      ["unpad: '?' is not a register"],
      ["unpad: cannot make changes, 'modifiable' is off"],
    ]);
  });
});

test("the default register follows 'clipboard'", async () => {
  const setup = [
    "let g:clipboard = {'copy': {'+': {-> 0}, '*': {-> 0}}, 'paste': {'+': {-> [['plus'], 'V']}, '*': {-> [['star'], 'V']}}}",
    'nmap gp <Plug>(unpad-put)',
  ];
  const keys = [
    'yy',
    ...['', 'unnamed', 'unnamed,unnamedplus'].map((value) => `:set clipboard=${value}\r:UnpadPut\rgp`),
    look(),
  ];
  const [state] = await session('Neovim', ['one'], keys, { setup });
  expect(state.lines).toEqual(['one', 'one', 'one', 'star', 'star', 'plus', 'plus']);
});

describe('the Lua module', () => {
  test('sets the variables that it is given, and no others', async () => {
    const settings = look('filter(copy(g:), "v:key =~# \'^unpad_\'")');
    const keys = [":lua require('unpad').setup() require('unpad').setup({})\r", settings];
    keys.push(
      ":lua require('unpad').setup({ width = 40, flags = { '--classic' }, node = 'node', on_paste = false })\r",
      settings,
      ':Unpad\r',
      look(),
    );
    const [empty, full, repaired] = await session('Neovim', [`one${spaces(37)}two`], keys);
    expect(empty.value).toEqual({});
    expect(full.value).toEqual({
      unpad_width: 40,
      unpad_flags: ['--classic'],
      unpad_node: 'node',
      unpad_on_paste: false,
    });
    expect(repaired.lines).toEqual(['one', 'two']);
  });

  test('repairs text and a range without setup', async () => {
    const [list, string, said, range, whole] = await session(
      'Neovim',
      [LINE, 'between', LINE],
      [
        lua("require('unpad').text({ vim.fn.getline(1) }, { width = 80 })"),
        lua("require('unpad').text(vim.fn.getline(1) .. '\\0', '80') == '$ whoami\\nalice\\n$ pwd\\n/home/alice\\0'"),
        lua("require('unpad').repair(3, 3, { classic = true })"),
        look(),
        ":lua require('unpad').repair(nil, nil, { classic = true })\r",
        look(),
      ],
    );
    expect([list.value, string.value]).toEqual([ROWS, true]);
    expect([range.lines, said.value]).toEqual([[LINE, 'between', ...ROWS], '3 line breaks restored at width 80']);
    expect(whole.lines).toEqual([...ROWS, 'between', ...ROWS]);
  });

  test('gives pcall one line for each mistake', async () => {
    const mistakes = [
      ['setup, { widht = 80 }', "'widht' is not a setting; they are width, flags, node and on_paste"],
      ['setup, { on_paste = 1 }', 'on_paste must be a boolean or a string or a table'],
      ['text, 7', 'the text must be a string or a list of strings'],
      ["text, 'a', { width = 0 }", "width must be a whole number from 2 to 100000, not '0'"],
      ['repair, 1, 9', 'the buffer has no lines 1 to 9'],
    ];
    const keys = mistakes.map(([call]) => lua(`{ pcall(require('unpad').${call}) }`));
    const [command, ...states] = await session('Neovim', [''], [lua("{ pcall(vim.cmd, 'Unpad -x') }"), ...keys]);
    expect(command.value).toEqual([false, expect.stringContaining('unpad: unknown option -x')]);
    expect(states.map(({ value }) => value)).toEqual(mistakes.map(([, message]) => [false, `unpad: ${message}`]));
  });
});

describe('vim.paste', () => {
  const ON = { setup: ['let g:unpad_on_paste = 1', "let g:unpad_flags = '--all -w 80'"] };
  const chunk = (text, phase) => `:call nvim_paste(${JSON.stringify(text)}, v:true, ${phase})\r`;

  test.each([3, 30, 80, 83])('a paste in chunks of %i is repaired as a whole', async (size) => {
    const pieces = `top\n${LINE}\nend`.match(new RegExp(`.{1,${size}}`, 'gs'));
    const chunks = pieces.map((piece, rank) => chunk(piece, rank === 0 ? 1 : rank < pieces.length - 1 ? 2 : 3));
    const [pasted, undone] = await session(
      'Neovim',
      [''],
      [chunks.join('').replaceAll('\r:', ' | '), look(), 'u', look()],
      ON,
    );
    expect([pasted.lines, undone.lines]).toEqual([
      ['top', ...ROWS, 'end'],
      ['top', LINE, 'end'],
    ]);
  });

  test('applies sure findings only, even under --all', async () => {
    const rest = doubtfulLine();
    const [state] = await session(
      'Neovim',
      [''],
      [chunk([padded(80, '$ whoami', 'alice'), ...rest].join('\n'), -1), look()],
      ON,
    );
    expect(state.lines).toEqual(['$ whoami', 'alice', ...rest]);
    expect(state.messages).toEqual(['unpad: 1 line break restored at width 80; 1 more to review (:UnpadReview)']);
  });
});

describe("the help's recipe", () => {
  test.each(EDITORS)("for 'formatprg' works in %s", async (editor) => {
    const bin = scratchFolder(onTestFinished);
    symlinkSync(UNPAD, join(bin, 'unpad'));
    const [state] = await session(
      editor,
      ['top', LINE],
      [`:${recipe('unpad-formatprg')[0].trim()}\r`, 'jgqq', look()],
      {
        env: { PATH: `${bin}:${process.env.PATH}` },
      },
    );
    expect(state.lines).toEqual(['top', ...ROWS]);
  });

  test('for conform.nvim gives the lines to the callback that conform.nvim passes', async () => {
    const setup = [
      'lua << END',
      'package.loaded.conform = { setup = function(given) _G.given = given end }',
      ...recipe('unpad-conform'),
      'END',
    ];
    const format =
      'given.formatters[given.formatters_by_ft.text[1]]:format({ buf = 1 }, vim.fn.getline(1, 2), function(failure, lines) vim.g.got = { failure or false, lines } end)';
    const [state] = await session('Neovim', [LINE], [`:lua ${format}\r`, look('g:got')], { setup });
    expect(state.value).toEqual([false, ROWS]);
  });
});
