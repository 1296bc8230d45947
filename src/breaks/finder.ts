import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { doubtedIfAlone, doubtedIfColumn, doubtedIfLate, doubtedIfSlight } from './doubts.js';
import { editsOf } from './edits.js';
import { Judge } from './judge.js';
import { type Care, Scorecards } from './scorecards.js';
import { afterSecondLook } from './second-look.js';
import { Stretch } from './stretch.js';
import type { Verdict } from './verdicts.js';
import { Watch } from './watch.js';
import weights from './weights.json' with { type: 'json' };

/** Lines are judged so many at a time, in the light of all before them and of as many after. */
export const STRETCH_LINES = 88;
/** So many stretches at the start, more than most pastes have, are tried under all widths. So is one in so many after. */
const FIRST_STRETCHES = 6;
const CHECK_EVERY = 1024;
/** A text with no padding in so many stretches is more likely a file than a paste. */
const EARLY_STRETCHES = 2;
/** An input with more is a log, where a glance must settle the clear gaps. */
const UNHURRIED_STRETCHES = 128;

let fitted: Scorecards | undefined;

/** Finds the padding in one input, page by page. */
export class PaddingFinder {
  private page: Page | undefined = undefined;
  private ahead: Stretch | undefined = undefined;
  private stretches = 0;
  private hasFoundPadding = false;
  private readonly judge: Judge;
  private readonly watch = new Watch();

  constructor(private readonly cards: Scorecards = (fitted ??= new Scorecards(weights))) {
    this.judge = new Judge(cards.widths);
  }

  /**
   * The edits in the lines `from` to `to` (exclusive). Each call must go on where the last one ended, and take whole
   * stretches unless the page ends there.
   */
  edits(page: Page, from: number, to: number): Edit[] {
    if (page !== this.page) this.ahead = undefined;
    this.page = page;
    const stretchAt = (start: number): Stretch =>
      new Stretch(page, start, Math.min(page.last, start + STRETCH_LINES), this.cards);
    const edits: Edit[] = [];
    for (let start = from; start < to; start += STRETCH_LINES) {
      const stretch = this.ahead ?? stretchAt(start);
      this.ahead = stretchAt(stretch.to);
      for (const edit of this.editsIn(stretch, this.ahead)) {
        edits.push(edit);
        this.hasFoundPadding ||= edit.sure;
      }
    }
    return edits;
  }

  private editsIn(stretch: Stretch, ahead: Stretch): Edit[] {
    const { judge, watch, cards } = this;
    const rank = this.stretches++;
    const isHurried = rank >= UNHURRIED_STRETCHES;
    const given = stretch.page.settings.width;
    if (given) {
      const verdicts = judge.underGiven(given, stretch, ahead, isHurried ? 'glance' : 'full');
      return isHurried ? editsOf(verdicts, cards) : this.carefulEdits(doubtedIfSlight(verdicts), stretch, [given]);
    }

    const known = judge.likelyWidths;
    const judgedUnder = (widths: readonly number[], care: Care): Verdict[] => {
      const verdicts = judge.underAny(widths, stretch, ahead, care);
      return this.hasFoundPadding || rank < EARLY_STRETCHES ? verdicts : doubtedIfLate(verdicts);
    };
    const isDue = rank < FIRST_STRETCHES || rank % CHECK_EVERY === 0;
    // The watch learns from a stretch that is due as well, unless no text follows.
    const isAlarmed = !(isDue && ahead.from === ahead.to) && watch.isAlarmed(stretch, known);
    if (!isDue && !isAlarmed) {
      const verdicts = judgedUnder(known, isHurried && known.length <= 1 ? 'glance' : 'full');
      return isHurried ? editsOf(verdicts, cards) : this.carefulEdits(verdicts, stretch, judge.likelyWidths);
    }
    const widths = [...new Set([...known, ...stretch.widths, ...stretch.rivalsOf(stretch.widths), ...ahead.widths])];
    const verdicts = judgedUnder(widths, 'full');
    watch.learn(verdicts.some(({ isSure, suspect }) => isSure && !known.includes(suspect.grid.width)));
    return this.carefulEdits(doubtedIfSlight(verdicts.map(doubtedIfAlone)), stretch, judge.likelyWidths);
  }

  /** Takes a second look if there is something to repair, and all of it has the one likely width. */
  private carefulEdits(verdicts: readonly Verdict[], stretch: Stretch, widths: readonly number[]): Edit[] {
    const { cards } = this;
    const edits = editsOf(doubtedIfColumn(verdicts), cards);
    const sure = edits.filter((edit) => edit.sure);
    if (widths.length !== 1 || sure.length === 0 || sure.some(({ width }) => width !== widths[0])) return edits;
    return editsOf(doubtedIfColumn(afterSecondLook(verdicts, sure, stretch, widths[0], cards)), cards);
  }
}
