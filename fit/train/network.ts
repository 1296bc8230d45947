import type { ByValue, Weights } from '../../src/model/classifier.js';
import type { Feature } from '../../src/model/features.js';
import { type Inputs, Network } from '../../src/model/network.js';
import type { Random } from '../generate/random.js';

export interface Shape {
  /** Default: none, which is a linear model. */
  readonly units?: number;
  /** The L2 penalties on the linear weights and on the hidden ones. They keep a rare value from counting for much. */
  readonly linearPenalty?: number;
  readonly hiddenPenalty?: number;
}

/** Hidden weights start small and random, since equal units would never part. */
const FIRST_SPREAD = 0.3;

export const rounded = (weight: number): number => {
  if (!Number.isFinite(weight)) throw new RangeError(`the fit gave the weight ${weight}`);
  return Math.round(weight * 100) / 100 || 0;
};

/** Names the entries, which are in the order of the features' values. */
export function byValue<Entry>(features: readonly Feature<never>[], entryAt: (input: number) => Entry): ByValue<Entry> {
  let input = 0;
  return Object.fromEntries(
    features.map(({ name, values }) => [name, Object.fromEntries(values.map((value) => [value, entryAt(input++)]))]),
  );
}

/** A classifier's network while it is being fitted. */
export class TrainableNetwork extends Network<Float64Array> {
  readonly gradient = new Float64Array(this.weights.length);
  readonly penalties: Float64Array;

  constructor(
    private readonly features: readonly Feature<never>[],
    random: Random,
    { units = 0, linearPenalty = 0.5, hiddenPenalty = 10 }: Shape = {},
  ) {
    const inputs = features.reduce((sum, { values }) => sum + values.length, 0);
    super(new Float64Array((inputs + 1) * (units + 1)), units + 1);
    const { weights, rowLength, outputs } = this;
    for (let at = 0; at < weights.length; at++)
      if (at % rowLength > 0) weights[at] = at < outputs ? (random.next() - 0.5) * FIRST_SPREAD : (at % 2) - 0.5;
    this.penalties = weights.map((_, at) => (at % rowLength === 0 ? linearPenalty : hiddenPenalty));
  }

  /** Backpropagation. `slope` is how the loss changes with the score of these inputs. */
  addGradient(inputs: Inputs, slope: number): void {
    const { weights, gradient, sums, rowLength, outputs } = this;
    if (rowLength > 1) this.score(inputs);
    for (let unit = 0; unit < rowLength; unit++) {
      if (unit > 0 && sums[unit] <= 0) continue;
      if (unit > 0) gradient[outputs + unit] += slope * sums[unit];
      const amount = unit === 0 ? slope : slope * weights[outputs + unit];
      for (let index = 0; index < inputs.length; index++) gradient[inputs[index] * rowLength + unit] += amount;
    }
  }

  /** As the weights file has them. */
  named(): Weights {
    const { features, weights, rowLength, outputs } = this;
    const linear = byValue(features, (input) => rounded(weights[input * rowLength]));
    // A unit whose output weight the penalty has taken to zero would only cost time.
    const units = [...this.sums.keys()].filter((unit) => unit > 0 && rounded(weights[outputs + unit]) !== 0);
    if (units.length === 0) return { linear };
    return {
      linear,
      hidden: {
        input: byValue(features, (input) => units.map((unit) => rounded(weights[input * rowLength + unit]))),
        output: units.map((unit) => rounded(weights[outputs + unit])),
      },
    };
  }
}
