import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { copied, EDITORS, SCREENS, SCRIPT, SESSION, TERMINALS, textFor } from '../support/decorations.js';
import { ADDRESS, COMMAND, cut, framed, lines, PROSE, wrapped } from '../support/screens.js';

const clean = (text, options) => repair(text, { clean: true, ...options });
const offered = (text) => [...new Set(find(text, { clean: true }).map((each) => `${each.confidence} ${each.kind}`))];

describe.each(Object.keys(SCREENS))('%s', (name) => {
  const text = textFor(name);

  test.each([60, 73, 80])('comes off at width %i', (width) => {
    expect(clean(copied(SCREENS[name](text, width)))).toBe(lines(text));
  });

  test('comes off with CRLF, colours or UTF-16, which all stay', () => {
    const [paste, wanted] = [copied(SCREENS[name](text, 73)), lines(text)];
    const forms = [
      (each) => Buffer.from(each.replaceAll('\n', '\r\n')),
      (each) => Buffer.from(each.replace(/import|make|timetable is/g, '\x1b[1m$&\x1b[0m')),
      (each) => Buffer.from(`\ufeff${each}`, 'utf16le'),
    ];
    for (const save of forms) expect(Buffer.from(clean(save(paste)))).toEqual(save(wanted));
  });

  test('comes off when the selection starts and ends at the text', () => {
    const paste = copied(SCREENS[name](text, 73));
    const lastWord = text.at(-1).slice(-3);
    const selected = paste.slice(paste.indexOf(text[0].slice(0, 8)), paste.lastIndexOf(lastWord) + lastWord.length);
    expect(clean(selected)).toBe(text.join('\n'));
  });

  test('comes off a screen of many rows', () => {
    const long = Array(40)
      .fill([...text, ''])
      .flat()
      .slice(0, -1);
    const kept = name === 'vim, relative' ? long.slice(0, 90) : long;
    expect(clean(copied(SCREENS[name](kept, 73)))).toBe(lines(kept));
  });

  test('is not carried into a line by --unwrap', () => {
    const paste = copied(SCREENS[name](text, 73));
    expect(repair(paste, { unwrap: true })).not.toMatch(/[a-z,.] *[│┃▎█▐↪\\] *[\w-]/);
  });
});

test.each([
  ['a here-document', ["cat > ferry.conf <<'END'", '  port = 8400', 'END']],
  ['Python', ['import sys', 'for name in sys.argv:', '    print(name)']],
  ['a function and its call', ['def greet():', '    print("hello")', '', 'greet()']],
  ['a loop', ['for log in *.log; do', '  gzip "$log"', 'done']],
  ['JSON', ['{', '  "port": 8400', '}']],
  ['YAML', ['name: ferry', 'ports:', '  - 8400']],
  ['a script', ['#!/bin/sh', 'set -eu', 'make']],
])('the gutter goes from %s whose first row lacks it', (_, text) => {
  expect(clean(lines(text.map((line, at) => (at && line ? `  ${line}` : line))))).toBe(lines(text));
});

test('a deep indent stays if the lines that are not in view yet may have less', () => {
  const body = lines(
    Array.from({ length: 400 }, (_, at) => `        total += ${at}`),
    '    return total',
  );
  expect(clean(body)).toBe(body);
  expect(offered(body)).toEqual(['possible gutter']);
});

test.each([
  ['arrows', ['     1→a = 1', '     2→b = 2']],
  ['tabs', ['     1\ta = 1', '     2\tb = 2']],
  ['a rule of |', ['  9 | a = 1', ' 10 | b = 2']],
  ['a rule with no blanks', ['1│a = 1', '2│b = 2']],
  ['three digits', ['118 a = 1', '119 b = 2']],
  ['a first row that starts at its number', ['9 a = 1', ' 10 b = 2']],
  ["bat's grid", ['─────┬──────', '   1 │ a = 1', '   2 │ b = 2', '─────┴──────']],
])('line numbers go with %s', (_, rows) => {
  expect(clean(lines(rows))).toBe('a = 1\nb = 2\n');
});

test("Gemini's numbers go within a message, and its wraps are at words", () => {
  const [first, ...rest] = wrapped(COMMAND, 70, '     ');
  const paste = lines('✦ Run this:', '', `   1 ${first.trim()}`, rest, '   2 ls', '', '  Then wait.');
  expect(clean(paste)).toBe(lines('Run this:', '', COMMAND, 'ls', '', 'Then wait.'));
});

test('a blank that the copy trimmed from a cut comes back', () => {
  for (let width = 50; width <= 90; width++)
    expect(clean(copied(EDITORS.vim(['x = 1', PROSE, ADDRESS], width)))).toBe(lines('x = 1', PROSE, ADDRESS));
});

test("every message loses its mark and its indent, and a tool's output keeps its place", () => {
  const paste = lines('> fix it', '', wrapped(PROSE, 70, '⏺ '), '', '● Read(a.txt)', '  ⎿  Read 2 lines');
  expect(clean(paste)).toBe(lines('fix it', '', PROSE, '', 'Read(a.txt)', '⎿  Read 2 lines'));
});

test("tmux's lower edge of a small window goes with its dots", () => {
  const rows = TERMINALS['small window'](SESSION, 60);
  expect(clean(lines(rows, `${'─'.repeat(60)}┘${'·'.repeat(20)}`, '·'.repeat(81)))).toBe(lines(SESSION));
});

test.each(['▌', '┃'])('an address that was cut behind %s gets no bar into it', (bar) => {
  const paste = lines(cut(ADDRESS, 66).map((row) => `${bar} ${row}`));
  expect([clean(paste), repair(paste, { unwrap: true })]).toEqual([lines(ADDRESS), lines(`${bar} ${ADDRESS}`)]);
});

test('decoration within decoration goes too', () => {
  const pane = TERMINALS['left pane'];
  expect(clean(copied(pane(EDITORS.emacs(SCRIPT, 70), 70)))).toBe(lines(SCRIPT));
  expect(clean(copied(pane(framed(['  1 if ready:', '  2     sail()'], 50), 60)))).toBe('if ready:\n    sail()\n');
});

describe('panes that both have text', () => {
  const left = TERMINALS['left pane'](SESSION, 60);
  const right = ['$ tail -f log | grep ferry', 'one', 'two', 'three', 'four'];
  const paste = lines(left.map((row, at) => row + right[at]));

  test('stay until one is chosen', () => {
    expect(clean(paste)).toBe(paste);
    expect([1, 2].map((pane) => repair(paste, { pane }))).toEqual([lines(SESSION), lines(right)]);
  });

  test('lose the part of a clipped row that is in another pane', () => {
    const selected = paste.slice(paste.indexOf('$ tail'), paste.indexOf('Makefile') + 'Makefile'.length);
    expect(repair(selected, { pane: 2 })).toBe(lines(right.slice(0, -1)));
    expect(repair(selected, { pane: 1 })).toBe(SESSION.slice(1).join('\n'));
  });

  test('are counted in the error for a pane that is not there', () => {
    expect(() => repair(paste, { pane: 3 })).toThrow('there is no pane 3: the text has 2 panes');
  });
});

test.each([
  ['a numbered list', ['1. Open the file', '2. Save it']],
  ['a list without dots', ['1 Open the file', '2 Save it', '3 Close it']],
  ['a table', ['ID NAME   STATE', ' 1 ferry  up', ' 2 tug    down']],
  ['a table of figures', ['0  12  7.5', '1  14  7.1', '2   9  8.0']],
  ['a table with a rule', ['id │ name', '───┼──────', ' 1 │ ferry', ' 2 │ tug']],
  ['counts', ['$ sort log | uniq -c', '      1 GET /', '      2 GET /a', '      3 PUT /b']],
  ["the shell's history", ['$ history', '  501  cd /tmp', '  502  ls -l', '  503  git status']],
  ["an assistant's diff", ['Edited a.py', '  11    a = 1', '  12 -  b = 2', '  13    c = 3']],
  [
    "a compiler's remark",
    ['error: bad type', '  │', '2 │     let x: u8 = "a string";', '  │                 ^^^ here'],
  ],
  ['a tree', ['.', '├── src', '│   ├── a.ts', '│   └── b.ts', '└── test']],
  ['the middle of a tree', ['│   ├── a.ts', '│   └── b.ts']],
  ['a chart', [`mon ${'█'.repeat(50)}`, `tue ${' '.repeat(30)}█`]],
  ['a diff', ['--- a/ferry.conf', '+++ b/ferry.conf', '@@ -1,3 +1,3 @@', ' [server]', ' ', '-port = 1', '+port = 2']],
  ['quoted mail', [...wrapped(PROSE, 72, '> ', '> '), '', '-- ', 'Sent from the ferry']],
  ['filled prose', wrapped(PROSE, 72, '')],
  ['a filled comment in a function', ['def load():', ...wrapped(PROSE, 72, '    '), '', 'load()']],
  ["Markdown's hard break", ['Roses are red,  ', 'the sea is blue.']],
  ['bullets', ['• one', '• two']],
  ['the status of a unit', ['● ferry.service - Timetables', '     Active: active']],
  ['a YAML block', ['services:', '  web:', '    image: ferry']],
  ['a block of YAML with an anchor', ['base: &base', '  port: 8400']],
  ['a block that has no colon', ['backend web', '  server one 10.0.0.1:80', '  server two 10.0.0.2:80']],
  ['a command and its output', ['git status --short', '  M a.txt']],
  ['a list in small letters', ['Steps', '', '  1 lift the lid', '  2 pour the water']],
  ['a Python block', ['def ready():', '  return True']],
  ['an item of YAML', ['- name: ferry', '  port: 8400']],
  ['a chain of calls', ['const names = rows', '  .map(nameOf)', '  .sort();']],
  ['a continued command', [`${COMMAND.slice(0, 60)} \\`, '  --dry-run']],
  ['a macro', ['#define TWICE(x)'.padEnd(79) + '\\', '  do {'.padEnd(79) + '\\', '  } while (0)']],
  ['an aligned pipeline', ['cat log'.padEnd(30) + '|', 'sort'.padEnd(30) + '|', 'uniq']],
  ["Copilot's count of lines", ['✓ List', `   $ ${COMMAND.slice(0, 70)}`, '   ↪ 21 lines...']],
  ['rows of one length', Array.from({ length: 6 }, (_, at) => `2026/01/28 11:20:55 [105] >f+++++ folder/file1${at}`)],
])('%s stays as it is', (_, rows) => {
  expect(clean(lines(rows))).toBe(lines(rows));
});

test.each([
  [
    'chained commands',
    ['curl --silent --location --output widths.txt https://example.org/widths.txt &&', 'make tables'],
  ],
  ['short rows', ['ferry@2.4.1 dev', 'node_modules/timetables/node_modules/ferry']],
])('%s behind a gutter keep their line ends', (_, rows) => {
  expect(clean(lines(rows.map((row) => `  ${row}`)))).toBe(lines(rows));
});

test('what is doubtful is offered, and --all takes it', () => {
  const list = lines('Steps', '  1 Open the file', '  2 Save it');
  expect(offered(list)).toContain('possible number');
  expect(clean(list, { all: true })).toBe(lines('Steps', 'Open the file', 'Save it'));
  const prose = lines(wrapped(PROSE, 72, ''));
  expect(offered(prose)).toEqual(['possible join']);
  expect([clean(prose, { all: true }), clean(prose, { width: 72 })]).toEqual([lines(PROSE), lines(PROSE)]);
});

test('lost breaks, no-break spaces and cut words are repaired too', () => {
  expect(clean(`${'$ git\xa0status'.padEnd(80)}On branch main\n`)).toBe('$ git status\nOn branch main\n');
  expect(clean(lines(cut(ADDRESS, 80)))).toBe(lines(ADDRESS));
});

test('blanks that erase a progress line stay', () => {
  const typescript = `Downloading 100%\r${' '.repeat(80)}\rdone\r\n`;
  expect([clean(typescript), repair(typescript, { unwrap: true })]).toEqual([typescript, typescript]);
});

test('a finding says where its decoration stands, and each strip is one group', () => {
  const findings = find(copied(TERMINALS['left pane'](['  1 文件 = 1', '  2 b = 2'], 40)), { clean: true });
  expect(
    findings.map(({ line, column, displayColumn, kind, group }) => [line, column, displayColumn, kind, group]),
  ).toEqual([
    [1, 1, 1, 'number', 2],
    [1, 15, 13, 'pane', 1],
    [2, 1, 1, 'number', 2],
    [2, 10, 10, 'pane', 1],
  ]);
});
