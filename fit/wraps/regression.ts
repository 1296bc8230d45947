import type { Classifier, Weights } from '../../src/model/classifier.js';
import { minimize } from '../minimize.js';
import { rounded } from '../weights-file.js';

/** Pulls the weight of an answer that few examples give towards 0. */
const SHRINKAGE = 1;
const ROUNDS = 150;

/** Logistic regression on the answers of a classifier's features. */
export class Regression<Candidate> {
  private readonly examples: { answers: Int16Array; isTrue: boolean; count: number; offset: number }[] = [];

  constructor(private readonly classifier: Classifier<Candidate>) {}

  /** `offset` is the log odds that another classifier has already given the candidate. */
  add(candidate: Candidate, isTrue: boolean, count: number, offset = 0): void {
    this.examples.push({ answers: Int16Array.from(this.classifier.inputsOf(candidate)), isTrue, count, offset });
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
      weights.forEach((weight, index) => {
        loss += (SHRINKAGE * weight * weight) / 2;
        gradient[index] += SHRINKAGE * weight;
      });
      return loss;
    };
    const fitted = minimize(objective, new Float64Array(this.classifier.size), ROUNDS);
    let input = 0;
    const byValue = (values: readonly string[]): Record<string, number> =>
      Object.fromEntries(values.map((value) => [value, rounded(fitted[input++])]));
    return { linear: Object.fromEntries(this.classifier.features.map(({ name, values }) => [name, byValue(values)])) };
  }
}
