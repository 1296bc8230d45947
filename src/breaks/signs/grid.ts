// Signs for a line that does not lie plainly on the grid, and for a line that tells the width.

import { choice, flag, kinds, pair, type Sign, SILENT } from '../../model/signs.js';
import { USUAL_INDENT } from '../../page/norms.js';
import { startsWithIndentedPrompt } from '../../page/prompts.js';
import type { Suspect } from '../suspect.js';

const OFF = 'but the line starts off column 0';

function shiftOf({ grid: { origin }, line }: Suspect): number {
  if (origin === 0) return SILENT;
  if (origin === -line.indent) return startsWithIndentedPrompt(line) ? 0 : 1;
  if (origin < 0) return 2;
  return origin <= USUAL_INDENT ? 3 : 4;
}

const SHIFTS = { 'indented prompt': '', indented: OFF, left: OFF, right: OFF, 'far right': OFF };

/** Asked of the first gap of a reading that is not the plain one. */
export const GRID_SIGNS: readonly Sign<Suspect>[] = [
  pair(
    choice('shift', SHIFTS, shiftOf),
    kinds('line', ['opens a paste', 'later'], ({ page, line }) => (page.opensPaste(line.index) ? 0 : 1)),
  ),
  flag('shifted up to the margin', '', ({ grid, line }) => grid.origin !== 0 && line.cells === grid.width),
  flag('miscounted cell', '', ({ grid }) => grid.slips),
  flag('older measure', '', ({ grid, line }) => grid.measure !== line.firstMeasure),
];

/** What a line can say of the width outright. */
export type Hint = 'statement' | 'rule';

export const HINT_SIGNS: readonly Sign<Hint>[] = [
  choice('hint', { statement: 'the log states this width', rule: 'a rule nearby has this width' }, (hint) =>
    hint === 'rule' ? 1 : 0,
  ),
];
