// Line numbers stand right-aligned before the text, and count up by one, or away from the cursor.
import { isDigit } from './characters.js';
import { areLineNumbers, type NumberedRow } from './numbering.js';
import type { Look, Row } from './row.js';
import { leftOf, opensPaste, type Run, runAround } from './runs.js';
import { withEnding, withoutLeft, withoutLine } from './strips.js';
import { isFull, unmeasuredWrap } from './wrap-styles.js';

/** A number and what follows it: bat's rule, after a sign of git's; an arrow; a tab; or one blank. */
const NUMBER = /^(\d{1,7})(?: {1,3}(?:[-+~_‾] )?([│┃])(?: |$)|([→\t])| |$)/;
const PLAIN_COLUMN = /^ *(\d*) +$/;
const RULED_COLUMN = /^ *(\d*) +(?:[-+~_‾] )?[│┃] $/;
const SIGNED_COLUMN = /^ *(\d+)[→\t ]$/;
/** bat's rules above and below its numbers, and the heading between two of them. */
const GRID_RULE = /^─+[┬┼┴]─*$/;
const GRID_HEADING = /^│ (?:File: |STDIN|Size: )/;

/** Where the numbers end and the text starts, in columns of the line. */
interface Layout {
  readonly separator: string | undefined;
  readonly numberEnd: number;
  readonly textColumn: number;
}

function layoutOf(row: Row): Layout | undefined {
  const match = isDigit(row.firstCodePoint) ? NUMBER.exec(row.text) : null;
  if (!match) return undefined;
  const [all, digits, rule, sign] = match;
  const cells = rule ? all.indexOf(rule) + 2 : digits.length + 1;
  return { separator: rule ?? sign, numberEnd: leftOf(row) + digits.length, textColumn: leftOf(row) + cells };
}

const isRuled = ({ separator }: Layout): boolean => separator === '│' || separator === '┃';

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
    const layout = layoutOf(rows[at]);
    if (!layout) continue;
    const found = runAround(rows, at, (row) => digitsOf(row, layout) !== undefined && !row.has('number'));
    const isPeeled = peelRun(rows, found, layout);
    if (isPeeled || rows.slice(at + 1, found.to).some((row) => digitsOf(row, layout))) at = found.to - 1;
  }
}

const SURE: Look = { kind: 'number', sure: true, reason: 'the rows are numbered in order' };
const POSSIBLE: Look = {
  kind: 'number',
  sure: false,
  reason: 'the rows are numbered in order, but it may be a list or a table',
};

function peelRun(rows: Row[], found: Run, layout: Layout): boolean {
  const run = rows.slice(found.from, found.to).map((row) => numbered(row, layout, layout.textColumn));
  const first = rows[found.from - 1];
  // A selection that starts at the number, or at the text, leaves out some of the first row's columns.
  const own = opensPaste(first) ? layoutOf(first) : undefined;
  const isPartOfRun = own && own.separator === layout.separator && own.textColumn < layout.textColumn;
  if (isPartOfRun) run.unshift({ ...numbered(first, own, own.textColumn), isAligned: true });
  const wall = Math.max(...run.map(({ text }) => text.right));
  // less repeats a line's number on each of its rows.
  for (let at = run.length - 1; at > 0; at--)
    if (run[at].value === run[at - 1].value && isFull(run[at - 1].text, run[at].text, wall)) run[at].value = undefined;
  const isWrap = (at: number): boolean => at > 0 && isFull(run[at - 1].text, run[at].text, wall);
  const isStray = ({ value }: NumberedRow, at: number): boolean => value === undefined && !isWrap(at);

  const start =
    (found.from === 0 || opensPaste(first)) && !isPartOfRun ? 0 : run.findIndex(({ value }) => value !== undefined);
  const firstNumbered = run.findIndex(({ value }) => value !== undefined);
  const lastNumbered = run.findLastIndex(({ value }) => value !== undefined);
  const stray = run.findIndex((each, at) => at > firstNumbered && isStray(each, at));
  // A compiler puts its remarks on rows without a number.
  if (stray >= 0 && (stray < lastNumbered || isRuled(layout))) return false;
  const isHeadWrapped = run.slice(0, firstNumbered).every((_, at) => at === 0 || isWrap(at));
  const lines = run.slice(isHeadWrapped ? start : firstNumbered, stray < 0 ? undefined : stray);

  const from = lines[0].row.index - rows[0].index;
  const to = from + lines.length;
  const sure = areLineNumbers(lines, layout.separator, rows[from - 1], rows[to]);
  if (sure === undefined) return false;
  lines.forEach(({ row, value, column }, at) => {
    const text = withoutLeft(row, column, { ...(sure ? SURE : POSSIBLE), opens: at === 0 });
    rows[from + at] = text;
    if (sure) text.ending = 'real';
    if (sure && value === undefined && from + at > 0)
      rows[from + at - 1] = withEnding(
        rows[from + at - 1],
        unmeasuredWrap('the next row has no number of its own', isRuled(layout) || row.left < column),
      );
  });
  if (sure && isRuled(layout)) peelGrid(rows, from, to);
  return true;
}

function numbered(row: Row, layout: Layout, textColumn: number): NumberedRow {
  const digits = digitsOf(row, layout);
  const column = textColumn - row.column;
  return {
    row,
    column,
    text: row.narrowed(row.byteAt(column), row.end, 0),
    value: digits ? Number(digits) : undefined,
    isAligned: leftOf(row) + (digits?.length ?? 0) === layout.numberEnd,
  };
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
