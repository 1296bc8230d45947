// The loss of an example is minus the log of the probability that the whole model gives to the wanted text: the log of a
// sum over every way to read the lines, less the log of a sum over the ways that give that text.

import { chainFor } from '../../../src/breaks/hmm/carried-state.js';
import { type Chain, filled, RATES } from '../../../src/breaks/hmm/chain.js';
import {
  logLikelihoodOf,
  mixAlignments,
  oddsOf,
  oddsUnder,
  probabilityUnder,
} from '../../../src/breaks/hmm/emissions.js';
import {
  countedFrom,
  fillLikelihoods,
  type Observation,
  observationsOf,
} from '../../../src/breaks/hmm/observations.js';
import type { WidthPrior } from '../../../src/breaks/hmm/width-prior.js';
import type { TrainableNetwork } from '../network.js';
import type { AlignmentExample, Example, GapExample, LineExample } from './examples.js';

/** The networks that the loss depends on. */
export type Networks = Readonly<Record<'gap' | 'lineEnd' | 'alignment' | 'hint', TrainableNetwork>>;

/** States and slopes smaller than this add nothing to the gradient that is worth the time. */
const NEGLIGIBLE = 1e-5;
const IMPOSSIBLE = filled(RATES, -Infinity);

/** Which ways to read a line a sum runs over. */
interface Ways {
  /** For each rate. Nothing stands for a line that says nothing. */
  logsOf(line: LineExample | undefined, base: number, isDamaged: boolean): number[] | undefined;
  logOf(alignment: AlignmentExample, rate: number, isDamaged: boolean): number;
  probabilityOf(gap: GapExample, rate: number): number;
}

const EVERY_WAY: Ways = {
  logsOf: (line, base) => line && mixAlignments(line.alignments, base),
  logOf: logLikelihoodOf,
  probabilityOf: (gap, rate) => probabilityUnder(rate, gap),
};

const WANTED_WAYS: Ways = {
  logsOf(line, base, isDamaged) {
    if (!line) return isDamaged ? IMPOSSIBLE : undefined;
    const logs = filled(RATES, -Infinity);
    for (const alignment of line.alignments) {
      for (let rate = 0; rate < RATES; rate++)
        logs[rate] = logSum(logs[rate], base + this.logOf(alignment, rate, isDamaged));
    }
    return logs;
  },
  logOf({ gaps, isRight, logOdds, inputs }, rate, isDamaged) {
    if (isDamaged ? !isRight : inputs.length > 0) return -Infinity;
    let log = logOdds;
    for (const gap of gaps) {
      if (gap.label !== 'typed') log += Math.log(oddsUnder(rate, gap) + (isPadding(gap) && isDamaged ? 0 : 1));
    }
    return log;
  },
  probabilityOf: (gap, rate) => (gap.label === 'typed' ? 0 : isPadding(gap) ? 1 : probabilityUnder(rate, gap)),
};

const isPadding = ({ label }: GapExample): boolean => label === 'padding';

function logSum(first: number, second: number): number {
  if (first === -Infinity || second === -Infinity) return Math.max(first, second);
  return Math.max(first, second) + Math.log1p(Math.exp(-Math.abs(first - second)));
}

const isDamaged = ({ byWidth }: Observation<LineExample>): boolean =>
  byWidth.some((line) => line?.alignments.some(({ isRight }) => isRight));

/** One example, scored by the networks as they are. */
export class Loss {
  /** For each width, its greatest posterior on any line. */
  readonly mostByWidth: number[];
  private readonly observations: Observation<LineExample>[];
  private readonly damaged: boolean[];
  private readonly chain: Chain;
  private readonly gaps: GapExample[] = [];

  constructor(
    private readonly example: Example,
    prior: WidthPrior,
    private readonly networks: Networks,
  ) {
    const { widths, fences, from, isGiven } = example;
    this.mostByWidth = filled(widths.length, 0);
    this.observations = observationsOf(
      widths.map(({ lines }) => lines),
      fences,
      from,
    );
    this.damaged = this.observations.map(isDamaged);
    this.chain = chainFor(
      widths.map(({ width }) => width),
      prior,
      isGiven,
    );
    for (const { lines } of widths) for (const { alignments } of lines) for (const each of alignments) this.score(each);
  }

  /** Returns the loss, and adds its gradient to the networks'. */
  backpropagate(): number {
    const { weight } = this.example;
    const loss = this.logOfSum(EVERY_WAY, weight) - this.logOfSum(WANTED_WAYS, -weight);
    for (const gap of this.gaps)
      if (Math.abs(gap.slope) > NEGLIGIBLE) this.networkFor(gap).addGradient(gap.inputs, gap.slope);
    return weight * loss;
  }

  private networkFor({ isTrailing }: GapExample): TrainableNetwork {
    return isTrailing ? this.networks.lineEnd : this.networks.gap;
  }

  private score(alignment: AlignmentExample): void {
    alignment.logOdds = this.networks.alignment.score(alignment.inputs);
    for (const gap of alignment.gaps) {
      gap.odds = oddsOf(this.networkFor(gap).score(gap.inputs));
      gap.slope = 0;
      this.gaps.push(gap);
    }
  }

  private hintOf(line: LineExample | undefined): number {
    return line && line.hint.length > 0 ? this.networks.hint.score(line.hint) : 0;
  }

  /** The log of the sum. Adds its gradient, times `factor`. */
  private logOfSum(ways: Ways, factor: number): number {
    const { example, observations, damaged, chain } = this;
    const { states } = chain;
    let total = 0;
    const steps = observations.map(({ byWidth, lineEnds, isFence }, step) => {
      const emissions = chain.widthPrior.map((_, width) => {
        const line = byWidth.at(width);
        const logs = ways.logsOf(line, this.hintOf(line), damaged[step]);
        return logs && { logs };
      });
      const likelihoods = filled(states, 0);
      total += fillLikelihoods(emissions, likelihoods);
      return { lineEnds, isFence, likelihoods, emissions };
    });
    const posteriors = filled(steps.length * states, 0);
    const lineEndsAfter = Math.max(0, example.to - 1 - countedFrom(observations[observations.length - 1]));
    total += chain.forward(chain.prior(), steps, posteriors) + chain.backward(steps, lineEndsAfter, posteriors);

    observations.forEach(({ byWidth }, step) => {
      byWidth.forEach((line, width) => {
        const logs = steps[step].emissions[width]?.logs;
        if (!line || !logs) return;
        const byRate = posteriors.slice(step * states + width * RATES, step * states + (width + 1) * RATES);
        const ofWidth = byRate.reduce((sum, posterior) => sum + posterior);
        this.mostByWidth[width] = Math.max(this.mostByWidth[width], ofWidth - byRate[0]);
        if (ofWidth < NEGLIGIBLE) return;
        this.networks.hint.addGradient(line.hint, factor * ofWidth);
        const base = this.hintOf(line);
        const shareOf = (log: number, rate: number): number =>
          byRate[rate] > 0 ? factor * byRate[rate] * Math.exp(base + log - logs[rate]) : 0;
        for (const alignment of line.alignments) this.addSlopes(ways, alignment, damaged[step], shareOf);
      });
    });
    return total;
  }

  /** The slope of a log sum by a term's log is that term's share of the sum. */
  private addSlopes(
    ways: Ways,
    alignment: AlignmentExample,
    isLineDamaged: boolean,
    shareOf: (log: number, rate: number) => number,
  ): void {
    let slope = 0;
    for (let rate = 1; rate < RATES; rate++) {
      const share = shareOf(ways.logOf(alignment, rate, isLineDamaged), rate);
      // The term in which nothing is padding belongs to the plain alignment alone.
      slope += share - (ways === EVERY_WAY ? shareOf(alignment.logOdds, rate) : 0);
      for (const gap of alignment.gaps) gap.slope += share * ways.probabilityOf(gap, rate);
    }
    this.networks.alignment.addGradient(alignment.inputs, slope);
  }
}
