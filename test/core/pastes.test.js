// Whole pastes, with no width given unless one is named.
import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { padded } from '../support/paste.js';

const lines = (rows) => `${rows.flat().join('\n')}\n`;
/** The copy of a text in which each inner list of rows lost the breaks between them. */
const copy = (width, rows) => lines(rows.map((row) => (Array.isArray(row) ? padded(width, ...row) : row)));

describe('come back exactly', () => {
  test.each([
    [
      'YAML whose rows are all indented',
      120,
      [
        ['services:', '  mailer:'],
        ['    image: relay:3', '    ports:'],
        '      - 2525:25',
        '  queue:',
        '    image: spool',
      ],
    ],
    [
      'help text, where a window a cell wider would explain the gaps too',
      120,
      [
        'Copy a snapshot to another store.',
        '',
        ['Usage:', ' snap copy [options]', ' snap copy SOURCE TARGET'],
        '',
        ['Other names:', ' copy, cp'],
        '',
        ['For example:', ' snap copy nightly', ' snap copy nightly offsite --verify'],
      ],
    ],
    [
      'Python from a phone',
      52,
      [
        [
          'def total(orders):',
          '    amount = 0',
          '    for order in orders:',
          '        if order.is_paid and not order.is_refunded:',
          '            amount += order.price',
          '    return amount',
        ],
      ],
    ],
    [
      'a docstring with a Python prompt, whose indentation is no margin',
      80,
      [
        'def half(number):',
        ['    """Divide by two.', '    Odd numbers round down.', '    >>> half(9)', '    4', '    """'],
        '    return number // 2',
      ],
    ],
    [
      "a compiler's gutter, whose line numbers stand one space in",
      80,
      [['warning: unused name', '  --> src/tide.rs:8:9', '   |', ' 8 |     let depth = 3;', '   |         ^^^^^']],
    ],
    [
      "zsh's mark on several lines alike",
      131,
      [3, 4, 5].flatMap((count) => [[`{"jobs":${count}}%`, 'ops@relay spool % curl localhost:9000/jobs']]),
    ],
    ["fish's mark", 104, ['ops@relay ~> cat motd', ['closed on Sundays⏎', 'ops@relay ~> exit']]],
    [
      "one break before a table's heading",
      120,
      [
        ['PS D:\\mail> spool list', 'QUEUE      WAITING   OLDEST'],
        'inbound    14        2 minutes',
        'outbound   3         9 seconds',
      ],
    ],
    ['an empty row that opens a line', 80, ['$ spool flush', 'flushed 17 messages', ['', '$ spool list'], 'empty']],
    [
      'a chain of table rows, whose columns recur as a narrow window would',
      120,
      [
        [
          '$ spool list',
          ...[
            ['ID', 'SENDER', 'AGE', 'STATE'],
            ['7f3a9c01', 'billing', '4 hours ago', 'held'],
            ['09be44d2', 'reports', '2 days ago', 'deferred'],
            ['c81d7e55', 'alerts', '5 minutes ago', 'active'],
          ].map((cells) => cells.reduce((row, cell, rank) => row.padEnd(20 * rank) + cell)),
        ],
      ],
    ],
  ])('%s', (_, width, rows) => {
    expect(repair(copy(width, rows))).toBe(lines(rows));
  });

  test.each(['', '  '])('two lines that each lost one break, given the width (indent %j)', (indent) => {
    const rows = [
      ['Options:', `${indent}none`],
      ['See also:', `${indent}spool`],
    ];
    expect(repair(copy(80, rows), { width: 80 })).toBe(lines(rows));
  });
});

describe('stay as they are', () => {
  const besides = (column, pairs) => pairs.map(([left, right]) => left.padEnd(column) + right);
  const flushRight = (left, right) => left + right.padStart(119 - left.length);
  const names = ['a.log', 'backup.old', 'draft-7', 'mail.lock', 'notes.tmp', 'queue_0042'];
  test.each([
    [
      'commands with comments in one column',
      besides(80, [
        ['$ spool pause inbound', '# stop taking mail'],
        ['$ spool move inbound archive --older-than 30d --keep-flags', '# clear the old'],
        ['$ spool resume inbound', '# start again'],
      ]),
    ],
    [
      'two wide columns of file names',
      [
        '$ ls /var/tmp',
        ...besides(
          88,
          names.map((name, rank) => [
            name,
            `session-6d0c1b7e99f24a3c-${['mail', 'time', 'resolver'][rank % 3]}-${rank}`,
          ]),
        ),
        'session-6d0c1b7e99f24a3c-the-longest-name-of-all-which-sets-the-width-of-its-column-77',
      ],
    ],
    [
      'sockets, whose addresses are spread over a wide window',
      [
        ['LISTEN 0      64', '0.0.0.0', '2525'],
        ['LISTEN 0      511', '[::]', '8443'],
        ['ESTAB  0      0', '192.0.2.7', '587'],
        ['LISTEN 0      10', '[::1]', '53'],
      ].map(([state, host, port]) => `${state.padEnd(20)}${host.padStart(62)}:${port.padEnd(62)}${'*'.padStart(20)}:*`),
    ],
    [
      'a right-hand prompt with a branch',
      [
        flushRight('[~/src/spool]$ make', '*[trunk]'),
        'nothing to do',
        flushRight('[~/src/spool]$ ls', '*[trunk]'),
        'src',
      ],
    ],
  ])('%s', (_, rows) => {
    expect(repair(lines(rows))).toBe(lines(rows));
  });
});

test('line after line with one gap in one column is left, and offered', () => {
  const terms = ['queue', 'relay', 'bounce', 'spool', 'header', 'digest'];
  const text = lines(terms.map((term) => padded(80, `About the ${term}`, `The ${term} is described further down.`)));
  const found = find(text, { width: 80 }).map(({ confidence }) => confidence);
  expect([repair(text, { width: 80 }), found]).toEqual([text, terms.map(() => 'possible')]);
});

test('a certain break is only possible while its indentation is in doubt', () => {
  // At 131 the rows would be indented by four, and at 135 not at all.
  const text = ['first = read()', 'second = read()', 'third = read()']
    .map((row) => `${row.padEnd(135)}check(it)\n    log(it)\n\n`)
    .join('');
  const indents = new Set(find(text).map(({ confidence }) => confidence));
  expect([repair(text), [...indents]]).toEqual([text, ['possible']]);
});
