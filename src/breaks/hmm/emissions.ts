// How likely a line is under one width and each rate, against the same line as typed.

import { LOSS_RATES, RATES } from './chain.js';

export interface GapOdds {
  /** The odds of padding against typed blanks. */
  readonly odds: number;
  readonly isTrailing: boolean;
}

export interface AlignmentOdds {
  /** The log odds of this alignment against the plain one. */
  readonly logOdds: number;
  readonly gaps: readonly GapOdds[];
}

/** Padding before a line end stands for a lost break too, so that line end is not held against the rate. */
const LINE_END_RATES = LOSS_RATES.map((rate) => rate / (1 - rate));
/** Products are folded into a log before they can overflow. */
const HUGE = 1e200;
/** No one gap counts for more, so that products of odds stay in range. */
const MOST_LOG_ODDS = 60;

export const oddsOf = (logOdds: number): number => Math.exp(Math.min(MOST_LOG_ODDS, logOdds));

/** The odds that a gap is padding, under one rate. */
export const oddsUnder = (rate: number, { odds, isTrailing }: GapOdds): number =>
  odds * (isTrailing ? LINE_END_RATES : LOSS_RATES)[rate];

/** The probability that a gap is padding, given its alignment and the rate. */
export function probabilityUnder(rate: number, gap: GapOdds): number {
  const odds = oddsUnder(rate, gap);
  return odds / (1 + odds);
}

/** The log likelihood of an alignment under one rate, summed over which of its gaps are padding. */
export function logLikelihoodOf({ logOdds, gaps }: AlignmentOdds, rate: number): number {
  let log = logOdds;
  let product = 1;
  for (let index = 0; index < gaps.length; index++) {
    product *= 1 + oddsUnder(rate, gaps[index]);
    if (product < HUGE) continue;
    log += Math.log(product);
    product = 1;
  }
  return log + Math.log(product);
}

/** For each rate, the log likelihood of a line over all its alignments. The plain one comes first, and `base` is added to all. */
export function mixAlignments(alignments: readonly AlignmentOdds[], base: number): number[] {
  const logs = [base, base, base, base];
  for (let rate = 1; rate < RATES; rate++) {
    let log = logLikelihoodOf(alignments[0], rate);
    for (let index = 1; index < alignments.length; index++) {
      const other = logLikelihoodOf(alignments[index], rate);
      const top = Math.max(log, other);
      // An alignment in which nothing is padding is the plain one over again.
      log = top + Math.log(Math.exp(log - top) - Math.exp(other - top) * Math.expm1(alignments[index].logOdds - other));
    }
    logs[rate] += log;
  }
  return logs;
}
