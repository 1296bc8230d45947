// The few cheap features that settle a clear case. Their weights are fitted to predict the full classifier's score.

import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import type { Candidate } from '../candidates/candidate.js';
import { firstCharacter, lastCharacter } from '../features/characters.js';
import { byteAt, LAST_COLUMN, startsWord } from '../features/columns.js';
import { blanks, columnsBefore, columnStep, gapAfter, gapBefore, otherRuns, size, slip } from '../features/gap.js';

function hasColumn({ page, line, column }: Candidate, index: number): boolean {
  const at = page.has(index) && column <= LAST_COLUMN ? byteAt(page, index, column) : -1;
  return at >= 0 && startsWord(page.bytes, at) && !page.areSame(index, line.index);
}

const linesWithColumn = (c: Candidate): number =>
  Number(hasColumn(c, c.line.index - 1)) + Number(hasColumn(c, c.line.index + 1));

const indentation = categorical(
  'indentation',
  ['odd case', 'both none', 'same', 'none', 'small', 'deep', 'very deep'],
  ({ gap: { indent, slip, isLeading }, rowIndent, grid }: Candidate) => {
    if (isLeading || slip !== 0 || grid.origin !== 0) return 'odd case';
    if (indent === rowIndent) return indent === 0 ? 'both none' : 'same';
    return indent === 0 ? 'none' : indent <= 4 ? 'small' : indent <= 12 ? 'deep' : 'very deep';
  },
);

export const FAST_FEATURES: readonly Feature<Candidate>[] = [
  blanks,
  indentation,
  crossed(bucketed('adjacent lines with its column', [1, 2], linesWithColumn), size),
  otherRuns,
  bucketed('boundaries in text before', [1, 2], ({ gap }) => gap.wraps),
  bucketed('length of the row after', [1, 3, 12, 24, 48], (c) => c.tailEnd - c.gap.end),
  boolean('prompt after', '', (c) => c.gap.indent === 0 && c.promptAfter === 'certain'),
  crossed(
    slip,
    categorical('row after', ['ends the line', 'other'], (c) =>
      c.isLast && c.tailEnd - c.gap.end <= 3 ? 'ends the line' : 'other',
    ),
  ),
  crossed(
    columnStep,
    categorical('place', ['alone', 'in a chain'], (c) => (c.before || c.after ? 'in a chain' : 'alone')),
  ),
  columnsBefore,
  gapBefore,
  gapAfter,
  firstCharacter,
  lastCharacter,
  bucketed('empty rows', [1], ({ gap }) => gap.blankRows),
  boolean('starts the line', '', ({ gap }) => gap.isLeading),
];
