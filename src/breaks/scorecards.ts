import { type Blend, Network } from '../model/network.js';
import { Scorecard } from '../model/scorecard.js';
import type { Weights } from '../model/signs.js';
import { CHARACTER_SIGNS } from './signs/characters.js';
import { COLUMN_SIGNS } from './signs/columns.js';
import { GAP_SIGNS } from './signs/gap.js';
import { GRID_SIGNS, type Hint, HINT_SIGNS } from './signs/grid.js';
import { INDENT_SIGNS } from './signs/indent.js';
import { LINE_END_SIGNS } from './signs/line-end.js';
import { WORD_SIGNS } from './signs/words.js';
import type { Suspect } from './suspect.js';
import { WidthPrior } from './width-prior.js';

/** The content of weights.json. */
export interface Fitted {
  readonly weights: Weights;
  readonly blends: readonly Blend[];
}

/** The signs with their weights. */
export class Scorecards {
  readonly gap: Scorecard<Suspect>;
  readonly lineEnd: Scorecard<Suspect>;
  readonly grid: Scorecard<Suspect>;
  readonly hint: Scorecard<Hint>;
  readonly widths: WidthPrior;

  constructor({ weights, blends }: Fitted) {
    this.gap = new Network(
      [...WORD_SIGNS, ...GAP_SIGNS, ...COLUMN_SIGNS, ...INDENT_SIGNS, ...CHARACTER_SIGNS],
      weights,
      blends,
    );
    this.lineEnd = new Scorecard(LINE_END_SIGNS, weights);
    this.grid = new Scorecard(GRID_SIGNS, weights);
    this.hint = new Scorecard(HINT_SIGNS, weights);
    this.widths = new WidthPrior(weights);
  }

  for({ gap }: Suspect): Scorecard<Suspect> {
    return gap.isTrailing ? this.lineEnd : this.gap;
  }
}
