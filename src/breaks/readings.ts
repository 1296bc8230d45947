import type { Line } from '../page/line.js';
import { USUAL_INDENT } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { promptAt } from '../page/prompts.js';
import { findGaps, type Gap, type Grid, ONE_ROW } from './gaps.js';
import { mayHaveGap } from './sieve.js';
import { Suspect } from './suspect.js';

/** One way to lay a line on a grid of some width: the gaps that its boundaries fall in. */
export type Reading = readonly Suspect[];

/** How many of a line's long gaps are tried as the boundary of a line that starts off column 0. */
const ANCHORS = 3;
const NOTHING: Reading = [];

/**
 * The plain reading of a line, and then any others worth weighing: by another measure, from another origin, or without
 * stray cells. Only the first can be empty, and if all would be, there are none.
 */
export function readingsOf(page: Page, index: number, width: number): Reading[] | undefined {
  const opensPaste = page.opensPaste(index);
  if (!mayHaveGap(page, index, width) && !(opensPaste && page.mayHaveRun(index, page.settings.minGap)))
    return undefined;
  const line = page.line(index);
  const grid = { width, origin: 0, measure: line.firstMeasure, dropsStrays: false };
  const gaps = findGaps(line, grid);
  const isDisputed = page.ruler.sawDisputed && page.settings.measure === 'auto';
  if (gaps === ONE_ROW && !isDisputed && !opensPaste) return undefined;
  const readings = [suspectsIn(page, line, grid, gaps)];
  const add = (change: Partial<Grid>): void => {
    const other = { ...grid, ...change };
    const reading = suspectsIn(page, line, other, findGaps(line, other));
    if (reading.length > 0) readings.push(reading);
  };
  if (isDisputed) add({ measure: 'wcwidth' });
  if (gaps.some(mayEndInStray)) add({ dropsStrays: true });
  for (const origin of otherOrigins(line, width, gaps, opensPaste)) add({ origin });
  return readings.length > 1 || readings[0].length > 0 ? readings : undefined;
}

const mayEndInStray = ({ indent, length, isTrailing }: Gap): boolean => indent === 1 && length >= 5 && !isTrailing;

function suspectsIn(page: Page, line: Line, grid: Grid, gaps: readonly Gap[]): Reading {
  if (gaps.length === 0) return NOTHING;
  return Suspect.all(
    page,
    line,
    grid,
    gaps.filter((gap) => isWorthWeighing(line, grid, gap, gaps.length)),
  );
}

function isWorthWeighing(line: Line, grid: Grid, gap: Gap, gapsOnLine: number): boolean {
  if (gap.isTrailing) return gap.indent === 0 && gap.slip === 0 && (grid.origin === 0 || gapsOnLine > 1);
  if (gap.isLeading) return grid.origin === 0;
  // Every sixth long line has a lone space on the boundary.
  return gap.length > 1 || promptAt(line, gap.end, line.end) === 'certain' || gapsOnLine > 2;
}

const NO_ORIGINS: readonly number[] = [];

/** Origins that would put a long gap exactly on a boundary, where something speaks for one. */
function otherOrigins(line: Line, width: number, gaps: readonly Gap[], opensPaste: boolean): readonly number[] {
  const { minGap } = line.page.settings;
  const first = gaps.find(({ length }) => length >= minGap);
  // Where the first long gap is on the grid, the line starts on it.
  if (first?.indent === 0 && first.slip === 0) return NO_ORIGINS;
  if (!line.page.mayHaveRun(line.index, minGap)) return NO_ORIGINS;
  const anchors: number[] = [];
  for (const { from, to } of line.runs) {
    if (from > 0 && to - from >= minGap && anchors.push(to) > 2 * ANCHORS) break;
  }
  const origins: number[] = [];
  anchors.slice(0, ANCHORS).forEach((to, rank) => {
    const past = to % width;
    const origin = past > width / 2 || to < width ? width - past : 0 - past;
    if (origin === 0 || origins.includes(origin)) return;
    const keepsStep = anchors.some((later) => later > to && (later - to) % width === 0);
    const isIndent = origin === -line.indent;
    // Without a second gap in step, only the start of a paste is believed to be far off.
    if (keepsStep || isIndent || (rank === 0 && opensPaste && (origin > 0 || origin >= -USUAL_INDENT)))
      origins.push(origin);
  });
  return origins;
}
