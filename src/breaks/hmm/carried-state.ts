import { filled, Chain, RATES } from './chain.js';
import type { WidthPrior } from './width-prior.js';

/** A width less likely than this is forgotten between blocks. */
const LEAST_KEPT = 0.05;
/** Whatever widths are weighed, so much is left for all the others. */
const LEAST_REST = 0.01;

function sumFrom(numbers: readonly number[], first: number): number {
  let sum = 0;
  for (let at = first; at < numbers.length; at++) sum += numbers[at];
  return sum;
}

/** The chain for these widths. Unless the width is given, its last states stand for all the others. */
export function chainFor(widths: readonly number[], prior: WidthPrior, isGiven: boolean): Chain {
  if (isGiven) return new Chain([1]);
  const shares = widths.map((width) => prior.probabilityOf(width));
  shares.push(Math.max(LEAST_REST, 1 - sumFrom(shares, 0)));
  return new Chain(shares);
}

/** All that is carried from one block to the next: the chances of the likely widths, and of the rest, by rate. */
export class CarriedState {
  readonly widths: number[] = [];
  private readonly chances: number[] = [];
  private readonly rest = filled(RATES, 0);

  constructor(widths: readonly number[], chances: number[]) {
    const total = sumFrom(chances, 0);
    for (let rank = 0, at = 0; at < chances.length; rank++, at += RATES) {
      let share = 0;
      for (let rate = 0; rate < RATES; rate++) share += chances[at + rate] / total;
      const isKept = rank < widths.length && share >= LEAST_KEPT;
      if (isKept) this.widths.push(widths[rank]);
      for (let rate = 0; rate < RATES; rate++) {
        if (isKept) this.chances.push(chances[at + rate] / total);
        else this.rest[rate] += chances[at + rate] / total;
      }
    }
  }

  /** The chances of a chain's states. Its widths must start with those that were kept. */
  spreadOver({ shares, states }: Chain): number[] {
    const chances = this.chances.slice();
    const unkept = sumFrom(shares, this.widths.length);
    for (let at = chances.length; at < states; at++)
      chances.push((this.rest[at % RATES] * shares[Math.floor(at / RATES)]) / unkept);
    return chances;
  }
}
