import type { Line, Run } from '../../page/line.js';
import { NEIGHBOURHOOD, USUAL_INDENT } from '../../page/norms.js';
import { NO_TEXT, type Page } from '../../page/page.js';
import { promptAt, startsWithPrompt } from '../../page/prompts.js';
import { findGaps, type Gap, type Grid, ONE_ROW } from './gaps.js';
import { Candidate } from './candidate.js';

/** One way to lay a line on a grid of some width: the gaps that its boundaries fall in. */
export type Alignment = readonly Candidate[];

/** How many of a line's long gaps are tried as the boundary of a line that starts off column 0. */
const ANCHORS = 3;
const NOTHING: Alignment = [];

/**
 * The plain alignment of a line, and then any others worth weighing: by another measure, from another origin, or with
 * a cell miscounted. Only the first can be empty, and if all would be, there are none.
 */
export function alignmentsOf(page: Page, index: number, width: number): Alignment[] | undefined {
  const line = page.line(index);
  const measure = line.firstMeasure;
  const grid = { width, origin: 0, measure, slips: false };
  const slipped = { width, origin: 0, measure, slips: true };
  // Nearly always nothing slips, and one walk serves for both.
  const slipping = findGaps(line, slipped);
  const slips = slipping.some(hasSlipped);
  const gaps = slips ? findGaps(line, grid) : slipping;
  const isDisputed = page.ruler.sawDisputed && page.settings.measure === 'auto';
  if (slipping === ONE_ROW && !isDisputed && !page.opensPaste(index)) return undefined;
  const alignments = [candidatesIn(page, line, grid, gaps)];
  if (isDisputed) addAlignment(alignments, page, line, { width, origin: 0, measure: 'wcwidth', slips: false });
  if (slips) addAlignment(alignments, page, line, slipped, slipping);
  for (const origin of otherOrigins(page, line, width, gaps))
    addAlignment(alignments, page, line, { width, origin, measure, slips: false });
  return alignments.length > 1 || alignments[0].length > 0 ? alignments : undefined;
}

const hasSlipped = ({ slip }: Gap): boolean => slip !== 0;

function addAlignment(alignments: Alignment[], page: Page, line: Line, grid: Grid, gaps = findGaps(line, grid)): void {
  const alignment = candidatesIn(page, line, grid, gaps);
  if (alignment.length > 0) alignments.push(alignment);
}

function candidatesIn(page: Page, line: Line, grid: Grid, gaps: readonly Gap[]): Alignment {
  if (gaps.length === 0) return NOTHING;
  const inChain = isChain(gaps);
  return Candidate.all(
    page,
    line,
    grid,
    gaps.filter((gap) => isWorthWeighing(line, grid, gap, gaps.length === 1, inChain)),
  );
}

function isWorthWeighing(line: Line, grid: Grid, gap: Gap, isAlone: boolean, inChain: boolean): boolean {
  if (gap.isTrailing) return gap.indent === 0 && gap.slip === 0 && (grid.origin === 0 || !isAlone);
  if (gap.isLeading) return grid.origin === 0;
  // Every sixth long line has a lone space on the boundary.
  return gap.length > 1 || inChain || promptAt(line, gap.end, line.end) === 'certain';
}

/** Lone spaces make no chain: text that repeats itself can have one on every boundary. */
function isChain(gaps: readonly Gap[]): boolean {
  let wide = 0;
  for (let index = 0; index < gaps.length && wide < 2; index++) if (gaps[index].length > 1) wide++;
  return wide === 2;
}

const NO_ORIGINS: readonly number[] = [];

/** Whether the line's indentation was added after the copy, as a prompt or a fence with the same indentation shows. */
function isInMargin(page: Page, { index, indent }: Line): boolean {
  for (let above = index; page.has(above) && index - above < NEIGHBOURHOOD / 2; above--) {
    const other = page.indentOf(above);
    if (other !== NO_TEXT && other < indent) return false;
    if (other !== indent) continue;
    const line = page.line(above);
    const opensWith = (mark: string): boolean => page.text.startsWith(mark, line.start + indent);
    // Python's prompt is indented in source code, where that matters.
    if (opensWith('```') || (startsWithPrompt(line) && !opensWith('>>>'))) return true;
  }
  return false;
}

/** Origins that would put a long gap exactly on a boundary, where something speaks for one. */
function otherOrigins(page: Page, line: Line, width: number, gaps: readonly Gap[]): readonly number[] {
  const { minGap } = page.settings;
  // Where the first long gap is on the grid, the line starts on it.
  if (gaps.find(({ length }) => length >= minGap)?.indent === 0 || !page.mayHaveRun(line.index, minGap))
    return NO_ORIGINS;
  const anchors: Run[] = [];
  for (const run of line.runs) {
    if (run.from > 0 && run.to - run.from >= minGap && anchors.push(run) > 2 * ANCHORS) break;
  }
  const origins = line.indent > 0 && line.indent <= 2 * USUAL_INDENT && isInMargin(page, line) ? [-line.indent] : [];
  anchors.slice(0, ANCHORS).forEach(({ to, end }, index) => {
    const past = to % width;
    // A prompt is never indented on the screen.
    const precedesPrompt = promptAt(line, end, line.end) === 'certain';
    const keepsStep = anchors.some((later) => later.to > to && (later.to - to) % width === 0);
    const isClipped = page.opensPaste(line.index) && line.indent <= 1 && (index === 0 || keepsStep);
    const isPlausible = precedesPrompt
      ? isClipped || keepsStep || past <= USUAL_INDENT
      : isClipped || (keepsStep && line.indent === 0 && 2 * past > width);
    // Rows that are all indented alike would pass for a shifted line, and lose their indentation.
    const mayBeIndented = past === line.indent || (!precedesPrompt && past <= (keepsStep ? 2 : 1) * USUAL_INDENT);
    if (past === 0 || !isPlausible || mayBeIndented) return;
    const origin = past <= USUAL_INDENT && to > width && precedesPrompt ? -past : width - past;
    if (!origins.includes(origin)) origins.push(origin);
  });
  return origins;
}
