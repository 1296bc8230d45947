import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { type Declaration, declaredWidths } from '../page/stated-widths.js';
import { Belief, latticeFor } from './belief.js';
import { Habits } from './empty-rows.js';
import { gapEdit } from './gap-edit.js';
import { fillLikelihoods, placesOf } from './places.js';
import { Scorecards } from './scorecards.js';
import { Stretch } from './stretch.js';
import { type Verdict, verdictsOn } from './verdicts.js';
import weights from './weights.json' with { type: 'json' };

/** Lines are judged so many at a time, in the light of all before them and of as many after. */
export const STRETCH_LINES = 88;

let fitted: Scorecards | undefined;

/** Finds the padding in one input, page by page. */
export class PaddingFinder {
  private page: Page | undefined = undefined;
  private declarations: readonly Declaration[] = [];
  private ahead: Stretch | undefined = undefined;
  private belief: Belief | undefined = undefined;

  constructor(private readonly cards: Scorecards = (fitted ??= new Scorecards(weights))) {}

  /**
   * The edits in the lines `from` to `to` (exclusive). Each call must go on where the last one ended, and take whole
   * stretches unless the page ends there.
   */
  edits(page: Page, from: number, to: number): Edit[] {
    if (page !== this.page) {
      this.page = page;
      this.ahead = undefined;
      this.declarations = page.settings.width ? [] : declaredWidths(page);
    }
    const stretchAt = (start: number): Stretch =>
      new Stretch(page, start, Math.min(page.last, start + STRETCH_LINES), this.cards, this.declarations);
    const edits: Edit[] = [];
    for (let start = from; start < to; start += STRETCH_LINES) {
      const stretch = this.ahead ?? stretchAt(start);
      this.ahead = stretchAt(stretch.to);
      this.addEdits(page, stretch, this.judge(page, stretch, this.ahead), edits);
    }
    return edits;
  }

  /** The verdicts on both stretches. Only those on the first are final. */
  private judge(page: Page, stretch: Stretch, ahead: Stretch): Verdict[] {
    const given = page.settings.width;
    const widths = given ? [given] : [...new Set([...(this.belief?.widths ?? []), ...stretch.widths, ...ahead.widths])];
    const lattice = latticeFor(widths, this.cards.widths, given !== undefined);
    const { states } = lattice;
    const places = placesOf(
      widths.map((width) => stretch.evidenceFor(width).concat(ahead.evidenceFor(width))),
      stretch.from,
    );
    const steps = places.map(({ lineEnds, byWidth }) => {
      const likelihoods = new Float64Array(states);
      fillLikelihoods(byWidth, likelihoods);
      return { lineEnds, likelihoods };
    });
    const start = this.belief?.spreadOver(lattice) ?? lattice.prior();
    const chances = new Float64Array(steps.length * states);
    lattice.forwards(start, steps, chances);

    const last = places.findLastIndex(({ index }) => index < stretch.to);
    const carried = last < 0 ? start : chances.slice(last * states, (last + 1) * states);
    lattice.advance(carried, 0, stretch.to - (last < 0 ? stretch.from : places[last].index));
    this.belief = new Belief(widths, carried);

    if (last < 0) return [];
    lattice.backwards(steps, ahead.to - 1 - places[places.length - 1].index, chances);
    return places.slice(0, last + 1).flatMap(({ byWidth }, rank) => verdictsOn(byWidth, chances, rank * states));
  }

  private addEdits(page: Page, stretch: Stretch, verdicts: readonly Verdict[], edits: Edit[]): void {
    let habits: Habits | undefined;
    const isShared = verdicts.length > 0 && verdicts[0].suspect.line !== verdicts[verdicts.length - 1].suspect.line;
    for (const { suspect, isSure, doubtsIndent } of verdicts) {
      const { line, grid, gap } = suspect;
      if (gap.isTrailing && (page.settings.keepTrailing || page.isRedrawn(line.index))) continue;
      const hidesRow = gap.isTrailing && (habits ??= new Habits(verdicts)).hidesEmptyRow(suspect);
      const reasons = (): string[] => [
        ...this.cards
          .for(suspect)
          .reasons(suspect, [
            ...(isShared && isSure ? ['lines nearby are padded to the same width'] : []),
            ...(hidesRow ? ['an empty row followed'] : []),
          ]),
        ...(doubtsIndent ? ['another width would indent it otherwise'] : []),
      ];
      edits.push(gapEdit(line, grid, hidesRow ? { ...gap, blankRows: gap.blankRows + 1 } : gap, isSure, reasons));
    }
    void stretch;
  }
}
