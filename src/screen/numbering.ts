// Tells line numbers from the numbers of a list, a table, a diff or a command's output.
import { COMMON_WIDTHS, NARROW } from '../page/norms.js';
import type { Row } from './row.js';
import { isStatement } from './statements.js';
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

type Order = 'up' | 'down' | 'around the cursor';
type Numbered = NumberedRow & { value: number };

const CODE = /[=(){};<>]|:$|^[#$]|\w: | --?\w/;
const HEADING_OR_COMMENT = /^(?:#+|\/\/) |^#!/;
const COLUMNS = /\S(?: {2,}|\t)\S/;
const COMMENTED = / {2}(?:#|\/\/|\/\*|=) /;
const FIGURE_FIRST = /^[-+]?[\d,]+(?:\.\d+)?%?(?: |$)/;
const FIGURE_LAST = / [-+$]?[\d.,]+%?$/;
/** Where the text starts after the number of `cat -n`, less its tab; and after that of `less -N`, or a count of `uniq -c`. */
const CAT_COLUMN = 7;
export const LESS_COLUMN = 8;
/** So many numbers in order are no accident of counting. */
const LONG_RUN = 5;
/** From here on, Vim's numbers fill their column. */
const UNPADDED_FROM = 100;

/** What stands around a run of numbered rows. */
export interface Setting {
  readonly separator: string | undefined;
  readonly above: Row | undefined;
  readonly below: Row | undefined;
  /** The rows are in a message of Gemini's, which numbers every block of code, or in bat's grid. */
  readonly isNumbering: boolean;
}

/** Whether these are surely line numbers. Nothing: they surely are not. */
export function areLineNumbers(run: readonly NumberedRow[], setting: Setting): boolean | undefined {
  const { separator, above, isNumbering } = setting;
  const lines = run.filter((line): line is Numbered => line.value !== undefined);
  const texts = lines.map(({ text }) => text).filter((text) => !text.isBlank);
  const order = orderOf(lines);
  if (!order || texts.length === 0 || isDiff(texts) || goesOnUnaligned(lines, setting)) return undefined;
  // A selection that starts at the first line's text leaves out its number.
  const isClipped = opensPaste(above) && (lines[0].value > 1 || order !== 'up');
  // The row above may be a table's heading.
  const isHeaded = above !== undefined && !above.isBlank && !above.isFence && !isClipped;
  const isPadded = lines.some(({ row }) => row.indent > 0);
  if (
    separator === '→' ||
    (isNumbering && ((separator && separator !== '\t') || (isPadded && !isHeaded && lines[0].value === 1)))
  )
    return true;
  if (separator && count(texts, ({ text }) => text.includes(separator)) > 0.6 * texts.length) return undefined;
  if ((separator === '│' || separator === '┃') && !isHeaded) return true;

  const doubt = isPadded ? false : undefined;
  const { column } = lines[lines.length - 1];
  // Under a prompt they are what a command printed.
  if (above?.prompt === 'certain' || (separator === '\t' && column !== CAT_COLUMN)) return doubt;
  if (lines.length === 1) return isPadded && !isHeaded ? isLoneLine(run, isClipped) : undefined;
  if (hasShapeOfListing(run, order, isPadded)) return true;
  if (isHeaded) return doubt;
  return separator === '\t' || readsAsListing(texts, lines[0].value, order, column, isPadded) || doubt;
}

const isCode = (texts: readonly Row[]): boolean =>
  2 * count(texts, (row) => CODE.test(row.text) || (isStatement(row) && row.text.includes(' '))) >= texts.length;

/** Whether it has what no list or table has: a cursor, an empty line, a wrap or nested indentation. */
function hasShapeOfListing(run: readonly NumberedRow[], order: Order, isPadded: boolean): boolean {
  const lines = run.filter(({ value }) => value !== undefined).map(({ text }) => text);
  const texts = lines.filter((text) => !text.isBlank);
  if (order === 'around the cursor' || (texts.length < lines.length && (isPadded || !isTable(texts)))) return true;
  if (!isPadded && !isCode(texts) && !run.every(({ value = Infinity }) => value >= UNPADDED_FROM)) return false;
  // The second row of a table's cell stands further in.
  const isWrap = ({ value, text }: NumberedRow, at: number): boolean =>
    value === undefined && at > 0 && text.indent <= run[at - 1].text.indent + 1;
  const indents = texts.map(({ indent }) => indent);
  return run.some(isWrap) || (Math.max(...indents) - Math.min(...indents) >= 2 && !isTable(texts));
}

/** For lines that are all alike in shape. `column` is where their text starts. */
function readsAsListing(
  texts: readonly Row[],
  first: number,
  order: Order,
  column: number,
  isPadded: boolean,
): boolean {
  const { length } = texts;
  // The shell's history has two blanks after its numbers. A block comment has that indent of its own.
  if (texts.every(({ indent }) => indent > 0) && texts.some(({ indent, text }) => indent === 1 && text[0] !== '*'))
    return false;
  if (order !== 'up') return isPadded && length > 2 && isCode(texts) && !isTable(texts);
  // Counts run in order only by accident, and then they are few and small.
  if (column === LESS_COLUMN && (length >= LONG_RUN || (first >= 10 && length > 2))) return !most(texts, FIGURE_FIRST);
  if (isTable(texts)) return false;
  if (column >= LESS_COLUMN && first < 10 && length < LONG_RUN) return length > 2 && isCode(texts);
  if (!isPadded) return isCode(texts) && (first >= UNPADDED_FROM || (first === 1 && length > 2));
  // A list starts at 1, and its items do not run on from one to the next.
  const runsOn = ({ text }: Row, at: number): boolean =>
    at > 0 && (/,$/.test(texts[at - 1].text) || (/^\p{Lu}/u.test(texts[0].text) && /^\p{Ll}/u.test(text)));
  return (
    isCode(texts) ||
    texts.some(runsOn) ||
    texts.some(({ text }) => HEADING_OR_COMMENT.test(text)) ||
    (first > 1 && most(texts, /\S \S+ \S/))
  );
}

/** Relative numbers count down to the cursor's line, which may show its own number at the left, and up from it. */
function orderOf(lines: readonly Numbered[]): Order | undefined {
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
  return texts.every(isSigned) && texts.some((row) => row.indent === 0 && /^\+(?!--)|^-(?! \S|-)/.test(row.text));
}

/** A list that is not aligned moves its text by a cell from 9 to 10, and some lines may have a sign before their number. */
function goesOnUnaligned(lines: readonly Numbered[], { above, below }: Setting): boolean {
  const starts = (row: Row | undefined, value: number): boolean =>
    row?.text.replace(/^[^\d ]{1,2} +/, '').startsWith(`${value} `) ?? false;
  return starts(above, lines[0].value - 1) || starts(below, lines[lines.length - 1].value + 1);
}

const most = (texts: readonly Row[], pattern: RegExp): boolean =>
  count(texts, ({ text }) => pattern.test(text)) > 0.6 * texts.length;

function isTable(texts: readonly Row[]): boolean {
  if (most(texts, FIGURE_FIRST) || (most(texts, COLUMNS) && !most(texts, COMMENTED))) return true;
  if (texts.length < 2 || texts.some(({ text }) => CODE.test(text))) return false;
  const words = new Set(texts.map(({ text }) => text.split(' ').length));
  return (
    (words.size === 1 && most(texts, FIGURE_LAST)) ||
    (texts.some(({ indent }) => indent !== texts[0].indent) && texts.every(({ right }) => right === texts[0].right))
  );
}

/** One number says little, unless it is the first of a command or its line was cut at the margin. */
function isLoneLine(run: readonly NumberedRow[], isClipped: boolean): boolean | undefined {
  const { row, text, value } = run[0];
  if (isTable([text])) return undefined;

  if (run.length === 1)
    return (value === 1 || isClipped) && isCode([text]) ? row.indent >= 2 && row.indent < CAT_COLUMN - 1 : undefined;
  const edges = [...COMMON_WIDTHS, row.page.settings.width, run.length > 2 ? rightOf(run[1].row) : undefined];
  return (
    isCode([text]) ||
    (value !== 1 && text.right >= NARROW) ||
    edges.some((edge) => edge === rightOf(row) || edge === rightOf(row) + 1)
  );
}
