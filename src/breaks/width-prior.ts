import { SILENT, kinds, scale, type Sign, type Weights } from '../model/signs.js';
import { Scorecard } from '../model/scorecard.js';
import { COMMON_WIDTHS, NARROWEST, WIDEST } from '../page/norms.js';

export const WIDTH_SIGNS: readonly Sign<number>[] = [
  scale('width', [NARROWEST, 30, 40, 45, 80, 161, 281, 400], (width) => width),
  kinds(
    'common width',
    COMMON_WIDTHS.map((width) => `of ${width}`),
    (width) => (COMMON_WIDTHS.includes(width) ? COMMON_WIDTHS.indexOf(width) : SILENT),
  ),
];

/** How common each width of window is. The weights are logs of shares, which add up to one. */
export class WidthPrior {
  private readonly card: Scorecard<number>;

  constructor(weights: Weights) {
    this.card = new Scorecard(WIDTH_SIGNS, weights);
  }

  shareOf(width: number): number {
    return Math.exp(this.card.logOdds(Math.min(width, WIDEST)));
  }
}
