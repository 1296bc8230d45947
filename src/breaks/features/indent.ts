// Features of how well the indentation that would result fits the rows around. They tell one width from the next.

import { isLetter, SPACE } from '../../cells/ascii.js';
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { NEIGHBOURHOOD } from '../../page/norms.js';
import { NO_TEXT } from '../../page/page.js';
import type { Candidate } from '../candidates/candidate.js';
import { rowEnding, tailEnding, tailOpening } from './characters.js';
import { landing } from './gap.js';

/** How many lines, and how many rows of the same line, are compared on each side. */
const LINES_AROUND = 12;
const ROWS_AROUND = 6;

const STEPS = ['same', '+1', '+2', '+3', '+4', '+8', '+more', '-1', '-2', '-3', '-4', '-fours', '-more'] as const;

function stepOf(from: number, to: number): (typeof STEPS)[number] {
  const step = to - from;
  if (step >= 0) return step <= 4 ? STEPS[step] : step === 8 ? '+8' : '+more';
  if (step >= -4) return step === -1 ? '-1' : step === -2 ? '-2' : step === -3 ? '-3' : '-4';
  return step % 4 === 0 ? '-fours' : '-more';
}

export const stepIn = categorical('step in', STEPS, (c: Candidate) =>
  c.gap.isLeading ? undefined : stepOf(c.rowIndent, c.gap.indent),
);

/** The next line with text, or -1. */
export function lineBelow({ page, line }: Candidate): number {
  for (let index = line.index + 1; index <= line.index + 3 && line.hasNeighbour(index); index++) {
    if (page.indentOf(index) !== NO_TEXT) return index;
  }
  return -1;
}

function indentBelow(c: Candidate): number {
  if (c.after && !c.after.gap.isTrailing) return c.after.gap.indent;
  const below = lineBelow(c);
  return below < 0 ? NO_TEXT : c.indentOf(below);
}

const stepOut = categorical('step out', STEPS, (c: Candidate) => {
  const below = indentBelow(c);
  return below === NO_TEXT ? undefined : stepOf(c.gap.indent, below);
});

const FITS = 'the indentation fits the lines around';
const ALIKE = 'the next row resembles a line nearby';
const FAR = 'but the text resumes far past the boundary';
const SHALLOW = ['0', '1', '2', '3', '4'] as const;

const indentation = categorical(
  'indentation',
  {
    '0': '',
    '1': '',
    '2': '',
    '3': '',
    '4': '',
    '8': '',
    fours: '',
    even: '',
    odd: '',
    'deep and odd': '',
    'over 24': FAR,
    'over 36': FAR,
    'over 48': FAR,
  },
  ({ gap: { indent } }: Candidate) => {
    if (indent < SHALLOW.length) return SHALLOW[indent];
    if (indent > 24) return indent > 48 ? 'over 48' : indent > 36 ? 'over 36' : 'over 24';
    if (indent % 4 === 0) return indent === 8 ? '8' : 'fours';
    return indent % 2 === 0 ? 'even' : indent < 12 ? 'odd' : 'deep and odd';
  },
);

/** What the rows around have in common with the row after the gap. Worked out once for each candidate. */
class Company {
  candidate: Candidate | undefined = undefined;
  /** Real lines, and rows of the same line, with its indentation. */
  lines = 0;
  rows = 0;
  /** Rows of either kind that start with its first two bytes: at its indentation, and at another. */
  twins = 0;
  movedTwins = 0;
  /** All the real lines' indentations, ORed together. */
  indentBits = 0;

  of(candidate: Candidate): this {
    if (this.candidate === candidate) return this;
    this.candidate = candidate;
    this.lines = this.rows = this.twins = this.movedTwins = this.indentBits = 0;
    const { page, line, gap } = candidate;
    const { bytes, starts } = page;
    const first = bytes[gap.end];
    const second = bytes[gap.end + 1];
    const last = Math.min(line.lastNeighbour, line.index + LINES_AROUND);
    for (let index = Math.max(line.firstNeighbour, line.index - LINES_AROUND); index <= last; index++) {
      const indent = candidate.indentOf(index);
      if (indent === NO_TEXT) continue;
      this.indentBits |= indent;
      if (indent === gap.indent) this.lines++;
      const text = starts[index] + page.indentOf(index);
      if (bytes[text] === first && bytes[text + 1] === second) this.addTwin(indent === gap.indent);
    }
    for (let row = candidate.before, left = ROWS_AROUND; row && left > 0; row = row.before, left--)
      this.addRow(candidate, row);
    for (let row = candidate.after, left = ROWS_AROUND; row && left > 0; row = row.after, left--)
      this.addRow(candidate, row);
    return this;
  }

  private addRow({ page: { bytes }, gap }: Candidate, { gap: other }: Candidate): void {
    if (other.isTrailing) return;
    if (other.indent === gap.indent) this.rows++;
    if (bytes[other.end] === bytes[gap.end] && bytes[other.end + 1] === bytes[gap.end + 1]) {
      this.addTwin(other.indent === gap.indent);
    }
  }

  private addTwin(isInPlace: boolean): void {
    if (isInPlace) this.twins++;
    else this.movedTwins++;
  }
}

const company = new Company();

const twins = categorical(
  'rows that open alike',
  { 'here and there': '', 'one here': ALIKE, here: ALIKE, 'one elsewhere': '', elsewhere: '' },
  (c: Candidate) => {
    const { twins, movedTwins } = company.of(c);
    if (twins > 0) return movedTwins > 0 ? 'here and there' : twins > 1 ? 'here' : 'one here';
    return movedTwins > 1 ? 'elsewhere' : movedTwins > 0 ? 'one elsewhere' : undefined;
  },
);

/** Whether it keeps to the unit of indentation that the lines around share. */
const unit = categorical(
  'unit of indentation',
  ['none', 'keeps 4', 'breaks 4', 'keeps 2', 'breaks 2', 'mixed'],
  (c: Candidate) => {
    const { indentBits } = company.of(c);
    const { indent } = c.gap;
    if (indent === 0) return undefined;
    if (indentBits === 0) return 'none';
    if (indentBits % 4 === 0) return indent % 4 === 0 ? 'keeps 4' : 'breaks 4';
    if (indentBits % 2 === 0) return indent % 2 === 0 ? 'keeps 2' : 'breaks 2';
    return 'mixed';
  },
);

/** A row that steps out returns to the level of an earlier one. */
const level = categorical(
  'level',
  { returns: FITS, 'falls between': 'but no line before has that indentation', unknown: '' },
  (c: Candidate) => {
    const { page, line, gap } = c;
    if (gap.indent >= c.rowIndent || gap.indent === 0) return undefined;
    let left = NEIGHBOURHOOD;
    for (let row = c.before; row && left > 0; row = row.before, left--) {
      if (row.gap.indent <= gap.indent) return row.gap.indent === gap.indent ? 'returns' : 'falls between';
    }
    for (let index = line.index; left > 0 && line.hasNeighbour(index); index--, left--) {
      const indent = page.indentOf(index);
      if (indent !== NO_TEXT && indent <= gap.indent) return indent === gap.indent ? 'returns' : 'falls between';
    }
    return 'unknown';
  },
);

const LONGEST_FIRST_WORD = 24;

function wordLength(bytes: Buffer, start: number): number {
  let length = 0;
  while (length < LONGEST_FIRST_WORD && bytes[start + length] > SPACE) length++;
  return length;
}

/** Right-aligned numbers and labels start in different columns and end in one. */
function endsFirstWordAlike(c: Candidate): boolean {
  const { page, gap, rowIndent } = c;
  const end = gap.indent + wordLength(page.bytes, gap.end);
  if (gap.indent !== rowIndent && end === rowIndent + wordLength(page.bytes, c.rowText)) return true;
  const below = indentBelow(c);
  if (below === NO_TEXT || below === gap.indent) return false;
  const text = c.after && !c.isLast ? c.after.gap.end : page.starts[lineBelow(c)] + page.indentOf(lineBelow(c));
  return end === below + wordLength(page.bytes, text);
}

/** A continuation hangs under a bracket's content, or under a word, of the row before. */
export const hangsUnder = categorical(
  'hangs under',
  { bracket: FITS, column: FITS, word: FITS, nothing: '', 'mid-word': '' },
  (c: Candidate) => {
    const { page, gap } = c;
    const at = c.rowText + gap.indent - c.rowIndent;
    if (gap.indent <= c.rowIndent) return undefined;
    if (at >= gap.start) return 'nothing';
    const previous = page.bytes[at - 1];
    if (previous === 0x28 || previous === 0x5b || previous === 0x7b) return 'bracket';
    if (previous !== SPACE || page.bytes[at] === SPACE) return 'mid-word';
    return page.bytes[at - 2] === SPACE ? 'column' : 'word';
  },
);

/** Bullets, status letters and right-aligned numbers often stand one space in. Words seldom do. */
function isWordOneSpaceIn(c: Candidate): boolean {
  const { bytes } = c.page;
  if (c.gap.indent !== 1 || !isLetter(bytes[c.gap.end]) || !isLetter(bytes[c.gap.end + 1])) return false;
  return company.of(c).lines + company.rows === 0;
}

const wordKind = categorical('word', ['other', 'lower case', 'lower case after a command'], (c: Candidate) => {
  if (c.page.bytes[c.gap.end] < 0x61) return 'other';
  return c.promptBefore === 'certain' && !c.head.includes('=') ? 'lower case after a command' : 'lower case';
});

export const INDENT_FEATURES: readonly Feature<Candidate>[] = [
  indentation,
  crossed(stepIn, rowEnding),
  crossed(stepIn, tailOpening),
  crossed(stepOut, tailEnding),
  crossed(
    bucketed('lines indented alike', [0, 1, 2, 4, 9], (c) => company.of(c).lines),
    landing,
  ),
  crossed(
    bucketed('rows indented alike', [1, 2, 4], (c) => company.of(c).rows),
    landing,
  ),
  crossed(twins, landing),
  unit,
  level,
  hangsUnder,
  boolean('first words end alike', ALIKE, endsFirstWordAlike),
  crossed(boolean('word one space in', 'but it is one cell off', isWordOneSpaceIn), wordKind),
];
