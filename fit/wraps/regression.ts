import type { Scorecard } from '../../src/model/scorecard.js';
import type { Weights } from '../../src/model/signs.js';
import { minimize } from '../minimize.js';
import { namedWeights } from '../weights-file.js';

/** Pulls the weight of an answer that few examples give towards 0. */
const SHRINKAGE = 1;
/** A smaller weight is left out of the file, and so counts as 0. */
const LEAST_KEPT = 0.05;
const ROUNDS = 150;

/** Logistic regression on the answers of a scorecard's signs. */
export class Regression<Place> {
  private readonly examples: { answers: Int16Array; isTrue: boolean; count: number; offset: number }[] = [];

  constructor(private readonly card: Scorecard<Place>) {}

  /** `offset` is the log odds that another scorecard has already given the place. */
  add(place: Place, isTrue: boolean, count: number, offset = 0): void {
    this.examples.push({ answers: Int16Array.from(this.card.answersFor(place)), isTrue, count, offset });
  }

  fit(): Weights {
    const objective = (weights: Float64Array, gradient: Float64Array): number => {
      let loss = 0;
      for (const { answers, isTrue, count, offset } of this.examples) {
        let odds = offset;
        for (let at = 0; at < answers.length; at++) odds += weights[answers[at]];
        const wrongness = isTrue ? -odds : odds;
        loss += count * (wrongness > 30 ? wrongness : Math.log1p(Math.exp(wrongness)));
        const slope = count * (1 / (1 + Math.exp(-odds)) - Number(isTrue));
        for (let at = 0; at < answers.length; at++) gradient[answers[at]] += slope;
      }
      weights.forEach((weight, rank) => {
        loss += (SHRINKAGE * weight * weight) / 2;
        gradient[rank] += SHRINKAGE * weight;
      });
      return loss;
    };
    return withoutIdle(namedWeights(this.card.signs, minimize(objective, new Float64Array(this.card.size), ROUNDS)));
  }
}

const withoutIdle = (weights: Weights): Weights =>
  Object.fromEntries(
    Object.entries(weights).map(([sign, answers = {}]) => [
      sign,
      Object.fromEntries(Object.entries(answers).filter(([, weight]) => Math.abs(weight) >= LEAST_KEPT)),
    ]),
  );
