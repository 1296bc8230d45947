// Features of the gap itself, and from the other gaps on its line.

import { SPACE } from '../../cells/ascii.js';
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { NARROW, NARROWEST, USUAL_INDENT, VERY_NARROW } from '../../page/norms.js';
import type { Candidate } from '../candidates/candidate.js';

/** The default of `--min-gap`, at which the weights were fitted. */
export const LONG_GAP = 10;

/** Blanks as the weights know them: a gap of `--min-gap` counts as one of ten. */
export function weighedLength({ page, gap: { length } }: Candidate): number {
  const { minGap } = page.settings;
  if (minGap === LONG_GAP) return length;
  if (length < minGap)
    return Math.max(Math.min(length, 2), Math.floor((length * LONG_GAP) / Math.max(minGap, LONG_GAP)));
  return minGap < LONG_GAP ? Math.max(length, LONG_GAP) : Math.floor((length * LONG_GAP) / minGap);
}

export const size = categorical('size', ['short', 'medium', 'long'], (c: Candidate) => {
  const length = weighedLength(c);
  return length < 6 ? 'short' : length < 24 ? 'medium' : 'long';
});

export const landing = categorical('landing', ['exact', 'indented'], ({ gap }: Candidate) =>
  gap.indent > 0 ? 'indented' : 'exact',
);

export const window = categorical('window', ['tiny', 'phone', 'narrow', 'usual'], ({ grid: { width } }: Candidate) =>
  width >= NARROW ? 'usual' : width >= 50 ? 'narrow' : width >= VERY_NARROW ? 'phone' : 'tiny',
);

const CHAIN = 'other boundaries on the line are padded';
const LINKS = { short: '', 'deeply indented': '', indented: CHAIN, exact: CHAIN, 'long and exact': CHAIN };

export const blanks = bucketed<Candidate>(
  'blanks',
  [1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 30, 40, 55, 75, 100],
  weighedLength,
);

function linkOf(other: Candidate | undefined): keyof typeof LINKS | undefined {
  if (!other) return undefined;
  const { length, indent } = other.gap;
  if (length - indent < 6) return 'short';
  if (indent > 0) return indent > 2 * USUAL_INDENT ? 'deeply indented' : 'indented';
  return length < 24 ? 'exact' : 'long and exact';
}

export const gapBefore = categorical('gap before', LINKS, ({ before }: Candidate) => linkOf(before));
export const gapAfter = categorical('gap after', LINKS, ({ after }: Candidate) => linkOf(after));

/** How far from the gap its rows are searched for other runs of spaces. */
const RUN_SEARCH_BYTES = 100;

/** The other runs of spaces in the two rows. Worked out once for each candidate. */
class Runs {
  candidate: Candidate | undefined = undefined;
  before = 0;
  after = 0;
  longest = 0;

  of(candidate: Candidate): this {
    if (this.candidate === candidate) return this;
    this.candidate = candidate;
    this.longest = 0;
    const { page, gap, rowText, tailEnd } = candidate;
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

const OTHER_GAPS = 'but the line has other gaps like it';

/** Padding stands out from the spacing in its rows. A column gap does not. */
export const otherRuns = categorical(
  'other runs in its rows',
  { none: '', 'far shorter': '', 'under half': '', shorter: OTHER_GAPS, equal: OTHER_GAPS, longer: OTHER_GAPS },
  (c: Candidate) => {
    const { length } = c.gap;
    const { longest } = runs.of(c);
    if (longest < 2) return 'none';
    if (4 * longest < length) return 'far shorter';
    if (2 * longest < length) return 'under half';
    return longest + 1 < length ? 'shorter' : longest > length + 1 ? 'longer' : 'equal';
  },
);

/** The column of the text that follows the last run of spaces before byte `at`, counted in bytes. */
function previousColumn(bytes: Buffer, start: number, at: number): number {
  for (let before = at - 1; before > start; before--) {
    if (bytes[before] === SPACE && bytes[before - 1] === SPACE) return before + 1;
  }
  return -1;
}

/** Tables with columns of one size, such as `docker ps`, run across the boundary without missing a step. */
function keepsColumnStep({ page: { bytes }, line, gap, grid }: Candidate): boolean {
  if (2 * gap.length >= grid.width || gap.length === 1) return false;
  const second = previousColumn(bytes, Math.max(line.start, gap.end - (grid.width >> 1)), gap.start);
  const first = 2 * second - gap.end;
  if (second < 0 || first < line.start || bytes[first] === SPACE) return false;
  return first === line.start || (bytes[first - 1] === SPACE && bytes[first - 2] === SPACE);
}

/** A window half or a third as wide would explain a run of blanks that this one leaves in a row. */
function hasRunAtFraction({ page: { bytes }, gap, grid: { width }, rowStart, tailStart, tailEnd }: Candidate): boolean {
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
const emptyRow = categorical(
  'empty row',
  ['alone', 'second', 'amid others', 'after a command', 'after a command, and again'],
  (c: Candidate) => {
    if (c.gap.blankRows === 0) return undefined;
    const others = Number(Boolean(c.before?.gap.blankRows)) + Number(Boolean(c.after?.gap.blankRows));
    if (c.promptBefore === 'certain') return others > 0 ? 'after a command, and again' : 'after a command';
    return others === 0 ? 'alone' : others === 1 ? 'second' : 'amid others';
  },
);

const OFF = 'but it is one cell off';

export const slip = categorical('slip', { short: OFF, long: OFF }, ({ gap }: Candidate) =>
  gap.slip === 0 ? undefined : gap.slip < 0 ? 'short' : 'long',
);
export const columnsBefore = bucketed<Candidate>('columns in the row before', [1, 2, 3, 5], (c) => runs.of(c).before);
export const columnStep = boolean('column step', 'but it keeps the step of the columns before it', keepsColumnStep);

export const GAP_FEATURES: readonly Feature<Candidate>[] = [
  blanks,
  categorical(
    'padding before an indent',
    { none: 'the row is full', one: '', '2 or 3': '', 'under 8': '' },
    ({ gap, filler }) => {
      if (gap.indent === 0 || filler >= 8) return undefined;
      return filler === 0 ? 'none' : filler === 1 ? 'one' : filler < 4 ? '2 or 3' : 'under 8';
    },
  ),
  crossed(
    slip,
    categorical('row', ['ASCII', 'other'], ({ gap }) => (gap.afterNonAscii ? 'other' : 'ASCII')),
  ),
  crossed(
    bucketed('empty rows', [1, 2, 3], ({ gap }) => gap.blankRows),
    window,
  ),
  crossed(
    bucketed('boundaries in text before', [0, 1, 2, 3, 5], ({ gap }) => gap.wraps),
    window,
  ),
  crossed(
    bucketed(
      'boundaries in text after',
      [1, 2, 4],
      ({ gap, grid, tailEnd }) => ((tailEnd - gap.end + gap.indent) / grid.width) | 0,
    ),
    window,
  ),
  boolean(
    'lost in text',
    'but the boundaries before it fall in text',
    ({ gap }) => gap.wraps > 1 && gap.length < LONG_GAP,
  ),
  crossed(
    boolean('starts the line', 'but it may be indentation', ({ gap }) => gap.isLeading),
    landing,
  ),
  crossed(gapBefore, size),
  crossed(gapAfter, size),
  crossed(otherRuns, size),
  columnsBefore,
  bucketed('columns in the row after', [1, 2, 3, 5], (c) => runs.of(c).after),
  categorical('origin', { margin: '', clipped: 'but the line starts off column 0' }, ({ grid: { origin } }) =>
    origin === 0 ? undefined : origin < 0 ? 'margin' : 'clipped',
  ),
  crossed(
    boolean('run at a fraction of the width', '', hasRunAtFraction),
    categorical('columns', ['one', 'more'], (c) => (runs.of(c).before > 1 || runs.after > 1 ? 'more' : 'one')),
  ),
  emptyRow,
  columnStep,
];
