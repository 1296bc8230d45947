// Features for blanks that run up to a boundary and are followed by a real line end.

import { boolean, bucketed, crossed, type Feature } from '../../model/features.js';
import type { Page } from '../../page/page.js';
import { likeness } from './shapes.js';
import type { Candidate } from '../candidates/candidate.js';
import { size, weighedLength, window } from './gap.js';
import { followsShellMark } from './words.js';

const cellsOf = (page: Page, index: number): number =>
  page.plainEnds[index] === page.ends[index] ? page.byteLength(index) : page.line(index).cells;

/** How many lines around end in blanks: on a boundary, or off one. */
export function paddedLinesAround({ page, line, grid }: Candidate, onBoundary: boolean, reach = 3): number {
  let count = 0;
  const last = Math.min(line.lastNeighbour, line.index + reach);
  for (let index = Math.max(line.firstNeighbour, line.index - reach); index <= last; index++) {
    if (index === line.index || !page.endsInBlank(index)) continue;
    if ((cellsOf(page, index) % grid.width === 0) === onBoundary) count++;
  }
  return count;
}

/** A table's last column is padded to its longest entry, and the rows have their other columns in common. */
function likenessToRowsAsLong({ page, line, gap, column }: Candidate): number {
  let best = -1;
  for (let index = line.index - 2; index <= line.index + 2; index++) {
    if (
      index === line.index ||
      !line.hasNeighbour(index) ||
      !page.mayReach(index, column) ||
      cellsOf(page, index) !== column
    )
      continue;
    best = Math.max(
      best,
      likeness(page.text, line.start, page.starts[index], Math.min(gap.start - line.start, page.byteLength(index))),
    );
  }
  return best;
}

export const LINE_END_FEATURES: readonly Feature<Candidate>[] = [
  bucketed('blanks at the end', [1, 2, 3, 5, 10, 17, 30, 55], weighedLength),
  window,
  bucketed('empty rows at the end', [1, 2], ({ gap }) => gap.blankRows),
  bucketed('boundaries in text before the end', [1, 2], ({ gap }) => gap.wraps),
  boolean('line of blanks', 'but the line has no text', ({ gap }) => gap.isLeading),
  boolean(
    'end of a chain',
    'other boundaries on the line are padded',
    ({ before }) => before !== undefined && before.filler >= 6,
  ),
  crossed(
    bucketed('lines padded alike', [1, 2, 4], (c) => paddedLinesAround(c, true), 'lines nearby end in padding too'),
    size,
  ),
  bucketed(
    'lines padded otherwise',
    [1, 2],
    (c) => paddedLinesAround(c, false),
    'but lines nearby end in other blanks',
  ),
  crossed(bucketed('shaped like a line as long', [0, 4, 11], likenessToRowsAsLong), size),
  boolean('prompt on the line', '', (c) => c.promptBefore === 'certain'),
  boolean("shell's mark at the end", "follows the shell's mark for a missing line end", followsShellMark),
];
