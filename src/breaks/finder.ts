// The detector of lost breaks, block by block: candidates → features → score → posteriors → decide → edits.

import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import {
  decide,
  isClassicAfterPrompt,
  isInDoubt,
  isSure,
  type Padding,
  paddingsOf,
  settledWidth,
  withSecondLooks,
} from './decide.js';
import { editsOf } from './edits.js';
import { Planner } from './fast-path/planner.js';
import { Smoother } from './hmm/smoother.js';
import { explanationOf } from './reasons.js';
import { Block, BLOCK_LINES } from './score/block.js';
import { BreakModel } from './score/model.js';
import { secondLooks } from './score/second-look.js';
import weights from './weights.json' with { type: 'json' };

let fitted: BreakModel | undefined;

const shifted = (paddings: readonly Padding[], lines: number): Padding[] =>
  paddings.map((padding) => ({ ...padding, index: padding.index + lines }));

/** Finds the padding in one input, page by page. */
export class PaddingFinder {
  private ahead: Block | undefined = undefined;
  /** What was sure in the last block. Its lines are counted from its end, since the next block may be on another page. */
  private behind: Padding[] = [];
  private readonly smoother: Smoother;
  private readonly planner = new Planner();

  constructor(private readonly model: BreakModel = (fitted ??= new BreakModel(weights))) {
    this.smoother = new Smoother(model.widths, { isInDoubt, isAlwaysListed: isClassicAfterPrompt });
  }

  /**
   * The edits in the lines `from` to `to` (exclusive). Each call must go on where the last one ended, and take whole
   * blocks unless the page ends there.
   */
  edits(page: Page, from: number, to: number): Edit[] {
    if (page !== this.ahead?.page) this.ahead = undefined;
    const blockAt = (start: number): Block =>
      new Block(page, start, Math.min(page.last, start + BLOCK_LINES), this.model);
    const edits: Edit[] = [];
    for (let start = from; start < to; start += BLOCK_LINES) {
      const block = this.ahead ?? blockAt(start);
      this.ahead = blockAt(block.to);
      for (const edit of this.editsIn(block, this.ahead)) edits.push(edit);
    }
    return edits;
  }

  private editsIn(block: Block, ahead: Block): Edit[] {
    const { model, planner, smoother } = this;
    const known = smoother.likelyWidths;
    const plan = planner.planFor(block, ahead, known);
    const posteriors = smoother.posteriorsOf(plan, block, ahead);
    let paddings: Padding[] | undefined;
    const beside = (): Padding[] =>
      (paddings ??= shifted(this.behind, block.from).concat(paddingsOf(decide(posteriors.ahead()))));
    let decisions = decide(posteriors.inBlock);
    planner.learn(
      plan,
      decisions.some((decision) => isSure(decision) && !known.includes(decision.candidate.grid.width)),
    );

    const width = plan.mode === 'fast' ? undefined : settledWidth(decisions);
    if (width) {
      const looks = secondLooks(block, editsOf(decisions.filter(isSure), beside, model), width, model);
      decisions = withSecondLooks(decisions, looks);
    }
    const { observer } = block.page.settings;
    if (observer) for (const decision of decisions) observer.candidate(explanationOf(decision, model));
    const edits = editsOf(decisions, beside, model);
    this.behind = shifted(paddingsOf(decisions), -block.to);
    return edits;
  }
}
