// Distils the fast classifier: it is fitted to what the full one says of each gap under the true width.

import { FAST_FEATURES } from '../../../src/breaks/fast-path/features.js';
import { sigmoid, type Weights } from '../../../src/model/classifier.js';
import type { Network } from '../../../src/model/network.js';
import type { Random } from '../../generate/random.js';
import { fitLogistic } from '../logistic.js';
import { TrainableNetwork } from '../network.js';
import type { Example } from './examples.js';

/** About the log odds at which a decision tips. The fit is closest there. */
const TIPPING = 3;

export function fitFast(examples: readonly Example[], full: Network, random: Random): Weights {
  const labelled = examples
    .filter(({ isGiven }) => isGiven)
    .flatMap(({ widths: [{ lines }] }) => lines.flatMap(({ alignments }) => alignments.flatMap(({ gaps }) => gaps)))
    .filter(({ isTrailing }) => !isTrailing)
    .map(({ inputs, fastInputs }) => ({
      inputs: fastInputs,
      target: sigmoid(full.score(inputs) - TIPPING),
      weight: 1,
      offset: -TIPPING,
    }));
  const schedule = { passes: 4, batch: 128, learningRate: 0.03 };
  return fitLogistic(new TrainableNetwork(FAST_FEATURES, random), labelled, schedule, random);
}
