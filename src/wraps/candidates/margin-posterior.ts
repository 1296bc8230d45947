// How likely it is, over all margins, that a row had no room for the next word.
import { VERY_NARROW } from '../../page/norms.js';

/** A row that was surveyed, and the margins at which its end would be a wrap. */
export interface Witness {
  readonly least: number;
  readonly most: number;
  /** The log odds, by wording alone, that it is one. */
  readonly odds: number;
  readonly isInBlock: boolean;
}

/** The prior gives each margin this share, against 1 for text that nothing wrapped. Narrow ones are rare. */
const priorOf = (margin: number): number => (margin < VERY_NARROW ? 0.0001 : margin < 55 ? 0.002 : 0.01);
/** How many margins below the row's own end are tried. */
const BELOW = 30;
/** What a margin's log likelihood loses for a row that passes it, and gains at most for a wrap. */
const COST_OF_LONGER_ROW = 5;
const MOST_GAIN = 7;
/** A program's margin is seldom further inside its window. */
const MOST_INSET = 12;

/**
 * The log of the posterior of the margins from `least` to `most`. A margin explains each row that had no room under it
 * as a wrap or as a line end, and so gains the factor 1 + odds. Witnesses outside the block count for `outside`.
 * `window` is 0 if it is not known.
 */
export function logPosterior(
  least: number,
  most: number,
  witnesses: readonly Witness[],
  outside: number,
  window: number,
): number {
  const from = Math.max(0, least - BELOW);
  let to = most;
  for (const witness of witnesses) to = Math.max(to, Math.min(witness.most, most + BELOW));
  // The log likelihood's change from each margin to the next.
  const steps = new Array<number>(to - from + 2).fill(0);
  const add = (first: number, last: number, amount: number): void => {
    if (last < from || first > to) return;
    steps[Math.max(first, from) - from] += amount;
    steps[Math.min(last, to) + 1 - from] -= amount;
  };
  add(0, least - 1, -COST_OF_LONGER_ROW);
  add(0, window - MOST_INSET - 1, -COST_OF_LONGER_ROW);
  for (const witness of witnesses) {
    const share = witness.isInBlock ? 1 : outside;
    add(0, witness.least - 1, -share * COST_OF_LONGER_ROW);
    add(witness.least, witness.most, share * Math.min(MOST_GAIN, Math.log1p(Math.exp(witness.odds))));
  }
  let [within, all, logLikelihood, likelihood] = [0, 1, 0, 1];
  for (let margin = from; margin <= to; margin++) {
    if (steps[margin - from] !== 0) likelihood = Math.exp((logLikelihood += steps[margin - from]));
    const mass = likelihood * priorOf(margin);
    all += mass;
    if (margin >= least && margin <= most) within += mass;
  }
  return Math.log(within / all);
}
