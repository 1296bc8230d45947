import { indentCost, surpriseOf, widthPrior, wrapCost } from './fit.js';
import type { Line, Run } from '../page/line.js';
import { COMMON_WIDTHS, NARROWEST, SHORTEST_TELLING_RUN, VERY_NARROW, WIDEST } from '../page/norms.js';
import { promptAt } from '../page/prompts.js';

const RUNS_CONSIDERED = 12;
/** The longest of those are taken for padding, to derive widths from. */
const ANCHORS = 4;
const MOST_ROWS = 6;
const PROPOSALS = 3;
/** A width whose fit is this much below the best is out of the running. */
export const FIT_MARGIN = 4;

/** The few widths that would best explain the line's long runs. */
export function proposedWidths(line: Line): number[] {
  const runs: Run[] = [];
  for (const run of line.runs) {
    if (run.from > 0 && run.to - run.from >= SHORTEST_TELLING_RUN && runs.push(run) === RUNS_CONSIDERED) break;
  }
  if (runs.length === 0) return [];
  const cells = runs.length === RUNS_CONSIDERED ? runs[RUNS_CONSIDERED - 1].to + 1 : line.cells;
  const anchors =
    runs.length <= ANCHORS
      ? runs
      : runs
          .toSorted((a, b) => b.to - b.from - (a.to - a.from))
          .slice(0, ANCHORS)
          .sort((a, b) => a.to - b.to);

  const { indent } = line;
  // So narrow a window is believed only on the word of a prompt.
  const narrowest =
    anchors.some(({ end }) => isPrompt(line, end)) || isPrompt(line, line.start) ? NARROWEST : VERY_NARROW;
  const ranked: { width: number; fit: number }[] = [];
  for (const width of candidateWidths(runs, anchors, indent, narrowest)) {
    const fit = forecast(runs, indent, cells, width);
    if (fit > -Infinity) ranked.push({ width, fit });
  }
  if (ranked.length < 2) return ranked.length === 0 ? [] : [ranked[0].width];
  ranked.sort((a, b) => b.fit - a.fit || b.width - a.width);
  const widths = ranked
    .slice(0, PROPOSALS)
    .filter(({ fit }) => fit >= ranked[0].fit - 1.5 * FIT_MARGIN)
    .map(({ width }) => width);
  // Half the true width can come first by crossing a column of a table.
  const double = 2 * widths[0];
  return !widths.includes(double) &&
    ranked.some(({ width }) => width === double) &&
    anchors.some(({ to }) => to % double === 0)
    ? [...widths, double]
    : widths;
}

function candidateWidths(runs: readonly Run[], anchors: readonly Run[], indent: number, narrowest: number): number[] {
  const widths = COMMON_WIDTHS.slice();
  for (let rank = 0; rank < anchors.length; rank++) {
    const { to } = anchors[rank];
    addDivisors(widths, to, MOST_ROWS, narrowest);
    // The next row is often indented as this one is.
    if (indent > 0) addDivisors(widths, to - indent, MOST_ROWS, narrowest);
    if (rank > 0) addDivisors(widths, to - anchors[rank - 1].to, MOST_ROWS, narrowest);
  }
  if (runs.length > ANCHORS)
    runs.forEach(({ to }, rank) => addDivisors(widths, rank === 0 ? to : to - runs[rank - 1].to, 1, narrowest));
  return widths;
}

/** Adds the widths at which a whole number of rows takes this many cells. */
function addDivisors(widths: number[], cells: number, mostRows: number, narrowest: number): void {
  for (let rows = 1; rows <= mostRows && rows * narrowest <= cells; rows++) {
    const width = (cells / rows) | 0;
    if (width * rows === cells && width <= WIDEST && !widths.includes(width)) widths.push(width);
  }
}

const isPrompt = (line: Line, start: number): boolean => promptAt(line, start, line.end) === 'certain';

/** The fit that a reading at this width would have, from the runs alone. */
function forecast(runs: readonly Run[], lineIndent: number, cells: number, width: number): number {
  let fit = widthPrior(width);
  let rowColumn = 0;
  for (let rank = 0; rank < runs.length; rank++) {
    const { from, to } = runs[rank];
    let keepsStep = false;
    for (let earlier = 0; earlier < rank && !keepsStep; earlier++)
      keepsStep = runs[earlier].to < to && (to - runs[earlier].to) % width === 0;
    if (!keepsStep && to % width >= to - from) continue;
    const indent = keepsStep ? 0 : to % width;
    fit +=
      Math.max(0, surpriseOf(to - from) - indentCost(indent, lineIndent)) -
      wrapCost(Math.round((to - indent - rowColumn) / width) - 1);
    rowColumn = to - indent;
  }
  return rowColumn === 0 ? -Infinity : fit - wrapCost(Math.ceil((cells - rowColumn) / width) - 1);
}
