import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { padded, spaces } from '../support/paste.js';

const at80 = (text, options = {}) => repair(text, { width: 80, ...options });
const lines = (...rows) => `${rows.join('\n')}\n`;
const FULL = 'word '.repeat(15);

describe('lost breaks', () => {
  test.each([
    ['one break', ['$ whoami', 'alice']],
    ['a chain', ['first row', 'second row', 'third row', 'fourth row']],
    ['a first row longer than the width', [`${FULL}and a good many more words`, 'next row']],
    ['an indented next row', ['def main():', '    return 1', '        deeper']],
    ['a row indented by one space', ['$ git status --short', ' M app.ts']],
    ['blank rows', ['$ make', '', '', 'done']],
    ['a short gap before a prompt', [`${FULL}abc`, 'dev@box:~$ ls']],
    ['a short gap in a chain', ['first row', `${FULL}a`, 'third row', 'fourth row']],
  ])('%s', (_, rows) => {
    expect(at80(lines(padded(80, ...rows)))).toBe(lines(...rows));
  });

  test.each([
    ['no-break spaces', `$ ls${'\xa0'.repeat(76)}notes`, '$ ls\nnotes'],
    ['spaces and no-break spaces in turn', `$ ls${'\xa0 '.repeat(38)}notes`, '$ ls\nnotes'],
    ['one cell short', `$ ls${spaces(75)}notes`, '$ ls\nnotes'],
    ['one cell long, with no stray space left', `notes.txt${spaces(72)}dev@box:~$ pwd`, 'notes.txt\ndev@box:~$ pwd'],
    [
      'a selection that began in mid-row',
      `ls${spaces(60)}${padded(80, 'notes', '$ pwd', '/tmp')}`,
      'ls\nnotes\n$ pwd\n/tmp',
    ],
    [
      "Markdown's indent",
      `    ${padded(80, '$ ls', 'notes', '$ pwd', '/tmp', '$ exit')}`,
      '    $ ls\nnotes\n$ pwd\n/tmp\n$ exit',
    ],
  ])('%s', (_, text, repaired) => {
    expect(at80(text)).toBe(repaired);
  });

  // So few rows could also all have been indented on the screen, so a good fit may only offer them.
  test("a few rows after Markdown's indent are at least offered", () => {
    expect(at80(`    ${padded(80, '$ ls', 'notes', '$ pwd')}`, { all: true })).toBe('    $ ls\nnotes\n$ pwd');
  });

  test('padding before a line end goes, and other trailing blanks stay', () => {
    const text = lines('one'.padEnd(80), 'two'.padEnd(80), 'a Markdown break  ', 'three'.padEnd(50));
    expect(at80(text)).toBe(lines('one', 'two', 'a Markdown break  ', 'three'.padEnd(50)));
    expect(at80(text, { keepTrailing: true })).toBe(text);
  });

  test.each([
    '$ ',
    'dev@box:~/app$ ',
    '[root@web etc]# ',
    'dev@mac app % ',
    'dev@box ~/app> ',
    'PS C:\\Users\\dev> ',
    'C:\\work>',
    '>>> ',
    'mysql> ',
    '➜  app ',
  ])('the prompt %j vouches for a short gap', (prompt) => {
    const before = (row) => find(padded(80, `${FULL}ab`, row), { width: 80 });
    const [{ probability, reasons }] = before(`${prompt}ls`);
    expect(reasons).toContain('a prompt comes next');
    expect(probability).toBeGreaterThan(Math.max(0.5, before('next row').at(0)?.probability ?? 0));
  });

  test('so does a prompt in a copy whose every space is a no-break one', () => {
    const unbreakable = (text) => text.replaceAll(' ', '\xa0');
    expect(at80(unbreakable(padded(80, `${FULL}ab`, 'dev@box:~$ ls')))).toBe(unbreakable(`${FULL}ab\ndev@box:~$ ls`));
  });

  test('so does a prompt that the user describes', () => {
    const text = padded(80, `${FULL}ab`, '«db» select');
    expect([at80(text), at80(text, { prompt: '«\\w+» ' })]).toEqual([text, `${FULL}ab\n«db» select`]);
  });

  test('minGap says how long a gap needs no further evidence', () => {
    const text = padded(80, `${FULL}ab`, 'next row');
    expect([at80(text), at80(text, { minGap: 3 })]).toEqual([text, `${FULL}ab\nnext row`]);
  });
});

describe('look-alikes stay', () => {
  const columns = (...cells) =>
    cells
      .map((cell) => cell.padEnd(20))
      .join('')
      .trimEnd();
  const spread = (left, right) => left + right.padStart(100 - left.length);
  test.each([
    [
      'a table',
      [
        columns('ID', 'IMAGE', 'COMMAND', 'STATUS', 'PORTS', 'NAMES'),
        columns('3f1c', 'redis', 'start', 'Up', '6379', 'cache'),
      ],
    ],
    ['aligned comments', [padded(80, 'int a = 1;', '// first'), padded(80, 'long b = 2;', '// second')]],
    ['right-aligned status text', [spread('Starting the cache', '[  OK  ]'), spread('Starting cron', '[FAILED]')]],
    ['a right-hand prompt', [padded(80, '➜  app ls', '[12:30:01]'), 'notes', padded(80, '➜  app pwd', '[12:30:05]')]],
    ['a frame', [`+${'-'.repeat(79)}+`, padded(80, '| some text', '|'), `+${'-'.repeat(79)}+`]],
    ['a boxed comment', [`/${'*'.repeat(79)}`, padded(80, ' * Notes', '*'), ` ${'*'.repeat(80)}/`]],
    ['deliberate spaces', [`name${spaces(15)}value`]],
    ['two spaces after a sentence', [`${FULL}ab.  Next sentence.`]],
  ])('%s', (_, rows) => {
    expect([at80(lines(...rows)), repair(lines(...rows))]).toEqual([lines(...rows), lines(...rows)]);
  });
});

describe('the classic rule', () => {
  test('takes ten spaces before any multiple of 80, whatever they look like', () => {
    expect(
      repair(padded(80, 'int a;', `// ${FULL}${FULL}`.slice(0, 99), 'next'), { classic: true }).split('\n'),
    ).toHaveLength(3);
  });

  test.each([
    padded(80, `${FULL}a`, '$ ls'),
    padded(80, '$ ls', '  indented'),
    `$ ls${spaces(75)}notes`,
    '$ ls'.padEnd(80),
  ])('and nothing else: %j', (text) => {
    expect(repair(text, { classic: true })).toBe(text);
  });
});

test('a finding says where, what and why', () => {
  expect(find(`top\n$ cat 文件${spaces(70)}text\n`, { width: 80 })).toEqual([
    {
      line: 2,
      column: 13,
      displayColumn: 11,
      blanks: spaces(70),
      replacement: '\n',
      kind: 'break',
      width: 80,
      confidence: 'sure',
      probability: expect.any(Number),
      reasons: ['70 spaces', 'follows a prompt'],
      message: 'lost line break at column 80 (70 spaces, follows a prompt)',
    },
  ]);
});
