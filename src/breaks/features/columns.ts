// Features of columns: does the text after the gap line up as a row of its own, or as the rest of a wide one?

import { SPACE } from '../../cells/ascii.js';
import { bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import type { Page } from '../../page/page.js';
import { likeness, sharedOpening } from './shapes.js';
import type { Candidate } from '../candidates/candidate.js';
import { landing, size } from './gap.js';
import { lineBelow } from './indent.js';

/** Columns further out are not compared, which keeps long lines cheap. */
export const LAST_COLUMN = 1000;
/** A rule and a subheading may stand between a table's heading and its rows. */
const LINES_AROUND = 4;
/** How much text on each side of the gap is compared with a neighbour's. */
const CONTEXT_BYTES = 30;
/** Right-aligned numbers start this many cells apart and are still one column. */
const RAGGED = 4;

/** The byte in this column of a line, or -1 if the line ends before it. */
export function byteAt(page: Page, index: number, column: number): number {
  const at = page.starts[index] + column;
  if (at < page.plainEnds[index]) return at;
  if (page.plainEnds[index] === page.ends[index] || !page.mayReach(index, column)) return -1;
  const ruler = page.line(index).ruler().advance(column);
  return ruler.atEnd ? -1 : ruler.at;
}

/** A space, or the end of a no-break space in UTF-8. */
const endsBlank = (bytes: Buffer, at: number): boolean =>
  bytes[at] === SPACE || (bytes[at] === 0xa0 && bytes[at - 1] === 0xc2);
const startsBlank = (bytes: Buffer, at: number): boolean =>
  bytes[at] === SPACE || (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0);
export const startsWord = (bytes: Buffer, at: number): boolean => endsBlank(bytes, at - 1) && !startsBlank(bytes, at);

/** What the lines around have in the column where the text resumes. Worked out once for each candidate. */
class Column {
  candidate: Candidate | undefined = undefined;
  /** Lines whose text resumes there after a gap, and how many of those are next to this one. */
  aligned = 0;
  adjacent = 0;
  /** Of those, the ones that resume with the same character. */
  sameMark = 0;
  /** Lines whose text resumes near it, and ends its word where this one does. */
  ragged = 0;
  /** Lines whose text runs through it, and lines with text that stop short of it. */
  crossing = 0;
  shorter = 0;
  /** The fewest blanks before the column in any line that has a word there. */
  tightest = 0;
  /** The best likeness of the text before the gap, and after it, to an aligned line's in the same columns. */
  likenessBefore = 0;
  likenessAfter = 0;

  of(candidate: Candidate): this {
    if (this.candidate === candidate) return this;
    this.candidate = candidate;
    this.aligned = this.adjacent = this.sameMark = this.ragged = this.crossing = this.shorter = this.tightest = 0;
    this.likenessBefore = this.likenessAfter = -1;
    const { page, line, column } = candidate;
    if (column > LAST_COLUMN) return this;
    const last = Math.min(line.lastNeighbour, line.index + LINES_AROUND);
    for (let index = Math.max(line.firstNeighbour, line.index - LINES_AROUND); index <= last; index++) {
      // A line that repeats this one is as likely to repeat its damage.
      if (index === line.index || page.areSame(index, line.index)) continue;
      const at = byteAt(page, index, column);
      if (at >= 0) this.compare(candidate, index, at);
      else if (page.byteLength(index) > 0) this.shorter++;
    }
    return this;
  }

  private compare(candidate: Candidate, index: number, at: number): void {
    const { page, line, gap } = candidate;
    const { bytes, text } = page;
    const start = page.starts[index];
    const end = page.ends[index];
    if (startsWord(bytes, at)) {
      let blanks = 1;
      while (blanks < CONTEXT_BYTES && at - blanks > start && (bytes[at - blanks - 1] & 0x7f) === SPACE) blanks++;
      if (bytes[at - 1] !== SPACE || bytes[at - 2] === 0xa0)
        blanks = Math.max(blanks, Math.min(gap.length, CONTEXT_BYTES));
      if (this.tightest === 0 || blanks < this.tightest) this.tightest = blanks;
      if (blanks === 1 && gap.length > 1) return;
      this.aligned++;
      if (Math.abs(index - line.index) === 1) this.adjacent++;
      if (bytes[at] === bytes[gap.end]) this.sameMark++;
    } else if (this.endsWordAlike(candidate, at, end)) {
      this.ragged++;
    } else {
      if (!startsBlank(bytes, at)) this.crossing++;
      return;
    }
    const after = Math.min(end - at, line.end - gap.end, 2 * CONTEXT_BYTES);
    this.likenessAfter = Math.max(this.likenessAfter, likeness(text, gap.end, at, after));
    const before = Math.min(at - start, gap.end - line.start, gap.length + CONTEXT_BYTES);
    this.likenessBefore = Math.max(this.likenessBefore, likeness(text, gap.end - before, at - before, before - 1));
  }

  private endsWordAlike({ page: { bytes }, line, gap }: Candidate, at: number, end: number): boolean {
    let length = 0;
    while (length < CONTEXT_BYTES && gap.end + length < line.end && bytes[gap.end + length] !== SPACE) length++;
    const wordEnd = at + length;
    if (wordEnd > end || bytes[wordEnd - 1] === SPACE || (wordEnd < end && bytes[wordEnd] !== SPACE)) return false;
    let start = wordEnd - 1;
    while (start > at - RAGGED && bytes[start - 1] !== SPACE) start--;
    return bytes[start - 1] === SPACE && bytes[start - 2] === SPACE;
  }
}

const column = new Column();

export const hasSameMark = (c: Candidate): boolean => column.of(c).sameMark > 0;
export const isAligned = (c: Candidate): boolean => column.of(c).aligned > 0;

const tailLength = (c: Candidate): number => c.tailEnd - c.tailStart;
export const likenessToRow = (c: Candidate, start: number, end: number): number =>
  likeness(c.page.text, c.tailStart, start, Math.min(tailLength(c), end - start));

function likenessToLines(c: Candidate): number {
  const { page, line } = c;
  let best = 0;
  for (let index = line.index - 1; index <= line.index + 2; index++) {
    if (line.hasNeighbour(index))
      best = Math.max(best, likenessToRow(c, page.starts[index] + c.margin, page.ends[index]));
  }
  return best;
}

function likenessToNextRow(c: Candidate): number {
  return c.after && !c.isLast ? likenessToRow(c, c.after.tailStart, c.after.tailEnd) : -1;
}

/** In a chain of rows that are wider than the window, the typed gaps recur at every second boundary. */
function likenessToRowBeforeLast(c: Candidate): number {
  const earlier = c.before?.before ?? c.after?.after;
  if (!earlier || earlier.gap.isTrailing) return -1;
  const alternate = likenessToRow(c, earlier.tailStart, earlier.tailEnd);
  return alternate - Math.max(likenessToRow(c, c.rowStart, c.gap.start), likenessToRow(c, c.line.start, c.line.end));
}

function openingLikeNeighbours(c: Candidate): number {
  const { page, gap } = c;
  const length = c.tailEnd - gap.end;
  const above = sharedOpening(page.bytes, gap.end, c.rowText, length);
  const below = c.after && !c.isLast ? c.after.gap.end : textOf(page, lineBelow(c));
  return below < 0 ? above : Math.max(above, sharedOpening(page.bytes, gap.end, below, length));
}

const textOf = (page: Page, index: number): number => (index < 0 ? -1 : page.starts[index] + page.indentOf(index));

/** How many boundaries away, on the same line, a gap is compared. */
const BOUNDARIES_AROUND = 4;

/**
 * Which boundary on the line resumes in the same column. In a chain of table rows that are wider than the window,
 * a typed gap recurs some boundaries on, and not at each.
 */
function echoOf(c: Candidate): 'next' | 'further' | undefined {
  const { indent } = c.gap;
  let nearest = Infinity;
  for (let row = c.before; row && c.column - row.column <= BOUNDARIES_AROUND * c.grid.width; row = row.before) {
    if (row.gap.indent === indent) nearest = Math.min(nearest, row === c.before ? 1 : 2);
  }
  for (let row = c.after; row && row.column - c.column <= BOUNDARIES_AROUND * c.grid.width; row = row.after) {
    if (row.gap.indent === indent && !row.isTrailing) nearest = Math.min(nearest, row === c.after ? 1 : 2);
  }
  return nearest === Infinity ? undefined : nearest === 1 ? 'next' : 'further';
}

/** Whether a line nearby goes on past the first boundary as the text here does, after a row shaped like the one before. */
function likenessToWideRows(c: Candidate): number {
  const { page, line, gap, before, grid } = c;
  const start = c.rowStart;
  const offset = gap.end - start;
  if (offset > 3 * grid.width) return -1;
  let best = -1;
  const compare = (other: number, end: number): void => {
    if (
      other === start ||
      other + offset >= end ||
      !startsWord(page.bytes, other + offset) ||
      page.bytes[other + offset - 2] !== SPACE
    )
      return;
    const ahead = likeness(page.text, gap.end, other + offset, Math.min(end - other - offset, c.tailEnd - gap.end));
    best = Math.max(best, ahead + likeness(page.text, start, other, offset));
  };
  for (let index = line.index - 2; index <= line.index + 2; index++) {
    if (!line.hasNeighbour(index) || (index === line.index ? !before : page.areSame(index, line.index))) continue;
    const end = page.ends[index];
    const last = Math.min(end, page.starts[index] + 6 * grid.width);
    for (let other = page.starts[index]; other + offset < last; other += grid.width) compare(other, end);
  }
  for (let rows = 2; rows <= 3; rows++) {
    if (start - rows * grid.width >= line.start) compare(start - rows * grid.width, line.end);
    compare(start + rows * grid.width, line.end);
  }
  return best;
}

/** How far the row before the gap is from being just as long as a row or a line next to it. */
function lengthLikeNeighbours(c: Candidate): number {
  const { page, line } = c;
  const length = c.gap.start - c.rowStart;
  let least = Math.abs(length - tailLength(c));
  if (c.before) least = Math.min(least, Math.abs(length - (c.before.gap.start - c.before.rowStart)));
  else if (line.hasNeighbour(line.index - 1))
    least = Math.min(least, Math.abs(length - page.byteLength(line.index - 1)));
  return least;
}

const RULE_BYTES = new Set(Buffer.from('-=_~^*+'));
const isRuleAt = (bytes: Buffer, at: number): boolean =>
  bytes[at + 1] === bytes[at + 2] && RULE_BYTES.has(bytes[at + 1]) && RULE_BYTES.has(bytes[at]);

function rulesOf({ page: { bytes }, gap }: Candidate): 'before' | 'after' | 'both' | undefined {
  const isAfter = isRuleAt(bytes, gap.end);
  if (isRuleAt(bytes, gap.start - 3)) return isAfter ? 'both' : 'before';
  return isAfter ? 'after' : undefined;
}

const TABLE = 'but it looks like a table';
const SAME_COLUMN = 'but a line nearby has the same column';
const ALIKE = 'the next row resembles a line nearby';
const LIKENESS = [0, 2, 4, 7, 11, 17];

const linesAtColumn = categorical(
  'lines at its column',
  {
    'several cross': '',
    'one crosses': '',
    'all align': TABLE,
    'most align': TABLE,
    'some cross': '',
    'most are short': '',
  },
  (c: Candidate) => {
    const { aligned, ragged, crossing, shorter } = column.of(c);
    const alike = aligned + ragged;
    if (alike === 0) return crossing > 1 ? 'several cross' : crossing > 0 ? 'one crosses' : undefined;
    if (crossing + shorter === 0) return 'all align';
    return alike > crossing + shorter ? 'most align' : crossing > 0 ? 'some cross' : 'most are short';
  },
);

export const COLUMN_FEATURES: readonly Feature<Candidate>[] = [
  crossed(
    bucketed('lines with its column', [1, 2, 3, 5], (c) => column.of(c).aligned, SAME_COLUMN),
    size,
  ),
  crossed(
    bucketed('adjacent lines with its column', [1, 2], (c) => column.of(c).adjacent, SAME_COLUMN),
    landing,
  ),
  bucketed('same character in its column', [1, 2, 3], (c) => column.of(c).sameMark, SAME_COLUMN),
  bucketed('right-aligned in its column', [1, 2, 3], (c) => column.of(c).ragged, SAME_COLUMN),
  crossed(linesAtColumn, size),
  bucketed('fewest blanks before its column', [1, 2, 3, 5, 9, 20], (c) => column.of(c).tightest),
  bucketed('columns shared before', LIKENESS, (c) => column.of(c).likenessBefore),
  bucketed('columns shared after', LIKENESS, (c) => column.of(c).likenessAfter),
  crossed(
    bucketed('shaped like the row before', LIKENESS.slice(1), (c) => likenessToRow(c, c.rowStart, c.gap.start), ALIKE),
    landing,
  ),
  crossed(bucketed('shaped like a line nearby', LIKENESS.slice(1), likenessToLines, ALIKE), landing),
  bucketed('shaped like the row after', LIKENESS.slice(1), likenessToNextRow, ALIKE),
  crossed(categorical('same column on the line', ['next', 'further'], echoOf), landing),
  bucketed('shaped like a wider row', [0, 4, 8, 14, 22, 32], likenessToWideRows, TABLE),
  bucketed('row as long as the next', [0, 1, 3, 8], lengthLikeNeighbours),
  categorical('rules', ['before', 'after', 'both'], rulesOf),
  bucketed('shaped like every second row', [3, 6, 11], likenessToRowBeforeLast, TABLE),
  bucketed('opens like the row before or after', [1, 2, 3, 5, 8], openingLikeNeighbours, ALIKE),
];
