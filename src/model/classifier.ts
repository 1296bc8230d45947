import type { Contribution } from '../page/explanation.js';
import { ABSENT, type Feature } from './features.js';
import { Network } from './network.js';

/** By the name of a feature, and then by the name of its value. */
export type ByValue<Entry> = Readonly<Record<string, Readonly<Record<string, Entry | undefined>> | undefined>>;

export interface Weights {
  readonly linear: ByValue<number>;
  /** Each value's weight in each hidden unit, and each unit's weight in the log odds. */
  readonly hidden?: { readonly input: ByValue<readonly number[]>; readonly output: readonly number[] };
}

/** The same without the names, which loads much faster. The build makes it from weights that it has checked. */
export interface PackedWeights {
  readonly units: number;
  /** The network's weights in hundredths, as 16-bit integers in Base64. */
  readonly hundredths: string;
}

/** Weights are kept in hundredths. Until V8 has compiled the sums, it adds integers several times as fast as fractions. */
const SCALE = 100;
const LARGEST_WEIGHT = 0x7fff / SCALE;

export const sigmoid = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/** Named features with their fitted weights. It gives a candidate's log odds, and says how they came about. */
export class Classifier<Candidate> {
  /** Where each feature's values start among the inputs. The last entry is their number. */
  private readonly offsets: number[] = [0];
  private readonly network: Network<Int16Array>;
  /** The inputs of the candidate at hand. */
  private readonly inputs: Uint16Array;

  /** Without weights, all are zero, as before a fit. Weights that do not match the features are an error. */
  constructor(
    readonly features: readonly Feature<Candidate>[],
    weights?: Weights | PackedWeights,
  ) {
    for (const { values } of features) this.offsets.push(this.size + values.length);
    const isPacked = weights && 'hundredths' in weights;
    const rowLength = 1 + (isPacked ? weights.units : (weights?.hidden?.output.length ?? 0));
    this.network = new Network(new Int16Array((this.size + 1) * rowLength), rowLength, SCALE);
    this.inputs = new Uint16Array(features.length);
    if (isPacked) this.unpack(weights);
    else if (weights) this.load(weights);
  }

  /** The number of inputs: all values of all features. */
  get size(): number {
    return this.offsets[this.offsets.length - 1];
  }

  score(candidate: Candidate): number {
    return this.network.score(this.inputs, this.read(candidate));
  }

  /** What each feature that is present adds to the score. The contributions sum to it. */
  explain(candidate: Candidate): Contribution[] {
    const { features, offsets, network } = this;
    const inputs = this.inputsOf(candidate);
    network.score(inputs);
    return inputs.map((input) => {
      const index = offsets.findLastIndex((offset) => offset <= input);
      const { name, values, phrases } = features[index];
      const value = input - offsets[index];
      return { feature: name, value: values[value], phrase: phrases[value], logOdds: network.contributionOf(input) };
    });
  }

  /** A fit needs no more of a candidate than this. */
  inputsOf(candidate: Candidate): number[] {
    const inputs = new Array<number>(this.read(candidate));
    for (let index = 0; index < inputs.length; index++) inputs[index] = this.inputs[index];
    return inputs;
  }

  pack(): PackedWeights {
    const { weights, rowLength } = this.network;
    return { units: rowLength - 1, hundredths: Buffer.from(weights.buffer).toString('base64') };
  }

  private unpack({ hundredths }: PackedWeights): void {
    const { weights } = this.network;
    if (Buffer.byteLength(hundredths, 'base64') !== weights.byteLength) throw mismatch('their number differs');
    Buffer.from(weights.buffer).write(hundredths, 'base64');
  }

  /** Fills `inputs`, and returns their number. */
  private read(candidate: Candidate): number {
    const { features, offsets, inputs } = this;
    let count = 0;
    for (let index = 0; index < features.length; index++) {
      const value = features[index].indexOf(candidate);
      if (value === ABSENT) continue;
      const input = offsets[index] + value;
      if (!(value >= 0 && input < offsets[index + 1] && (value | 0) === value))
        throw new RangeError(`the feature '${features[index].name}' has no value at the index ${value}`);
      inputs[count++] = input;
    }
    return count;
  }

  private load({ linear, hidden }: Weights): void {
    const { features } = this;
    const { weights, rowLength, outputs } = this.network;
    let row = 0;
    for (const { name, values } of features) {
      const own = linear[name];
      const byUnit = hidden?.input[name];
      if (!own || Object.keys(own).length !== values.length) throw mismatch(`they differ for '${name}'`);
      for (let index = 0; index < values.length; index++, row += rowLength) {
        const weight = own[values[index]];
        const inUnits = byUnit?.[values[index]];
        if (typeof weight !== 'number' || (inUnits?.length ?? 0) !== rowLength - 1)
          throw mismatch(`they differ for '${name}: ${values[index]}'`);
        weights[row] = inHundredths(weight);
        if (inUnits) weights.set(inUnits.map(inHundredths), row + 1);
      }
    }
    if (hidden) weights.set(hidden.output.map(inHundredths), outputs + 1);
    const named = Object.keys(linear).length;
    if (named !== features.length) throw mismatch(`they are for ${named} features, not ${features.length}`);
  }
}

function inHundredths(weight: number): number {
  // Written so that NaN fails it.
  if (!(Math.abs(weight) <= LARGEST_WEIGHT)) throw new RangeError(`the weight ${weight} is out of range`);
  return Math.round(weight * SCALE);
}

const mismatch = (how: string): Error => new Error(`the weights do not match the features, so fit them again: ${how}`);
