// What shells and programs draw in a window of some width. Published sessions seldom keep any of it.

import type { Random } from '../random.js';
import { table } from './output.js';
import { address, clock, fileName, folder, hex, login, word, words } from './words.js';

/** Nothing if the two do not fit. */
export function spread(left: string, right: string, width: number, filler = ' '): string | undefined {
  const room = width - left.length - right.length;
  return room < 2 ? undefined : left + filler.repeat(room) + right;
}

type Maker<Made> = (random: Random) => Made;

export const STOCK_PROMPTS: readonly Maker<string>[] = [
  () => '$ ',
  (random) => `${login(random)}:${folder(random)}$ `,
  (random) => `root@${word(random)}:${folder(random)}# `,
  (random) => `[${login(random)} ${word(random)}]$ `,
  (random) => `(venv) ${login(random)}:~$ `,
  (random) => `${word(random)} ${folder(random)} $ `,
  (random) => `PS C:\\${words(random, 1, 5, '\\')}> `,
  (random) => `PS C:\\Users\\${words(random, 1, 3, '\\')}> `,
  (random) => `C:\\${words(random, 1, 3, '\\')}>`,
];

/** The prompts of zsh and fish, which may draw at the right margin too. */
export const THEMED_PROMPTS: readonly Maker<string>[] = [
  () => '❯ ',
  () => '$ ',
  () => '> ',
  (random) =>
    `${random.pick([String(random.int(1, 999)), word(random), `(${word(random)})`])}${random.pick(['$', ''])} ${random.pick([...'➜❯»$'])} `,
  () => '╰─ ',
  () => '╰─$ ',
  (random) => `${login(random)} ${word(random)} % `,
  (random) => `${login(random)} ${folder(random)}> `,
  (random) => `➜  ${word(random)} `,
  (random) => `➜  ${word(random)} git:(${word(random)}) ✗ `,
  (random) => `${folder(random)} ${random.pick(['»', '❯', '$', '>', '%', 'λ', '❯❯❯', '›'])} `,
  (random) => `[${folder(random)}]${random.pick(['$', '%', ''])} `,
  (random) => `${random.pick(['', ' ', `${login(random)}  `])}${folder(random)}  ${word(random)}  `,
  (random) => `${random.pick(['', `(${word(random)}) `])}${random.pick(['└─$', '└─#', '╰─➤ ', '╰─❯', '└──╼ $'])} `,
  (random) => `${folder(random)} (${word(random)}${random.pick(['', '*'])}) ${random.pick(['»', '$', '%', '❯'])} `,
  (random) => `${random.pick(['»', '→', '▸', '::', '§'])} `,
];

/** The state of a repository, as themes draw it. The last two are from a patched font. */
const SYMBOLS = '✱◼✭✚✖●±↑⬆✔✘☁\ue0a0\uf113';

const segment = (random: Random): string =>
  random.pick([
    clock(random),
    folder(random),
    word(random),
    `${random.int(1, 9)}m ${random.int(1, 59)}s`,
    `git:${word(random)}`,
    `v${random.int(1, 20)}.${random.int(0, 9)}.0`,
    `(${random.int(1, 9)}${random.pick([...'?!+'])})`,
    random.pick([...SYMBOLS]),
    random.pick([...SYMBOLS]),
  ]);

export const RIGHT_PROMPTS: readonly Maker<Maker<string>>[] = [
  () => clock,
  () => (random) => `[${clock(random)}]`,
  () => (random) => `✔ ${random.pick(['│ ', '', 'at '])}${clock(random)}`,
  () => (random) => `${random.pick(['', 'took '])}${random.int(2, 59)}s`,
  () => (random) => `${random.pick([1, 2, 127, 130])}${random.pick(['', ' ↵', ' ✘'])}`,
  ...[
    login,
    folder,
    (random: Random) => `${random.pick(['', '*', '±'])}[${word(random)}]`,
    (random: Random) => `(${word(random)})`,
    (random: Random) => `${folder(random)} git:${word(random)}`,
    (random: Random) => `${random.pick(['⎈ ', '✘ ', 'on ', 'py '])}${word(random)}`,
    (random: Random) => `${words(random, 1, 2, '-')} ${random.times(1, 3, () => random.pick([...SYMBOLS])).join(' ')}`,
    (random: Random) => random.times(2, 4, () => segment(random)).join(random.pick([' ', '  ', ' │ '])),
    (random: Random) => random.times(2, 3, () => segment(random)).join(' '),
    (random: Random) => `${folder(random)}/${words(random, 1, 3, '/')} ${segment(random)} ${segment(random)}`,
  ].map((make) => (random: Random) => {
    const text = make(random);
    return () => text;
  }),
];

export type Output = (random: Random, width: number) => (string | undefined)[];

function stretchedTable(random: Random, width: number): string[] {
  const count = random.int(3, 6);
  const size = Math.floor(width / count);
  const cell = (): string => random.pick([word(random), String(random.int(0, 9999)), words(random, 2, 2, '.')]);
  const pads = random.times(count, count, () => random.chance(0.3));
  return random.times(2, 7, () =>
    pads
      .map((isRight) => (isRight ? `${cell().padStart(size - 1)} ` : cell().padEnd(size)))
      .join('')
      .trimEnd(),
  );
}

/** As `ss` prints: the spare width goes around addresses that are aligned on their colons. */
function socketTable(random: Random, width: number): string[] {
  // It may be far wider than the window that the text was copied from.
  const side = Math.floor((random.pick([width, random.int(150, 320)]) - 20) / 4);
  const before = side + random.pick([0, 0, side >> 1]);
  const host = (): string => random.pick(['*', '[::]', '[::1]', '0.0.0.0', address(random)]);
  const socket = (address = host(), port = random.pick(['*', word(random), String(random.int(1, 60_000))])): string =>
    `${address.padStart(before)}:${port.padEnd(2 * side - before)}`;
  const hasOwners = random.chance(0.5);
  const rows = random.times(2, 9, () => {
    const counts = `${random.pick(['LISTEN', 'ESTAB', 'UNCONN']).padEnd(9)}0      ${random.int(0, 511)}`.padEnd(20);
    return counts + socket() + socket() + (hasOwners ? ` users:(("${word(random)}",pid=${random.int(1, 9999)}))` : '');
  });
  const head = 'State    Recv-Q Send-Q'.padEnd(20) + socket('Local Address', 'Port') + socket('Peer Address', 'Port');
  return [...(random.chance(0.5) ? [head] : []), ...rows].map((row) => row.trimEnd());
}

/** Columns of one least size, whatever the window. Their edges recur as the boundaries of a narrower one would. */
export function steppedTable(random: Random): string[] {
  const step = random.pick([8, 10, 12, 15, 16, 20, 20, 20, 20, 24, 25, 30, 40]);
  const cells: readonly Maker<string>[] = [
    word,
    clock,
    login,
    () => words(random, 0, 3),
    () => hex(random, 8),
    () => `${random.int(1, 59)} ${random.pick(['days ago', 'minutes', 'MB', 'kB'])}`,
    () => String(random.int(0, 999)),
  ];
  const rows = random.int(1, 7);
  const columns = random.times(3, Math.floor(160 / step), () => {
    const cell = random.pick(cells);
    const texts = [words(random, 1, 2).toUpperCase(), ...random.times(rows, rows, () => cell(random))];
    return texts.map((text) => text.padEnd(Math.max(step, ...texts.map(({ length }) => length + 3))));
  });
  return columns[0].map((_, row) =>
    columns
      .map((column) => column[row])
      .join('')
      .trimEnd(),
  );
}

/** A listing in which one long name pushes the second column far out. */
function lopsidedColumns(random: Random): string[] {
  const margin = random.pick(['', '', ' ']);
  const stem = random.pick(['', `${fileName(random)}-`]);
  const longest = margin + stem + words(random, 5, 14, '-');
  const lines = random.times(3, 12, () => (margin + fileName(random).slice(0, 30)).padEnd(longest.length + 2));
  const rows = lines.map((line) => line + margin + stem + fileName(random));
  return random.chance(0.5) ? [...rows, longest] : [...rows, `${longest}  ${margin}${fileName(random)}`];
}

function fileColumns(random: Random, width: number): string[] {
  const rows = random.int(2, 9);
  const margin = random.pick(['', '', ' ']);
  const lines = random.times(rows, rows, () => '');
  for (let used = 0; ;) {
    const names = lines.map(() => margin + fileName(random));
    used += Math.max(...names.map(({ length }) => length)) + 2;
    if (used > width) return lines.map((line) => line.trimEnd()).filter(Boolean);
    names.forEach((name, index) => (lines[index] = (lines[index] + name).padEnd(used)));
  }
}

const statusLines =
  (left: Maker<string>, right: (random: Random, index: number) => string): Output =>
  (random, width) => {
    const edge = width - random.pick([0, 0, 1, 2]);
    return random.times(1, 7, (index) => spread(left(random), right(random, index), edge));
  };

const watchHeading: Output = (random, width) => {
  const host = random.pick(['', `${word(random)}: `, `${word(random)}${random.int(0, 9)}: `]);
  const day = `${random.pick(['Mon', 'Wed', 'Sun'])} ${random.pick(['Mar', 'Jun', 'Oct'])} ${String(random.int(1, 30)).padStart(2)}`;
  const left = `Every ${random.pick(['2.0', '1.0', '5,0'])}s: ${words(random, 1, 5)}`;
  return [spread(left, `${host}${day} ${clock(random)} 2025`, width), ''];
};

/** Output that is laid out to the window's width. */
export const WINDOW_OUTPUT: readonly Output[] = [
  statusLines(
    (random) => ` => [${word(random)}] ${words(random, 1, 6)}`,
    (random) => `${random.int(0, 40)}.${random.int(0, 9)}s`,
  ),
  statusLines(
    (random) => `tests/test_${word(random)}.py ${'.'.repeat(random.int(1, 20))}`,
    (_, index) => `[${String(14 * index + 9).padStart(3)}%]`,
  ),
  statusLines(
    (random) => `${random.pick(['', ' * '])}Starting ${words(random, 1, 3)}`,
    (random) => random.pick(['[  OK  ]', '[ ok ]', '[FAILED]', 'done']),
  ),
  statusLines(
    (random) => `  Installing : ${fileName(random)}`,
    (_, index) => `${index + 1}/9`,
  ),
  statusLines(
    fileName,
    (random) => `${random.int(10, 999)} kB/s | ${random.int(10, 99)} MB     00:${random.int(10, 59)}`,
  ),
  statusLines(
    fileName,
    (random) => `100% ${random.int(10, 999)}KB  ${random.int(1, 9)}.0MB/s   00:0${random.int(0, 9)}`,
  ),
  (random, width) => [
    spread(`[+] Building ${random.int(1, 99)}.0s FINISHED`, `${word(random)}:${word(random)}`, width),
  ],
  watchHeading,
  watchHeading,
  (random, width) => {
    const page = `${word(random).toUpperCase()}(1)`;
    return [spread(spread(page, 'User Commands', (width >> 1) + 6) ?? '', page, width - 2), '', 'NAME'];
  },
  (random, width) => [spread(`TASK [${words(random, 1, 3)}] `, '', width, '*'), `ok: [${word(random)}]`, ''],
  (random, width) => [random.pick(['=', '-', '─']).repeat(width), words(random, 1, 5)],
  (random, width) => [
    spread('┌', '┐', width, '─'),
    ...random.times(1, 3, () => spread(`│ ${words(random, 0, 3)}`, '│', width)),
    spread('└', '┘', width, '─'),
  ],
  // tmux shows its place in the history over the first row.
  (random, width) => [spread(words(random, 0, 9), `[${random.int(0, 300)}/${random.int(300, 2000)}]`, width)],
  stretchedTable,
  socketTable,
  socketTable,
  socketTable,
  table,
  table,
  steppedTable,
  fileColumns,
  fileColumns,
  lopsidedColumns,
];

/** A short command, and the one line that it prints. */
export const briefExchange = (random: Random, prompt: string): string[] => [
  prompt + random.pick(['ls', 'pwd', 'id -un', 'hostname', word(random), words(random, 2, 2)]),
  random.pick([word(random), `${word(random)}.log`, `/${words(random, 1, 2, '/')}`, ` M ${word(random)}.c`, 'Done']),
];

/** What a writer adds beside a command. */
export const remark = (random: Random, mark: string): string => `${mark} ${words(random, 1, 6)}`;

/** People align text at round columns, and often at a window's width. */
export const typedColumn = (random: Random, width: number): number =>
  random.pick([width, 80, random.pick([40, 48, 60, 64, 72, 100, 120]), random.int(30, 100)]);
