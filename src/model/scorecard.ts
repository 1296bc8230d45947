import { type Sign, SILENT, type Weights } from './signs.js';

/** A reason that moves the odds less than this is not worth telling. */
const LEAST_TOLD = 0.5;

/** Signs with their fitted weights. */
export class Scorecard<Place> {
  /** One for each answer, in the order of the signs. */
  protected readonly weights: Float64Array;
  protected readonly offsets: Int32Array;

  constructor(
    readonly signs: readonly Sign<Place>[],
    weights: Weights,
  ) {
    const bySign = signs.map(({ name, answers }) => answers.map(([answer]) => weights[name]?.[answer] ?? 0));
    this.weights = Float64Array.from(bySign.flat());
    this.offsets = new Int32Array(signs.length + 1);
    bySign.forEach(({ length }, rank) => (this.offsets[rank + 1] = this.offsets[rank] + length));
  }

  /** How many weights it has. */
  get size(): number {
    return this.weights.length;
  }

  logOdds(place: Place): number {
    const { signs, weights, offsets } = this;
    let sum = 0;
    for (let rank = 0; rank < signs.length; rank++) {
      const answer = signs[rank].ask(place);
      if (answer !== SILENT) sum += weights[offsets[rank] + answer];
    }
    return sum;
  }

  /** The ranks of the weights that count for the place. */
  answersFor(place: Place): number[] {
    const ranks: number[] = [];
    this.signs.forEach(({ ask }, rank) => {
      const answer = ask(place);
      if (answer !== SILENT) ranks.push(this.offsets[rank] + answer);
    });
    return ranks;
  }

  /** What an answer added to the last log odds that were worked out. */
  protected partOf(row: number): number {
    return this.weights[row];
  }

  /** For each reason in plain words that is worth telling, how far the answers that give it moved the log odds. */
  pulls(place: Place): [says: string, pull: number][] {
    this.logOdds(place);
    const pulls = new Map<string, number>();
    this.signs.forEach(({ ask, answers }, rank) => {
      const answer = ask(place);
      const says = answer === SILENT ? '' : answers[answer][1];
      if (says !== '') pulls.set(says, (pulls.get(says) ?? 0) + this.partOf(this.offsets[rank] + answer));
    });
    return [...pulls].filter(([, pull]) => Math.abs(pull) >= LEAST_TOLD);
  }

  /** What speaks for the place and then what speaks against it. */
  reasons(place: Place): string[] {
    const pulls = this.pulls(place);
    const inFavour = pulls.filter(([, pull]) => pull > 0).map(([says]) => says);
    const against = pulls.filter(([, pull]) => pull < 0).map(([says]) => says);
    return [...inFavour, ...against.map((says, rank) => (rank === 0 ? `but ${says}` : says))];
  }
}
