// The loss by which one network is distilled from the mean of several.
import type { Inputs } from '../../src/model/network.js';
import type { TrainableNetwork } from './network.js';

export interface ScoredInputs {
  readonly inputs: Inputs;
  /** Log odds that are added to the score, such as another classifier's. */
  readonly offset: number;
  /** The log odds wanted, with the offset. */
  readonly logOdds: number;
}

/** The log odds between which a difference matters. Two that lie beyond the same end decide alike. */
export type Range = readonly [least: number, most: number];

export function scoredBy(teachers: readonly TrainableNetwork[], inputs: Inputs, offset = 0): ScoredInputs {
  const mean = teachers.reduce((sum, teacher) => sum + teacher.score(inputs), 0) / teachers.length;
  return { inputs, offset, logOdds: offset + mean };
}

/** Half the squared error of one example. Adds its gradient to the network's. */
export function squaredError(
  network: TrainableNetwork,
  { inputs, offset, logOdds }: ScoredInputs,
  [least, most]: Range,
): number {
  const own = offset + network.score(inputs);
  if (Math.max(own, logOdds) < least || Math.min(own, logOdds) > most) return 0;
  network.addGradient(inputs, own - logOdds);
  return (own - logOdds) ** 2 / 2;
}
