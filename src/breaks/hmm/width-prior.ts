import { Classifier, type Weights } from '../../model/classifier.js';
import { ABSENT, bucketed, type Feature } from '../../model/features.js';
import { COMMON_WIDTHS, NARROWEST, WIDEST } from '../../page/norms.js';

export const WIDTH_FEATURES: readonly Feature<number>[] = [
  bucketed('width', [NARROWEST, 30, 40, 45, 80, 161, 281, 400], (width) => width),
  {
    name: 'common width',
    values: COMMON_WIDTHS.map((width) => `of ${width}`),
    phrases: COMMON_WIDTHS.map(() => ''),
    indexOf: (width) => (COMMON_WIDTHS.includes(width) ? COMMON_WIDTHS.indexOf(width) : ABSENT),
  },
];

/** How common each width of window is. The weights add up to the log of a probability. */
export class WidthPrior {
  readonly logProbability: Classifier<number>;

  constructor(weights: Weights | undefined) {
    this.logProbability = new Classifier(WIDTH_FEATURES, weights);
  }

  probabilityOf(width: number): number {
    return Math.exp(this.logProbability.score(Math.min(width, WIDEST)));
  }
}
