import { claudeCode, codex, gemini } from './assistants.js';
import { padded } from './breaking.js';
import type { Random } from '../corpora/random.js';
import type { Library } from './library.js';
import { commandBlock, helpPanel, helpText, man, plainWrapper, untouched } from './other-programs.js';
import { type Laid, Writer } from './screen.js';
import { roomyTerminal, terminal, wideOutput, widerWindow } from './terminal.js';

/** A copy, with the text that it should become. */
export interface Paste {
  /** The corpus that it is from, or the program that it was made after. */
  readonly kind: string;
  readonly id: string;
  /** A terminal wrapped it, so it is a job for `--join`. */
  readonly isCut: boolean;
  readonly width: number | undefined;
  readonly input: string;
  readonly wanted: string;
}

const PROGRAMS = [
  [30, claudeCode],
  [15, codex],
  [9, gemini],
  [4, man],
  [1, helpPanel],
  [1, helpText],
  [8, plainWrapper],
  [10, commandBlock],
  [10, untouched],
  [20, terminal],
  [14, wideOutput],
  [8, roomyTerminal],
  [8, widerWindow],
] as const;
/** People mostly repair a paste because it needs it. */
const TRIES_FOR_A_WRAP = 3;

export function makePaste(library: Library, random: Random, id: string): Paste {
  const program = random.weighted<(writer: Writer) => Laid[]>(PROGRAMS);
  const isCut = [terminal, wideOutput, roomyTerminal, widerWindow].includes(program);
  const width = random.weighted([
    [25, 80],
    [8, 120],
    [12, random.int(45, 79)],
    [35, random.int(81, 140)],
    [12, random.int(141, 230)],
    // So wide that little wraps.
    [isCut ? 0 : 8, random.int(231, 500)],
  ]);
  const screen = program(new Writer(library, random, width));
  const [least, most] = random.weighted([
    [2, [1, 3]],
    [2, [4, 10]],
    [6, [10, isCut ? 70 : 36]],
  ]);
  let laid = random.run(screen, least, most);
  for (let tries = 1; tries < TRIES_FOR_A_WRAP && laid.every(({ rows }) => rows.length === 1); tries++)
    laid = random.run(screen, least, most);

  // A formatter of Markdown drops the indentation.
  if (!isCut && random.chance(0.025))
    laid = laid.map(({ line, rows }) => ({
      line: line?.replace(/^ +/gm, ''),
      rows: rows.map((row) => row.trimStart()),
    }));

  // The selection began at the first word.
  if (!isCut && /^ {2}\S/.test(laid[0].rows[0]) && random.chance(0.25))
    laid = [{ ...laid[0], rows: laid[0].rows.with(0, laid[0].rows[0].trimStart()) }, ...laid.slice(1)];

  const trimmed = (row: string): string => row.trimEnd();
  const copied = random.weighted<(row: string) => string>([
    [program === widerWindow ? 0 : isCut ? 4 : 6, trimmed],
    [isCut ? 6 : 2.5, (row) => row],
    [program === widerWindow ? 0 : 0.8, (row) => padded(row, width)],
    [isCut && program !== widerWindow ? 0.8 : 0, (row) => (random.chance(0.2) ? padded(row, width) : row)],
    [isCut ? 0 : 0.4, (row) => `${row} `],
  ]);
  const lines = laid.flatMap(({ line }) => line?.trimEnd() ?? []);
  return {
    kind: program.name,
    id,
    isCut,
    width,
    input: laid.flatMap(({ rows }) => rows.map((row) => `${copied(row)}\n`)).join(''),
    wanted: (isCut ? lines : withoutGutter(lines)).map((line) => `${line}\n`).join(''),
  };
}

export function withoutGutter(lines: readonly string[]): string[] {
  const gutter = Math.min(...lines.filter((line) => line !== '').map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(gutter));
}
