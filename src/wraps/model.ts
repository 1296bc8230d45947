import { Classifier, type Weights } from '../model/classifier.js';
import type { Cut } from './candidates/cut.js';
import { cutPrefilterFeatures, cutFeatures } from './features/cut.js';
import { prefilterFeatures } from './features/prefilter.js';
import { Lexicon, type LexiconData } from './features/lexicon.js';
import type { Margin } from './candidates/margin.js';
import { marginFeatures } from './features/margin.js';
import { type Seam, whyNoWordWrap } from './candidates/seam.js';
import type { Row } from '../screen/row.js';
import { spaceFeatures } from './features/space.js';
import { wordingFeatures } from './features/wording.js';

/** No margin makes up for wording with lower log odds. */
const HOPELESS_WORDING = -5;
/** Nor do the other features for a prefilter with lower log odds. */
const HOPELESS_PREFILTER = -3.5;

/** What `npm run fit:wraps` writes. */
export interface WrapWeights {
  readonly prefilter: Weights;
  readonly wording: Weights;
  readonly margin: Weights;
  readonly space: Weights;
  readonly cutPrefilter: Weights;
  readonly cut: Weights;
  readonly paddedCut: Weights;
  readonly lexicon: LexiconData;
}

/** The log odds of a word wrap are those of `wording` plus those of `margin`. A prefilter only picks what is weighed. */
export class WrapModel {
  readonly lexicon: Lexicon;
  readonly prefilter: Classifier<Seam>;
  readonly wording: Classifier<Seam>;
  readonly margin: Classifier<Margin>;
  readonly space: Classifier<Margin>;
  readonly cutPrefilter: Classifier<Cut>;
  readonly cut: Classifier<Cut>;
  /** The same features count otherwise where padding follows the text. */
  readonly paddedCut: Classifier<Cut>;

  /** A classifier that is given no weights has zeros, as before its fit. */
  constructor(weights: Partial<WrapWeights> & Pick<WrapWeights, 'lexicon'>) {
    this.lexicon = new Lexicon(weights.lexicon);
    this.prefilter = new Classifier(prefilterFeatures(), weights.prefilter);
    this.wording = new Classifier(wordingFeatures(this.lexicon), weights.wording);
    this.margin = new Classifier(marginFeatures(), weights.margin);
    this.space = new Classifier(spaceFeatures(this.lexicon), weights.space);
    this.cutPrefilter = new Classifier(cutPrefilterFeatures(), weights.cutPrefilter);
    this.cut = new Classifier(cutFeatures(this.lexicon), weights.cut);
    this.paddedCut = new Classifier(this.cut.features, weights.paddedCut);
  }

  isWorthReading(seam: Seam): boolean {
    return whyNoWordWrap(seam) === undefined && this.prefilter.score(seam) >= HOPELESS_PREFILTER;
  }

  isWorthWeighing(cut: Cut): boolean {
    return cut.form === 'padded' || this.cutPrefilter.score(cut) >= HOPELESS_PREFILTER;
  }

  /** Whether the row's end reads enough like a wrap for its margin to matter. */
  isWorthSurveying(row: Row): boolean {
    return this.wordingOdds(row) >= HOPELESS_WORDING;
  }

  /** The log odds, by wording alone, that the row below goes on from this one. */
  readonly wordingOdds = (row: Row): number => {
    if (Number.isNaN(row.wordingOdds)) {
      const next = row.below;
      const seam = next && { row, next };
      row.wordingOdds = seam && this.isWorthReading(seam) ? this.wording.score(seam) : -Infinity;
    }
    return row.wordingOdds;
  };

  classifierFor({ form }: Cut): Classifier<Cut> {
    return form === 'padded' ? this.paddedCut : this.cut;
  }
}

let model: WrapModel | undefined;

/** Read on first use, so that a run without these options does not pay for it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const fittedModel = (): WrapModel => (model ??= new WrapModel(require('./weights.json') as WrapWeights));
