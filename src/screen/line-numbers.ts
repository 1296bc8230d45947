// Line numbers stand right-aligned before the text, and count up by one, or away from the cursor.
import { isDigit } from '../cells/ascii.js';
import { COMMON_WIDTHS, VERY_NARROW } from '../page/norms.js';
import { areLineNumbers, LESS_COLUMN, type NumberedRow } from './numbering.js';
import type { Look, Row } from './row.js';
import { leftOf, opensPaste, type Run, runAround } from './runs.js';
import { withEnding, withoutLeft, withoutLine } from './strips.js';
import { isFull, unmeasuredWrap } from './wrap-styles.js';

/** A number and what follows it: bat's rule, after a sign of git's; an arrow; a tab; or one blank. */
const NUMBER = /^(\d{1,7})(?:( {1,3}(?:[-+~_‾] )?[│┃|])(?: |$)|([│┃→\t])| |$)/;
const PLAIN_COLUMN = /^ *(\d*) +$/;
const RULED_COLUMN = /^ *(\d*) *(?: [-+~_‾] )?[│┃|] ?$/;
const SIGNED_COLUMN = /^ *(\d+)[→\t ]$/;
/** bat's rules above and below its numbers, and the heading between two of them. */
const GRID_RULE = /^─+[┬┼┴]─*$/;
const GRID_HEADING = /^│ (?:File: |STDIN|Size: )/;

const REMARK = /^(?:[\^~]|--+ |$)/;
const GEMINI_MARK = 0x2726;

/** Where the numbers end and the text starts, in columns of the line. */
interface Layout {
  readonly separator: string | undefined;
  readonly numberEnd: number;
  readonly textColumn: number;
}

/** The ways to read the start of a row. A `|` after the number may be a rule, or the text's own. */
function layoutsOf(row: Row): Layout[] {
  const match = isDigit(row.firstCodePoint) ? NUMBER.exec(row.text) : null;
  if (!match) return [];
  const [, digits, rule = '', sign] = match;
  const numberEnd = leftOf(row) + digits.length;
  const layout = { separator: rule.at(-1) ?? sign, numberEnd, textColumn: numberEnd + rule.length + 1 };
  return layout.separator === '|' ? [layout, { separator: undefined, numberEnd, textColumn: numberEnd + 1 }] : [layout];
}

const isRuled = ({ separator }: Layout): boolean => separator !== undefined && '│┃|'.includes(separator);

/** The row's digits, which are none if it goes on from the row above. Nothing: it has no such column. */
function digitsOf(row: Row, layout: Layout): string | undefined {
  const cells = layout.textColumn - leftOf(row);
  if (row.isBlank) return undefined;
  if (cells <= 0) return layout.separator ? undefined : '';
  const pattern = isRuled(layout) ? RULED_COLUMN : layout.separator ? SIGNED_COLUMN : PLAIN_COLUMN;
  return pattern.exec(` ${row.text.slice(0, cells).padEnd(cells)}`)?.[1];
}

export function peelLineNumbers(rows: Row[]): void {
  for (let at = 0; at < rows.length; at++) {
    if (!isDigit(rows[at].page.bytes[rows[at].textStart])) continue;
    let end = at + 1;
    for (const layout of layoutsOf(rows[at])) {
      const found = runOf(rows, at, layout);
      const isLone =
        found.to - found.from === 1 && rows[at].indent === 0 && !layout.separator && !opensPaste(rows[at - 1]);
      const isPeeled = !isLone && peelRun(rows, found, layout);
      // A number alone may be the cursor's, which stands at the left and shows nothing of the layout.
      end = isPeeled || rows.slice(at + 1, found.to).some((row) => digitsOf(row, layout)) ? found.to : at + 1;
      if (isPeeled) break;
    }
    at = end - 1;
  }
}

function runOf(rows: readonly Row[], at: number, layout: Layout): Run {
  const fits = (row: Row | undefined): boolean =>
    row !== undefined && digitsOf(row, layout) !== undefined && !row.has('number');
  // nano gives a line that just fills its row a second, empty one.
  const isOverflow = ({ isBlank, index }: Row): boolean => {
    const [above, below] = [rows[index - rows[0].index - 1], rows[index - rows[0].index + 1]];
    return isBlank && fits(above) && above.right >= VERY_NARROW && fits(below) && digitsOf(below, layout) !== '';
  };
  return runAround(rows, at, (row) => fits(row) || isOverflow(row));
}

const SURE: Look = { kind: 'number', sure: true, reason: 'the rows are numbered in order' };
const POSSIBLE: Look = {
  kind: 'number',
  sure: false,
  reason: 'the rows are numbered in order, but it may be a list or a table',
};

function peelRun(rows: Row[], found: Run, layout: Layout): boolean {
  const lines = linesOf(rows, found, layout);
  if (!lines) return false;
  const from = lines[0].row.index - rows[0].index;
  const to = from + lines.length;
  const isGemini = !layout.separator && rows.some((row, at) => at < from && row.firstCodePoint === GEMINI_MARK);
  const isNumbering = isGemini || (isRuled(layout) && isUnderGrid(rows, from));
  const sure = areLineNumbers(lines, {
    separator: layout.separator,
    above: rows[from - 1],
    below: rows[to],
    isNumbering,
  });
  if (sure === undefined) return false;
  lines.forEach(({ row, value, column }, at) => {
    const text = withoutLeft(row, column, { ...(sure ? SURE : POSSIBLE), opens: at === 0 });
    rows[from + at] = text;
    if (sure) text.ending = 'real';
    if (!sure || value !== undefined || from + at === 0) return;
    // bat and less cut a line at its last cell.
    const isCut = layout.separator === '│' || (!row.isBlank && row.left < column && !layout.separator);
    const wrap = unmeasuredWrap(
      'the next row has no number of its own',
      isGemini ? 'at words' : isCut ? 'cut' : 'unknown',
    );
    rows[from + at - 1] = withEnding(rows[from + at - 1], wrap);
  });
  if (sure && isRuled(layout)) peelGrid(rows, from, to);
  return true;
}

/** The rows of a run that are numbered, or go on from one that is. Nothing, if other rows stand among them. */
function linesOf(rows: readonly Row[], { from, to }: Run, layout: Layout): NumberedRow[] | undefined {
  const run = rows.slice(from, to).map((row) => numbered(row, layout));
  const above = rows[from - 1];
  // A selection that starts at the number leaves out the blanks before it.
  const clipped = opensPaste(above)
    ? layoutsOf(above).find(
        ({ separator, textColumn }) => separator === layout.separator && textColumn < layout.textColumn,
      )
    : undefined;
  if (clipped) run.unshift(numbered(above, clipped));
  const wall = Math.max(...run.map(({ text }) => text.right));
  if (layout.textColumn >= LESS_COLUMN && !layout.separator)
    blankRepeatedNumbers(run, clipped ? undefined : above, wall);

  const isNumbered = ({ value }: NumberedRow): boolean => value !== undefined;
  const isStray = (line: NumberedRow, at: number): boolean =>
    at > 0 && !isNumbered(line) && !isFull(run[at - 1].text, line.text, wall);
  const first = run.findIndex(isNumbered);
  const stray = run.findIndex((line, at) => at > first && isStray(line, at));
  // A compiler puts its remarks on rows without a number.
  if (isRuled(layout) && (stray >= 0 || run.some((line) => !isNumbered(line) && REMARK.test(line.text.text))))
    return undefined;
  if (first < 0 || (stray >= 0 && stray < run.findLastIndex(isNumbered))) return undefined;
  // The number of the first line may be out of view.
  const startsInWrap = (from === 0 || opensPaste(above)) && !run.slice(0, first).some(isStray);
  return run.slice(startsInWrap ? 0 : first, stray < 0 ? undefined : stray);
}

/** less repeats a line's number on each of its rows. `above` is the row before the run. */
function blankRepeatedNumbers(run: readonly NumberedRow[], above: Row | undefined, wall: number): void {
  const repeats = run.filter(
    ({ value, text }, at) => at > 0 && value === run[at - 1].value && isFull(run[at - 1].text, text, wall),
  );
  if (above && opensPaste(above) && above.right >= Math.max(VERY_NARROW, wall - 1)) {
    const isAtMargin = repeats.length > 0 || COMMON_WIDTHS.includes(above.right + LESS_COLUMN);
    if (isAtMargin || run[0].value === 1) repeats.push(run[0]);
  }
  for (const line of repeats) line.value = undefined;
}

function numbered(row: Row, layout: Layout): NumberedRow {
  const digits = digitsOf(row, layout);
  const column = layout.textColumn - row.column;
  return {
    row,
    column,
    text: row.narrowed(row.byteAt(column), row.end, 0),
    value: digits ? Number(digits) : undefined,
    isAligned: leftOf(row) + (digits?.length ?? 0) === layout.numberEnd,
  };
}

/** A table's rule has a heading of its own above it. */
function isUnderGrid(rows: readonly Row[], from: number): boolean {
  const rule = rows[from - 1]?.text ?? '';
  return GRID_RULE.test(rule) && (rule.includes('┬') || from < 2 || GRID_HEADING.test(rows[from - 2].text));
}

function peelGrid(rows: Row[], from: number, to: number): void {
  const look: Look = { kind: 'frame', sure: true, reason: 'the grid around line numbers' };
  if (GRID_RULE.test(rows[to]?.text ?? '')) rows[to] = withoutLine(rows[to], look);
  for (let at = from - 1; at >= 0; at--) {
    const row = rows[at];
    if (GRID_RULE.test(row.text)) rows[at] = withoutLine(row, look);
    else if (GRID_HEADING.test(row.text)) rows[at] = withEnding(withoutLeft(row, row.left + 2, look), 'real');
    else break;
  }
}
