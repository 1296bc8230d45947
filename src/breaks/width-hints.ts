import { withoutEscapes } from '../cells/escapes.js';
import { indentCost, surpriseOf, widthPrior, wrapCost } from './fit.js';
import type { Line, Run } from '../page/line.js';
import { COMMON_WIDTHS, NARROWEST, SHORTEST_TELLING_RUN, VERY_NARROW, WIDEST } from './norms.js';
import type { Page } from '../page/page.js';
import { promptAt } from '../page/prompts.js';

export interface Declaration {
  readonly index: number;
  readonly width: number;
}

const isPlausible = (width: number): boolean => Number.isInteger(width) && width >= NARROWEST && width <= WIDEST;

/** The rarest part of each question, which is the fastest to search for, and the answer that follows that part. */
const QUESTIONS = [
  { sought: 'ut cols', answer: /^ut cols[\s\xc2\xa0]+(\d+)\s/ },
  { sought: 'y size', answer: /^y size[\s\xc2\xa0]+\d+ (\d+)\s/ },
  { sought: 'UMNS', answer: /^UMNS(?:="?|\}?"?[\s\xc2\xa0]+(?=\d+\s))(\d+)\b/ },
] as const;
const ASKS_WIDTH = /(?:tput cols|stty size|\bCOLUMNS)$/;

/** The answers to `tput cols`, `stty size` and `echo $COLUMNS`, on the command's line or the next. */
export function declaredWidths(page: Page): Declaration[] {
  const declarations: Declaration[] = [];
  // A view, so that a page of one line does not pay for all the text after it.
  const bytes = page.bytes.subarray(0, page.starts[page.last]);
  for (const { sought, answer } of QUESTIONS) {
    let index = page.first;
    for (let at = bytes.indexOf(sought, page.starts[index]); at >= 0; at = bytes.indexOf(sought, at + 1)) {
      if (!ASKS_WIDTH.test(page.text.slice(at - 4, at + sought.length))) continue;
      while (page.starts[index + 1] <= at) index++;
      // Two lines on, since bash sends an escape and a CR before the answer.
      const end = Math.min(page.ends[Math.min(index + 2, page.last - 1)], at + 2 * WIDEST);
      const width = Number(answer.exec(`${withoutEscapes(page.text.slice(at, end))}\n`)?.[1]);
      if (isPlausible(width)) declarations.push({ index, width });
    }
  }
  return declarations.sort((a, b) => a.index - b.index);
}

const RULE_BYTES = [...Buffer.from('-=*_\x80\x81\x90', 'latin1')];
const RULE_END = /(?:[-=*_]|\xe2[\x94\x95][\x80\x81\x90]){6}$/;

/** The width of a line that ends in a rule, as pytest, Ansible and dnf draw them across the window. */
export function ruleWidth(page: Page, index: number): number | undefined {
  if (page.byteLength(index) < 2 * NARROWEST) return undefined;
  const { bytes } = page;
  const end = page.ends[index];
  // Multiples of three bytes, so that box-drawing characters count too.
  const last = bytes[end - 1];
  if (
    last !== bytes[end - 4] ||
    last !== bytes[end - 31] ||
    !RULE_BYTES.includes(last) ||
    !RULE_END.test(page.text.slice(end - 18, end))
  )
    return undefined;
  const width = page.line(index).cells;
  return isPlausible(width) ? width : undefined;
}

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
