import { abstention, Ballot, castBallots } from './ballots.js';
import { reasonsFor, weighWidthSigns } from './evidence.js';
import type { Edit } from '../page/finding.js';
import { backingBonus } from './fit.js';
import { gapEdit } from './gap-edit.js';
import { isTableRow } from './neighbours.js';
import { SHORTEST_TELLING_RUN, VERY_NARROW } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { readLine, type Reading } from './reading.js';
import { hidesEmptyRow } from './signs.js';
import { REACH } from '../page/norms.js';
import { Support } from './support.js';
import type { Suspect } from './suspect.js';
import { POSSIBLE, SURE } from './weighing.js';
import { type Declaration, declaredWidths, ruleWidth } from '../page/stated-widths.js';
import { proposedWidths } from './width-hints.js';

const NONE: readonly Reading[] = [];

/**
 * Finds the padding in a page. Each line is first read on its own, and votes for the widths that suit it.
 * When the votes around it are in, it is judged in their light.
 */
export class PaddingFinder {
  private readonly support: Support;
  private readonly declarations: Declaration[];
  private readonly readings: (readonly Reading[] | undefined)[];
  private unread: number;

  constructor(private readonly page: Page) {
    this.support = new Support(page.settings.width);
    this.declarations = page.settings.width ? [] : declaredWidths(page).reverse();
    this.readings = new Array<readonly Reading[] | undefined>(page.last - page.first);
    this.unread = page.first;
  }

  /** The edits in the lines `from` to `to` (exclusive). Each call must go on where the last one ended. */
  edits(from: number, to: number): Edit[] {
    const { page, readings, support } = this;
    const { width } = page.settings;
    for (const end = Math.min(page.last, to + REACH); this.unread < end; this.unread++) {
      if (width) this.readAt(this.unread, width);
      else this.readUnaided(this.unread);
    }

    const edits: Edit[] = [];
    for (let index = from; index < to; index++) {
      const own = readings[index - page.first];
      if (!own && width) continue;
      support.moveTo(index);
      if (!own && !page.mayReach(index, support.narrowestLeader)) continue;
      const candidates = this.withLeaders(index, own ?? NONE);
      if (candidates === NONE) continue;
      readings[index - page.first] = undefined;
      for (const suspect of this.likeliest(candidates)?.suspects ?? [])
        if (isFinding(suspect)) edits.push(editFor(suspect));
    }
    return edits;
  }

  private readAt(index: number, width: number): void {
    const { page } = this;
    if (!(page.mayReach(index, width) && page.mayHaveGap(index, width)) && !page.opensPaste(index)) return;
    const reading = readLine(page.line(index), width);
    if (reading) this.keep(index, [reading]);
  }

  private readUnaided(index: number): void {
    const { page, declarations, support } = this;
    while (declarations.length > 0 && declarations[declarations.length - 1].index === index) {
      support.ballots.push(Object.assign(new Ballot(declarations.splice(-1)[0].width, index), { declarations: 1 }));
    }
    const ruled = ruleWidth(page, index);
    if (ruled) support.ballots.push(Object.assign(new Ballot(ruled, index), { rules: 1 }));
    if (!page.mayHaveRun(index, SHORTEST_TELLING_RUN)) return;
    const line = page.line(index);
    if (isTableRow(line)) {
      support.ballots.push(abstention(index));
      return;
    }
    const widths = proposedWidths(line);
    if (widths.length > 0)
      this.keep(
        index,
        widths.map((proposed) => readLine(line, proposed)).filter((reading) => reading !== undefined),
      );
  }

  private keep(index: number, readings: readonly Reading[]): void {
    this.readings[index - this.page.first] = readings;
    castBallots(index, readings, this.support.ballots);
  }

  /** The line's own readings, and those at the widths that others have voted for. */
  private withLeaders(index: number, own: readonly Reading[]): readonly Reading[] {
    let readings = own;
    for (const width of this.support.leaders) {
      if (
        !this.page.mayReach(index, width) ||
        own.some(({ grid }) => grid.width === width) ||
        !this.page.mayHaveGap(index, width)
      )
        continue;
      const reading = readLine(this.page.line(index), width);
      if (reading) readings = [...readings, reading];
    }
    return readings;
  }

  /** Scores each reading's gaps, and returns the likeliest reading that finds something. */
  private likeliest(readings: readonly Reading[]): Reading | undefined {
    let best: Reading | undefined;
    for (const reading of readings) {
      if (this.support.isOutranked(reading.grid.width)) continue;
      const backing = this.support.backingOf(reading.grid.width, reading.votes);
      // A gap that would be sure at this width is worth a look, even if nothing else confirms the width.
      const isCandidate = reading.votes > 0 && !backing.contested && reading.grid.width >= VERY_NARROW;
      let findsSomething = false;
      for (const suspect of reading.suspects) {
        suspect.backing = backing;
        suspect.score = suspect.ownScore + weighWidthSigns(suspect);
        if (isCandidate && suspect.isExact && suspect.ownScore >= SURE)
          suspect.score = Math.max(suspect.score, POSSIBLE);
        findsSomething ||= suspect.score >= POSSIBLE;
      }
      if (findsSomething && (!best || likelihood(reading) > likelihood(best))) best = reading;
    }
    return best;
  }
}

const likelihood = ({ fit, suspects }: Reading): number => fit + backingBonus(suspects[0].backing);

function isFinding({ score, gap, line }: Suspect): boolean {
  return score >= POSSIBLE && !(gap.isTrailing && (line.page.settings.keepTrailing || line.page.isRedrawn(line.index)));
}

function editFor(suspect: Suspect): Edit {
  const { line, grid, gap, score } = suspect;
  if (!hidesEmptyRow(suspect)) return gapEdit(line, grid, gap, score >= SURE, () => reasonsFor(suspect));
  return gapEdit(line, grid, { ...gap, blankRows: gap.blankRows + 1 }, score >= SURE, () => [
    ...reasonsFor(suspect),
    'an empty row followed',
  ]);
}
