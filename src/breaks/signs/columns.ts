// Signs from columns: does the text after the gap line up as a row of its own, or as the rest of a wide one?

import { SPACE } from '../../cells/ascii.js';
import { choice, kinds, pair, scale, type Sign, SILENT } from '../../model/signs.js';
import type { Page } from '../../page/page.js';
import { likeness, sharedOpening } from '../shapes.js';
import type { Suspect } from '../suspect.js';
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

/** What the lines around have in the column where the text resumes. Worked out once for each suspect. */
class Column {
  suspect: Suspect | undefined = undefined;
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

  of(suspect: Suspect): this {
    if (this.suspect === suspect) return this;
    this.suspect = suspect;
    this.aligned = this.adjacent = this.sameMark = this.ragged = this.crossing = this.shorter = this.tightest = 0;
    this.likenessBefore = this.likenessAfter = -1;
    const { page, line, column } = suspect;
    if (column > LAST_COLUMN) return this;
    const last = Math.min(page.last - 1, line.index + LINES_AROUND);
    for (let index = Math.max(page.first, line.index - LINES_AROUND); index <= last; index++) {
      // A line that repeats this one is as likely to repeat its damage.
      if (index === line.index || page.areSame(index, line.index)) continue;
      const at = byteAt(page, index, column);
      if (at >= 0) this.compare(suspect, index, at);
      else if (page.byteLength(index) > 0) this.shorter++;
    }
    return this;
  }

  private compare(suspect: Suspect, index: number, at: number): void {
    const { page, line, gap } = suspect;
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
    } else if (this.endsWordAlike(suspect, at, end)) {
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

  private endsWordAlike({ page: { bytes }, line, gap }: Suspect, at: number, end: number): boolean {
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

export const hasSameMark = (s: Suspect): boolean => column.of(s).sameMark > 0;
export const isAligned = (s: Suspect): boolean => column.of(s).aligned > 0;

const tailLength = (s: Suspect): number => s.tailEnd - s.tailStart;
const likenessToRow = (s: Suspect, start: number, end: number): number =>
  likeness(s.page.text, s.tailStart, start, Math.min(tailLength(s), end - start));

function likenessToLines(s: Suspect): number {
  const { page, line } = s;
  let best = 0;
  for (let index = line.index - 1; index <= line.index + 2; index++) {
    if (page.has(index)) best = Math.max(best, likenessToRow(s, page.starts[index] + s.margin, page.ends[index]));
  }
  return best;
}

function likenessToNextRow(s: Suspect): number {
  return s.after && !s.isLast ? likenessToRow(s, s.after.tailStart, s.after.tailEnd) : -1;
}

/** In a chain of rows that are wider than the window, the typed gaps recur at every second boundary. */
function likenessToRowBeforeLast(s: Suspect): number {
  const earlier = s.before?.before ?? s.after?.after;
  if (!earlier || earlier.gap.isTrailing) return -1;
  const alternate = likenessToRow(s, earlier.tailStart, earlier.tailEnd);
  return alternate - Math.max(likenessToRow(s, s.rowStart, s.gap.start), likenessToRow(s, s.line.start, s.line.end));
}

function openingLikeNeighbours(s: Suspect): number {
  const { page, gap } = s;
  const length = s.tailEnd - gap.end;
  const above = sharedOpening(page.bytes, gap.end, s.rowText, length);
  const below = s.after && !s.isLast ? s.after.gap.end : textOf(page, lineBelow(s));
  return below < 0 ? above : Math.max(above, sharedOpening(page.bytes, gap.end, below, length));
}

const textOf = (page: Page, index: number): number => (index < 0 ? -1 : page.starts[index] + page.indentOf(index));

/** How many boundaries away, on the same line, a gap is compared. */
const BOUNDARIES_AROUND = 4;

/**
 * In a chain of table rows that are wider than the window, a typed gap recurs some boundaries on, and not at each.
 * Gives 0 if the next or last boundary resumes in the same column, 1 if only one further off does.
 */
function echoOf(s: Suspect): number {
  const { indent } = s.gap;
  let nearest = Infinity;
  for (let row = s.before; row && s.column - row.column <= BOUNDARIES_AROUND * s.grid.width; row = row.before) {
    if (row.gap.indent === indent) nearest = Math.min(nearest, row === s.before ? 1 : 2);
  }
  for (let row = s.after; row && row.column - s.column <= BOUNDARIES_AROUND * s.grid.width; row = row.after) {
    if (row.gap.indent === indent && !row.isTrailing) nearest = Math.min(nearest, row === s.after ? 1 : 2);
  }

  return nearest === Infinity ? SILENT : nearest - 1;
}

/** Whether a line nearby goes on past the first boundary as the text here does, after a row shaped like the one before. */
function likenessToWideRows(s: Suspect): number {
  const { page, line, gap, before, grid } = s;
  const start = s.rowStart;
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
    const ahead = likeness(page.text, gap.end, other + offset, Math.min(end - other - offset, s.tailEnd - gap.end));
    best = Math.max(best, ahead + likeness(page.text, start, other, offset));
  };
  for (let index = line.index - 2; index <= line.index + 2; index++) {
    if (!page.has(index) || (index === line.index ? !before : page.areSame(index, line.index))) continue;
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
function lengthLikeNeighbours(s: Suspect): number {
  const { page, line } = s;
  const length = s.gap.start - s.rowStart;
  let least = Math.abs(length - tailLength(s));
  if (s.before) least = Math.min(least, Math.abs(length - (s.before.gap.start - s.before.rowStart)));
  else if (page.has(line.index - 1)) least = Math.min(least, Math.abs(length - page.byteLength(line.index - 1)));
  return least;
}

const RULE_BYTES = new Set(Buffer.from('-=_~^*+'));
const isRuleAt = (bytes: Buffer, at: number): boolean =>
  bytes[at + 1] === bytes[at + 2] && RULE_BYTES.has(bytes[at + 1]) && RULE_BYTES.has(bytes[at]);

function rulesOf({ page: { bytes }, gap }: Suspect): number {
  return (isRuleAt(bytes, gap.start - 3) ? 1 : 0) + (isRuleAt(bytes, gap.end) ? 2 : 0) - 1;
}

const TABLE = 'but it looks like a table';
const SAME_COLUMN = 'but a line nearby has the same column';
const ALIKE = 'the next row resembles a line nearby';
const LIKENESS = [0, 2, 4, 7, 11, 17];

function majorityOf(s: Suspect): number {
  const { aligned, ragged, crossing, shorter } = column.of(s);
  const alike = aligned + ragged;
  if (alike === 0) return crossing > 1 ? 0 : crossing > 0 ? 1 : SILENT;
  return crossing + shorter === 0 ? 2 : alike > crossing + shorter ? 3 : crossing > 0 ? 4 : 5;
}

export const COLUMN_SIGNS: readonly Sign<Suspect>[] = [
  pair(
    scale('lines with its column', [1, 2, 3, 5], (s) => column.of(s).aligned, SAME_COLUMN),
    size,
  ),
  pair(
    scale('adjacent lines with its column', [1, 2], (s) => column.of(s).adjacent, SAME_COLUMN),
    landing,
  ),
  scale('same character in its column', [1, 2, 3], (s) => column.of(s).sameMark, SAME_COLUMN),
  scale('right-aligned in its column', [1, 2, 3], (s) => column.of(s).ragged, SAME_COLUMN),
  pair(
    choice(
      'lines at its column',
      {
        'several cross': '',
        'one crosses': '',
        'all align': TABLE,
        'most align': TABLE,
        'some cross': '',
        'most are short': '',
      },
      majorityOf,
    ),
    size,
  ),
  scale('fewest blanks before its column', [1, 2, 3, 5, 9, 20], (s) => column.of(s).tightest),
  scale('columns shared before', LIKENESS, (s) => column.of(s).likenessBefore),
  scale('columns shared after', LIKENESS, (s) => column.of(s).likenessAfter),
  pair(
    scale('shaped like the row before', LIKENESS.slice(1), (s) => likenessToRow(s, s.rowStart, s.gap.start), ALIKE),
    landing,
  ),
  pair(scale('shaped like a line nearby', LIKENESS.slice(1), likenessToLines, ALIKE), landing),
  scale('shaped like the row after', LIKENESS.slice(1), likenessToNextRow, ALIKE),
  pair(kinds('same column on the line', ['next', 'further'], echoOf), landing),
  scale('shaped like a wider row', [0, 4, 8, 14, 22, 32], likenessToWideRows, TABLE),
  scale('row as long as the next', [0, 1, 3, 8], lengthLikeNeighbours),
  kinds('rules', ['before', 'after', 'both'], rulesOf),
  scale('shaped like every second row', [3, 6, 11], likenessToRowBeforeLast, TABLE),
  scale('opens like the row before or after', [1, 2, 3, 5, 8], openingLikeNeighbours, ALIKE),
];
