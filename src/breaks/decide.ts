import { COMMON_WIDTHS } from '../page/norms.js';
import { promptAt, rowHead } from '../page/prompts.js';
import type { Candidate } from './candidates/candidate.js';
import { weighedLength } from './features/gap.js';
import { paddedLinesAround } from './features/line-end.js';
import { followsShellMark } from './features/words.js';
import type { Decision } from './hmm/posteriors.js';
// The model weighs each gap by itself, and was fitted on whole pastes. These are the cases in which that makes it too sure.

const SLIGHT_GAP = 3;
const LINES_OF_A_COLUMN = 5;
const LINKS_OF_A_CHAIN = 4;

const isByPrompt = (s: Candidate): boolean => s.promptBefore === 'certain' || s.promptAfter === 'certain';
const doubted = (decision: Decision): Decision => ({ ...decision, isSure: false });

/** With no text around it and no prompt, one gap does not prove a rare width. */
export function doubtedIfAlone(decision: Decision): Decision {
  const { candidate } = decision;
  const { page, before, after, grid } = candidate;
  if (page.last - page.first > 1 || before || after || COMMON_WIDTHS.includes(grid.width)) return decision;
  return isByPrompt(candidate) ? decision : doubted(decision);
}

/** A gap of a few blanks is too easily typed to be sure with no prompt beside it, and no other padding around. */
export function doubtedIfSlight(decisions: Decision[]): Decision[] {
  const sure = decisions.filter(({ isSure }) => isSure);
  if (sure.length !== 1) return decisions;
  const [{ candidate }] = sure;
  return weighedLength(candidate) > SLIGHT_GAP || isByPrompt(candidate) ? decisions : decisions.map(doubted);
}

/**
 * Somewhere in a long file, aligned text fits some width by chance. So after many lines with no padding, a rare width
 * needs a prompt or a chain.
 */
export function doubtedIfLate(decisions: Decision[]): Decision[] {
  const sure = decisions.filter(({ isSure }) => isSure).map(({ candidate }) => candidate);
  const isProof = (s: Candidate, rank: number): boolean =>
    COMMON_WIDTHS.includes(s.grid.width) ||
    isByPrompt(s) ||
    followsShellMark(s) ||
    sure.at(rank + LINKS_OF_A_CHAIN - 1)?.line === s.line;
  return sure.length === 0 || sure.some(isProof) ? decisions : decisions.map(doubted);
}

const mayPartColumns = (s: Candidate): boolean =>
  !s.isTrailing && !s.before && !s.after && !isByPrompt(s) && !followsShellMark(s);

/** Line after line with one gap, and all ending in one column: chance seldom loses just every second break. */
export function doubtedIfColumn(decisions: readonly Decision[]): Decision[] {
  const judged = [...decisions];
  for (let first = 0, end = 1; first < decisions.length; first = end++) {
    const top = decisions[first].candidate;
    const isBelow = (s: Candidate): boolean =>
      s.line.index === top.line.index + end - first && s.column === top.column && mayPartColumns(s);
    if (!mayPartColumns(top)) continue;
    while (end < decisions.length && isBelow(decisions[end].candidate)) end++;
    if (end - first < LINES_OF_A_COLUMN) continue;
    for (let rank = first; rank < end; rank++) judged[rank] = doubted(decisions[rank]);
  }
  return judged;
}

/** What the sure findings of a block show of how its terminal copies. */
export class Habits {
  breaks = 0;
  paddedEnds = 0;
  isSession = false;

  constructor(decisions: readonly Decision[]) {
    for (const { candidate, isSure } of decisions) {
      if (!isSure) continue;
      if (candidate.isTrailing) this.paddedEnds++;
      else this.breaks++;
      this.isSession ||= candidate.promptBefore === 'certain' || candidate.promptAfter === 'certain';
    }
  }

  /**
   * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is a lost
   * break too, and the row after it was empty. Elsewhere it is only padding.
   */
  hidesEmptyRow(candidate: Candidate): boolean {
    const { page, line } = candidate;
    if (!this.isSession || this.breaks < this.paddedEnds || paddedLinesAround(candidate, true, 2) > 0) return false;
    if (this.breaks < (candidate.promptBefore === 'certain' ? 2 : 4)) return false;
    if (!page.has(line.index + 1) || /[$#%>]$/.test(candidate.head)) return false;
    const next = page.line(line.index + 1);
    return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
  }
}
