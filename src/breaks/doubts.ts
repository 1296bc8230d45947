// The model weighs each gap by itself, and was fitted on whole pastes. These are the cases in which that makes it too sure.

import { COMMON_WIDTHS } from '../page/norms.js';
import { weighedLength } from './signs/gap.js';
import { followsShellMark } from './signs/words.js';
import type { Suspect } from './suspect.js';
import type { Verdict } from './verdicts.js';

const SLIGHT_GAP = 3;
const LINES_OF_A_COLUMN = 5;
const LINKS_OF_A_CHAIN = 4;

const isByPrompt = (s: Suspect): boolean => s.promptBefore === 'certain' || s.promptAfter === 'certain';
const doubted = (verdict: Verdict): Verdict => ({ ...verdict, isSure: false });

/** With no text around it and no prompt, one gap does not prove a rare width. */
export function doubtedIfAlone(verdict: Verdict): Verdict {
  const { suspect } = verdict;
  const { page, before, after, grid } = suspect;
  if (page.last - page.first > 1 || before || after || COMMON_WIDTHS.includes(grid.width)) return verdict;
  return isByPrompt(suspect) ? verdict : doubted(verdict);
}

/** A gap of a few blanks is too easily typed to be sure with no prompt beside it, and no other padding around. */
export function doubtedIfSlight(verdicts: Verdict[]): Verdict[] {
  const sure = verdicts.filter(({ isSure }) => isSure);
  if (sure.length !== 1) return verdicts;
  const [{ suspect }] = sure;
  return weighedLength(suspect) > SLIGHT_GAP || isByPrompt(suspect) ? verdicts : verdicts.map(doubted);
}

/**
 * Somewhere in a long file, aligned text fits some width by chance. So after many lines with no padding, a rare width
 * needs a prompt or a chain.
 */
export function doubtedIfLate(verdicts: Verdict[]): Verdict[] {
  const sure = verdicts.filter(({ isSure }) => isSure).map(({ suspect }) => suspect);
  const isProof = (s: Suspect, rank: number): boolean =>
    COMMON_WIDTHS.includes(s.grid.width) ||
    isByPrompt(s) ||
    followsShellMark(s) ||
    sure.at(rank + LINKS_OF_A_CHAIN - 1)?.line === s.line;
  return sure.length === 0 || sure.some(isProof) ? verdicts : verdicts.map(doubted);
}

const mayPartColumns = (s: Suspect): boolean =>
  !s.isTrailing && !s.before && !s.after && !isByPrompt(s) && !followsShellMark(s);

/** Line after line with one gap, and all ending in one column: chance seldom loses just every second break. */
export function doubtedIfColumn(verdicts: readonly Verdict[]): Verdict[] {
  const judged = [...verdicts];
  for (let first = 0, end = 1; first < verdicts.length; first = end++) {
    const top = verdicts[first].suspect;
    const isBelow = (s: Suspect): boolean =>
      s.line.index === top.line.index + end - first && s.column === top.column && mayPartColumns(s);
    if (!mayPartColumns(top)) continue;
    while (end < verdicts.length && isBelow(verdicts[end].suspect)) end++;
    if (end - first < LINES_OF_A_COLUMN) continue;
    for (let rank = first; rank < end; rank++) judged[rank] = doubted(verdicts[rank]);
  }
  return judged;
}
