import type { Random } from '../corpora/random.js';
import type { Parameters } from './parameters.js';

const PASSES = 8;
const BATCH = 24;
const FIRST_STEP = 0.02;
/** Pulls every weight towards zero, so that a rare answer cannot count for much, and a blend's weights more so. */
const PULL = 0.5;
const BLEND_PULL = 10;
/** How long Adam remembers the gradient, and its square. */
const [MOMENTUM, MEMORY] = [0.9, 0.995];

/** Adam, with a step that falls to zero. `lossOf` adds an example's gradient to the parameters'. */
export function descend<Example>(
  parameters: Pick<Parameters, 'values' | 'gradient' | 'gains'>,
  examples: Example[],
  lossOf: (example: Example) => number,
  random: Random,
): void {
  const { values, gradient } = parameters;
  const mean = new Float64Array(values.length);
  const square = new Float64Array(values.length);
  const steps = PASSES * Math.ceil(examples.length / BATCH);
  for (let pass = 1, step = 1; pass <= PASSES; pass++) {
    random.shuffle(examples);
    for (let first = 0; first < examples.length; first += BATCH, step++) {
      gradient.fill(0);
      for (const example of examples.slice(first, first + BATCH)) lossOf(example);
      const size = (FIRST_STEP * (1 - step / steps) * Math.sqrt(1 - MEMORY ** step)) / (1 - MOMENTUM ** step);
      for (let at = 0; at < values.length; at++) {
        const slope =
          gradient[at] + ((at < parameters.gains ? PULL : BLEND_PULL) * values[at] * BATCH) / examples.length;
        mean[at] += (1 - MOMENTUM) * (slope - mean[at]);
        square[at] += (1 - MEMORY) * (slope * slope - square[at]);
        values[at] -= (size * mean[at]) / (Math.sqrt(square[at]) + 0.01);
      }
    }
  }
}
