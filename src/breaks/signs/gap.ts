// Signs from the gap itself, and from the other gaps on its line.

import { SPACE } from '../../cells/ascii.js';
import { choice, flag, kinds, pair, scale, type Sign, SILENT } from '../../model/signs.js';
import { NARROW, NARROWEST, USUAL_INDENT, VERY_NARROW } from '../../page/norms.js';
import type { Suspect } from '../suspect.js';

/** The default of `--min-gap`, at which the weights were fitted. */
export const LONG_GAP = 10;

/** Blanks as the weights know them: a gap of `--min-gap` counts as one of ten. */
export function weighedLength({ page, gap: { length } }: Suspect): number {
  const { minGap } = page.settings;
  if (minGap === LONG_GAP) return length;
  if (length < minGap)
    return Math.max(Math.min(length, 2), Math.floor((length * LONG_GAP) / Math.max(minGap, LONG_GAP)));
  return minGap < LONG_GAP ? Math.max(length, LONG_GAP) : Math.floor((length * LONG_GAP) / minGap);
}

export const size = kinds<Suspect>('size', ['short', 'medium', 'long'], (s) => {
  const length = weighedLength(s);
  return length < 6 ? 0 : length < 24 ? 1 : 2;
});

export const landing = kinds<Suspect>('landing', ['exact', 'indented'], ({ gap }) => (gap.indent > 0 ? 1 : 0));

export const window = kinds<Suspect>('window', ['tiny', 'phone', 'narrow', 'usual'], ({ grid: { width } }) =>
  width >= NARROW ? 3 : width >= 50 ? 2 : width >= VERY_NARROW ? 1 : 0,
);

const CHAIN = 'other boundaries on the line are padded';
const LINKS = { short: '', 'deeply indented': '', indented: CHAIN, exact: CHAIN, 'long and exact': CHAIN };

export const blanks = scale<Suspect>(
  'blanks',
  [1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 30, 40, 55, 75, 100],
  weighedLength,
);

function linkOf(other: Suspect | undefined): number {
  if (!other) return SILENT;
  const { length, indent } = other.gap;
  if (length - indent < 6) return 0;
  if (indent > 0) return indent > 2 * USUAL_INDENT ? 1 : 2;
  return length < 24 ? 3 : 4;
}

export const gapBefore = choice<Suspect>('gap before', LINKS, ({ before }) => linkOf(before));
export const gapAfter = choice<Suspect>('gap after', LINKS, ({ after }) => linkOf(after));

/** How far from the gap its rows are searched for other runs of spaces. */
const RUN_SEARCH_BYTES = 100;

/** The other runs of spaces in the two rows. Worked out once for each suspect. */
class Runs {
  suspect: Suspect | undefined = undefined;
  before = 0;
  after = 0;
  longest = 0;

  of(suspect: Suspect): this {
    if (this.suspect === suspect) return this;
    this.suspect = suspect;
    this.longest = 0;
    const { page, gap, rowText, tailEnd } = suspect;
    this.before = this.count(page.bytes, Math.max(rowText, gap.start - RUN_SEARCH_BYTES), gap.start);
    this.after = this.count(page.bytes, gap.end, Math.min(tailEnd, gap.end + RUN_SEARCH_BYTES));
    return this;
  }

  private count(bytes: Buffer, start: number, end: number): number {
    let count = 0;
    // A run of two or more has a byte at every second place.
    for (let at = start + 1; at < end; at += 2) {
      if (bytes[at] !== SPACE) continue;
      const first = bytes[at - 1] === SPACE ? at - 1 : at;
      while (at < end && bytes[at] === SPACE) at++;
      if (at - first > 1) count++;
      if (at - first > this.longest) this.longest = at - first;
    }
    return count;
  }
}

const runs = new Runs();

/** Padding stands out from the spacing in its rows. A column gap does not. */
export function rivalRun(s: Suspect): number {
  const { gap } = s;
  const { longest } = runs.of(s);
  if (longest < 2) return 0;
  if (4 * longest < gap.length) return 1;
  if (2 * longest < gap.length) return 2;
  return longest + 1 < gap.length ? 3 : longest > gap.length + 1 ? 5 : 4;
}

/** The column of the text that follows the last run of spaces before byte `at`, counted in bytes. */
function previousColumn(bytes: Buffer, start: number, at: number): number {
  for (let before = at - 1; before > start; before--) {
    if (bytes[before] === SPACE && bytes[before - 1] === SPACE) return before + 1;
  }
  return -1;
}

/** Tables with columns of one size, such as `docker ps`, run across the boundary without missing a step. */
function keepsColumnStep({ page: { bytes }, line, gap, grid }: Suspect): boolean {
  if (2 * gap.length >= grid.width || gap.length === 1) return false;
  const second = previousColumn(bytes, Math.max(line.start, gap.end - (grid.width >> 1)), gap.start);
  const first = 2 * second - gap.end;
  if (second < 0 || first < line.start || bytes[first] === SPACE) return false;
  return first === line.start || (bytes[first - 1] === SPACE && bytes[first - 2] === SPACE);
}

/** A window half or a third as wide would explain a run of blanks that this one leaves in a row. */
function hasRunAtFraction({ page: { bytes }, gap, grid: { width }, rowStart, tailStart, tailEnd }: Suspect): boolean {
  for (let parts = 2; parts <= 3; parts++) {
    const step = width / parts;
    if (width % parts !== 0 || step < NARROWEST) continue;
    if (endsRun(bytes, rowStart + step, gap.start) || endsRun(bytes, tailStart + step, tailEnd)) return true;
  }
  return false;
}

function endsRun(bytes: Buffer, at: number, end: number): boolean {
  if (at >= end || bytes[at] === SPACE) return false;
  for (let back = 1; back <= USUAL_INDENT; back++) if (bytes[at - back] !== SPACE) return false;
  return true;
}

/** Few texts have an empty row after every row, or after a command. */
function emptyRowOf(s: Suspect): number {
  if (s.gap.blankRows === 0) return SILENT;
  const others = Number(Boolean(s.before?.gap.blankRows)) + Number(Boolean(s.after?.gap.blankRows));
  return s.promptBefore === 'certain' ? 3 + Math.min(others, 1) : others;
}

const OTHER_GAPS = 'but the line has other gaps like it';
const OFF = 'but it is one cell off';

export const slip = choice<Suspect>('slip', { short: OFF, long: OFF }, ({ gap }) =>
  gap.slip === 0 ? SILENT : gap.slip < 0 ? 0 : 1,
);
export const columnsBefore = scale<Suspect>('columns in the row before', [1, 2, 3, 5], (s) => runs.of(s).before);
export const columnStep = flag('column step', 'but it keeps the step of the columns before it', keepsColumnStep);

export const GAP_SIGNS: readonly Sign<Suspect>[] = [
  blanks,
  choice('padding before an indent', { none: 'the row is full', '1': '', '2 or 3': '', 'under 8': '' }, ({ gap }) => {
    const filler = gap.length - gap.indent;
    return gap.indent === 0 || filler >= 8 ? SILENT : filler < 2 ? filler : filler < 4 ? 2 : 3;
  }),
  pair(
    slip,
    kinds('row', ['ASCII', 'other'], ({ gap }) => (gap.afterNonAscii ? 1 : 0)),
  ),
  pair(
    scale('empty rows', [1, 2, 3], ({ gap }) => gap.blankRows),
    window,
  ),
  pair(
    scale('boundaries in text before', [0, 1, 2, 3, 5], ({ gap }) => gap.wraps),
    window,
  ),
  pair(
    scale(
      'boundaries in text after',
      [1, 2, 4],
      ({ gap, grid, tailEnd }) => ((tailEnd - gap.end + gap.indent) / grid.width) | 0,
    ),
    window,
  ),
  flag(
    'lost in text',
    'but the boundaries before it fall in text',
    ({ gap }) => gap.wraps > 1 && gap.length < LONG_GAP,
  ),
  pair(
    flag('starts the line', 'but it may be indentation', ({ gap }) => gap.isLeading),
    landing,
  ),
  pair(gapBefore, size),
  pair(gapAfter, size),
  pair(
    choice(
      'other runs in its rows',
      { none: '', 'far shorter': '', 'under half': '', shorter: OTHER_GAPS, equal: OTHER_GAPS, longer: OTHER_GAPS },
      rivalRun,
    ),
    size,
  ),
  columnsBefore,
  scale('columns in the row after', [1, 2, 3, 5], (s) => runs.of(s).after),
  choice('origin', { margin: '', clipped: 'but the line starts off column 0' }, ({ grid: { origin } }) =>
    origin === 0 ? SILENT : origin < 0 ? 0 : 1,
  ),
  pair(
    flag('run at a fraction of the width', '', hasRunAtFraction),
    kinds('columns', ['one', 'more'], (s) => (runs.of(s).before > 1 || runs.after > 1 ? 1 : 0)),
  ),
  kinds('empty row', ['alone', 'second', 'amid others', 'after a command', 'after a command, and again'], emptyRowOf),
  columnStep,
];
