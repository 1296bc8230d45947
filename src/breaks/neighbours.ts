import type { Line, Run } from '../page/line.js';
import { NARROW, SHORTEST_TELLING_RUN, VERY_NARROW } from '../page/norms.js';
import { promptAt } from '../page/prompts.js';
import type { Suspect } from './suspect.js';

/** Right-aligned numbers start this many cells apart and are still one column. */
const RAGGED = 3;
/** After a gap this long, only numbers are taken for a ragged column. Other text is rows with different indentation. */
const SURELY_PADDING = 30;
/** Columns further out are not compared, which keeps long lines cheap. */
const LAST_COLUMN = 2000;
/** Rows that share this many first bytes look alike. */
const OPENING = 3;
const MOST_COLUMNS = 50;
const AROUND = [1, -1, 2, -2] as const;
/** A rule and a subheading may stand between a table's heading and its rows. */
const FURTHER_AROUND = [...AROUND, 3, -3] as const;

/** How the lines around a gap resemble its line. */
export interface Likeness {
  /** How many of them have text resuming in the same column. */
  aligned: number;
  /** One of those also shares a column that is no boundary. */
  table: boolean;
  /** On a narrow grid, one of those has just the same columns. */
  sameColumns: boolean;
  /** One has a gap here too and is just as long: the tails are flush right. */
  flushRight: boolean;
}

export function compareWithNeighbours(suspect: Suspect): Likeness {
  const { line, gap, rowColumn } = suspect;
  const likeness: Likeness = { aligned: 0, table: false, sameColumns: false, flushRight: false };
  const column = gap.startColumn + gap.length;
  // A table's last column is as wide as its longest entry, so its padding is short.
  if (column - rowColumn > LAST_COLUMN || gap.length === 1 || (gap.isTrailing && gap.length >= 40)) return likeness;
  // A table row that itself follows a lost break has its columns counted from there.
  const shift = gap.indent > 0 ? rowColumn : 0;
  const hasOtherColumns = line.runs.length > 1;
  if (gap.isTrailing && !hasOtherColumns) return likeness;

  for (const distance of hasOtherColumns ? FURTHER_AROUND : AROUND) {
    if (!line.page.has(line.index + distance) || !line.page.mayReach(line.index + distance, column - shift - RAGGED))
      continue;
    const other = line.page.line(line.index + distance);
    if (gap.isTrailing) {
      likeness.table ||= other.cells === column && sharesColumn(suspect, other, 0);
      continue;
    }
    const matched = resumesAt(suspect, other, column)
      ? 0
      : shift > 0 && resumesAt(suspect, other, column - shift)
        ? shift
        : -1;
    const isNear = Math.abs(distance) <= 2;
    const flushRight = isNear && isFlushRight(suspect, other);
    if ((matched < 0 && !flushRight) || (gap.length >= SURELY_PADDING && hasLostBreaks(other, suspect.grid.width)))
      continue;
    if (matched >= 0 && hasOtherColumns) likeness.table ||= sharesColumn(suspect, other, matched);
    if (matched >= 0 && isNear) {
      likeness.aligned++;
      likeness.sameColumns ||= suspect.grid.width < NARROW && hasSameColumns(line, other);
    }
    likeness.flushRight ||= flushRight;
  }
  if (likeness.table && !gap.isTrailing && joinsTwoTableRows(suspect))
    return { ...likeness, aligned: 0, table: false, flushRight: false };
  return likeness;
}

/** Such a line shares a boundary with any other that lost a break, and will not once it is repaired. */
function hasLostBreaks(line: Line, width: number): boolean {
  let padded: Run | undefined;
  for (const run of line.runs) {
    if (run.to > LAST_COLUMN) break;
    if (run.to - run.from < SURELY_PADDING || run.end === line.end || !mayBePadding(run, width)) continue;
    if (padded) return true;
    padded = run;
  }
  return padded !== undefined && padded.to % width === 0 && promptAt(line, padded.end, line.end) === 'certain';
}

function hasSameColumns({ runs }: Line, other: Line): boolean {
  return (
    runs.length > 1 && runs.length === other.runs.length && runs.every(({ to }, rank) => to === other.runs[rank].to)
  );
}

/** The text after the boundary has the columns of the row before it, or of a line nearby that stops short of it. */
function joinsTwoTableRows({ line, gap, filler, rowStart, rowColumn, tailEnd }: Suspect): boolean {
  const boundary = gap.startColumn + filler;
  const after = line.runsBetween(gap.end, tailEnd);
  const areColumnsOf = (runs: readonly Run[], margin: number): boolean =>
    after.length <= MOST_COLUMNS &&
    after.every((run) =>
      runs.some(({ from, to }) => to - margin === run.to - boundary || from - margin === run.from - boundary),
    );

  const before = line.runsBetween(rowStart, gap.start);
  // Evenly spaced columns repeat too, but there no gap stands out.
  const standsOut = [...before, ...after].every(({ from, to }) => 2 * (to - from) < gap.length);
  if (after.length > 0 && standsOut && areColumnsOf(before, rowColumn)) return true;
  return (
    after.length > 1 &&
    AROUND.some((distance) => {
      if (!line.page.has(line.index + distance)) return false;
      const other = line.page.line(line.index + distance);
      return other.cells < boundary && areColumnsOf(other.runs, 0);
    })
  );
}

const isDigit = (byte: number): boolean => byte >= 0x30 && byte <= 0x39;

function resumesAt({ gap }: Suspect, other: Line, column: number): boolean {
  if (column > LAST_COLUMN) return false;
  for (const run of other.runs) {
    if (run.to > column + RAGGED) break;
    if (run.end === other.end) continue;
    if (run.to === column) return true;
    const { bytes } = other.page;
    if (gap.length >= SURELY_PADDING && !isDigit(bytes[gap.end]) && !isDigit(bytes[run.end])) continue;
    if (run.to >= column - RAGGED && run.from > 0 && run.from < column && run.to > column - gap.length) return true;
  }
  return false;
}

function sharesColumn({ line, grid, gap }: Suspect, other: Line, shift: number): boolean {
  const theirs = other.runs;
  let at = 0;
  for (const run of line.runs) {
    const column = run.to - shift;
    if (column > LAST_COLUMN) break;
    if (!line.isInner(run) || run.start === gap.start || mayBePadding(run, grid.width)) continue;
    while (at < theirs.length && theirs[at].to < column) at++;
    if (at < theirs.length && theirs[at].to === column && other.isInner(theirs[at])) return true;
  }
  return false;
}

/** Two lines that both lost breaks share the columns at which their rows start, and are no table for that. */
function mayBePadding({ from, to }: Run, width: number): boolean {
  const indent = to % width;
  return indent < to - from && indent <= 8 && to >= width;
}

function isFlushRight({ line, gap, tailEnd }: Suspect, other: Line): boolean {
  if (tailEnd !== line.end || other.cells !== line.cells) return false;
  const last = other.runs.at(-1);
  return last !== undefined && other.isInner(last) && last.to > gap.startColumn;
}

/** Whether a line nearby starts as the row after the gap does, or has its columns. */
export function continuesNearby(suspect: Suspect): boolean {
  const { line, gap } = suspect;
  const { page } = line;
  if (gap.indent > 0 && hasIndentNearby(line, gap.indent)) return true;
  if (gap.indent === 0 && gap.end + OPENING <= suspect.tailEnd) {
    const opensAlike = (start: number): boolean =>
      page.bytes[start] === page.bytes[gap.end] &&
      page.text.startsWith(page.text.slice(gap.end, gap.end + OPENING), start);
    if (opensAlike(suspect.rowStart) || (page.has(line.index + 1) && opensAlike(page.starts[line.index + 1])))
      return true;
  }
  const boundary = gap.startColumn + suspect.filler;
  if (boundary > LAST_COLUMN) return false;
  const run = line.runs.at(line.firstRunAfter(gap.end));
  if (!run || run.end >= suspect.tailEnd) return false;
  const column = run.to - boundary;
  return AROUND.some(
    (distance) =>
      page.has(line.index + distance) &&
      page.line(line.index + distance).runs.some(({ from, to }) => from > 0 && to === column),
  );
}

export function hasIndentNearby(line: Line, indent: number): boolean {
  const { page, index } = line;
  if (line.indent === indent) return true;
  return AROUND.some(
    (distance) =>
      page.has(index + distance) &&
      page.byteLength(index + distance) > indent &&
      page.line(index + distance).indent === indent,
  );
}

/** Whether the line before or after ends in blanks on a boundary too. */
export function isPaddedNearby({ line, grid }: Suspect): boolean {
  const { page, index } = line;
  return AROUND.some((distance) => {
    if (!page.has(index + distance) || !page.mayReach(index + distance, grid.width)) return false;
    const other = page.line(index + distance);
    return page.endsInBlank(other.index) && other.cells % grid.width === 0;
  });
}

const ADJACENT = [1, -1] as const;
/** A longer line may be two rows of a table with a lost break between them. */
const LONGEST_TABLE_ROW = 160;

export function endsAdjacentRun({ page, index }: Line, column: number): boolean {
  return ADJACENT.some(
    (distance) =>
      page.has(index + distance) &&
      page.mayReach(index + distance, column) &&
      hasColumn(page.line(index + distance), column),
  );
}

function hasColumn(line: Line, column: number): boolean {
  for (const { from, to } of line.runs) if (to >= column) return to === column && from > 0;
  return false;
}

/** Whether an adjacent line has all its long gaps, and two columns too close together to be boundaries. */
export function isTableRow(line: Line): boolean {
  const { page, index, runs } = line;
  if (runs.length < 2 || line.cells > LONGEST_TABLE_ROW || runs[runs.length - 1].end === line.end) return false;
  return ADJACENT.some((distance) => {
    if (!page.has(index + distance)) return false;
    const other = page.line(index + distance);
    let previous = -Infinity;
    let hasCloseColumns = false;
    for (const { from, to } of runs) {
      if (from === 0) continue;
      if (hasColumn(other, to)) {
        hasCloseColumns ||= to - previous < VERY_NARROW;
        previous = to;
      } else if (to - from >= SHORTEST_TELLING_RUN) {
        return false;
      }
    }
    return hasCloseColumns;
  });
}
