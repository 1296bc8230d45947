import type { Fitted, Scorecards } from '../../src/breaks/scorecards.js';
import type { Blend } from '../../src/model/network.js';
import type { Random } from '../corpora/random.js';
import { namedWeights, rounded } from '../weights-file.js';
import type { GapExample } from './examples.js';

const BLENDS = 8;
/** Blends start at small random weights, since equal ones would never part. */
const FIRST_SPREAD = 0.3;
/** A blend with less has withered under the pull. */
const LEAST_GAIN = 0.05;

export function sumOf(values: Float64Array, answers: Uint16Array): number {
  let sum = 0;
  for (let rank = 0; rank < answers.length; rank++) sum += values[answers[rank]];
  return sum;
}

export function addTo(gradient: Float64Array, answers: Uint16Array, amount: number): void {
  for (let rank = 0; rank < answers.length; rank++) gradient[answers[rank]] += amount;
}

/** All weights in one array: each answer's own, then the blends' gains, then each gap answer's weights in the blends. */
export class Parameters {
  readonly values: Float64Array;
  readonly gradient: Float64Array;
  readonly gains: number;
  private readonly blends: number;
  /** The blends' sums for each gap of the example at hand. */
  private sums = new Float64Array(0);

  constructor(
    private readonly cards: Scorecards,
    random: Random,
  ) {
    this.gains = cards.gap.size + cards.lineEnd.size + cards.grid.size + cards.hint.size;
    this.blends = this.gains + BLENDS;
    this.values = Float64Array.from({ length: this.blends + cards.gap.size * BLENDS }, (_, at) => {
      if (at < this.gains) return 0;
      return at < this.blends ? (at % 2) - 0.5 : (random.next() - 0.5) * FIRST_SPREAD;
    });
    this.gradient = new Float64Array(this.values.length);
  }

  /** As the scorecards work it out. `slot` keeps what `addGradient` needs. */
  logOdds({ answers, isTrailing }: GapExample, slot: number): number {
    const { values, blends, gains } = this;
    let sum = sumOf(values, answers);
    if (isTrailing) return sum;
    const first = slot * BLENDS;
    if (this.sums.length < first + BLENDS) {
      const larger = new Float64Array(2 * (first + BLENDS));
      larger.set(this.sums);
      this.sums = larger;
    }
    const { sums } = this;
    for (let unit = 0; unit < BLENDS; unit++) sums[first + unit] = 0;
    for (let rank = 0; rank < answers.length; rank++) {
      for (let unit = 0, at = blends + answers[rank] * BLENDS; unit < BLENDS; unit++)
        sums[first + unit] += values[at + unit];
    }
    for (let unit = 0; unit < BLENDS; unit++) sum += values[gains + unit] * Math.max(0, sums[first + unit]);
    return sum;
  }

  addGradient({ answers, isTrailing, slope }: GapExample, slot: number): void {
    const { values, gradient, blends, gains, sums } = this;
    addTo(gradient, answers, slope);
    for (let unit = 0; unit < BLENDS && !isTrailing; unit++) {
      const sum = sums[slot * BLENDS + unit];
      if (sum <= 0) continue;
      gradient[gains + unit] += slope * sum;
      const amount = slope * values[gains + unit];
      for (let rank = 0; rank < answers.length; rank++) gradient[blends + answers[rank] * BLENDS + unit] += amount;
    }
  }

  /** The blends, each with a share of its gain. */
  namedBlends(share: number): Blend[] {
    const { values, cards } = this;
    return Array.from({ length: BLENDS }, (_, unit) => {
      let row = 0;
      const weightsOf = (answers: readonly unknown[]): number[] =>
        answers.map(() => rounded(values[this.blends + row++ * BLENDS + unit]));
      return {
        gain: rounded(share * values[this.gains + unit]),
        weights: Object.fromEntries(cards.gap.signs.map(({ name, answers }) => [name, weightsOf(answers)])),
      };
    });
  }
}

/** The one model whose log odds are the mean of several fits'. Where data is thin, each fit errs in its own way. */
export function averageOf(fits: readonly Parameters[], cards: Scorecards): Omit<Fitted, 'glance'> {
  const signs = [cards.gap, cards.lineEnd, cards.grid, cards.hint].flatMap((card) => [...card.signs]);
  const mean = fits[0].values.map((_, at) => fits.reduce((sum, { values }) => sum + values[at], 0) / fits.length);
  return {
    weights: namedWeights(signs, mean),
    blends: fits.flatMap((fit) => fit.namedBlends(1 / fits.length)).filter(({ gain }) => Math.abs(gain) >= LEAST_GAIN),
  };
}
