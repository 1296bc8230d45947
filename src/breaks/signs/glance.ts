// The few cheap signs that settle a clear case. Their weights are fitted to foretell what all the signs would say.

import { kinds, pair, scale, type Sign, SILENT } from '../../model/signs.js';
import type { Suspect } from '../suspect.js';
import { firstCharacter } from './characters.js';
import { byteAt, LAST_COLUMN, startsWord } from './columns.js';
import { blanks, columnsBefore, columnStep, gapAfter, gapBefore, rivalRun, size, slip } from './gap.js';

function hasColumn({ page, line, column }: Suspect, index: number): boolean {
  const at = page.has(index) && column <= LAST_COLUMN ? byteAt(page, index, column) : -1;
  return at >= 0 && startsWord(page.bytes, at) && !page.areSame(index, line.index);
}

const linesWithColumn = (s: Suspect): number =>
  Number(hasColumn(s, s.line.index - 1)) + Number(hasColumn(s, s.line.index + 1));

function indentFit({ gap: { indent, slip, isLeading }, rowIndent, grid }: Suspect): number {
  if (isLeading || slip !== 0 || grid.origin !== 0) return 0;
  if (indent === rowIndent) return indent === 0 ? 1 : 2;
  return indent === 0 ? 3 : indent <= 4 ? 4 : indent <= 12 ? 5 : 6;
}

export const GLANCE_SIGNS: readonly Sign<Suspect>[] = [
  blanks,
  kinds('indentation', ['odd case', 'both none', 'same', 'none', 'small', 'deep', 'very deep'], indentFit),
  pair(scale('adjacent lines with its column', [1, 2], linesWithColumn), size),
  kinds('other runs', ['none', 'far shorter', 'under half', 'shorter', 'equal', 'longer'], rivalRun),
  scale('boundaries in text before', [1, 2], ({ gap }) => gap.wraps),
  scale('length of the row after', [1, 3, 12, 24, 48], (s) => s.tailEnd - s.gap.end),
  kinds('prompt after', ['yes'], (s) => (s.gap.indent === 0 && s.promptAfter === 'certain' ? 0 : SILENT)),
  pair(
    slip,
    kinds('row after', ['ends the line', 'other'], (s) => (s.isLast && s.tailEnd - s.gap.end <= 3 ? 0 : 1)),
  ),
  pair(
    columnStep,
    kinds('place', ['alone', 'in a chain'], (s) => (s.before || s.after ? 1 : 0)),
  ),
  columnsBefore,
  gapBefore,
  gapAfter,
  firstCharacter,
];
