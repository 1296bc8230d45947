import type { Grid } from './gaps.js';
import type { Line } from '../page/line.js';
import { COMMON_WIDTHS, NARROW, USUAL_INDENT, VERY_NARROW } from '../page/norms.js';
import { startsWithIndentedPrompt } from '../page/prompts.js';
import type { Backing } from './support.js';
import type { Suspect } from './suspect.js';
import { POSSIBLE } from './weighing.js';

// The signs say whether a gap is a break on a given grid. This file says which grid to believe.
// Figures are rough natural logarithms of odds.

const BLANK_ROW = 2.5;
const SLIP = 5;
const PROMPT_AT_MARGIN = 3;

/** The longer a gap, the less likely that someone typed it. */
export const surpriseOf = (blanks: number): number => 1 + 2 * Math.log(1 + blanks);

export function indentCost(indent: number, previousIndent: number): number {
  if (indent === 0) return previousIndent > 0 ? 1 : 0;
  return indent === previousIndent ? 1 : indent <= previousIndent + USUAL_INDENT ? 3 : 6;
}

/** A row that runs over boundaries. Half the true width has many such rows, and so loses to it. */
export const wrapCost = (boundaries: number): number => (boundaries > 0 ? 1.5 + boundaries : 0);

export function widthPrior(width: number): number {
  return COMMON_WIDTHS.includes(width) ? 1.5 : width < VERY_NARROW ? -3 : width < NARROW ? -1 : 0;
}

/** How well the grid explains the line. */
export function fitOf(line: Line, { width, origin }: Grid, suspects: readonly Suspect[]): number {
  let fit = widthPrior(width) - originCost(line, origin);
  let rowColumn = 0 - origin;
  let rowIndent = origin === 0 ? line.indent : 0;
  for (const { gap, filler, ownScore, promptAfter } of suspects) {
    if (ownScore < POSSIBLE || gap.length === 1) continue;
    const placeCost = gap.slip !== 0 ? SLIP : indentCost(gap.indent, rowIndent);
    fit += Math.max(0, surpriseOf(filler === 0 ? 0 : gap.length) - placeCost) - BLANK_ROW * gap.blankRows;
    fit -= wrapCost(Math.ceil((gap.startColumn - rowColumn) / width) - 1);
    if (gap.indent === 0 && promptAfter === 'certain') fit += PROMPT_AT_MARGIN;
    rowColumn = gap.startColumn + filler;
    rowIndent = gap.indent;
  }
  return fit - wrapCost(Math.ceil((line.cells - rowColumn) / width) - 1);
}

function originCost(line: Line, origin: number): number {
  if (origin === 0) return 0;
  if (-origin === line.indent && startsWithIndentedPrompt(line)) return -PROMPT_AT_MARGIN;
  return Math.abs(origin) <= USUAL_INDENT || line.page.opensPaste(line.index) ? 5 : 8;
}

/** What the lines around add to the fit of a width. */
export function backingBonus({ votes, declared, ruled, established, contested }: Backing): number {
  return (
    (votes > 0 ? 1 + 3 * Math.log2(1 + Math.min(votes, 8)) : 0) +
    (declared ? 6 : 0) +
    (ruled ? 3 : 0) -
    (contested && !established ? 8 : 0)
  );
}
