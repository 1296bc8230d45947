import { sigmoid, type Weights } from '../../src/model/classifier.js';
import type { Inputs } from '../../src/model/network.js';
import type { Random } from '../generate/random.js';
import type { TrainableNetwork } from './network.js';
import { minimise, type Schedule } from './optimiser.js';

export interface LabelledInputs {
  readonly inputs: Inputs;
  /** The probability that the score should give: 0 or 1, or what another model gives. */
  readonly target: number;
  readonly weight: number;
  /** Log odds that are added to the score, such as another classifier's. */
  readonly offset: number;
}

/** The cross-entropy of one example. Adds its gradient to the network's. */
export function crossEntropy(network: TrainableNetwork, { inputs, target, weight, offset }: LabelledInputs): number {
  const logOdds = offset + network.score(inputs);
  network.addGradient(inputs, weight * (sigmoid(logOdds) - target));
  return weight * (Math.max(logOdds, 0) + Math.log1p(Math.exp(-Math.abs(logOdds))) - target * logOdds);
}

/** Fits a classifier whose candidates are judged one by one. */
export function fitLogistic(
  network: TrainableNetwork,
  examples: readonly LabelledInputs[],
  schedule: Schedule,
  random: Random,
): Weights {
  minimise([network], examples, (example) => crossEntropy(network, example), schedule, random);
  return network.named();
}
