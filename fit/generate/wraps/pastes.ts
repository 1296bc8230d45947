import { claudeCode, codex, gemini } from './assistants.js';
import { cellsIn, padded } from '../terminal.js';
import type { Sample } from '../sample.js';
import { cleanScript, wrappedScript } from './commands.js';
import { Random } from '../random.js';
import type { Library } from './library.js';
import { commandBlock, helpPanel, helpText, man, plainWrapper, untouched } from './other-programs.js';
import { type Laid, withoutGutter, Writer } from './screen.js';
import { roomyTerminal, terminal, wideOutput, widerWindow } from './terminal.js';

/** A copy, with the text that it should become. Its corpus is the program that it was made after. */
export interface Paste extends Sample {
  /** A terminal wrapped it, so it is a job for `--join`. */
  readonly isCut: boolean;
  /** The fit sees it as with `-w`. */
  readonly isWidthGiven: boolean;
  /** The fit of cuts sees it as with `--join`, and the others as with `--unwrap`. */
  readonly isRunWithJoin: boolean;
}

const PROGRAMS = [
  [45, claudeCode],
  [22, codex],
  [11, gemini],
  [4, man],
  [1, helpPanel],
  [1, helpText],
  [10, plainWrapper],
  [10, commandBlock],
  [70, wrappedScript],
  [80, cleanScript],
  [10, untouched],
  [20, terminal],
  [14, wideOutput],
  [8, roomyTerminal],
  [8, widerWindow],
] as const;
/** People mostly repair a paste because it needs it. */
const TRIES_FOR_A_WRAP = 3;

export const isFromTerminal = (corpus: string): boolean =>
  [terminal, wideOutput, roomyTerminal, widerWindow].some(({ name }) => name === corpus);

export function makePastes(library: Library, count: number, seed: number): Paste[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) => makePaste(library, random, index));
}

function makePaste(library: Library, random: Random, index: number): Paste {
  const program = random.weighted<(writer: Writer) => Laid[]>(PROGRAMS);
  const isCut = isFromTerminal(program.name);
  const isSnippet = program === wrappedScript || program === cleanScript;
  // Few real commands are long enough to wrap in a wide window.
  const width =
    program === wrappedScript
      ? random.int(58, random.pick([90, 140]))
      : random.weighted([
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
  let laid = isSnippet ? screen : random.run(screen, least, most);
  for (let tries = 1; !isSnippet && tries < TRIES_FOR_A_WRAP && laid.every(({ rows }) => rows.length === 1); tries++)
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
    [program === widerWindow || program === cleanScript ? 0 : 0.8, (row) => padded(row, width)],
    [isCut && program !== widerWindow ? 0.8 : 0, (row) => (random.chance(0.2) ? padded(row, width) : row)],
    [isCut ? 0 : 0.4, (row) => `${row} `],
  ]);
  const lines = laid.flatMap(({ line }) => line?.trimEnd() ?? []);
  return {
    corpus: program.name,
    id: String(index),
    source: 'generated',
    widths: [program === cleanScript ? Math.max(width, ...lines.map(cellsIn)) : width],
    isCut,
    isWidthGiven: index % 4 === 0,
    isRunWithJoin: !isSnippet && index % 3 > 0,
    input: Buffer.from(laid.flatMap(({ rows }) => rows.map((row) => `${copied(row)}\n`)).join('')),
    wanted: Buffer.from((isCut ? lines : withoutGutter(lines)).map((line) => `${line}\n`).join('')),
  };
}
