import { Scorecard } from '../model/scorecard.js';
import type { Weights } from '../model/signs.js';
import type { Cut } from './candidates/cut.js';
import { cutGlanceSigns, cutSigns } from './features/cut.js';
import { glanceSigns } from './features/prefilter.js';
import { Lexicon, type LexiconData } from './features/lexicon.js';
import type { Margin } from './candidates/margin.js';
import { marginSigns } from './features/margin.js';
import type { Seam } from './candidates/seam.js';
import { spaceSigns } from './features/space.js';
import { wordingSigns } from './features/wording.js';

/** What `npm run fit:wraps` writes. */
export interface WrapWeights {
  readonly glance: Weights;
  readonly wording: Weights;
  readonly margin: Weights;
  readonly space: Weights;
  readonly cutGlance: Weights;
  readonly cut: Weights;
  readonly paddedCut: Weights;
  readonly lexicon: LexiconData;
}

/** The log odds of a word wrap are those of `wording` plus those of `margin`. A glance only picks what is weighed. */
export class WrapModel {
  readonly lexicon: Lexicon;
  readonly glance: Scorecard<Seam>;
  readonly wording: Scorecard<Seam>;
  readonly margin: Scorecard<Margin>;
  readonly space: Scorecard<Margin>;
  readonly cutGlance: Scorecard<Cut>;
  readonly cut: Scorecard<Cut>;
  /** The same signs count otherwise where padding follows the text. */
  readonly paddedCut: Scorecard<Cut>;

  constructor(weights: WrapWeights) {
    this.lexicon = new Lexicon(weights.lexicon);
    this.glance = new Scorecard(glanceSigns(), weights.glance);
    this.wording = new Scorecard(wordingSigns(this.lexicon), weights.wording);
    this.margin = new Scorecard(marginSigns(), weights.margin);
    this.space = new Scorecard(spaceSigns(this.lexicon), weights.space);
    this.cutGlance = new Scorecard(cutGlanceSigns(), weights.cutGlance);
    this.cut = new Scorecard(cutSigns(this.lexicon), weights.cut);
    this.paddedCut = new Scorecard(this.cut.signs, weights.paddedCut);
  }

  cardFor({ form }: Cut): Scorecard<Cut> {
    return form === 'padded' ? this.paddedCut : this.cut;
  }
}

let model: WrapModel | undefined;

/** Read on first use, so that a run without these options does not pay for it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const fittedModel = (): WrapModel => (model ??= new WrapModel(require('./weights.json') as WrapWeights));
