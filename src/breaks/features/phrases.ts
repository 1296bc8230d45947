// Features of how the two rows read: whether the first is finished, and whether the second could open a line.

import { isDigit, isLetter, SPACE } from '../../cells/ascii.js';
import { bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import type { Candidate } from '../candidates/candidate.js';
import { size } from './gap.js';

/** How far from the gap the rows are read. */
const REACH = 80;

const SHAPES = [
  'lower',
  'Capitalised',
  'UPPER',
  'CON_STANT',
  'mixed',
  'number',
  'label:',
  'path',
  'call(',
  '#directive',
  'mark',
  'other',
] as const;

function shapeOf(bytes: Buffer, start: number, end: number): (typeof SHAPES)[number] {
  if (bytes[start] === 0x23 && start + 1 < end && isLetter(bytes[start + 1])) return '#directive';
  let lower = 0;
  let upper = 0;
  let digits = 0;
  let joints = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (isLetter(byte)) {
      if (byte >= 0x61) lower++;
      else upper++;
    } else if (isDigit(byte)) digits++;
    else if (byte === 0x5f) joints++;
    else if (lower + upper === 0) continue;
    else if (byte === 0x28) return 'call(';
    else if (byte === 0x2f || byte === 0x5c) return 'path';
  }
  if (lower + upper === 0) return digits > 0 ? 'number' : 'mark';
  if (bytes[end - 1] === 0x3a) return 'label:';
  if (isDigit(bytes[start])) return 'number';
  if (!isLetter(bytes[start]) && bytes[start] !== 0x5f) return 'other';
  if (lower === 0) return joints > 0 ? 'CON_STANT' : 'UPPER';
  if (joints + digits > 0 || upper > 1) return 'mixed';
  return upper === 0 ? 'lower' : bytes[start] < 0x61 ? 'Capitalised' : 'mixed';
}

function shapeAfter(bytes: Buffer, start: number, limit: number): (typeof SHAPES)[number] {
  let end = start;
  while (end < limit && end < start + REACH && bytes[end] !== SPACE) end++;
  return shapeOf(bytes, start, end);
}

export const firstWord = categorical('first word after', SHAPES, (c: Candidate) =>
  shapeAfter(c.page.bytes, c.gap.end, c.tailEnd),
);

const openingWord = categorical('first word before', SHAPES, (c: Candidate) =>
  c.gap.isLeading ? undefined : shapeAfter(c.page.bytes, c.rowText, c.gap.start),
);

export const lastWord = categorical('last word before', SHAPES, ({ page: { bytes }, gap, rowText }: Candidate) => {
  if (gap.isLeading) return undefined;
  let start = gap.start;
  while (start > rowText && start > gap.start - REACH && bytes[start - 1] !== SPACE) start--;
  return shapeOf(bytes, start, gap.start);
});

function wordsIn(bytes: Buffer, start: number, end: number): number {
  let words = 0;
  for (let at = start; at < end; at++) if (bytes[at] !== SPACE && (at === start || bytes[at - 1] === SPACE)) words++;
  return words;
}

/** Brackets opened, less brackets closed. */
function depthOf(bytes: Buffer, start: number, end: number): number {
  let depth = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte === 0x28 || (byte | 0x20) === 0x7b) depth++;
    else if (byte === 0x29 || (byte | 0x20) === 0x7d) depth--;
  }
  return depth;
}

const before = ({ gap, rowText }: Candidate): number => Math.max(rowText, gap.start - REACH);
const after = ({ gap, tailEnd }: Candidate): number => Math.min(tailEnd, gap.end + REACH);

const brackets = categorical(
  'brackets',
  ['span the gap', 'left open', 'closed after', 'opened after'],
  (c: Candidate) => {
    const isOpen = depthOf(c.page.bytes, before(c), c.gap.start) > 0;
    const depth = depthOf(c.page.bytes, c.gap.end, after(c));
    if (isOpen) return depth < 0 ? 'span the gap' : 'left open';
    return depth < 0 ? 'closed after' : depth > 0 ? 'opened after' : undefined;
  },
);

/** Themed prompts draw symbols at the right margin. */
const symbols = categorical('symbols after', ['among ASCII', 'mostly'], (c: Candidate) => {
  const { bytes } = c.page;
  const end = after(c);
  if (end <= c.page.plainEnds[c.line.index]) return undefined;
  let count = 0;
  for (let at = c.gap.end; at < end; at++) if (bytes[at] === 0xe2 || bytes[at] >= 0xee) count++;
  return count === 0 ? undefined : 6 * count > end - c.gap.end ? 'mostly' : 'among ASCII';
});

const ENDINGS = ['stop', 'statement', 'comma', 'backslash', 'bracket', 'digit', 'letter', 'other'] as const;

export const lastCharacterAfter = categorical('row after ends in', ENDINGS, ({ page, tailEnd }: Candidate) => {
  const byte = page.bytes[tailEnd - 1];
  if (byte === 0x2e || byte === 0x3a) return 'stop';
  if (byte === 0x3b || byte === 0x7b) return 'statement';
  if (byte === 0x2c) return 'comma';
  if (byte === 0x5c) return 'backslash';
  if (byte === 0x29 || byte === 0x5d) return 'bracket';
  return isDigit(byte) ? 'digit' : isLetter(byte) ? 'letter' : 'other';
});

/** Text inside a string has its line ends written as `\n`, and keeps its blanks. */
function writtenLineEnds({ page: { bytes }, line, gap }: Candidate): number {
  let count = 0;
  const last = Math.min(line.end, gap.end + 2 * REACH);
  for (let at = Math.max(line.start, gap.start - 2 * REACH); at + 1 < last; at++) {
    if (at === gap.start) at = gap.end;
    if (bytes[at] === 0x5c && bytes[at + 1] === 0x6e) count++;
  }
  return count;
}

const opener = categorical('row before', ['is a command', 'is other text'], (c: Candidate) =>
  c.promptBefore === 'none' ? 'is other text' : 'is a command',
);

export const PHRASE_FEATURES: readonly Feature<Candidate>[] = [
  crossed(firstWord, opener),
  openingWord,
  crossed(lastWord, size),
  crossed(
    bucketed('words after', [1, 2, 3, 5, 8], (c) => wordsIn(c.page.bytes, c.gap.end, after(c))),
    opener,
  ),
  bucketed('words before', [1, 2, 3, 5, 8], (c) => wordsIn(c.page.bytes, before(c), c.gap.start)),
  brackets,
  bucketed('written line ends nearby', [1, 2, 4], writtenLineEnds, 'but the text around is inside a string'),
  crossed(symbols, opener),
  lastCharacterAfter,
];
