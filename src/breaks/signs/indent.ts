// Signs from how well the indentation that would result fits the rows around. They tell one width from the next.

import { isLetter, SPACE } from '../../cells/ascii.js';
import { choice, flag, kinds, pair, scale, type Sign, SILENT } from '../../model/signs.js';
import { NEIGHBOURHOOD, NO_TEXT } from '../../page/page.js';
import type { Suspect } from '../suspect.js';
import { rowEnding, tailEnding, tailOpening } from './characters.js';
import { landing } from './gap.js';

/** How many lines, and how many rows of the same line, are compared on each side. */
const LINES_AROUND = 12;
const ROWS_AROUND = 6;

const STEPS = ['same', '+1', '+2', '+3', '+4', '+8', '+more', '-1', '-2', '-3', '-4', '-fours', '-more'];

function stepOf(from: number, to: number): number {
  const step = to - from;
  if (step >= 0) return step <= 4 ? step : step === 8 ? 5 : 6;
  return step >= -4 ? 6 - step : step % 4 === 0 ? 11 : 12;
}

const stepIn = kinds<Suspect>('step in', STEPS, (s) => (s.gap.isLeading ? SILENT : stepOf(s.rowIndent, s.gap.indent)));

/** The next line with text, or -1. */
export function lineBelow({ page, line }: Suspect): number {
  for (let index = line.index + 1; index <= line.index + 3 && page.has(index); index++) {
    if (page.indentOf(index) !== NO_TEXT) return index;
  }
  return -1;
}

function indentBelow(s: Suspect): number {
  if (s.after && !s.after.gap.isTrailing) return s.after.gap.indent;
  const below = lineBelow(s);
  return below < 0 ? NO_TEXT : s.indentOf(below);
}

const stepOut = kinds<Suspect>('step out', STEPS, (s) => {
  const below = indentBelow(s);
  return below === NO_TEXT ? SILENT : stepOf(s.gap.indent, below);
});

function depthOf({ gap: { indent } }: Suspect): number {
  if (indent <= 4) return indent;
  if (indent > 24) return indent > 48 ? 12 : indent > 36 ? 11 : 10;
  if (indent % 4 === 0) return indent === 8 ? 5 : 6;
  return indent % 2 === 0 ? 7 : indent < 12 ? 8 : 9;
}

const FAR = 'but the text resumes far past the boundary';
const DEPTHS = ['0', '1', '2', '3', '4', '8', 'fours', 'even', 'odd', 'deep and odd'];

/** What the rows around have in common with the row after the gap. Worked out once for each suspect. */
class Company {
  suspect: Suspect | undefined = undefined;
  /** Real lines, and rows of the same line, with its indentation. */
  lines = 0;
  rows = 0;
  /** Rows of either kind that start with its first two bytes: at its indentation, and at another. */
  twins = 0;
  movedTwins = 0;
  /** All the real lines' indentations, ORed together. */
  indentBits = 0;

  of(suspect: Suspect): this {
    if (this.suspect === suspect) return this;
    this.suspect = suspect;
    this.lines = this.rows = this.twins = this.movedTwins = this.indentBits = 0;
    const { page, line, gap } = suspect;
    const { bytes, starts } = page;
    const first = bytes[gap.end];
    const second = bytes[gap.end + 1];
    const last = Math.min(page.last - 1, line.index + LINES_AROUND);
    for (let index = Math.max(page.first, line.index - LINES_AROUND); index <= last; index++) {
      const indent = suspect.indentOf(index);
      if (indent === NO_TEXT) continue;
      this.indentBits |= indent;
      if (indent === gap.indent) this.lines++;
      const text = starts[index] + page.indentOf(index);
      if (bytes[text] === first && bytes[text + 1] === second) this.addTwin(indent === gap.indent);
    }
    for (let row = suspect.before, left = ROWS_AROUND; row && left > 0; row = row.before, left--)
      this.addRow(suspect, row);
    for (let row = suspect.after, left = ROWS_AROUND; row && left > 0; row = row.after, left--)
      this.addRow(suspect, row);
    return this;
  }

  private addRow({ page: { bytes }, gap }: Suspect, { gap: other }: Suspect): void {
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

function twinsOf(s: Suspect): number {
  const { twins, movedTwins } = company.of(s);
  if (twins > 0) return movedTwins > 0 ? 0 : twins > 1 ? 2 : 1;
  return movedTwins > 1 ? 4 : movedTwins > 0 ? 3 : SILENT;
}

/** Whether it keeps to the unit of indentation that the lines around share. */
function unitOf(s: Suspect): number {
  const { indentBits } = company.of(s);
  const { indent } = s.gap;
  if (indent === 0) return SILENT;
  if (indentBits === 0) return 0;
  if (indentBits % 4 === 0) return indent % 4 === 0 ? 1 : 2;
  if (indentBits % 2 === 0) return indent % 2 === 0 ? 3 : 4;
  return 5;
}

/** A row that steps out returns to the level of an earlier one. */
function levelOf(s: Suspect): number {
  const { page, line, gap } = s;
  if (gap.indent >= s.rowIndent || gap.indent === 0) return SILENT;
  let left = NEIGHBOURHOOD;
  for (let row = s.before; row && left > 0; row = row.before, left--) {
    if (row.gap.indent <= gap.indent) return row.gap.indent === gap.indent ? 0 : 1;
  }
  for (let index = line.index; left > 0 && page.has(index); index--, left--) {
    const indent = page.indentOf(index);
    if (indent !== NO_TEXT && indent <= gap.indent) return indent === gap.indent ? 0 : 1;
  }
  return 2;
}

const LONGEST_FIRST_WORD = 24;

function wordLength(bytes: Buffer, start: number): number {
  let length = 0;
  while (length < LONGEST_FIRST_WORD && bytes[start + length] > SPACE) length++;
  return length;
}

/** Right-aligned numbers and labels start in different columns and end in one. */
function endsFirstWordAlike(s: Suspect): boolean {
  const { page, gap, rowIndent } = s;
  const end = gap.indent + wordLength(page.bytes, gap.end);
  if (gap.indent !== rowIndent && end === rowIndent + wordLength(page.bytes, s.rowText)) return true;
  const below = indentBelow(s);
  if (below === NO_TEXT || below === gap.indent) return false;
  const text = s.after && !s.isLast ? s.after.gap.end : page.starts[lineBelow(s)] + page.indentOf(lineBelow(s));
  return end === below + wordLength(page.bytes, text);
}

/** A continuation hangs under a bracket's content, or under a word, of the row before. */
function hangOf(s: Suspect): number {
  const { page, gap } = s;
  const at = s.rowText + gap.indent - s.rowIndent;
  if (gap.indent <= s.rowIndent) return SILENT;
  if (at >= gap.start) return 3;
  const previous = page.bytes[at - 1];
  if (previous === 0x28 || previous === 0x5b || previous === 0x7b) return 0;
  if (previous !== SPACE || page.bytes[at] === SPACE) return 4;
  return page.bytes[at - 2] === SPACE ? 1 : 2;
}

/** Bullets, status letters and right-aligned numbers often stand one space in. Words seldom do. */
function isWordOneSpaceIn(s: Suspect): boolean {
  const { bytes } = s.page;
  if (s.gap.indent !== 1 || !isLetter(bytes[s.gap.end]) || !isLetter(bytes[s.gap.end + 1])) return false;
  return company.of(s).lines + company.rows === 0;
}

function wordKind(s: Suspect): number {
  if (s.page.bytes[s.gap.end] < 0x61) return 0;
  return s.promptBefore === 'certain' && !s.head.includes('=') ? 2 : 1;
}

const FITS = 'the indentation fits the lines around';
const ALIKE = 'the next row resembles a line nearby';

export const INDENT_SIGNS: readonly Sign<Suspect>[] = [
  {
    name: 'indentation',
    ask: depthOf,
    answers: [...DEPTHS.map((name) => [name, ''] as const), ['over 24', FAR], ['over 36', FAR], ['over 48', FAR]],
  },
  pair(stepIn, rowEnding),
  pair(stepIn, tailOpening),
  pair(stepOut, tailEnding),
  pair(
    scale('lines indented alike', [0, 1, 2, 4, 9], (s) => company.of(s).lines),
    landing,
  ),
  pair(
    scale('rows indented alike', [1, 2, 4], (s) => company.of(s).rows),
    landing,
  ),
  pair(
    choice(
      'rows that open alike',
      { 'here and there': '', 'one here': ALIKE, here: ALIKE, 'one elsewhere': '', elsewhere: '' },
      twinsOf,
    ),
    landing,
  ),
  kinds('unit of indentation', ['none', 'keeps 4', 'breaks 4', 'keeps 2', 'breaks 2', 'mixed'], unitOf),
  choice('level', { returns: FITS, 'falls between': 'but no line before has that indentation', unknown: '' }, levelOf),
  choice('hangs under', { bracket: FITS, column: FITS, word: FITS, nothing: '', 'mid-word': '' }, hangOf),
  flag('first words end alike', ALIKE, endsFirstWordAlike),
  pair(
    flag('word one space in', 'but it is one cell off', isWordOneSpaceIn),
    kinds('word', ['other', 'lower case', 'lower case after a command'], wordKind),
  ),
];
