import { expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';

const COMMAND =
  '$ curl https://example.org/downloads/releases/stable/linux/archive/packages/tools/compression/latest.tar.gz';
const cut = (line, width) => line.match(new RegExp(`.{1,${width}}`, 'g'));
const join = (rows, options = { width: 40 }) =>
  repair(`${rows.join('\n')}\n`, { join: true, ...options })
    .split('\n')
    .slice(0, -1);

test('joins rows that fill the width, and only when asked', () => {
  const text = cut(COMMAND, 40).join('\n');
  expect([join(cut(COMMAND, 40)), repair(text, { width: 40, all: true })]).toEqual([[COMMAND], text]);
  expect(find(text, { width: 40, join: true })[0]).toMatchObject({
    line: 1,
    column: 41,
    kind: 'join',
    blanks: '\n',
    replacement: '',
  });
});

test('finds the width of the rows', () => {
  const log =
    'error: the package manager could not resolve /srv/application/node_modules/configuration/defaults.json because permission was denied';
  expect(
    join(
      [COMMAND, log].flatMap((line) => cut(line, 61)),
      {},
    ),
  ).toEqual([COMMAND, log]);
});

test('joins a row one cell short before a wide character', () => {
  const rows = ['x没有那个文件或目录正在读取软件包列表完', '成分析依赖关系'];
  expect(join(rows)).toEqual([rows.join('')]);
});

test('joins text that was cut in mid-word and then padded to a wider window', () => {
  const long = `${COMMAND}?signature=abcdefghijklmnopqrstuvwxyz0123456789&expires=tomorrow&region=north`;
  expect(
    join(
      [
        cut(long, 60)
          .map((row) => row.padEnd(100))
          .join('')
          .trimEnd(),
      ],
      {},
    ),
  ).toEqual([long]);
});

test('keeps CRLF elsewhere', () => {
  expect(repair(`${cut(COMMAND, 40).join('\r\n')}\r\n$ ls\r\n`, { width: 40, join: true })).toBe(
    `${COMMAND}\r\n$ ls\r\n`,
  );
});

test.each([
  ['a rule', ['='.repeat(40), 'summary follows']],
  ['a rule with a title', [`${'-'.repeat(15)} captured ${'-'.repeat(15)}`, 'some output']],
  ['a box', [`┌${'─'.repeat(38)}┐`, `│${' hello'.padEnd(38)}│`, `└${'─'.repeat(38)}┘`, 'after']],
  [
    'a table',
    [
      'NAME      READY     STATUS    RESTARTING',
      'cache     1/1       Running   0123456789',
      'web       1/1       Running   0',
    ],
  ],
  ['a progress bar', [`data 100%[${'='.repeat(24)}>] 12M`, 'saved data']],
  ['a status line', ['Starting cron'.padEnd(32) + '[  OK  ]', 'done']],
  ['a row before a prompt', [COMMAND.slice(0, 40), '$ ls']],
])('does not join %s', (_, rows) => {
  expect(join(rows)).toEqual(rows);
});
