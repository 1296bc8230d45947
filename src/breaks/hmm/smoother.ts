import type { WidthsExplanation } from '../../page/explanation.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Block, Emission } from '../score/block.js';
import type { Mode } from '../score/model.js';
import { CarriedState, chainFor } from './carried-state.js';
import { type Chain, filled, normalise, RATES } from './chain.js';
import { oddsOf } from './emissions.js';
import { countedFrom, fillLikelihoods, observationsOf } from './observations.js';
import { type Posterior, posteriorsOfLine } from './posteriors.js';
import type { WidthPrior } from './width-prior.js';

/** How one block is scored. Unless the width is given, the widths must start with the likely ones. */
export interface Plan {
  readonly widths: readonly number[];
  readonly mode: Mode;
}

/** What the decisions need of the smoother. */
export interface Demands {
  /** Picks the gaps that the fast classifier scored and the full one must score again. */
  readonly isInDoubt: (posterior: Posterior) => boolean;
  /** Picks the gaps that need a posterior under a given width, however small it is. */
  readonly isAlwaysListed: (candidate: Candidate) => boolean;
}

/** Each list is in order. */
export interface Posteriors {
  readonly inBlock: Posterior[];
  /** A forecast for the next block's gaps, which are judged anew in their turn. */
  readonly ahead: () => Posterior[];
}

/** In fast mode, so many lines with candidates after a block are enough to tell its rate. */
const FEW_LINES_AHEAD = 4;
const NO_FENCES: readonly number[] = [];

/** Runs the chain over one block after another, each in the light of those before it and of the next. */
export class Smoother {
  private carried: CarriedState | undefined = undefined;

  constructor(
    private readonly prior: WidthPrior,
    private readonly demands: Demands,
  ) {}

  /** The widths that the text so far makes likely. */
  get likelyWidths(): readonly number[] {
    return this.carried?.widths ?? [];
  }

  posteriorsOf({ widths, mode }: Plan, block: Block, ahead: Block): Posteriors {
    const { width: given, observer } = block.page.settings;
    const chain = chainFor(widths, this.prior, given !== undefined);
    const { states } = chain;
    const most = mode === 'fast' ? FEW_LINES_AHEAD : Infinity;
    const observations = observationsOf(
      widths.map((width) => block.emissionsUnder(width, mode).concat(ahead.emissionsUnder(width, mode).slice(0, most))),
      mode === 'fast' ? NO_FENCES : block.fences.concat(ahead.fences),
      block.from,
    );
    const start = this.carried?.spreadOver(chain) ?? chain.prior();
    const last = observations.findLastIndex(({ index }) => index < block.to);
    if (last < 0) {
      this.carry(widths, chain, start, block.to - block.from);
      return { inBlock: [], ahead: () => [] };
    }

    const steps = observations.map(({ lineEnds, isFence, byWidth }) => {
      const likelihoods = filled(states, 0);
      fillLikelihoods(byWidth, likelihoods);
      return { lineEnds, isFence, likelihoods };
    });
    const byState = filled(steps.length * states, 0);
    const statesAt = (step: number): number[] => byState.slice(step * states, (step + 1) * states);
    chain.forward(start, steps, byState);
    this.carry(widths, chain, statesAt(last), block.to - countedFrom(observations[last]));
    const isCutShort = observations.length - 1 - last >= most;
    const lineEndsAfter = ahead.to - 1 - countedFrom(observations[observations.length - 1]);
    chain.backward(steps, isCutShort ? 0 : Math.max(0, lineEndsAfter), byState);

    const { isInDoubt, isAlwaysListed } = this.demands;
    const keeps = observer ? (): boolean => true : given ? isAlwaysListed : undefined;
    const posteriors: Posterior[] = [];
    for (let step = 0; step <= last; step++) {
      const { index, byWidth } = observations[step];
      let ofLine = posteriorsOfLine(byWidth, byState, step * states, keeps);
      const fast = mode === 'fast' && ofLine.some(isInDoubt) && byWidth[0];
      if (fast) {
        const full = block.rescored(
          fast,
          ofLine.filter(isInDoubt).map(({ candidate }) => candidate),
        );
        ofLine = posteriorsOfLine([full], reweighed(statesAt(step), fast, full), 0, keeps);
      }
      if (ofLine.length > 0) observer?.widths(widthsAt(index, widths, statesAt(step)));
      for (const posterior of ofLine) posteriors.push(posterior);
    }
    const forecast = (): Posterior[] =>
      observations.flatMap(({ byWidth }, step) =>
        step > last ? posteriorsOfLine(byWidth, byState, step * states) : [],
      );
    return { inBlock: posteriors, ahead: forecast };
  }

  private carry(widths: readonly number[], chain: Chain, states: number[], lineEnds: number): void {
    chain.advance(states, 0, lineEnds);
    this.carried = new CarriedState(widths, states);
  }
}

/** The posterior of a line's states, with a new emission for the first width in place of the old. */
function reweighed(states: number[], old: Emission, fresh: Emission): number[] {
  for (let rate = 0; rate < RATES; rate++) states[rate] *= oddsOf(fresh.logs[rate] - old.logs[rate]);
  // On a very long line, every state may have underflowed.
  states[0] ||= Number.MIN_VALUE;
  normalise(states, 0, states.length);
  return states;
}

function widthsAt(index: number, widths: readonly number[], states: readonly number[]): WidthsExplanation {
  const probabilityAt = (position: number): number =>
    states.slice(position * RATES, (position + 1) * RATES).reduce((sum, state) => sum + state);
  return { index, widths: widths.map((width, position) => ({ width, probability: probabilityAt(position) })) };
}
