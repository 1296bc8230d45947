import { CarriedState, chainFor } from './carried-state.js';
import { filled, type Chain, normalise, RATES } from './chain.js';
import { oddsOf } from './emissions.js';
import { fillLikelihoods, observationsOf } from './observations.js';
import type { Mode } from '../score/model.js';
import type { Emission, Block } from '../score/block.js';
import { addDecisions, type Decision } from './posteriors.js';
import type { WidthPrior } from './width-prior.js';

/** At a glance, so many lines with emission after a block are enough to tell its rate. */
const FEW_LINES_AHEAD = 4;

const isInDoubtAtGlance = ({ isSure, candidate }: Decision): boolean => !isSure && candidate.fastLabel !== undefined;

/** The chances of a line's states, with new emission for the first width in place of the old. */
function reweighed(chances: readonly number[], old: Emission, fresh: Emission): number[] {
  const scaled = chances.map((chance, at) => (at < RATES ? chance * oddsOf(fresh.logs[at] - old.logs[at]) : chance));
  normalise(scaled, 0, scaled.length);
  return scaled;
}

/** Judges one block after another, each in the light of those before it and of the next. */
export class Smoother {
  private carried: CarriedState | undefined = undefined;

  constructor(private readonly prior: WidthPrior) {}

  /** The widths that the text so far makes likely. */
  get likelyWidths(): readonly number[] {
    return this.carried?.widths ?? [];
  }

  underGiven(width: number, block: Block, ahead: Block, mode: Mode): Decision[] {
    return this.under([width], chainFor([width], this.prior, true), block, ahead, mode);
  }

  /** The widths must start with the likely ones. */
  underAny(widths: readonly number[], block: Block, ahead: Block, mode: Mode): Decision[] {
    return this.under(widths, chainFor(widths, this.prior, false), block, ahead, mode);
  }

  private under(widths: readonly number[], chain: Chain, block: Block, ahead: Block, mode: Mode): Decision[] {
    const { states } = chain;
    const most = mode === 'full' ? Infinity : FEW_LINES_AHEAD;
    const observations = observationsOf(
      widths.map((width) => block.emissionsUnder(width, mode).concat(ahead.emissionsUnder(width, mode).slice(0, most))),
      block.from,
    );
    const start = this.carried?.spreadOver(chain) ?? chain.prior();
    const last = observations.findLastIndex(({ index }) => index < block.to);
    if (last < 0) {
      this.carry(widths, chain, start, block.to - block.from);
      return [];
    }

    const steps = observations.map(({ lineEnds, byWidth }) => {
      const likelihoods = filled(states, 0);
      fillLikelihoods(byWidth, likelihoods);
      return { lineEnds, likelihoods };
    });
    const chances = filled(steps.length * states, 0);
    chain.forwards(start, steps, chances);
    this.carry(widths, chain, chances.slice(last * states, (last + 1) * states), block.to - observations[last].index);
    chain.backwards(
      steps,
      observations.length - 1 - last < most ? ahead.to - 1 - observations[observations.length - 1].index : 0,
      chances,
    );
    const decisions: Decision[] = [];
    for (let rank = 0; rank <= last; rank++) {
      const { byWidth } = observations[rank];
      const first = decisions.length;
      addDecisions(byWidth, chances, rank * states, decisions);
      const glanced = mode === 'fast' && byWidth[0];
      if (!glanced || !decisions.slice(first).some(isInDoubtAtGlance)) continue;
      const doubtful = decisions.splice(first).filter(isInDoubtAtGlance);
      const closer = block.lookCloser(
        glanced,
        doubtful.map(({ candidate }) => candidate),
      );
      addDecisions(
        [closer],
        reweighed(chances.slice(rank * states, (rank + 1) * states), glanced, closer),
        0,
        decisions,
      );
    }
    return decisions;
  }

  private carry(widths: readonly number[], chain: Chain, chances: number[], lineEnds: number): void {
    chain.advance(chances, 0, lineEnds);
    this.carried = new CarriedState(widths, chances);
  }
}
