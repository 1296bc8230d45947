// Decoration stands in the same columns over a run of rows.
import type { Row } from './row.js';

/** The rows `from` to `to` (exclusive) of those in view. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

/** The longest run around one row in which every other passes the test. */
export function runAround(rows: readonly Row[], at: number, test: (row: Row) => boolean): Run {
  let [from, to] = [at, at + 1];
  while (from > 0 && test(rows[from - 1])) from--;
  while (to < rows.length && test(rows[to])) to++;
  return { from, to };
}

/** The rows between the fences of Markdown, which part one paste from another. */
export const pasteAround = (rows: readonly Row[], at: number): Run => runAround(rows, at, ({ isFence }) => !isFence);

/** Whether a selection may have begun within this row, which then lacks its left strip and has its columns shifted. */
export const opensPaste = (row: Row | undefined): boolean =>
  row !== undefined && !row.isBlank && !row.isFence && row.page.opensPaste(row.index);

/** The columns of the line, rather than the row's own, at which its text starts and ends. */
export const leftOf = (row: Row): number => row.column + row.left;
export const rightOf = (row: Row): number => row.column + row.right;

/** The character that starts in this column of the line, or a space. */
export function characterAt(row: Row | undefined, column: number): string {
  if (!row || column < leftOf(row) || column >= rightOf(row)) return ' ';
  const start = row.byteAt(column - row.column);
  return row.part(start, row.byteAt(column - row.column + 1)).text[0] ?? ' ';
}

export function indexesWhere(rows: readonly Row[], test: (row: Row, at: number) => boolean): number[] {
  const indexes: number[] = [];
  for (let at = 0; at < rows.length; at++) if (test(rows[at], at)) indexes.push(at);
  return indexes;
}

export const count = <Item>(items: readonly Item[], test: (item: Item) => boolean): number => items.filter(test).length;
