import { type Blend, Network } from '../model/network.js';
import { Scorecard } from '../model/scorecard.js';
import type { Weights } from '../model/signs.js';
import { CHARACTER_SIGNS } from './signs/characters.js';
import { COLUMN_SIGNS } from './signs/columns.js';
import { GAP_SIGNS } from './signs/gap.js';
import { GLANCE_SIGNS } from './signs/glance.js';
import { GRID_SIGNS, type Hint, HINT_SIGNS } from './signs/grid.js';
import { INDENT_SIGNS } from './signs/indent.js';
import { LINE_END_SIGNS } from './signs/line-end.js';
import { TABLE_SIGNS } from './signs/tables.js';
import { WORD_SIGNS } from './signs/words.js';
import type { Suspect } from './suspect.js';
import { WidthPrior } from './width-prior.js';

/** The content of weights.json. */
export interface Fitted {
  readonly weights: Weights;
  readonly blends: readonly Blend[];
  readonly glance: Weights;
}

/**
 * At a glance, a few cheap signs settle a clear case. That is for long inputs, where the width is not in question.
 * A rough look takes their word in every case, and is never the ground for a finding.
 */
export type Care = 'full' | 'glance' | 'rough';

/** The log odds beyond which a glance is trusted. */
const CLEARLY_PADDING = 4.5;
const CLEARLY_TYPED = 1;

/** The signs with their weights. */
export class Scorecards {
  readonly gap: Scorecard<Suspect>;
  readonly glance: Scorecard<Suspect>;
  readonly lineEnd: Scorecard<Suspect>;
  readonly grid: Scorecard<Suspect>;
  readonly hint: Scorecard<Hint>;
  readonly widths: WidthPrior;

  constructor({ weights, blends, glance }: Fitted) {
    this.gap = new Network(
      [...WORD_SIGNS, ...GAP_SIGNS, ...COLUMN_SIGNS, ...TABLE_SIGNS, ...INDENT_SIGNS, ...CHARACTER_SIGNS],
      weights,
      blends,
    );
    this.glance = new Scorecard(GLANCE_SIGNS, glance);
    this.lineEnd = new Scorecard(LINE_END_SIGNS, weights);
    this.grid = new Scorecard(GRID_SIGNS, weights);
    this.hint = new Scorecard(HINT_SIGNS, weights);
    this.widths = new WidthPrior(weights);
  }

  logOdds(suspect: Suspect, care: Care): number {
    if (care !== 'full' && !suspect.isTrailing) {
      const logOdds = this.glance.logOdds(suspect);
      suspect.atGlance = logOdds > CLEARLY_PADDING ? 'padding' : logOdds < CLEARLY_TYPED ? 'typed' : undefined;
      if (care === 'rough' || suspect.atGlance) return logOdds;
    }
    suspect.atGlance = undefined;
    return this.for(suspect).logOdds(suspect);
  }

  for({ gap }: Suspect): Scorecard<Suspect> {
    return gap.isTrailing ? this.lineEnd : this.gap;
  }
}
