import { expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { padded } from '../support/paste.js';
import { ADDRESS, cut, lines, PROSE, wrapped } from '../support/screens.js';

const COMMAND =
  '$ curl https://example.org/downloads/releases/stable/linux/archive/packages/tools/compression/latest.tar.gz';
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

test('places the join of a padded row where its padding starts', () => {
  const text = lines(padded(100, ...cut(ADDRESS.slice(0, 170), 60)));
  const places = find(text, { join: true }).map(({ column, displayColumn }) => [column, displayColumn]);
  expect(places).toEqual([
    [61, 61],
    [161, 161],
  ]);
});

test('joins a chain of such rows, which are not lost breaks', () => {
  const item = `ok: (item={'mount': '/', 'device': '/dev/sda1', 'options': 'rw,relatime', 'size_total': 8350298112, 'block_size': 4096, 'block_total': 2038647, 'inode_total': 524288, 'inode_available': 496343, 'uuid': 'none'})`;
  const rule = `TASK [disks] ${'*'.repeat(57)}`;
  expect(join([rule, padded(110, ...cut(item, 70))], {})).toEqual([rule, item]);
});

test.each([
  ['with the line end lost', (first, second) => [first.padEnd(120) + second]],
  ['with the line end kept', (first, second) => [first.padEnd(120), second.padEnd(120)]],
])('joins an address cut once at 80 and padded to 120, %s', (_, copy) => {
  const address = ADDRESS.slice(0, 130);
  expect(join(copy(...cut(address, 80)), { width: 120 })).toEqual([address]);
});

test('joins rows that were cut where a rule ends, although they look like a table', () => {
  const rule = `SUMMARY ${'*'.repeat(62)}`;
  const rows = [214, 198].map(
    (count) => `north-quay : sailed=${count}  late=12  cancelled=0  diverted=0  passengers=48211  cars=903`,
  );
  expect(join([rule, ...rows.map((row) => padded(110, ...cut(row, 70)))], {})).toEqual([rule, ...rows]);
});

test('joins a known word that was cut before its ending', () => {
  const line = 'warning: the server closed the connection, so the client is now retrying the request';
  const width = line.indexOf('ing the request');
  expect(join(cut(line, width), { width })).toEqual([line]);
});

test('gives no reason both for and against', () => {
  const rows = [PROSE, COMMAND, ADDRESS].flatMap((line) => cut(line, 51));
  const reasons = find(lines(rows), { join: true }).map((finding) =>
    finding.reasons.map((reason) => reason.replace(/^but /, '')),
  );
  expect(reasons.length).toBeGreaterThan(5);
  expect(reasons.map((list) => [...new Set(list)])).toEqual(reasons);
});

test('does not join a figure that was aligned to the right', () => {
  const rows = ['4/18', '5/18'].map(
    (count, rank) => `  Installing : ferry-timetable-tools-10.3.1-2${rank}.fc41.x86_64`.padEnd(96) + count,
  );
  expect(join(rows, {})).toEqual(rows);
});

test('joins a long word cut only once, at an uncommon width', () => {
  const line =
    'missing: FERRY_TIMETABLE_PATH FERRY_HARBOUR_NAME FERRY_TICKET_PRINTER_QUEUE FERRY_NOTIFICATION_ADDRESS LANG';
  expect(join(cut(line, 93), {})).toEqual([line]);
});

test('joins a run of one mark that was cut at the given width', () => {
  for (const run of ['#'.repeat(110), '='.repeat(200)]) expect(join(cut(run, 80), { width: 80 })).toEqual([run]);
});

test('keeps the blanks of table rows that were cut between two columns', () => {
  const table = [
    ['NAME', 'IMAGE', 'STATE', 'HEALTH', 'AGE'],
    ['web', 'nginx:1.27', 'running', 'healthy', '2 days'],
    ['cache', 'redis:7', 'running', 'starting', '5 minutes'],
  ].map((cells) =>
    cells
      .map((cell) => cell.padEnd(20))
      .join('')
      .trimEnd(),
  );
  expect(join(['$ apps', ...table.flatMap((row) => cut(row, 80))], { width: 80 })).toEqual(['$ apps', ...table]);
});

test('never fuses two words of wrapped prose, even with --all', () => {
  let fullRows = 0;
  for (let width = 40; width <= 140; width++) {
    const rows = wrapped(PROSE, width, '');
    fullRows += rows.slice(0, -1).filter(({ length }) => length === width).length;
    for (const options of [{}, { width }, { width, all: true }]) expect(join(rows, options).join(' ')).toBe(PROSE);
  }
  expect(fullRows).toBeGreaterThan(30);
});

test.each([
  ['at a line end', ' \n'],
  ['within a line', ' '],
])('drops the cell that a wide character skipped, %s', (_, spacer) => {
  const [first, second] = ['x没有那个文件或目录正在读取软件包列表完', '成分析依赖关系'];
  expect(repair(lines(first + spacer + second), { join: true, width: 40 })).toBe(lines(first + second));
});

test('keeps a space before a wide character where the text has others', () => {
  const line = '시간표 파일은 서버가 시작될 때 한 번만x 읽습니다 그래서';
  expect(join([line])).toEqual([line]);
});

test('once many lost breaks have settled the width, joins at that width alone', () => {
  const session = Array.from({ length: 30 }, (_, rank) => [
    `dev@box:~$ ${['pwd', 'cat note.txt', 'git branch --show-current'][rank % 3]}`,
    PROSE.split(' ')
      .slice(rank, rank + 1 + (rank % 5))
      .join(' '),
  ]);
  const [atWidth, atAnother] = [cut(ADDRESS, 80), cut(ADDRESS, 61)];
  expect(join(atAnother, {})).toEqual([ADDRESS]);
  const rows = join([...session.map((each) => padded(80, ...each)), ...atWidth, '', ...atAnother], {});
  expect(rows.slice(rows.indexOf(ADDRESS))).toEqual([ADDRESS, '', ...atAnother]);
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
