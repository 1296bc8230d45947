// Weighing a block under a width is costly, so a rough count picks the widths that are worth it.

import type { Line } from '../../page/line.js';
import { COMMON_WIDTHS, NARROWEST, VERY_NARROW, WIDEST } from '../../page/norms.js';
import type { Page } from '../../page/page.js';
import { promptAt, startsWithPrompt } from '../../page/prompts.js';

/** A run of blanks that may be padding. */
interface Voter {
  readonly to: number;
  readonly length: number;
  /** Where the line's last long run before it ended. */
  readonly since: number;
  readonly lineIndent: number;
  readonly nextIndent: number;
  readonly isTrailing: boolean;
  /** A line next to it has a run that ends in the same column. */
  readonly isShared: boolean;
  readonly narrowest: number;
  readonly strength: number;
}

const SHORTEST_RUN = 4;
const LAST_COLUMN = 6000;
const DEEPEST_INDENT = 48;
/** So many are taken for the whole block, then for the runs that the best of those leaves unexplained, and so on. */
const TAKEN_BY_ROUND = [8, 3, 2];
/** A width this far behind the best is out of the running. */
const LEAD = 14;
const NEAR = 4;
const NEIGHBOURS = [-1, 1, -2, 2];
const MOST_REPEATS = 2;
const PLAINEST = 3;
const LONG_RUN = 20;

const votes = new Float32Array(WIDEST + 1);

function addVoters(page: Page, line: Line, voters: Voter[]): void {
  const { index } = line;
  let since = 0;
  for (const { from, to, end } of line.runs) {
    if (to > LAST_COLUMN) break;
    const length = to - from;
    if (length < SHORTEST_RUN || to < NARROWEST - 1 || (from === 0 && length < VERY_NARROW)) continue;
    const isShared = NEIGHBOURS.some((step) => page.hasRunEndingAt(index + step, to));
    // So narrow a window is believed only on the word of a prompt.
    const isByPrompt = promptAt(line, end, line.end) === 'certain' || startsWithPrompt(line);
    voters.push({
      to,
      length,
      since,
      lineIndent: line.indent,
      nextIndent: page.has(index + 1) ? page.indentOf(index + 1) : 0,
      isTrailing: end === line.end,
      isShared,
      narrowest: isByPrompt ? NARROWEST : VERY_NARROW - 4,
      strength: 2.5 * Math.log2(Math.min(length, 100)) - (isShared ? (length < 24 ? 7 : 4) : 2),
    });
    if (length >= 10) since = to;
  }
}

function indentCost({ lineIndent, nextIndent }: Voter, indent: number): number {
  if (indent === 0) return 0;
  if (indent === lineIndent || indent === nextIndent) return 0.5;
  if (indent < 0) return 4;
  const step = Math.min(Math.abs(indent - lineIndent), Math.abs(indent - nextIndent));
  return (indent % 4 === 0 ? 1.5 : indent % 2 === 0 || indent === 1 ? 2.5 : 4) + Math.min(step, 40) / 12;
}

/** How well the run would pass for padding, with its last boundary this many cells before its end. */
function voteOf(voter: Voter, width: number, indent: number): number {
  const filler = voter.length - indent;
  if (filler < 0) return 0;
  const emptyRows = Math.floor(filler / (width + 1));
  const rowsOfText = Math.floor((voter.to - voter.length - voter.since) / width);
  return voter.strength - indentCost(voter, indent) - 2 * emptyRows - Math.min(rowsOfText, 3) * 1.5;
}

function castVotes(voter: Voter, direction: number): void {
  const deepest = voter.isTrailing ? 0 : Math.min(voter.length, DEEPEST_INDENT);
  const shallowest = voter.isTrailing ? 0 : -1;
  for (let rows = Math.max(1, Math.floor(voter.to / WIDEST)); rows * voter.narrowest <= voter.to + 1; rows++) {
    const widest = Math.min(WIDEST, Math.floor((voter.to - shallowest) / rows));
    for (let width = Math.max(voter.narrowest, Math.ceil((voter.to - deepest) / rows)); width <= widest; width++) {
      const indent = voter.to - rows * width;
      if (indent < width - 1) votes[width] += direction * Math.max(0, voteOf(voter, width, indent));
    }
  }
  // A line that starts off column 0 still has its rows a width apart.
  const step = voter.to - voter.since;
  if (voter.since > 0 && step >= VERY_NARROW && step <= WIDEST && voter.to % step > DEEPEST_INDENT / 4) {
    votes[step] += direction * Math.max(0, voter.strength - 3);
  }
}

/** A column of a table says no more for having many rows. */
function withoutRepeats(voters: readonly Voter[]): Voter[] {
  const counts = new Map<number, number>();
  return voters.filter(({ isShared, to }) => {
    if (isShared) counts.set(to, (counts.get(to) ?? 0) + 1);
    return !isShared || (counts.get(to) ?? 0) <= MOST_REPEATS;
  });
}

/** Many short gaps can outvote a few long ones. These widths end a row with one of the longest. */
function plainestWidths(voters: readonly Voter[]): number[] {
  const strongest = voters.filter(({ length }) => length >= LONG_RUN).sort((a, b) => b.strength - a.strength);
  const steps = strongest.map(({ to }) => to).filter((width) => width >= VERY_NARROW && width <= WIDEST);
  return [...new Set(steps)].slice(0, PLAINEST);
}

/** The votes are too rough to tell a width from those next to it, or from its multiples, which differ in the edits. */
const isAlwaysWeighed = (width: number, best: number): boolean =>
  COMMON_WIDTHS.includes(width) || Math.abs(width - best) <= NEAR || (width % best === 0 && width <= 10 * best);

/** The widths under which the long gaps of the lines `from` to `to` (exclusive) could be padding, the best first. */
export function shortlist(page: Page, from: number, to: number): number[] {
  let voters: Voter[] = [];
  for (let index = from; index < to; index++) {
    if (!page.mayReach(index, NARROWEST)) continue;
    if (page.mayHaveRun(index, SHORTEST_RUN) || page.endsInBlank(index) || page.mayBeIndented(index, VERY_NARROW))
      addVoters(page, page.line(index), voters);
  }
  voters = withoutRepeats(voters.filter(({ strength }) => strength > 0));
  const plainest = plainestWidths(voters);
  votes.fill(0);
  for (const voter of voters) castVotes(voter, 1);
  const widths: number[] = [];
  for (const taken of TAKEN_BY_ROUND) {
    const ranked: number[] = [];
    for (let width = WIDEST; width >= NARROWEST; width--)
      if (votes[width] > 1 && !widths.includes(width)) ranked.push(width);
    if (ranked.length === 0) break;
    ranked.sort((first, second) => votes[second] - votes[first]);
    const [best] = ranked;
    const isInTheRunning = (width: number): boolean =>
      votes[width] > votes[best] / (COMMON_WIDTHS.includes(width) ? 4 : 2) - LEAD;
    const isRival = (width: number, index: number): boolean =>
      index < taken || (widths.length === 0 && isAlwaysWeighed(width, best));
    widths.push(...ranked.filter(isRival).filter(isInTheRunning));
    voters = voters.filter((voter) => {
      const isExplained = voteOf(voter, best, voter.to % best) > voter.strength / 2 && voter.to >= best;
      if (isExplained) castVotes(voter, -1);
      return !isExplained;
    });
  }
  return [...new Set([...widths, ...plainest])];
}
