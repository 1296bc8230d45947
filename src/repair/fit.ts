import { COMMON_WIDTHS, NARROW, POSSIBLE, USUAL_INDENT, VERY_NARROW } from './evidence.js';
import type { Grid } from './gaps.js';
import type { Line } from './line.js';
import type { Backing } from './support.js';
import type { Suspect } from './suspect.js';

// The signs say whether a gap is a break on a given grid. This file says which grid to believe.
// Figures are rough natural logarithms of odds.

/** A boundary that falls in text or makes a blank row. Half the true width has many, and so loses to it. */
const IDLE_BOUNDARY = 2.5;

/** The longer a gap, the less likely that someone typed it. */
export const surpriseOf = (blanks: number): number => 1 + 2 * Math.log(1 + blanks);

export const indentCost = (indent: number): number => (indent === 0 ? 0 : indent <= USUAL_INDENT ? 3 : 6);

export const idleCost = (cells: number, width: number, gaps: number): number => IDLE_BOUNDARY * Math.max(0, Math.ceil(cells / width) - 1 - gaps);

export function widthPrior(width: number): number {
  return COMMON_WIDTHS.includes(width) ? 1.5 : width < VERY_NARROW ? -3 : width < NARROW ? -1 : 0;
}

/** How well the grid explains the line. */
export function fitOf(line: Line, { width, origin }: Grid, suspects: readonly Suspect[]): number {
  let fit = widthPrior(width) - originCost(line, origin);
  let gaps = 0;
  for (const { gap, filler, ownScore, promptAfter } of suspects) {
    if (ownScore < POSSIBLE || gap.length === 1) continue;
    if (!gap.isTrailing) gaps++;
    fit += Math.max(0, surpriseOf(filler === 0 ? 0 : gap.length) - indentCost(gap.indent + Math.abs(gap.slip)));
    if (gap.indent === 0 && promptAfter === 'certain') fit += 3;
  }
  return fit - idleCost(line.cells + origin, width, gaps);
}

function originCost(line: Line, origin: number): number {
  if (origin === 0) return 0;
  if (-origin === line.indent) return 2;
  return Math.abs(origin) <= USUAL_INDENT || line.page.opensPaste(line.index) ? 5 : 8;
}

/** What the lines around add to the fit of a width. */
export function backingBonus({ votes, declared, ruled }: Backing): number {
  return (votes > 0 ? 2 + 2 * Math.log2(1 + votes) : 0) + (declared ? 6 : 0) + (ruled ? 3 : 0);
}
