import type { Random } from '../generate/random.js';
import type { TrainableNetwork } from './network.js';

export interface Schedule {
  readonly passes: number;
  readonly batch: number;
  readonly learningRate: number;
}

/** How long Adam remembers the gradient, and its square. */
const [FIRST_DECAY, SECOND_DECAY] = [0.9, 0.995];
const EPSILON = 0.01;

/**
 * Minimises the sum of the examples' losses and the L2 penalties by Adam, with a learning rate that falls to zero.
 * `lossOf` adds the example's gradient to the networks'. The same `random` gives the same weights.
 */
export function minimise<Example>(
  networks: readonly TrainableNetwork[],
  examples: readonly Example[],
  lossOf: (example: Example, pass: number) => number,
  { passes, batch, learningRate }: Schedule,
  random: Random,
): void {
  const moments = networks.map(({ weights }) => [weights.map(() => 0), weights.map(() => 0)]);
  const shuffled = [...examples];
  const steps = passes * Math.ceil(examples.length / batch);
  const penaltyShare = batch / examples.length;
  for (let pass = 0, step = 1; pass < passes; pass++) {
    random.shuffle(shuffled);
    for (let first = 0; first < shuffled.length; first += batch, step++) {
      for (const example of shuffled.slice(first, first + batch)) {
        const loss = lossOf(example, pass);
        if (!Number.isFinite(loss)) throw new RangeError(`an example has the loss ${loss}`);
      }
      const size =
        (learningRate * (1 - step / steps) * Math.sqrt(1 - SECOND_DECAY ** step)) / (1 - FIRST_DECAY ** step);
      networks.forEach(({ weights, gradient, penalties }, index) => {
        const [mean, square] = moments[index];
        for (let at = 0; at < weights.length; at++) {
          const slope = gradient[at] + penalties[at] * weights[at] * penaltyShare;
          mean[at] += (1 - FIRST_DECAY) * (slope - mean[at]);
          square[at] += (1 - SECOND_DECAY) * (slope * slope - square[at]);
          weights[at] -= (size * mean[at]) / (Math.sqrt(square[at]) + EPSILON);
        }
        gradient.fill(0);
      });
    }
  }
}
