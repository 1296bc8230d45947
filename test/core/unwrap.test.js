import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { ADDRESS, COMMAND, cut, framed, lines, PROSE, wrapped } from '../support/screens.js';

const unwrap = (text, options) => repair(text, { unwrap: true, ...options });
const kindsIn = (text, options) => [...new Set(find(text, options).map(({ kind }) => kind))].sort();

describe('joins', () => {
  test.each([52, 67, 80, 100, 133])('prose and a command wrapped at %i columns', (width) => {
    const paste = lines(wrapped(PROSE, width, '⏺ '), '', wrapped(COMMAND, width));
    const wanted = lines(`⏺ ${PROSE}`, '', `  ${COMMAND}`);
    expect([unwrap(paste), unwrap(paste, { width })]).toEqual([wanted, wanted]);
  });

  test.each(['', ' ', '  ', '    '])('an address cut at the margin behind the gutter %j', (gutter) => {
    expect(unwrap(lines(wrapped(ADDRESS, 80, gutter)))).toBe(lines(ADDRESS));
  });

  test('a long key over several rows', () => {
    const address = `${ADDRESS}&key=${'q8Zr2LmX0vTb5NcK7yWd1HsJ9fPg3UaE6o'.repeat(5)}`;
    expect(unwrap(lines(wrapped(address, 80, ' ')))).toBe(lines(address));
  });

  test.each(['', '  '])('two words with a space where a row is just full, behind the gutter %j', (gutter) => {
    const rows = wrapped(PROSE, 75 + gutter.length, gutter);
    expect(rows[0]).toHaveLength(75 + gutter.length);
    for (const width of ['auto', rows[0].length]) expect(unwrap(lines(rows), { width })).toBe(lines(PROSE));
  });

  test.each([
    [
      'a stray blank after a full row, and a blank that survived',
      [
        '⏺ The import failed because two sailings share one number, and the table has ',
        '  a unique index on that column. I kept the later sailing and wrote the others',
        '   to a file so that you can check them.',
      ],
      '⏺ The import failed because two sailings share one number, and the table has a unique index on that column. I kept the later sailing and wrote the others to a file so that you can check them.',
    ],
    [
      'breaks after a slash and a hyphen',
      [
        '• The loader now lives beside the other readers, in services/timetable/',
        '  readers/loader.ts, and it no longer needs the package called date-',
        '  parser or any of the helpers that came with it.',
      ],
      '• The loader now lives beside the other readers, in services/timetable/readers/loader.ts, and it no longer needs the package called date-parser or any of the helpers that came with it.',
    ],
    [
      'the second half of a rule with a title',
      [
        '• Ran pytest',
        `  └ ${'='.repeat(29)} test session starts`,
        `    ${'='.repeat(30)}`,
        '',
        ...wrapped(PROSE, 70, '• '),
      ],
      `• Ran pytest\n  └ ${'='.repeat(29)} test session starts ${'='.repeat(30)}\n\n• ${PROSE}`,
    ],
    ['a command behind continuation bars', wrapped(`Ran ${COMMAND}`, 72, '• ', '  │ '), `• Ran ${COMMAND}`],
    ['a tool call with a hanging indent', wrapped(`${COMMAND})`, 80, '⏺ Bash(', '      '), `⏺ Bash(${COMMAND})`],
    [
      'output cut in mid-word',
      [
        '⏺ Bash(git log -1)',
        '  ⎿  9c41e07 Read the timetable again whenever the file is newer than the configur',
        '     ation in memory',
      ],
      '⏺ Bash(git log -1)\n  ⎿  9c41e07 Read the timetable again whenever the file is newer than the configuration in memory',
    ],
    [
      'the comment of an entry in a tree',
      [
        '⏺ services/',
        '  ├── loader.ts   # reads the timetable, and reads it again whenever the file',
        '  is newer',
        '  ├── cache.ts    # keeps the copy in memory between one request and the next,',
        '  and drops it at night',
        '  └── server.ts',
      ],
      '⏺ services/\n  ├── loader.ts   # reads the timetable, and reads it again whenever the file is newer\n  ├── cache.ts    # keeps the copy in memory between one request and the next, and drops it at night\n  └── server.ts',
    ],
    [
      'Japanese, with no space',
      [
        '✦ 時刻表のファイルはサーバーの起動時に一度だけ読み込まれるため、変更し',
        '  ても再起動するまで反映されません。そこで、更新時刻を確認してから読み',
        '  直すようにしました。',
      ],
      '✦ 時刻表のファイルはサーバーの起動時に一度だけ読み込まれるため、変更しても再起動するまで反映されません。そこで、更新時刻を確認してから読み直すようにしました。',
    ],
    [
      'Korean, with a space',
      [
        '● 시간표 파일은 서버가 시작될 때 한 번만 읽기 때문에 파일을 바꾸어도',
        '  다시 시작하기 전에는 반영되지 않습니다. 그래서 요청마다 수정 시간을',
        '  확인하도록 했습니다.',
      ],
      '● 시간표 파일은 서버가 시작될 때 한 번만 읽기 때문에 파일을 바꾸어도 다시 시작하기 전에는 반영되지 않습니다. 그래서 요청마다 수정 시간을 확인하도록 했습니다.',
    ],
  ])('%s', (_, rows, wanted) => {
    expect(unwrap(lines(rows))).toBe(lines(wanted));
  });

  test.each([
    ['level', '  '],
    ['hanging', '    '],
  ])('the rows of each %s list item, and no two items', (_, later) => {
    const items = [PROSE, 'Nothing else changed.', PROSE.slice(0, 74), PROSE];
    expect(unwrap(lines(items.flatMap((item) => wrapped(item, 80, '  - ', later))))).toBe(
      lines(items.map((item) => `- ${item}`)),
    );
  });

  test('a row that a terminal cut after a space, and keeps that space', () => {
    const command = `$ ${COMMAND}`;
    const rows = cut(command, 65);
    expect(rows[0]).toMatch(/\S $/);
    expect(unwrap(lines(rows, '$ ls'), { width: 65 })).toBe(lines(command, '$ ls'));
  });
});

describe('a few rows of commands, with no margin to go by', () => {
  test.each([
    ['after an option', 'ferryctl import --source ./data/winter-timetable.csv --replace --harbour north-quay-2'],
    ['after a pipe', 'cat /srv/ferry/logs/import-winter.log /srv/ferry/logs/import-summer.log | grep -c late'],
    ['in a quotation', 'git commit -m "Read the timetable again whenever its file is newer than the copy in memory"'],
    ['before a path', 'tar -czf backup-winter.tar.gz --exclude=node_modules --exclude=.git --gzip /srv/ferry/data'],
  ])('are joined %s, with or without the first gutter', (_, command) => {
    const paste = lines(wrapped(command, 80));
    expect(paste.split('\n')).toHaveLength(3);
    expect([unwrap(paste), unwrap(paste.trimStart())]).toEqual([lines(command), lines(command)]);
  });

  test.each([
    ['sudo systemctl daemon-reload && sudo systemctl restart timetable.service', 'journalctl -u timetable -f'],
    ['rm -rf /var/lib/ferry/cache/timetables /var/lib/ferry/cache/tickets', 'make install'],
    ['RUN apt-get update && apt-get install -y --no-install-recommends tzdata', 'COPY . .'],
    ['ferryctl import --source ./data/winter-timetable.csv --harbour north', 'ferryctl status'],
  ])('stay apart: %s', (...commands) => {
    expect(unwrap(lines(commands.map((command) => `  ${command}`)))).toBe(lines(commands));
  });
});

test.each(['', '  '])('a certificate keeps its lines behind the gutter %j', (gutter) => {
  const rows = [
    '-----BEGIN CERTIFICATE-----',
    ...cut(Buffer.from(PROSE).toString('base64'), 64),
    '-----END CERTIFICATE-----',
  ];
  expect(unwrap(lines(rows.map((row) => gutter + row)), { all: true })).toBe(lines(rows));
});

describe('leaves on their own lines', () => {
  test.each([
    [
      'code',
      [
        'function nextSailing(timetable, harbour, now = new Date(), options = {}) {',
        '  const sailings = timetable.filter((sailing) => sailing.from === harbour);',
        '  return sailings.find((sailing) => sailing.leaves > now) ?? sailings.at(0);',
        '}',
      ],
    ],
    [
      'a docstring',
      [
        'def next_sailing(harbour):',
        '    """Return the first sailing that leaves this harbour after the present',
        '    time, or nothing if the last one has gone.',
        '    """',
      ],
    ],
    [
      'arguments aligned with a bracket',
      ['int next_sailing(const struct timetable *timetable, const char *harbour,', '                 time_t now);'],
    ],
    [
      'commands',
      [
        'git switch --create reload-timetable --track origin/release/winter-season',
        'git commit --all --message "Reload the timetable when its file has changed"',
        'git push',
      ],
    ],
    [
      'a continued command',
      [
        'curl --silent --header "Accept: application/json" --header "X-Harbour: n" \\',
        '  https://tickets.example.org/sailings',
      ],
    ],
    [
      'a table',
      [
        '┌─────────┬─────────┐',
        '│ Harbour │ Sailing │',
        '├─────────┼─────────┤',
        '│ north   │ 06:40   │',
        '└─────────┴─────────┘',
      ],
    ],
    [
      'a Markdown table',
      [
        '| Harbour | First sailing | Last sailing | Days on which it does not sail |',
        '| ------- | ------------- | ------------ | ------------------------------ |',
        '| north   | 06:40         | 22:10        | none                           |',
      ],
    ],
    [
      'a tree',
      [
        'services/',
        '├── loader.ts      # reads the timetable, and again when the file is newer',
        '│   └── cache.ts   # keeps the copy in memory between one request and another',
        '└── server.ts',
      ],
    ],
    [
      'a diagram',
      ['┌──────────┐', '│  loader  │', '└────┬─────┘', '     ▼', '┌──────────┐', '│  server  │', '└──────────┘'],
    ],
    [
      'a diff',
      [
        '⎿  Updated services/timetable/readers/loader.ts with 1 addition and 1 removal',
        '     41',
        '     42 -  const timetable = parse(readFileSync(path, "utf8"), defaultOptions);',
        '     42 +  const timetable = loader.current();',
      ],
    ],
    [
      'a diff that repeats its sign',
      ['  41 +const timetable = parse(readFileSync(path, "utf8"), defaultOptions, harbo', '     +ur);'],
    ],
    ['a rule', ['─'.repeat(78), 'the summary follows', '='.repeat(78), 'and ends here']],
    [
      'a listing',
      [
        '⎿  /srv/ferry/services/timetable/readers/fixtures/winter-timetable-north.csv',
        '   /srv/ferry/services/timetable/readers/fixtures/winter-timetable-south.csv',
        '   /srv/ferry/README.md',
      ],
    ],
  ])('%s', (_, rows) => {
    const indented = rows.map((row) => `  ${row}`);
    expect(unwrap(lines(wrapped(PROSE, 80, '⏺ '), '', indented))).toBe(lines(`⏺ ${PROSE}`, '', indented));
  });

  test('a command and its output', () => {
    const session = lines('$ find . -type f -name "*.csv" -newer timetable.lock | grep -v backup | wc -l', '73', '$');
    expect(unwrap(session.repeat(5))).toBe(session.repeat(5));
  });
});

describe('the gutter', () => {
  const paste = lines('  if late:   ', '      notify()', '', '  done()');

  test('goes with the trailing blanks, and relative indentation stays', () => {
    expect(unwrap(paste)).toBe(lines('if late:', '    notify()', '', 'done()'));
    expect(unwrap(paste, { keepTrailing: true })).toBe(lines('if late:   ', '    notify()', '', 'done()'));
  });

  test('is one group', () => {
    const gutter = find(paste, { unwrap: true }).filter(({ kind }) => kind === 'gutter');
    expect(gutter.map(({ line, blanks, group }) => [line, blanks, group])).toEqual([
      [1, '  ', 1],
      [2, '  ', 1],
      [4, '  ', 1],
    ]);
  });

  test('goes where the selection began at the first word', () => {
    expect(unwrap(lines(wrapped(PROSE, 80), '', '  Done.').trimStart())).toBe(lines(PROSE, '', 'Done.'));
  });

  test('is not the indentation under a first line', () => {
    const code = lines('harbours:', '  north: 12', '  south: 8');
    expect(unwrap(code)).toBe(code);
  });
});

describe('a frame', () => {
  const inside = [...wrapped(PROSE, 66, ''), '', '  npm test'];
  const text = [PROSE, '', '  npm test'];

  test('goes, and its title stays', () => {
    expect(unwrap(lines(framed(inside, 70)))).toBe(lines(text));
    expect(unwrap(lines(framed(inside, 70, 'Plan')))).toBe(lines('Plan', text));
  });

  test('goes when only its sides were copied', () => {
    expect(unwrap(lines(framed(inside, 70).slice(1, -1)))).toBe(lines(text));
  });

  test('goes where its rows hang, and the indent with it', () => {
    expect(unwrap(lines(framed(wrapped(PROSE, 66, '  - ', '    '), 70).map((row) => ` ${row}`)))).toBe(
      lines(`- ${PROSE}`),
    );
  });

  test('goes with a frame within it', () => {
    expect(unwrap(lines(framed(['Edit', ...framed(['port = 8400'], 56)], 60)))).toBe(lines('Edit', 'port = 8400'));
  });

  test('is one group, and the next frame another', () => {
    const findings = find(lines(framed(['one'], 50), framed(['two'], 50)), { unwrap: true });
    expect([...new Set(findings.map(({ line, group }) => `${line}:${group}`))]).toEqual([
      '1:1',
      '2:1',
      '3:1',
      '4:2',
      '5:2',
      '6:2',
    ]);
  });
});

describe('--nbsp', () => {
  const command = 'git\xa0commit\xa0\xa0-m "café à"\n';

  test('turns each no-break space into a space', () => {
    expect(repair(command, { nbsp: true })).toBe('git commit  -m "café à"\n');
    expect(find(command, { nbsp: true })).toMatchObject([
      { kind: 'nbsp', column: 4, displayColumn: 4, blanks: '\xa0', replacement: ' ' },
      { kind: 'nbsp', column: 12, displayColumn: 11, blanks: '\xa0\xa0', replacement: '  ' },
    ]);
  });

  test.each([
    ['windows-1252', 'ls\xa0-l caf\xe9\n', 'ls -l caf\xe9\n'],
    ['shift_jis', 'ls \x82\xa0\n', 'ls \x82\xa0\n'],
    ['ibm866', 'ls \xa0\xff-l\n', 'ls \xa0 -l\n'],
  ])('knows which bytes are one in %s', (encoding, before, after) => {
    expect(Buffer.from(repair(Buffer.from(before, 'latin1'), { nbsp: true, encoding })).toString('latin1')).toBe(after);
  });
});

const SCREEN = lines(
  wrapped(PROSE, 80),
  '',
  framed(['npm\xa0test'], 60).map((row) => `  ${row}`),
);

test('no new kind of finding appears unasked', () => {
  expect([{ all: true }, { nbsp: true }, { unwrap: true }].map((options) => kindsIn(SCREEN, options))).toEqual([
    [],
    ['nbsp'],
    ['frame', 'gutter', 'join'],
  ]);
  expect(kindsIn(SCREEN, { join: true }).filter((kind) => kind !== 'join')).toEqual([]);
});

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['colours', (text) => Buffer.from(text.replace(/ferry|loader|npm/g, '\x1b[1m$&\x1b[0m'))],
])('%s is cleaned up alike, and keeps its form', (_, save) => {
  expect(Buffer.from(unwrap(save(SCREEN), { nbsp: true }))).toEqual(save(lines(PROSE, '', 'npm test')));
});

test('a frame goes in a code page too', () => {
  const inCodePage = (text) =>
    Buffer.from(
      text.replace(/[╭╮╰╯─│]/g, (part) => '\xda\xbf\xc0\xd9\xc4\xb3'['╭╮╰╯─│'.indexOf(part)]),
      'latin1',
    );
  expect(String(Buffer.from(unwrap(inCodePage(lines(framed(['dir /b'], 60))), { encoding: 'ibm866' })))).toBe(
    'dir /b\n',
  );
});
