// Output that manuals have too little of. Much of it is wider than the window, so that columns fall on boundaries.

import type { Random } from '../random.js';
import { address, clock, fileName, hex, word, words } from './words.js';

type Cell = (random: Random) => string;

const oneOf =
  (...choices: string[]): Cell =>
  (random) =>
    random.pick(choices);

const TEXT_CELLS: readonly Cell[] = [
  word,
  clock,
  fileName,
  (random) => words(random, 1, 4),
  (random) => `${word(random)}${random.int(0, 48)}`,
  (random) => `${word(random)}/${fileName(random)}:latest`,
  (random) => `${address(random)}:${random.pick(['*', String(random.int(1, 60_000))])}`,
  (random) => hex(random, 12),
  (random) => hex(random, 32),
  (random) => `${random.pick(['', 'Up '])}${random.int(2, 59)} ${random.pick(['days ago', 'minutes', 'months ago'])}`,
  (random) => `2025-0${random.int(1, 9)}-1${random.int(0, 9)} ${clock(random)}`,
  (random) => `${random.int(100, 9999)}/${word(random)}`,
  oneOf('up', 'down', 'N/A'),
  oneOf('Running', 'Ready', 'Stopped', 'Active'),
  oneOf('LISTEN', 'ESTABLISHED', ''),
  oneOf('[OK]', '', ''),
  oneOf('<none>', '-', 'True', 'False'),
];

const NUMBER_CELLS: readonly Cell[] = [
  (random) => String(random.int(0, random.pick([1, 99, 99_999]))),
  (random) => (random.next() * 100).toFixed(2),
  (random) => `${random.int(1, 999)}${random.pick(['MB', 'G', '%', '/s'])}`,
];

export function table(random: Random): string[] {
  const rows = random.int(1, 12);
  const heading = random.pick<(text: string) => string>([
    (text) => text.toUpperCase(),
    (text) => text.replace(/\b./g, (letter) => letter.toUpperCase()),
    (text) => text,
  ]);
  const rule = random.pick(['none', 'none', 'none', 'full', 'short']);
  const [least, rightShare] = [random.pick([0, 0, 0, 8, 17]), random.pick([0, 0, 0.2, 1])];
  const joint = random.pick([' ', '  ', '  ', '   ', '   ', ' | ']);
  const columns = random.times(3, 11, () => {
    const isNumber = random.chance(0.3);
    const cell = random.pick(isNumber ? NUMBER_CELLS : TEXT_CELLS);
    const title = heading(words(random, 1, 2));
    const texts = random.times(rows, rows, () => cell(random).slice(0, 70));
    const size = Math.max(least, title.length, ...texts.map(({ length }) => length)) + random.pick([0, 0, 0, 0, 4, 12]);
    const isRight = random.chance(isNumber ? 0.7 : rightShare);
    const ruled = rule === 'none' ? [] : ['-'.repeat(rule === 'full' ? size : title.length)];
    return [title, ...ruled, ...texts].map((text) => (isRight ? text.padStart(size) : text.padEnd(size)));
  });
  const margin = random.pick(['', '', '', ' ', '  ']);
  return columns[0].map((_, row) => (margin + columns.map((column) => column[row]).join(joint)).trimEnd());
}

/** Names and their values, with the values in one column or the names flush right. */
export function properties(random: Random): string[] {
  const names = random.times(3, 14, () => words(random, 1, 4).replace(/^./, (letter) => letter.toUpperCase()));
  const size = Math.max(...names.map(({ length }) => length)) + random.int(1, 24);
  const margin = random.pick(['', '', ' ', '  ']);
  const row = random.pick<(name: string) => string>([
    (name) => `${name}:`.padEnd(size + 2),
    (name) => `${name}:`.padEnd(size + 2),
    (name) => `${name.padEnd(size)}: `,
    (name) => `${name.padStart(Math.min(size, 30))} : `,
  ]);
  return names.map((name) => (margin + row(name) + random.pick([...TEXT_CELLS, ...NUMBER_CELLS])(random)).trimEnd());
}

/** What a compiler or an interpreter prints of an error. It is the commonest text in a bug report. */
export function diagnostics(random: Random): string[] {
  const path = (ending: string): string => `/${words(random, 2, 6, '/')}.${ending}`;
  const code = (): string => `${words(random, 1, 2, '_')} = ${words(random, 1, 3, '_')}(${words(random, 0, 3, ', ')})`;
  const fromCompiler = (): string[] => {
    const [line, text] = [random.int(1, 1200), ' '.repeat(random.pick([0, 4, 8])) + code()];
    return [
      `${path('c')}:${line}:${random.int(1, 40)}: ${random.pick(['error', 'warning', 'note'])}: ${words(random, 3, 10)}`,
      `${String(line).padStart(5)} | ${text};`,
      `      | ${' '.repeat(random.int(0, text.length - 1))}^${'~'.repeat(random.pick([0, 4, 9]))}`,
    ];
  };
  const frame = (): string[] => [
    `  File "${path('py')}", line ${random.int(1, 900)}, in ${word(random)}`,
    `    ${code()}`,
  ];
  if (random.chance(0.5)) return random.times(1, 4, fromCompiler).flat();
  return [
    'Traceback (most recent call last):',
    ...random.times(1, 5, frame).flat(),
    `KeyError: ${words(random, 1, 8)}`,
  ];
}
