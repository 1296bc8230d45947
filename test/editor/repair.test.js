import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { padded, spaces } from '../support/paste.js';
import { doubtfulLine, firstLineThat, verdicts } from './pastes.js';
import { EDITORS, HOSTS, look, session } from './session.js';

const WHOAMI = ['$ whoami', 'alice'];
const LIST = ['$ ls', 'notes.txt', '$ pwd', '/home/alice'];
const PASTE = ['before', padded(80, ...WHOAMI), 'between', padded(80, ...LIST), 'after'];
const REPAIRED = ['before', ...WHOAMI, 'between', ...LIST, 'after'];

describe.each(HOSTS)(':Unpad in %s', (editor) => {
  test('repairs the buffer, says so, and is one undo step', async () => {
    const [done, again, undone] = await session(editor, PASTE, [
      'A!\x1b',
      ':Unpad\r',
      look(),
      ':Unpad\r',
      look(),
      'u',
      look(),
    ]);
    expect(done.lines).toEqual(REPAIRED.with(0, 'before!'));
    expect(done.messages).toEqual(['unpad: 4 line breaks restored at width 80']);
    expect(again.messages).toEqual(['unpad: nothing to repair']);
    expect(undone.lines).toEqual(PASTE.with(0, 'before!'));
  });

  test('leaves a clean buffer unmodified', async () => {
    const [state] = await session(editor, REPAIRED, [':Unpad 80\r', look('[&modified, changenr()]')]);
    expect(state.value).toEqual([0, 0]);
  });

  test('counts what is left to review, and --all applies it', async () => {
    const text = [padded(80, ...WHOAMI), ...doubtfulLine()];
    const [some, none, all] = await session(editor, text, [
      ':Unpad 80\r',
      look(),
      ':Unpad 80\r',
      look(),
      ':Unpad -aw80\r',
      look(),
    ]);
    expect(some.messages).toEqual(['unpad: 1 line break restored at width 80; 1 more to review (:UnpadReview)']);
    expect(none.messages).toEqual(['unpad: nothing sure to repair; 1 to review (:UnpadReview)']);
    expect(all.lines).toHaveLength(none.lines.length + 1);
  });

  test('changes the selection only, with the text around it as evidence', async () => {
    const chain = padded(97, ...LIST);
    const weak = firstLineThat(
      97,
      (line) =>
        verdicts([line]).join() === 'possible' &&
        verdicts([chain, line, chain]).join() === Array(7).fill('sure').join(),
    );
    const [selected] = await session(editor, [chain, weak, chain], ['jV:Unpad\r', look('[line("\'<"), line("\'>")]')]);
    expect(selected.lines).toEqual([chain, ...weak.split(/  +/), chain]);
    expect(selected.value).toEqual([2, 3]);
  });

  test('repairs a range far down a buffer', async () => {
    const filler = Array(500).fill('text');
    const [state] = await session(editor, [...filler, ...PASTE, ...filler], [':502Unpad\r', look()]);
    expect(state.lines).toEqual([...filler, 'before', ...WHOAMI, ...PASTE.slice(2), ...filler]);
  });

  test('repairs what was just pasted', async () => {
    const [state] = await session(editor, PASTE, ['2GyyGp', ":'[,']Unpad\r", look()]);
    expect(state.lines).toEqual([...PASTE, ...WHOAMI]);
  });

  test('keeps marks, the cursor, folds, the view, registers and the search pattern', async () => {
    const keys = [
      '/between\r',
      'yy',
      '2Gma',
      '$mB',
      '5Gmc',
      ':1,2fold\r',
      'zR',
      '4G0fp',
      look('winline()'),
      ':Unpad\r',
    ];
    const kept = look(
      '[getpos("\'a")[1:2], getpos("\'B")[1:2], line("\'c"), @", @/, line("w0"), map(range(1, 4), "foldlevel(v:val)")]',
    );
    const [, state] = await session(editor, PASTE, [...keys, kept]);
    expect(state.value).toEqual([[2, 1], [3, 5], 9, 'between\n', 'between', 1, [1, 1, 1, 0]]);
    expect(state.cursor).toEqual([7, 3]);
  });

  test('keeps the text in view where it was', async () => {
    const text = [...PASTE, ...Array.from({ length: 200 }, (_, rank) => `line ${rank}`)];
    const view = look('[getline("w0"), getline("."), winline()]');
    const [before, after] = await session(editor, text, ['100Gzt5j', view, ':Unpad\r', view]);
    expect(after.value).toEqual(before.value);
  });

  test('the operator works on motions and selections, and repeats', async () => {
    const line = padded(80, ...WHOAMI);
    const states = await session(
      editor,
      [line, line, line, line],
      ['gy_', look(), '3G.', look(), 'GVgy', look(), '5G.', look()],
      { setup: ['map gy <Plug>(unpad)', "let g:unpad_flags = '--classic'"] },
    );
    expect(states.map(({ lines }) => lines.filter((text) => text === line).length)).toEqual([3, 2, 1, 0]);
    expect(states[3].lines).toEqual([...WHOAMI, ...WHOAMI, ...WHOAMI, ...WHOAMI]);
  });

  test('takes the width and flags from variables, and arguments win', async () => {
    const line = `one${spaces(37)}two${spaces(57)}three`;
    const step = (command) => [`:${command}\r`, look(), 'u'];
    const keys = [step('Unpad'), step('let b:unpad_width = 100 | Unpad'), step('Unpad --width=40')].flat();
    const states = await session(editor, [line], keys, {
      setup: ['let g:unpad_width = 40', "let g:unpad_flags = '--classic --min-gap 20'"],
    });
    const at40 = ['one', `two${spaces(57)}three`];
    expect(states.map(({ lines }) => lines)).toEqual([at40, [`one${spaces(37)}two`, 'three'], at40]);
  });

  test('passes a pattern on as text', async () => {
    const prompt = '«|$(touch x)|y';
    const marked = (line) => [`${line.slice(0, 97)}«|» ${line.slice(97)}`];
    const helps = (line) => verdicts(marked(line))[0] !== 'sure' && verdicts(marked(line), { prompt })[0] === 'sure';
    const keys = [`:Unpad --prompt '${prompt.replaceAll('|', '\\|')}'\r`, look('glob("x")')];
    const [given] = await session(editor, marked(firstLineThat(97, helps)), keys);
    expect(given.lines).toHaveLength(2);
    expect(given.value).toBe('');
  });

  test('joins wrapped rows, but not past the range', async () => {
    const command =
      '$ curl https://example.org/downloads/releases/stable/linux/archive/packages/tools/compression/latest.tar.gz';
    const rows = [command.slice(0, 40), command.slice(40, 80), command.slice(80), '$ ls'];
    const [part, all] = await session(editor, rows, [
      ':1,2Unpad 40 --join\r',
      look(),
      'u3G$ma',
      ':Unpad 40 --join\r',
      look('getpos("\'a")[1:2]'),
    ]);
    expect(part.lines).toEqual([command.slice(0, 80), ...rows.slice(2)]);
    expect(all.lines).toEqual([command, '$ ls']);
    expect(all.messages).toEqual(['unpad: 2 rows joined at width 40']);
    expect(all.value).toEqual([1, command.length]);
  });

  test.each([
    ['invalid UTF-8', `$ cat \xff\xfe${spaces(72)}caf\xe9\n`, '$ cat \xff\xfe\ncaf\xe9\n'],
    ['Latin-1 no-break spaces', `$ cat caf\xe9${'\xa0'.repeat(70)}ok\n`, '$ cat caf\xe9\nok\n'],
    ['NULs', `$ a\0b${spaces(30)}\0${spaces(46)}c\0\n`, '$ a\0b\0\nc\0\n'],
    ['escapes in the padding', `$ ls${spaces(30)}\x1b[0m${spaces(46)}a\n`, '$ ls\x1b[0m\na\n'],
    ['DOS line ends', `${padded(80, ...WHOAMI)}\r\nend\r\n`, '$ whoami\r\nalice\r\nend\r\n'],
    ['stray ^M', `top\n${padded(80, ...WHOAMI)}\r\n`, 'top\n$ whoami\r\nalice\r\n'],
    ['a byte order mark read as text', `\xef\xbb\xbf${padded(80, ...WHOAMI)}\n`, '\xef\xbb\xbf$ whoami\nalice\n'],
  ])('keeps %s', async (_, before, after) => {
    const [state] = await session(
      editor,
      Buffer.from(before, 'latin1'),
      [':edit ++bad=keep\r', ':Unpad 80\r', ':w!\r', look()],
      { setup: ['set fileencodings= fileformats=unix,dos'] },
    );
    expect(readFileSync(join(state.folder, 'paste.txt'), 'latin1')).toBe(after);
  });

  test('gives one clear line for each mistake, and changes nothing', async () => {
    const mistakes = [
      ['Unpad --in-place', 'unknown option --in-place'],
      ['Unpad notes.txt', "'notes.txt' is neither a width nor an option"],
      ['Unpad -w', '-w needs a value'],
      ['Unpad --all=1', '--all takes no value'],
      ['Unpad 0', "width must be a whole number from 2 to 100000, not '0'"],
      ['UnpadReview --measure x', "measure must be one of auto, cluster, wcwidth, chars, not 'x'"],
      ['UnpadAccept', 'no review is in progress; start one with :UnpadReview'],
      ['setlocal nomodifiable | Unpad', "cannot make changes, 'modifiable' is off"],
    ];
    const states = await session(
      editor,
      PASTE,
      mistakes.flatMap(([command]) => [`:${command}\r`, look()]),
    );
    expect(states.map(({ messages }) => messages)).toEqual(mistakes.map(([, message]) => [`unpad: ${message}`]));
    expect(states.at(-1).lines).toEqual(PASTE);
  });

  test('completes options and their values', async () => {
    const completed = (typed) => [`:Unpad ${typed}\x01\x02let g:line = '\x05'\r`, look('g:line')];
    const states = await session(editor, [''], ['--m', '--measure c', '-w t', '--ambiguous=w'].flatMap(completed));
    expect(states.map(({ value }) => value)).toEqual([
      'Unpad --measure --min-gap',
      'Unpad --measure cluster chars',
      'Unpad -w term',
      'Unpad --ambiguous=wide',
    ]);
  });
});

describe.each(EDITORS)(':Unpad in %s', (editor) => {
  test("sets '[ and '] around the lines that it changed", async () => {
    const [{ value }] = await session(editor, PASTE, [':Unpad 80\r', look(`[getpos("'[")[1:2], getpos("']")[1:2]]`)]);
    expect(value).toEqual([
      [2, 1],
      [8, 11],
    ]);
  });

  test('joins the undo step before it after :undojoin', async () => {
    const [done, undone] = await session(editor, PASTE, ['A!\x1b', ':undojoin | Unpad 80\r', look(), 'u', look()]);
    expect([done.lines, undone.lines]).toEqual([REPAIRED.with(0, 'before!'), PASTE]);
  });

  test('says in its one line that the file is read-only', async () => {
    const keys = [
      ':set readonly\r',
      ':Unpad 80\r',
      look(),
      ':edit! | set readonly\r',
      ':UnpadReview 80\r',
      look(),
      'a',
      look(),
    ];
    const [repaired, , accepted] = await session(editor, PASTE, keys);
    expect(repaired.messages).toEqual(['unpad: 4 line breaks restored at width 80; the file is read-only']);
    expect(accepted.messages).toEqual(['unpad: 1 accepted; 3 left; the file is read-only']);
  });

  test('a failure can be caught, and stops a macro', async () => {
    const commands = [
      'Unpad -x',
      'UnpadReview -x',
      'UnpadPut z',
      'UnpadAccept',
      'UnpadAcceptSure',
      'UnpadSkip',
      'UnpadUndo',
    ];
    const macros = [...commands.map((command) => `:${command}\r`), 'gy_', '"zgp'];
    const setup = [
      'map gy <Plug>(unpad)',
      'map gp <Plug>(unpad-put)',
      'let g:unpad_width = 1',
      `let g:macros = ${JSON.stringify(macros.map((keys) => `${keys}:let g:went_on = 1\r`))}`,
    ];
    const keys = [
      ...macros.map((_, rank) => `:let @q = g:macros[${rank}]\r@q${look('exists("g:went_on")')}`),
      ...commands.map(
        (command) => `:try | execute '${command}' | catch | let g:caught = v:exception | endtry\r${look('g:caught')}`,
      ),
    ];
    const states = (await session(editor, PASTE, keys, { setup })).map(({ value, messages }) => [value, messages]);
    expect(states).toEqual([
      ...macros.map(() => [0, [expect.stringMatching(/^unpad: /)]]),
      ...commands.map((_, rank) => [`Vim(echoerr):${states[rank][1][0]}`, []]),
    ]);
  });

  test("works whatever 'cpoptions' says of key names and line continuation", async () => {
    const keys = [
      `:set cpoptions+=${editor === 'Vim' ? '<C' : 'C'}\r`,
      'jgy_',
      look('&cpoptions'),
      ':UnpadReview 80\r',
      'a',
      's',
      'u',
      'A',
      look('&cpoptions'),
    ];
    const [operated, reviewed] = await session(editor, PASTE, keys, {
      setup: ['map gy <Plug>(unpad)', 'let g:unpad_width = 80'],
    });
    expect([operated.lines.slice(1, 3), reviewed.lines, reviewed.value]).toEqual([WHOAMI, REPAIRED, operated.value]);
  });
});

test("Vim repairs UTF-8 text when its 'encoding' is latin1", async () => {
  const [state] = await session('Vim', [`$ cat 文件${'\xa0'.repeat(70)}ok`], [':Unpad 80\r', look()], {
    env: { LC_ALL: 'C' },
    setup: ['set encoding=latin1'],
  });
  expect(state.lines).toEqual(['$ cat 文件', 'ok']);
});
