// Finds the uprights that stand in one column over a run of rows.
import { DEL, ESC } from '../cells/ascii.js';
import { codePointOf, sizeOf } from '../cells/charsets.js';
import { escapeEnd } from '../cells/escapes.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { WIDEST } from '../page/norms.js';
import type { Row } from './row.js';
import { characterAt, opensPaste, type Run, runAround } from './runs.js';

/** An upright further left is a bar, or the rule beside line numbers. */
export const NARROWEST_PANE = 12;
/** A status line and a command line may follow the panes. */
const MOST_ROWS_BELOW = 2;
const NONE: readonly number[] = [];
const DIVIDERS = '|│┃║├┤';
const HAS_DIVIDER = new RegExp(`[${DIVIDERS}]`);
const CODE_POINTS = new Set([...DIVIDERS].map((divider) => divider.charCodeAt(0)));

/** The columns of the line in which the row has an upright that could part two panes. */
export const dividersOf = (row: Row): readonly number[] =>
  (row.dividers ??= row.right <= WIDEST && HAS_DIVIDER.test(row.text) ? measure(row) : NONE);

function measure(row: Row): number[] {
  const { bytes } = row.page;
  const columns: number[] = [];
  let [measured, column] = [row.start, row.origin];
  for (let at = row.textStart, next; at < row.textEnd; at = next) {
    const byte = bytes[at];
    const character = byte > DEL ? row.line.charset.read(bytes, at, row.end) : undefined;
    next = byte === ESC ? escapeEnd(bytes, at, row.end) : at + (character === undefined ? 1 : sizeOf(character));
    if (!CODE_POINTS.has(character === undefined ? byte : codePointOf(character))) continue;
    column = row.ruler(measured, at).moveTo(measured, column).advance(NO_LIMIT).column;
    measured = at;
    columns.push(row.column + column);
  }
  return columns;
}

/** A run of rows, and the columns in which each of them has a divider. */
export interface Split extends Run {
  readonly columns: readonly number[];
  /** It has no other text around it but what a selection may have clipped. */
  readonly isWhole: boolean;
  readonly isAscii: boolean;
}

const hasDivider = (row: Row, column: number): boolean => dividerNear(row, column) !== undefined;

/** Terminals disagree on emoji by a cell or two. */
export const dividerNear = (row: Row, column: number): number | undefined =>
  dividersOf(row).find((other) => Math.abs(other - column) <= (row.isDisputed ? 2 : 0));

export const isEdge = (row: Row | undefined): boolean => !row || row.isBlank || row.isFence;

/** The longest run of rows that have one of this row's dividers. */
export function splitAround(rows: readonly Row[], at: number): Split | undefined {
  let best: Run | undefined;
  const columns = dividersOf(rows[at]);
  for (const column of columns) {
    if (column < NARROWEST_PANE) continue;
    const run = runAround(rows, at, (row) => hasDivider(row, column));
    if (!best || run.to - run.from > best.to - best.from) best = run;
  }
  if (!best) return undefined;
  const { from, to } = best;
  // The columns of a first row may be shifted, so the next row speaks for it.
  if (to - from === 1 && opensPaste(rows[at]) && at + 1 < rows.length && dividersOf(rows[to]).length > 0)
    return undefined;

  const isWhole =
    (isEdge(rows[from - 1]) || opensPaste(rows[from - 1])) &&
    Array.from({ length: MOST_ROWS_BELOW + 1 }, (_, below) => rows[to + below]).some(isEdge);
  const run = rows.slice(from, to);
  const shared = columns.filter((column) => run.every((row) => hasDivider(row, column)));
  // Beside a drawn divider, `|` is text.
  const drawn = shared.filter((column) => characterAt(rows[at], column) !== '|');
  return { from, to, isWhole, isAscii: drawn.length === 0, columns: drawn.length > 0 ? drawn : shared };
}
