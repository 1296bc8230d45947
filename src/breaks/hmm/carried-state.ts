import { Chain, filled, RATES } from './chain.js';
import type { WidthPrior } from './width-prior.js';

/** A width less likely than this is forgotten between blocks. */
const LEAST_KEPT = 0.05;
/** Whatever widths are tried, so much is left for all the others. */
const LEAST_REST = 0.01;

function sumFrom(numbers: readonly number[], first: number): number {
  let sum = 0;
  for (let at = first; at < numbers.length; at++) sum += numbers[at];
  return sum;
}

/** The chain for these widths. Unless the width is given, its last states stand for all the others. */
export function chainFor(widths: readonly number[], prior: WidthPrior, isGiven: boolean): Chain {
  if (isGiven) return new Chain([1]);
  const probabilities = widths.map((width) => prior.probabilityOf(width));
  probabilities.push(Math.max(LEAST_REST, 1 - sumFrom(probabilities, 0)));
  return new Chain(probabilities);
}

/** All that the chain carries from one block to the next: the posterior of the likely widths, and of the rest, by rate. */
export class CarriedState {
  readonly widths: number[] = [];
  private readonly kept: number[] = [];
  private readonly rest = filled(RATES, 0);

  constructor(widths: readonly number[], states: readonly number[]) {
    const total = sumFrom(states, 0);
    for (let index = 0, at = 0; at < states.length; index++, at += RATES) {
      let probability = 0;
      for (let rate = 0; rate < RATES; rate++) probability += states[at + rate] / total;
      const isKept = index < widths.length && probability >= LEAST_KEPT;
      if (isKept) this.widths.push(widths[index]);
      for (let rate = 0; rate < RATES; rate++) {
        if (isKept) this.kept.push(states[at + rate] / total);
        else this.rest[rate] += states[at + rate] / total;
      }
    }
  }

  /** The probabilities of a chain's states. Its widths must start with those that were kept. */
  spreadOver({ widthPrior, states }: Chain): number[] {
    const probabilities = this.kept.slice();
    const unkept = sumFrom(widthPrior, this.widths.length);
    for (let at = probabilities.length; at < states; at++)
      probabilities.push((this.rest[at % RATES] * widthPrior[Math.floor(at / RATES)]) / unkept);
    return probabilities;
  }
}
