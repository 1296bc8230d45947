// The few cheap features that settle a clear case. Their weights are fitted to predict the full classifier's score.

import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { startsWithPrompt } from '../../page/prompts.js';
import type { Candidate } from '../candidates/candidate.js';
import { firstCharacter, lastCharacter } from '../features/characters.js';
import { byteAt, LAST_COLUMN, likenessToRow, startsWord } from '../features/columns.js';
import { blanks, columnsBefore, columnStep, gapAfter, gapBefore, otherRuns, size, slip } from '../features/gap.js';
import { hangsUnder, stepIn } from '../features/indent.js';
import { firstWord, lastCharacterAfter, lastWord } from '../features/phrases.js';
import { sharedOpening } from '../features/shapes.js';
import { rowLength } from '../features/words.js';

function hasColumn({ page, line, column }: Candidate, index: number): boolean {
  const at = page.has(index) && column <= LAST_COLUMN ? byteAt(page, index, column) : -1;
  return at >= 0 && startsWord(page.bytes, at) && !page.areSame(index, line.index);
}

const linesWithColumn = (c: Candidate, distance: number): number =>
  Number(hasColumn(c, c.line.index - distance)) + Number(hasColumn(c, c.line.index + distance));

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
  crossed(
    bucketed('adjacent lines with its column', [1, 2], (c: Candidate) => linesWithColumn(c, 1)),
    size,
  ),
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
  firstWord,
  lastWord,
  lastCharacterAfter,
  rowLength,
  stepIn,
  hangsUnder,
  boolean('prompt before', '', (c) => !c.before && startsWithPrompt(c.line)),
  bucketed('lines further off with its column', [1, 2], (c) => linesWithColumn(c, 2)),
  bucketed('opens like the row before', [1, 2, 4], (c) =>
    sharedOpening(c.page.bytes, c.gap.end, c.rowText, c.tailEnd - c.gap.end),
  ),
  bucketed('shaped like the row before', [2, 4, 7, 11], (c) => likenessToRow(c, c.rowStart, c.gap.start)),
  bucketed('empty rows', [1], ({ gap }) => gap.blankRows),
  boolean('starts the line', '', ({ gap }) => gap.isLeading),
];
