/** The inputs that are 1 for a candidate: one for each feature that is present. */
export type Inputs = ArrayLike<number>;

/**
 * A linear model over one-hot inputs, plus one layer of hidden units (ReLU). Those serve features that count only
 * together, as a deep indent is usual in code and tells against a break in a table. The fit extends this class.
 */
export class Network<Numbers extends Float64Array | Int16Array> {
  /** Where the last row starts. In the place of each unit it holds the unit's output weight. */
  readonly outputs: number;
  /** For the inputs last scored: the linear sum, and then each unit's. */
  protected readonly sums: Float64Array;

  constructor(
    /** A row for each input: its linear weight, and then its weight in each unit. The output weights come last. */
    readonly weights: Numbers,
    readonly rowLength: number,
    /** The number that stands for a weight of one. */
    private readonly scale = 1,
  ) {
    this.outputs = weights.length - rowLength;
    this.sums = new Float64Array(rowLength);
  }

  /** The forward pass over the first `count` inputs. It gives log odds. */
  score(inputs: Inputs, count = inputs.length): number {
    const { weights, sums, rowLength, outputs, scale } = this;
    let unit = 0;
    // Four sums at a time stay in registers.
    for (; unit + 4 <= rowLength; unit += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let index = 0; index < count; index++) {
        const at = inputs[index] * rowLength + unit;
        first += weights[at];
        second += weights[at + 1];
        third += weights[at + 2];
        fourth += weights[at + 3];
      }
      sums[unit] = first;
      sums[unit + 1] = second;
      sums[unit + 2] = third;
      sums[unit + 3] = fourth;
    }
    for (; unit < rowLength; unit++) {
      let sum = 0;
      for (let index = 0; index < count; index++) sum += weights[inputs[index] * rowLength + unit];
      sums[unit] = sum;
    }
    let logOdds = sums[0] * scale;
    for (unit = 1; unit < rowLength; unit++) logOdds += weights[outputs + unit] * Math.max(0, sums[unit]);
    if (!Number.isFinite(logOdds)) throw new RangeError(`the weights gave the log odds ${logOdds}`);
    return logOdds / (scale * scale);
  }

  /** What one input added to the last score, directly and through the units that were active. */
  contributionOf(input: number): number {
    const { weights, rowLength, outputs, scale } = this;
    const scaled = this.sums.reduce(
      (total, sum, unit) =>
        total + weights[input * rowLength + unit] * (unit === 0 ? scale : sum > 0 ? weights[outputs + unit] : 0),
      0,
    );
    return scaled / (scale * scale);
  }
}
