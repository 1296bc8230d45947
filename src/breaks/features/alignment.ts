// Features for a line that does not lie plainly on the grid, and for a line that tells the width.

import { boolean, categorical, crossed, type Feature } from '../../model/features.js';
import { USUAL_INDENT } from '../../page/norms.js';
import { startsWithIndentedPrompt } from '../../page/prompts.js';
import type { Candidate } from '../candidates/candidate.js';

const OFF = 'but the line starts off column 0';

const SHIFTS = { 'indented prompt': '', indented: OFF, left: OFF, right: OFF, 'far right': OFF };

function shiftOf({ grid: { origin }, line }: Candidate): keyof typeof SHIFTS | undefined {
  if (origin === 0) return undefined;
  if (origin === -line.indent) return startsWithIndentedPrompt(line) ? 'indented prompt' : 'indented';
  if (origin < 0) return 'left';
  return origin <= USUAL_INDENT ? 'right' : 'far right';
}

/** They are taken from the first gap of an alignment that is not the plain one. */
export const ALIGNMENT_FEATURES: readonly Feature<Candidate>[] = [
  crossed(
    categorical('shift', SHIFTS, shiftOf),
    categorical('line', ['opens a paste', 'later'], ({ page, line }) =>
      page.opensPaste(line.index) ? 'opens a paste' : 'later',
    ),
  ),
  boolean('shifted up to the margin', '', ({ grid, line }) => grid.origin !== 0 && line.cells === grid.width),
  boolean('miscounted cell', '', ({ grid }) => grid.slips),
  boolean('older measure', '', ({ grid, line }) => grid.measure !== line.firstMeasure),
];

/** What a line can say of the width outright. */
export type Hint = 'statement' | 'rule';

export const HINT_FEATURES: readonly Feature<Hint>[] = [
  categorical(
    'hint',
    { statement: 'the log states this width', rule: 'a rule nearby has this width' },
    (hint: Hint) => hint,
  ),
];
