// Long gaps that programs print whatever the window's width. Often only one such line is in view.

import type { Random } from '../random.js';
import type { Output } from './look-alikes.js';
import { clock, fileName, hex, word, words } from './words.js';

const call = (random: Random): string => `${words(random, 1, 3, '_')}(${words(random, 0, 3, ', ')})`;

/** Rows whose second part starts in one column, far out. */
const farColumn =
  (left: (random: Random) => string, right: (random: Random) => string): Output =>
  (random) => {
    const lefts = random.times(1, random.pick([1, 1, 2, 6]), () => left(random));
    const column = Math.max(...lefts.map(({ length }) => length)) + random.int(4, random.pick([30, 60, 110]));
    return lefts.map((text) => text.padEnd(column) + right(random));
  };

const RESULTS = [
  'OK',
  'FAIL',
  'PASS',
  'SKIP',
  'TIMEOUT',
  'ERROR',
  'DONE',
  'Passed',
  'Failed',
  'Running',
  'ok',
  'yes',
  'no',
];

function testResult(random: Random): string {
  const seconds = `${random.int(0, 99)}.${random.int(10, 99)}${random.pick(['s', ' sec'])}`;
  const result = random.pick(RESULTS);
  if (random.chance(0.4)) return result;
  return result.padEnd(random.int(9, 12)) + seconds.padStart(8) + random.pick(['', '', `   ${words(random, 2, 5)}`]);
}

/** Each level of a trace or a profile stands further in, until it passes the window's edge. */
const callTree: Output = (random, width) => {
  const [mark, step] = [random.pick(['', '', '    +', '|', '#']), random.pick([1, 2, 2, 2, 4])];
  let depth = Math.max(20, random.chance(0.6) ? width - random.int(0, 12) : random.int(30, 130));
  const isCounted = random.chance(0.5);
  return random.times(2, 12, () => {
    depth += random.pick([step, step, step, step, 0, -step]);
    return mark.padEnd(depth) + (isCounted ? `${random.int(10, 3000)} ` : '') + call(random);
  });
};

const hexDump: Output = (random) => {
  const prefix = random.pick(['', '', `[*] ${word(random)} - 0x`, '\t0x']);
  const row = (bytes: number): string =>
    `${prefix}${hex(random, 8)}  ${random
      .times(bytes, bytes, () => hex(random, 2))
      .join(' ')
      .padEnd(49)}${words(random, 4, 4).slice(0, bytes).trimEnd()}`;
  return [...random.times(0, 3, () => row(16)), row(random.int(1, 12))];
};

/** The upper row of a heading, or a row whose first cells are empty. */
const overhang: Output = (random) => {
  const column = random.int(36, 130);
  const cells = (count: number): string =>
    random
      .times(count, count, () => word(random).padEnd(random.int(10, 20)))
      .join('')
      .trimEnd();
  const under = random.times(1, 3, () => cells(random.int(1, 2)).padEnd(column + random.int(-4, 0)) + cells(3));
  const over = ' '.repeat(column) + cells(random.int(1, 2));
  return random.chance(0.5) ? [over, ...under] : [...under, over];
};

const caretUnder: Output = (random) => {
  const [gutter, code] = [random.pick(['', '', '      | ', '  ']), random.times(2, 5, () => call(random)).join(' + ')];
  return [
    gutter + code,
    gutter + ' '.repeat(random.int(0, code.length - 1)) + random.pick(['^', '^~~~~', '^^^^^^', '^ here']),
  ];
};

/** A string that went on in the next line of a program's source keeps that line's indentation. */
const continuedMessage: Output = (random) => [
  `${word(random)}: {"msg": "${words(random, 4, 24)}${random.pick([',', ',', '', '.'])}${' '.repeat(4 * random.int(2, 8) + 1)}${words(random, 3, 16)}"}`,
];

export const PRINTED_GAPS: readonly Output[] = [
  farColumn(
    (random) =>
      `${random.pick(['', `${random.int(1, 99)}/99 `])}${word(random)}:${fileName(random)} / ${words(random, 1, 4, '-')}`,
    testResult,
  ),
  farColumn(
    (random) => `${random.pick(['Checking ', 'test_', '', '  '])}${words(random, 1, 5, random.pick([' ', '_']))}`,
    testResult,
  ),
  farColumn(call, (random) => `= ${random.pick(['0', '-1 ENOENT', `0x${hex(random, 8)}`, String(random.int(1, 99))])}`),
  farColumn(
    (random) => `<a href="${fileName(random)}">${fileName(random)}</a>`,
    (random) => `03-Mar-2025 ${clock(random).slice(3)}${String(random.int(1, 99_999)).padStart(20)}`,
  ),
  farColumn(
    (random) => `${hex(random, 12)}-${hex(random, 12)} r-xp ${hex(random, 8)} 08:01 ${random.int(0, 99_999)}`,
    (random) => `/usr/lib/${fileName(random)}`,
  ),
  farColumn(
    (random) => words(random, 2, 8),
    (random) =>
      `${random.pick(['<--', '<---', '--->', '-->', '<=', '<<<', '←', '=>', '#', '//'])} ${words(random, 1, 6)}`,
  ),
  farColumn(
    (random) => `${words(random, 1, 6)}${random.pick(['', ':', ` (${words(random, 2, 4, '-')})`])}`,
    (random) => String(random.int(0, 99_999)),
  ),
  farColumn(
    (random) => `${words(random, 1, 5)}`,
    (random) =>
      random.pick([
        `[${random.int(0, 99)}/${random.int(99, 1999)}]`,
        `${random.int(1, 99)},1${' '.repeat(10)}${random.pick(['All', 'Top', '42%'])}`,
        `: ${word(random)}`,
      ]),
  ),
  farColumn(
    (random) => `${word(random)} (10.0.${random.int(0, 99)}.1)`,
    (random) => `2025-03-03T${clock(random)}+0000`,
  ),
  (random) => [
    '-'.repeat(75),
    `${random.pick(['Type', 'Key', 'Value', 'Attribute', 'OS'])}Error`.padEnd(42) + 'Traceback (most recent call last)',
  ],
  continuedMessage,
  callTree,
  callTree,
  callTree,
  hexDump,
  overhang,
  caretUnder,
];
