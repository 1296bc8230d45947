import { withoutEscapes } from '../cells/escapes.js';
import { COMMON_WIDTHS } from './evidence.js';
import type { Line, Run } from './line.js';
import type { Page } from './page.js';

export const NARROWEST = 20;
export const WIDEST = 1000;

/** A line's word for a width. */
export interface WidthHint {
  readonly index: number;
  readonly width: number;
  readonly weight: number;
}

const isPlausible = (width: number): boolean => Number.isInteger(width) && width >= NARROWEST && width <= WIDEST;

const ASKS_WIDTH = /tput cols|stty size|COLUMNS/g;
const STATES_WIDTH = /^(?:tput cols|COLUMNS\}?"?)[\s\xc2\xa0]+(\d+)\s|^stty size[\s\xc2\xa0]+\d+ (\d+)\s|^COLUMNS="?(\d+)\b/;

/** The answers to `tput cols`, `stty size` and `echo $COLUMNS`, on the command's line or the next. */
export function declaredWidths(page: Page): WidthHint[] {
  const hints: WidthHint[] = [];
  const offset = page.starts[page.first];
  let index = page.first;
  for (const question of page.latin1.slice(offset, page.starts[page.last]).matchAll(ASKS_WIDTH)) {
    const at = offset + question.index;
    while (page.starts[index + 1] <= at) index++;
    // Two lines on, since bash sends an escape and a CR before the answer.
    const end = Math.min(page.ends[Math.min(index + 2, page.last - 1)], at + 2 * WIDEST);
    const answer = STATES_WIDTH.exec(`${withoutEscapes(page.latin1.slice(at, end))}\n`);
    const width = Number(answer?.[1] ?? answer?.[2] ?? answer?.[3]);
    if (isPlausible(width)) hints.push({ index, width, weight: 1 });
  }
  return hints;
}

const RULE_LENGTH = 10;

/** The widths of lines that end in a rule, as pytest, Ansible and dnf draw them across the window. */
export function ruleWidths(page: Page): WidthHint[] {
  const { bytes, ends } = page;
  const hints: WidthHint[] = [];
  for (let index = page.first; index < page.last; index++) {
    if (page.byteLength(index) < 2 * NARROWEST) continue;
    const end = ends[index];
    // Every third byte, so that box-drawing characters count too.
    if (bytes[end - 1] !== bytes[end - 4] || bytes[end - 1] !== bytes[end - 1 - 3 * RULE_LENGTH]) continue;
    if (!/(?:[-=*_]|\xe2[\x94\x95][\x80\x81\x90]){6}$/.test(page.latin1.slice(end - 18, end))) continue;
    const width = page.line(index).cells;
    if (isPlausible(width)) hints.push({ index, width, weight: 1 });
  }
  return hints;
}

/** Runs shorter than this suggest no width. */
export const SHORTEST_TELLING_RUN = 8;
const RUNS_CONSIDERED = 8;
const MOST_ROWS = 6;
const PROPOSALS = 3;

/** The few widths that would put most of the line's long runs on boundaries. */
export function proposedWidths(line: Line): number[] {
  const runs: Run[] = [];
  for (const run of line.runs) {
    if (run.from > 0 && run.to - run.from >= SHORTEST_TELLING_RUN && runs.push(run) === RUNS_CONSIDERED) break;
  }
  const fits = new Map<number, number>();
  const consider = (span: number): void => {
    for (let rows = 1; rows <= MOST_ROWS; rows++) {
      const width = span / rows;
      if (isPlausible(width) && !fits.has(width)) fits.set(width, fit(runs, width));
    }
  };
  runs.forEach((run, rank) => {
    consider(run.to);
    if (rank > 0) consider(run.to - runs[rank - 1].to);
  });
  for (const width of COMMON_WIDTHS) if (runs.length > 0 && line.cells >= width) fits.set(width, fit(runs, width));

  const ranked = [...fits].filter(([, points]) => points > 0).sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return ranked.slice(0, PROPOSALS).filter(([, points]) => points >= 0.7 * ranked[0][1]).map(([width]) => width);
}

/** A rough and cheap forecast of how the line would score. */
function fit(runs: readonly Run[], width: number): number {
  let points = 0;
  let previousEnd = 0;
  for (const { from, to } of runs) {
    const past = to % width;
    const boundaries = Math.floor(to / width) - Math.floor(from / width);
    const inStep = previousEnd > 0 && (to - previousEnd) % width === 0;
    if (boundaries === 0 && !inStep) continue;
    const idleBoundaries = Math.floor(from / width) - Math.floor(previousEnd / width) + Math.max(0, boundaries - 1);
    points += (past === 0 || inStep ? 10 : past <= 8 ? 7 : 3) - 2 * idleBoundaries + Math.min(4, (to - from) / 10);
    previousEnd = to;
  }
  return COMMON_WIDTHS.includes(width) ? points * 1.2 : width < 40 ? points * 0.5 : points;
}
