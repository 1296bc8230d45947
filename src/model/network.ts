import { Scorecard } from './scorecard.js';
import { type Sign, SILENT, type Weights } from './signs.js';

/**
 * Some signs count only together: a deep indent is usual in code, and tells against a break in a table. A blend is a
 * second sum over the answers. As far as it is above zero, it is added to the log odds, times its gain.
 */
export interface Blend {
  readonly gain: number;
  /** For each sign, in the order of its answers. */
  readonly weights: Readonly<Record<string, readonly number[] | undefined>>;
}

/** A scorecard with blends. */
export class Network<Place> extends Scorecard<Place> {
  /** For each answer, its weight in each blend. */
  private readonly blendWeights: Float64Array;
  private readonly gains: Float64Array;
  private readonly sums: Float64Array;

  constructor(signs: readonly Sign<Place>[], weights: Weights, blends: readonly Blend[]) {
    super(signs, weights);
    const count = blends.length;
    this.gains = Float64Array.from(blends, ({ gain }) => gain);
    this.sums = new Float64Array(count);
    this.blendWeights = new Float64Array(this.size * count);
    const { blendWeights, offsets } = this;
    for (let unit = 0; unit < count; unit++) {
      for (let rank = 0; rank < signs.length; rank++) {
        const byAnswer = blends[unit].weights[signs[rank].name] ?? [];
        for (let answer = 0, at = offsets[rank] * count + unit; answer < byAnswer.length; answer++, at += count)
          blendWeights[at] = byAnswer[answer];
      }
    }
  }

  override logOdds(place: Place): number {
    const { signs, weights, offsets, blendWeights, gains, sums } = this;
    const count = sums.length;
    let sum = 0;
    for (let unit = 0; unit < count; unit++) sums[unit] = 0;
    for (let rank = 0; rank < signs.length; rank++) {
      const answer = signs[rank].ask(place);
      if (answer === SILENT) continue;
      const row = offsets[rank] + answer;
      sum += weights[row];
      for (let unit = 0, at = row * count; unit < count; unit++) sums[unit] += blendWeights[at + unit];
    }
    for (let unit = 0; unit < count; unit++) if (sums[unit] > 0) sum += gains[unit] * sums[unit];
    return sum;
  }

  /** An answer's own weight, and its part in the blends that count. */
  protected override partOf(row: number): number {
    const { weights, blendWeights, gains, sums } = this;
    return sums.reduce(
      (sum, blend, unit) => (blend > 0 ? sum + gains[unit] * blendWeights[row * sums.length + unit] : sum),
      weights[row],
    );
  }
}
