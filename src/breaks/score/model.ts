import { Classifier, type Weights } from '../../model/classifier.js';
import type { Feature } from '../../model/features.js';
import type { Candidate } from '../candidates/candidate.js';
import { FAST_FEATURES } from '../fast-path/features.js';
import { ALIGNMENT_FEATURES, type Hint, HINT_FEATURES } from '../features/alignment.js';
import { CHARACTER_FEATURES } from '../features/characters.js';
import { COLUMN_FEATURES } from '../features/columns.js';
import { GAP_FEATURES } from '../features/gap.js';
import { INDENT_FEATURES } from '../features/indent.js';
import { LINE_END_FEATURES } from '../features/line-end.js';
import { PHRASE_FEATURES } from '../features/phrases.js';
import { SURROUNDING_FEATURES } from '../features/surroundings.js';
import { TABLE_FEATURES } from '../features/tables.js';
import { WORD_FEATURES } from '../features/words.js';
import { WidthPrior } from '../hmm/width-prior.js';

/** The content of weights.json. */
export type BreakWeights = Readonly<Record<'gap' | 'fast' | 'lineEnd' | 'alignment' | 'hint' | 'widths', Weights>>;

/**
 * - `full`: all features score every gap.
 * - `search`: the same, but a line that the best width clearly explains is not tried under unrelated ones.
 * - `fast`: a few cheap features settle a clear case, and all features score the rest.
 * - `rough`: the cheap features settle every case, which is never the ground for a finding.
 */
export type Mode = 'full' | 'search' | 'fast' | 'rough';

/** The log odds beyond which the fast classifier is trusted. */
const CLEARLY_PADDING = 4.5;
const CLEARLY_TYPED = 1;

const INNER_GAP_FEATURES: readonly Feature<Candidate>[] = [
  ...WORD_FEATURES,
  ...GAP_FEATURES,
  ...COLUMN_FEATURES,
  ...TABLE_FEATURES,
  ...INDENT_FEATURES,
  ...CHARACTER_FEATURES,
  ...PHRASE_FEATURES,
  ...SURROUNDING_FEATURES,
];

/** The classifiers for lost breaks. One whose weights are left out has zeros, as before a fit. */
export class BreakModel {
  /** Padding against typed blanks: before more text, by all features and by the cheap ones; and before a line end. */
  readonly gap: Classifier<Candidate>;
  readonly fast: Classifier<Candidate>;
  readonly lineEnd: Classifier<Candidate>;
  /** Another alignment of a line against the plain one. */
  readonly alignment: Classifier<Candidate>;
  /** A width that a line names or draws, against any other. */
  readonly hint: Classifier<Hint>;
  readonly widths: WidthPrior;

  constructor(weights: Partial<BreakWeights>) {
    this.gap = new Classifier(INNER_GAP_FEATURES, weights.gap);
    this.fast = new Classifier(FAST_FEATURES, weights.fast);
    this.lineEnd = new Classifier(LINE_END_FEATURES, weights.lineEnd);
    this.alignment = new Classifier(ALIGNMENT_FEATURES, weights.alignment);
    this.hint = new Classifier(HINT_FEATURES, weights.hint);
    this.widths = new WidthPrior(weights.widths);
  }

  score(candidate: Candidate, mode: Mode): number {
    if ((mode === 'fast' || mode === 'rough') && !candidate.isTrailing) {
      const logOdds = this.fast.score(candidate);
      candidate.fastLabel = logOdds > CLEARLY_PADDING ? 'padding' : logOdds < CLEARLY_TYPED ? 'typed' : undefined;
      if (mode === 'rough' || candidate.fastLabel) return logOdds;
    }
    candidate.fastLabel = undefined;
    return this.classifierFor(candidate).score(candidate);
  }

  classifierFor({ gap }: Candidate): Classifier<Candidate> {
    return gap.isTrailing ? this.lineEnd : this.gap;
  }
}
