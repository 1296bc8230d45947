// Tells line numbers from the numbers of a list, a table, a diff or a command's output.
import { COMMON_WIDTHS } from '../page/norms.js';
import type { Row } from './row.js';
import { count, opensPaste, rightOf } from './runs.js';

export interface NumberedRow {
  readonly row: Row;
  /** The row without its number, and the column of `row` at which that starts. */
  readonly text: Row;
  readonly column: number;
  /** A row that goes on from the one above has none. */
  value: number | undefined;
  readonly isAligned: boolean;
}

type Numbered = NumberedRow & { value: number };

const CODE = /[=(){};<>]|:$|^[#$]|\w: | --?\w|\/\w/;
const COLUMNS = /\S(?: {2,}|\t)\S/;
const FIGURE_FIRST = /^[-+]?[\d.,]+%?(?: |$)/;
const FIGURE_LAST = / [-+$]?[\d.,]+%?$/;
/** `cat -n` and `less -N` pad their numbers to this many cells or more, and so does `uniq -c`. */
const WIDE_COLUMN = 7;
/** So many numbers in order are no accident of counting. */
const LONG_RUN = 5;

/** Whether these are surely line numbers. Nothing: they surely are not. */
export function areLineNumbers(
  run: readonly NumberedRow[],
  separator: string | undefined,
  above: Row | undefined,
  below: Row | undefined,
): boolean | undefined {
  const lines = run.filter((line): line is Numbered => line.value !== undefined);
  const texts = lines.map(({ text }) => text).filter((text) => !text.isBlank);
  const order = orderOf(lines);
  if (!order || texts.length === 0 || isDiff(texts) || goesOnUnaligned(lines, above, below)) return undefined;
  if (separator === '→') return true;
  if (separator && separator !== '\t') return texts.some(({ text }) => text.includes(separator)) ? undefined : true;

  const { column } = run[run.length - 1];
  const isPadded = lines.some(({ row }) => row.indent > 0);
  // Under a prompt they are what a command printed, and under other text that may be a table's heading.
  const isClipped = opensPaste(above) && lines[0].value > 1;
  const isHeaded = above !== undefined && !above.isBlank && !above.isFence && !isClipped;
  const isOutput = isHeaded && above.prompt === 'certain';
  const doubt = isPadded ? false : undefined;
  if (isOutput || (separator && column !== WIDE_COLUMN)) return doubt;
  if (lines.length === 1) return isPadded && !isHeaded ? isLoneLine(run, above) : undefined;

  const isLong = lines.length >= LONG_RUN;
  if (isTable(texts)) return isPadded && isLong && column >= WIDE_COLUMN && !isHeaded ? true : doubt;
  const indents = texts.map(({ indent }) => indent);
  const isNested = Math.max(...indents) - Math.min(...indents) >= 2;
  const hasWraps = run.length > lines.length;
  const isCode = 2 * count(texts, ({ text }) => CODE.test(text)) >= texts.length;
  if (texts.length < lines.length || (isNested && (isPadded || isCode)) || order === 'around the cursor') return true;
  if (hasWraps && (isPadded || isCode || lines[0].value >= 100)) return true;
  if (isHeaded || (!isPadded && lines[0].value < 100)) return doubt;
  if (separator) return true;
  if (column > WIDE_COLUMN && lines[0].value < 10 && !isLong) return order === 'up' && isCode && lines.length > 2;
  if (isCode) return order === 'up' || lines.length > 2 || doubt;
  const areItems = texts.every(({ text }) => /^\p{Lu}/u.test(text) || text.split(' ').length < 3);
  return (isPadded && order === 'up' && (!areItems || (isLong && column > WIDE_COLUMN))) || doubt;
}

/** Relative numbers count down to the cursor's line, which may show its own number at the left, and up from it. */
function orderOf(lines: readonly Numbered[]): 'up' | 'down' | 'around the cursor' | undefined {
  const isAligned = lines.every((line) => line.isAligned);
  // A closed fold in Vim hides some lines.
  const follows = ({ value }: Numbered, at: number): boolean =>
    at === 0 ||
    value === lines[at - 1].value + 1 ||
    (value > lines[at - 1].value && lines[at - 1].text.text.startsWith('+-'));
  if (isAligned && lines.every(follows)) return 'up';
  const isCursor = (cursor: number): boolean =>
    lines.every((line, at) => at === cursor || (line.isAligned && line.value === Math.abs(at - cursor)));
  if (lines.length < 2) return undefined;
  const cursor = [lines[0].value, 0].find(isCursor);
  if (cursor === undefined) return undefined;
  const isShown =
    cursor < lines.length &&
    (!lines[cursor].isAligned || (cursor > 0 && cursor < lines.length - 1 && lines.length > 3));
  return isShown && lines.length > 2 ? 'around the cursor' : 'down';
}

function isDiff(texts: readonly Row[]): boolean {
  const isSigned = (row: Row): boolean => row.indent > 0 || /^[-+]/.test(row.text);
  return texts.every(isSigned) && texts.some((row) => row.indent === 0 && /^\+(?!--)/.test(row.text));
}

/** A list that is not aligned moves its text by a cell from 9 to 10. */
function goesOnUnaligned(lines: readonly Numbered[], above: Row | undefined, below: Row | undefined): boolean {
  const starts = (row: Row | undefined, value: number): boolean => row?.text.startsWith(`${value} `) ?? false;
  return starts(above, lines[0].value - 1) || starts(below, lines[lines.length - 1].value + 1);
}

function isTable(texts: readonly Row[]): boolean {
  const most = (pattern: RegExp): boolean => count(texts, ({ text }) => pattern.test(text)) > 0.6 * texts.length;
  // The shell's history has two blanks after its numbers.
  if (Math.min(...texts.map(({ indent }) => indent)) === 1) return true;
  if (most(COLUMNS) || most(FIGURE_FIRST)) return true;
  if (texts.length < 2 || texts.some(({ text }) => CODE.test(text))) return false;
  const words = new Set(texts.map(({ text }) => text.split(' ').length));
  return (words.size === 1 && most(FIGURE_LAST)) || texts.every(({ right }) => right === texts[0].right);
}

/** One number says little, unless its line was cut at the margin. */
function isLoneLine(run: readonly NumberedRow[], above: Row | undefined): boolean | undefined {
  const { row, text, value } = run[0];
  if (run.length === 1)
    return value === 1 && text.text.includes(' ') && CODE.test(text.text) ? above !== undefined : undefined;
  const edges = [...COMMON_WIDTHS, row.page.settings.width, run.length > 2 ? rightOf(run[1].row) : undefined];
  return edges.some((edge) => edge === rightOf(row) || edge === rightOf(row) + 1) || CODE.test(text.text);
}
