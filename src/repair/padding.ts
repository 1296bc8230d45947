import { Ballots } from './ballots.js';
import { hidesEmptyRow, POSSIBLE, reasonsFor, SURE, weighWidthSigns } from './evidence.js';
import type { Edit } from './finding.js';
import { backingBonus } from './fit.js';
import { gapEdit } from './gap-edit.js';
import type { Page } from './page.js';
import { readLine, type Reading } from './reading.js';
import { Support } from './support.js';
import type { Suspect } from './suspect.js';
import { NARROWEST, proposedWidths, SHORTEST_TELLING_RUN } from './width-hints.js';

const NONE: readonly Reading[] = [];

/**
 * Finds the padding in the lines `from` to `to` (exclusive). First every line of the page is read on its own
 * and votes for the widths that suit it. Then each line is judged in the light of the votes around it.
 */
export function findPadding(page: Page, from: number, to: number): Edit[] {
  const firstReadings = new Map<number, readonly Reading[]>();
  const ballots = new Ballots();
  for (let index = page.first; index < page.last; index++) {
    const readings = readAlone(page, index);
    if (readings === NONE) continue;
    firstReadings.set(index, readings);
    ballots.cast(index, readings);
  }

  const edits: Edit[] = [];
  const support = new Support(page, ballots);
  const judge = (index: number, own: readonly Reading[]): void => {
    for (const suspect of bestReading(own, otherReadings(page, index, own, support), support)?.suspects ?? []) {
      if (isFinding(suspect)) edits.push(editFor(suspect));
    }
  };
  if (page.settings.width) {
    for (const [index, readings] of firstReadings) {
      if (index < from || index >= to) continue;
      support.moveTo(index);
      judge(index, readings);
    }
  } else {
    for (let index = from; index < to; index++) {
      if (!page.mayReach(index, NARROWEST)) continue;
      support.moveTo(index);
      judge(index, firstReadings.get(index) ?? NONE);
    }
  }
  return edits;
}

function readAlone(page: Page, index: number): readonly Reading[] {
  const { width } = page.settings;
  if (width) {
    if (!page.mayReach(index, width) && !page.opensPaste(index)) return NONE;
    const reading = readLine(page.line(index), width);
    return reading.suspects.length > 0 ? [reading] : NONE;
  }
  if (!page.mayHaveRun(index, SHORTEST_TELLING_RUN)) return NONE;
  const line = page.line(index);
  const widths = proposedWidths(line);
  return widths.length > 0 ? widths.map((proposed) => readLine(line, proposed)) : NONE;
}

/** The line read at the widths that others have voted for. */
function otherReadings(page: Page, index: number, own: readonly Reading[], support: Support): readonly Reading[] {
  let readings = NONE;
  for (const width of support.widths) {
    if (!page.mayReach(index, width) || own.some(({ grid }) => grid.width === width)) continue;
    readings = [...readings, readLine(page.line(index), width)];
  }
  return readings;
}

/** Scores each reading's gaps, and returns the likeliest reading that finds something. */
function bestReading(own: readonly Reading[], others: readonly Reading[], support: Support): Reading | undefined {
  let best: Reading | undefined;
  for (const reading of others === NONE ? own : [...own, ...others]) {
    if (reading.suspects.length === 0 || support.isOutranked(reading.grid.width)) continue;
    const backing = support.backingOf(reading.grid.width, reading.votes);
    let findsSomething = false;
    for (const suspect of reading.suspects) {
      suspect.backing = backing;
      suspect.score = suspect.ownScore + weighWidthSigns(suspect);
      findsSomething ||= suspect.score >= POSSIBLE;
    }
    if (findsSomething && (!best || likelihood(reading) > likelihood(best))) best = reading;
  }
  return best;
}

const likelihood = ({ fit, suspects }: Reading): number => fit + backingBonus(suspects[0].backing);

function editFor(suspect: Suspect): Edit {
  const { line, grid, gap, score } = suspect;
  if (!hidesEmptyRow(suspect)) return gapEdit(line, grid, gap, score >= SURE, () => reasonsFor(suspect));
  return gapEdit(line, grid, { ...gap, blankRows: gap.blankRows + 1 }, score >= SURE, () => [...reasonsFor(suspect), 'an empty row followed']);
}

function isFinding({ score, gap, line }: Suspect): boolean {
  return score >= POSSIBLE && !(gap.isTrailing && (line.page.settings.keepTrailing || line.page.isRedrawn(line.index)));
}
