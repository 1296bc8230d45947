// Blanks that people type, and that look like padding. Published text has too few of them on a boundary.

import type { Genre } from '../../sources/source.js';
import { remark, typedColumn } from './look-alikes.js';
import { hex, word, words } from './words.js';
import { COMMAND } from './pastes.js';
import type { Random } from '../random.js';

type Retyping = (random: Random, lines: readonly string[], width: number) => string[];

const withAlignedComments: Retyping = (random, lines, width) => {
  const column = typedColumn(random, width);
  const mark = random.pick(['#', '#', '//', '//', '//!<', '/**<', '--', ';', '/*']);
  const share = random.pick([1, 1, 0.6]);
  return lines.map((line) =>
    line !== '' && line.length < column - 1 && random.chance(share) ? line.padEnd(column) + remark(random, mark) : line,
  );
};

/** A tutorial's list of commands. Its comments look like the prompt of root. */
const asCommentedCommands: Retyping = (random, lines, width) => {
  const column = typedColumn(random, width);
  const commands = lines.map((line) => `$ ${line.trim().replace(COMMAND, '')}`.slice(0, column - 2).trimEnd());
  return commands.slice(0, random.int(2, 5)).map((line) => line.padEnd(column) + remark(random, '#'));
};

/** Two versions of a text, to be compared line by line. */
const sideBySide: Retyping = (random, lines) => {
  const rows = lines.slice(0, random.int(2, 8)).map((line) => line.slice(0, 70).trimEnd());
  const column = Math.max(...rows.map(({ length }) => length)) + random.int(3, 25);
  const changed = (row: string): string => row.replace(/\w+$/, (last) => remark(random, last));
  return rows.map((row) => (row.padEnd(column) + (random.chance(0.5) ? changed(row) : row)).trimEnd());
};

const inBox: Retyping = (random, lines, width) => {
  const column = typedColumn(random, width) - random.int(0, 1);
  const [top, left, right, bottom] = random.pick([
    [`/${'*'.repeat(column - random.int(0, 1))}`, ' * ', '*', ` ${'*'.repeat(column)}/`],
    ['#'.repeat(column + 1), '# ', '#', '#'.repeat(column + 1)],
    [`+${'-'.repeat(column - 1)}+`, '| ', '|', `+${'-'.repeat(column - 1)}+`],
  ]);
  const rows = lines.slice(0, random.int(1, 5)).map((line) => (left + line.trim()).slice(0, column - 1));
  return [top, ...rows.map((row) => row.padEnd(column) + right), bottom];
};

/** A line for each paragraph, with two spaces after a sentence, and now and then a stray one or two. */
const asParagraphs: Retyping = (random, lines) => {
  const stray = random.pick([0, 0.02, 0.08]);
  const spacing = (_: string, mark: string): string =>
    mark + ' '.repeat(mark === '' ? (random.chance(stray) ? random.int(2, 3) : 1) : 2);
  return lines
    .join('\n')
    .split(/\n\s*\n/)
    .map((paragraph) =>
      paragraph
        .trim()
        .slice(0, random.int(100, 600))
        .trimEnd()
        .replace(/([.?!]?)\s+/g, spacing),
    );
};

/** Declarations whose parameters hang under one another, far out. */
const withHangingArguments: Retyping = (random, lines, width) => {
  const column = random.chance(0.3) ? typedColumn(random, width) : random.int(36, 100);
  const isPadded = random.chance(0.5);
  const declarations = random.times(1, 4, () => {
    const name = `${random.pick(['int', 'void', 'static long', 'def', 'const char *'])} ${words(random, 2, 5, '_')}`;
    const head = `${isPadded ? `${name} `.padEnd(column - 1) : name}(`;
    const parameters = random.times(
      1,
      5,
      () => `${random.pick(['int ', 'const char *', 'size_t ', '', 'Ref &'])}${word(random)}`,
    );
    return `${head}${parameters.join(`,\n${' '.repeat(head.length)}`)});${random.pick(['', '\n'])}`.split('\n');
  });
  return [...lines.slice(0, random.int(0, 6)), ...declarations.flat()];
};

/** Definitions whose values start in one column, with other lines between them. */
const withDefinitions: Retyping = (random, lines) => {
  const name = (): string => words(random, 2, 6, '_');
  const [left, right] = random.pick<readonly [() => string, () => string]>([
    [
      () => `#define ${name().toUpperCase()}`,
      () => random.pick([`0x${hex(random, 4)}`, `${name().toUpperCase()}(${name()})`]),
    ],
    [() => `#define ${name()}`, () => `${name()}()`],
    [
      () => `${random.pick(['extern', 'API_EXPORT', 'static'])} ${random.pick(['int', 'void', name()])}`,
      () => `${name()}(int ${word(random)});`,
    ],
    [() => `  ${random.pick(['', 'DECLARE( '])}${name()},`, () => `0x${hex(random, 2)},`],
    [() => `// ${words(random, 2, 6, '.')}`, () => `${words(random, 2, 4, ', ')};`],
  ]);
  const lefts = random.times(1, 12, left);
  const column = Math.max(...lefts.map(({ length }) => length)) + random.int(1, 30);
  const between = random.pick([0, 1, 3, 6]);
  return lefts.flatMap((text) => [text.padEnd(column) + right(), ...random.run(lines, between >> 1, between)]);
};

/** Text kept in JSON, as in a notebook or a message to a server. Its indentation stays, in lines of any length. */
const asJsonStrings: Retyping = (random, lines) => {
  const margin = ' '.repeat(random.pick([0, 2, 4, 6, 10]));
  const entry = (value: string): string => `${margin}"${word(random)}": ${JSON.stringify(value)},`;
  return random.times(1, 4, () => entry(random.chance(0.6) ? random.run(lines, 8, 60).join('\n') : word(random)));
};

/** A title that is centred, or a date that is flush right. */
const underTitle: Retyping = (random, lines, width) => {
  const title = words(random, 1, 4).replace(/^./, (letter) => letter.toUpperCase());
  const room = Math.max(0, random.pick([width, 80, 100]) - title.length);
  return [' '.repeat(random.chance(0.8) ? room >> 1 : room) + title, ...(random.chance(0.6) ? [''] : []), ...lines];
};

/** Each with the kind of text that it starts from. */
export const RETYPINGS: readonly (readonly [Retyping, Genre])[] = [
  [withAlignedComments, 'code'],
  [asCommentedCommands, 'sessions'],
  [inBox, 'prose'],
  [sideBySide, 'sessions'],
  [asParagraphs, 'prose'],
  [asParagraphs, 'prose'],
  [withHangingArguments, 'code'],
  [withDefinitions, 'code'],
  [withDefinitions, 'code'],
  [asJsonStrings, 'any'],
  [underTitle, 'prose'],
];
