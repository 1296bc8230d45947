import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { doubtedIfAlone, doubtedIfColumn, doubtedIfLate, doubtedIfSlight } from './decide.js';
import { editsOf } from './edits.js';
import { Smoother } from './hmm/smoother.js';
import { type Mode, BreakModel } from './score/model.js';
import { afterSecondLook } from './score/second-look.js';
import { Block } from './score/block.js';
import type { Decision } from './hmm/posteriors.js';
import { ChangeDetector } from './fast-path/change-detector.js';
import weights from './weights.json' with { type: 'json' };

/** Lines are judged so many at a time, in the light of all before them and of as many after. */
export const BLOCK_LINES = 88;
/** So many blocks at the start, more than most pastes have, are tried under all widths. So is one in so many after. */
const FIRST_BLOCKS = 6;
const CHECK_EVERY = 1024;
/** A text with no padding in so many blocks is more likely a file than a paste. */
const EARLY_BLOCKS = 2;
/** An input with more is a log, where a glance must settle the clear gaps. */
const UNHURRIED_BLOCKS = 128;

let fitted: BreakModel | undefined;

/** Finds the padding in one input, page by page. */
export class PaddingFinder {
  private page: Page | undefined = undefined;
  private ahead: Block | undefined = undefined;
  private blocks = 0;
  private hasFoundPadding = false;
  private readonly smoother: Smoother;
  private readonly changes = new ChangeDetector();

  constructor(private readonly model: BreakModel = (fitted ??= new BreakModel(weights))) {
    this.smoother = new Smoother(model.widths);
  }

  /**
   * The edits in the lines `from` to `to` (exclusive). Each call must go on where the last one ended, and take whole
   * blocks unless the page ends there.
   */
  edits(page: Page, from: number, to: number): Edit[] {
    if (page !== this.page) this.ahead = undefined;
    this.page = page;
    const blockAt = (start: number): Block =>
      new Block(page, start, Math.min(page.last, start + BLOCK_LINES), this.model);
    const edits: Edit[] = [];
    for (let start = from; start < to; start += BLOCK_LINES) {
      const block = this.ahead ?? blockAt(start);
      this.ahead = blockAt(block.to);
      for (const edit of this.editsIn(block, this.ahead)) {
        edits.push(edit);
        this.hasFoundPadding ||= edit.sure;
      }
    }
    return edits;
  }

  private editsIn(block: Block, ahead: Block): Edit[] {
    const { smoother, changes, model } = this;
    const rank = this.blocks++;
    const isHurried = rank >= UNHURRIED_BLOCKS;
    const given = block.page.settings.width;
    if (given) {
      const decisions = smoother.underGiven(given, block, ahead, isHurried ? 'fast' : 'full');
      return isHurried ? editsOf(decisions, model) : this.carefulEdits(doubtedIfSlight(decisions), block, [given]);
    }

    const known = smoother.likelyWidths;
    const judgedUnder = (widths: readonly number[], mode: Mode): Decision[] => {
      const decisions = smoother.underAny(widths, block, ahead, mode);
      return this.hasFoundPadding || rank < EARLY_BLOCKS ? decisions : doubtedIfLate(decisions);
    };
    const isDue = rank < FIRST_BLOCKS || rank % CHECK_EVERY === 0;
    // The changes learns from a block that is due as well, unless no text follows.
    const isAlarmed = !(isDue && ahead.from === ahead.to) && changes.isAlarmed(block, known);
    if (!isDue && !isAlarmed) {
      const decisions = judgedUnder(known, isHurried && known.length <= 1 ? 'fast' : 'full');
      return isHurried ? editsOf(decisions, model) : this.carefulEdits(decisions, block, smoother.likelyWidths);
    }
    const widths = [...new Set([...known, ...block.widths, ...block.rivalsOf(block.widths), ...ahead.widths])];
    const decisions = judgedUnder(widths, 'full');
    changes.learn(decisions.some(({ isSure, candidate }) => isSure && !known.includes(candidate.grid.width)));
    return this.carefulEdits(doubtedIfSlight(decisions.map(doubtedIfAlone)), block, smoother.likelyWidths);
  }

  /** Takes a second look if there is something to repair, and all of it has the one likely width. */
  private carefulEdits(decisions: readonly Decision[], block: Block, widths: readonly number[]): Edit[] {
    const { model } = this;
    const edits = editsOf(doubtedIfColumn(decisions), model);
    const sure = edits.filter((edit) => edit.sure);
    if (widths.length !== 1 || sure.length === 0 || sure.some(({ width }) => width !== widths[0])) return edits;
    return editsOf(doubtedIfColumn(afterSecondLook(decisions, sure, block, widths[0], model)), model);
  }
}
