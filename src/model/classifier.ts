import type { Contribution } from '../page/explanation.js';
import { ABSENT, type Feature } from './features.js';

/** By the name of a feature, and then by the name of its value. */
export type ByValue<Entry> = Readonly<Record<string, Readonly<Record<string, Entry | undefined>> | undefined>>;

export interface Weights {
  readonly linear: ByValue<number>;
  /** Each value's weight in each hidden unit, and each unit's weight in the log odds. */
  readonly hidden?: { readonly input: ByValue<readonly number[]>; readonly output: readonly number[] };
}

export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/**
 * Gives a candidate's log odds: a linear model over one-hot features, plus any hidden units (ReLU). Those serve
 * features that count only together, as a deep indent is usual in code and tells against a break in a table.
 */
export class Classifier<Candidate> {
  /** Where each feature's values start among the inputs. The last entry is their number. */
  private readonly offsets: number[] = [0];
  private readonly linear: Float64Array;
  /** By input, and then by unit. */
  private readonly hidden: Float64Array;
  private readonly output: readonly number[];
  /** What the hidden units summed for the last candidate. */
  private readonly sums: Float64Array;

  /** Without weights, all are zero, as before a fit. Weights that do not match the features are an error. */
  constructor(
    readonly features: readonly Feature<Candidate>[],
    weights?: Weights,
  ) {
    for (const { values } of features) this.offsets.push(this.size + values.length);
    this.output = weights?.hidden?.output ?? [];
    this.sums = new Float64Array(this.output.length);
    this.linear = new Float64Array(this.size);
    this.hidden = new Float64Array(this.size * this.output.length);
    if (weights) this.load(weights);
  }

  /** The number of inputs: all values of all features. */
  get size(): number {
    return this.offsets[this.offsets.length - 1];
  }

  score(candidate: Candidate): number {
    const { features, linear, hidden, output, sums } = this;
    const units = output.length;
    let logOdds = 0;
    for (let unit = 0; unit < units; unit++) sums[unit] = 0;
    for (let index = 0; index < features.length; index++) {
      const input = this.inputOf(index, candidate);
      if (input === ABSENT) continue;
      logOdds += linear[input];
      for (let unit = 0, at = input * units; unit < units; unit++) sums[unit] += hidden[at + unit];
    }
    for (let unit = 0; unit < units; unit++) if (sums[unit] > 0) logOdds += output[unit] * sums[unit];
    if (!Number.isFinite(logOdds)) throw new RangeError(`the weights gave the log odds ${logOdds}`);
    return logOdds;
  }

  /** What each feature that is present adds to the score, directly and through the hidden units that are active. */
  explain(candidate: Candidate): Contribution[] {
    const { features, offsets, linear, hidden, output, sums } = this;
    this.score(candidate);
    return features.flatMap(({ name, values, phrases }, index) => {
      const input = this.inputOf(index, candidate);
      if (input === ABSENT) return [];
      const logOdds = sums.reduce(
        (total, sum, unit) => (sum > 0 ? total + output[unit] * hidden[input * sums.length + unit] : total),
        linear[input],
      );
      const value = input - offsets[index];
      return [{ feature: name, value: values[value], phrase: phrases[value], logOdds }];
    });
  }

  /** The inputs that are 1 for the candidate. A fit needs no more of it. */
  inputsOf(candidate: Candidate): number[] {
    const inputs: number[] = [];
    for (let index = 0; index < this.features.length; index++) {
      const input = this.inputOf(index, candidate);
      if (input !== ABSENT) inputs.push(input);
    }
    return inputs;
  }

  private inputOf(index: number, candidate: Candidate): number {
    const feature = this.features[index];
    const value = feature.indexOf(candidate);
    if (value === ABSENT) return ABSENT;
    if (value >= 0 && value < feature.values.length && (value | 0) === value) return this.offsets[index] + value;
    throw new RangeError(`the feature '${feature.name}' has no value at the index ${value}`);
  }

  private load({ linear, hidden }: Weights): void {
    const { features } = this;
    const units = this.output.length;
    let input = 0;
    for (const { name, values } of features) {
      const own = linear[name];
      const byUnit = hidden?.input[name];
      if (!own || Object.keys(own).length !== values.length) throw mismatch(`they differ for '${name}'`);
      for (let index = 0; index < values.length; index++, input++) {
        const weight = own[values[index]];
        const row = byUnit?.[values[index]];
        if (typeof weight !== 'number' || (row?.length ?? 0) !== units)
          throw mismatch(`they differ for '${name}: ${values[index]}'`);
        this.linear[input] = weight;
        if (row) this.hidden.set(row, input * units);
      }
    }
    const named = Object.keys(linear).length;
    if (named !== features.length) throw mismatch(`they are for ${named} features, not ${features.length}`);
  }
}

const mismatch = (how: string): Error => new Error(`the weights do not match the features, so fit them again: ${how}`);
