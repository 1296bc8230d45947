import { weighOwnSigns } from './evidence.js';
import { fitOf } from './fit.js';
import { findGaps, type Gap, type Grid, ONE_ROW } from './gaps.js';
import type { Line } from '../page/line.js';
import { endsAdjacentRun, hasIndentNearby } from './neighbours.js';
import { USUAL_INDENT } from '../page/norms.js';
import { promptAt, startsWithIndentedPrompt } from '../page/prompts.js';
import { isInTable, isOneOfSeveral } from './signs.js';
import { Suspect } from './suspect.js';
import { POSSIBLE, SURE } from './weighing.js';

/** How many of a line's long gaps are tried as the boundary of a line that starts off column 0. */
const ANCHORS = 3;

/** One way to read a line: a grid, and the gaps on its boundaries with their own scores. */
export class Reading {
  readonly suspects: readonly Suspect[];
  /** The breaks and padded line ends with which it speaks for its width. */
  votes = 0;
  private knownFit: number | undefined = undefined;

  constructor(
    readonly line: Line,
    readonly grid: Grid,
    gaps: readonly Gap[] = findGaps(line, grid),
  ) {
    this.suspects = gaps.length === 0 ? NO_SUSPECTS : weigh(line, grid, gaps);
  }

  get fit(): number {
    return (this.knownFit ??= fitOf(this.line, this.grid, this.suspects));
  }
}

const NO_SUSPECTS: readonly Suspect[] = [];
const NO_ORIGINS: readonly number[] = [];

/** The likeliest reading of the line at this width, over the measures and origins worth trying, if any has a gap. */
export function readLine(line: Line, width: number): Reading | undefined {
  const { page } = line;
  const grid = { width, origin: 0, measure: line.firstMeasure };
  const gaps = findGaps(line, grid);
  const isDisputed = page.ruler.sawDisputed && page.settings.measure === 'auto';
  if (gaps === ONE_ROW && !isDisputed && !page.opensPaste(line.index)) return undefined;
  let best = new Reading(line, grid, gaps);
  if (isDisputed) best = better(best, new Reading(line, { width, origin: 0, measure: 'wcwidth' }));
  const unshifted = best;
  const { measure } = best.grid;
  // Rows of a table repeat at the width, so their columns line up under some other origin too.
  const gapsToBeat = 2 * exactGaps(unshifted);
  for (const origin of otherOrigins(line, unshifted)) {
    const shiftedGrid = { width, origin, measure };
    const shiftedGaps = findGaps(line, shiftedGrid);
    if (shiftedGaps.length <= gapsToBeat) continue;
    const shifted = new Reading(line, shiftedGrid, shiftedGaps);
    if (exactGaps(shifted) > gapsToBeat) best = better(best, shifted);
  }
  return best.suspects.length > 0 ? best : undefined;
}

function exactGaps({ suspects }: Reading): number {
  let count = 0;
  for (const { isExact, gap } of suspects) if (isExact && gap.length >= 5) count++;
  return count;
}

function better(first: Reading, second: Reading): Reading {
  return second.fit > first.fit && second.suspects.some(({ ownScore }) => ownScore >= POSSIBLE) ? second : first;
}

function weigh(line: Line, grid: Grid, found: readonly Gap[]): readonly Suspect[] {
  const gaps = found.filter((gap) => isWorthWeighing(line, grid, gap, found.length));
  if (gaps.length === 0) return NO_SUSPECTS;
  dropStraySpaces(line, gaps);
  const suspects = Suspect.all(line, grid, gaps);
  let chain = 0;
  if (suspects.length > 1) for (const suspect of suspects) chain += suspect.chain = linkStrength(suspect);
  for (const suspect of suspects) {
    suspect.chain = chain - suspect.chain;
    suspect.ownScore = weighOwnSigns(suspect);
  }
  return suspects;
}

function isWorthWeighing(line: Line, grid: Grid, gap: Gap, gapsOnLine: number): boolean {
  if (gap.isTrailing) return gap.indent === 0 && gap.slip === 0;
  if (gap.isLeading) return grid.origin === 0;
  // Every sixth long line has a lone space on the boundary.
  return gap.length > 1 || gapsOnLine > 1 || promptAt(line, gap.end, line.end) === 'certain';
}

function linkStrength(suspect: Suspect): number {
  const { gap, filler, isExact } = suspect;
  if (gap.isLeading || filler < 5 || isInTable(suspect) || (filler < 20 && isOneOfSeveral(suspect))) return 0;
  if (isExact) return 2;
  return gap.indent <= USUAL_INDENT && filler >= 10 ? 1 : 0;
}

/** One space past a boundary is either indentation or a miscounted cell, which then shifts the rest of the line. */
function dropStraySpaces(line: Line, gaps: readonly Gap[]): void {
  let drift = 0;
  let hasIndentedRow = false;
  for (let rank = 0; rank < gaps.length; rank++) {
    const gap = gaps[rank];
    drift = Math.min(drift, gap.indent);
    gap.indent -= drift;
    if (gap.indent !== 1 || gap.length < 5) continue;
    const next = gaps.at(rank + 1);
    const staysOnGrid = next !== undefined && next.indent === drift && next.length >= 5;
    if (
      promptAt(line, gap.end, line.end) === 'certain' ||
      (!staysOnGrid && !hasIndentedRow && looksUnindented(line, gap, next))
    ) {
      gap.indent = 0;
      gap.slip = 1;
      drift++;
    } else {
      hasIndentedRow = true;
    }
  }
}

function looksUnindented(line: Line, gap: Gap, next: Gap | undefined): boolean {
  if (hasIndentNearby(line, 1)) return false;
  // Bullets, status letters and right-aligned numbers often stand one space in. Words seldom do.
  return gap.afterNonAscii || (next === undefined && /[A-Za-z]{2}/.test(line.page.text.slice(gap.end, gap.end + 2)));
}

const isOnGrid = ({ isExact, ownScore }: Suspect): boolean => isExact && ownScore >= SURE;

/** Origins that would put a long gap, so far unexplained, on a boundary. */
function otherOrigins(line: Line, { grid, suspects }: Reading): readonly number[] {
  const { minGap } = line.page.settings;
  // Where the first gaps are on the grid, the line starts on it.
  if (suspects.length > 0 && isOnGrid(suspects[0]) && (suspects.length === 1 || isOnGrid(suspects[1])))
    return NO_ORIGINS;
  if (!line.page.mayHaveRun(line.index, minGap)) return NO_ORIGINS;
  const origins: number[] = [];
  let tried = 0;
  for (const run of line.runs) {
    if (run.from === 0 || run.to - run.from < minGap || (run.end === line.end && suspects.length === 0)) continue;
    if (++tried > ANCHORS) break;
    const suspect = suspects.find(({ gap }) => gap.start >= run.start);
    if (suspect?.gap.start === run.start && isExplained(suspect)) continue;
    const past = run.to % grid.width;
    const origin = past > grid.width / 2 || run.to < grid.width ? grid.width - past : 0 - past;
    const isColumn = Math.abs(origin) > USUAL_INDENT && endsAdjacentRun(line, run.to);
    if (origin !== 0 && !isColumn && !origins.includes(origin)) origins.push(origin);
  }
  return origins;
}

/** A prompt is never indented on the screen, so one that seems to be shows that the line was. */
function isExplained({ gap, line, promptAfter }: Suspect): boolean {
  return (
    gap.indent === 0 ||
    (promptAfter !== 'certain' &&
      !startsWithIndentedPrompt(line) &&
      !(gap.indent > USUAL_INDENT && line.page.opensPaste(line.index)))
  );
}
