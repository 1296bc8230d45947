// The model for wrapped rows, as the commands see it.

import { WrapFinder } from '../src/wraps/finder.js';
import { WrapModel, type WrapWeights } from '../src/wraps/model.js';
import { repairWith, withNewFeatures } from './evaluate/repair.js';
import { BLANKS_AND_DRAWING } from './generate/spacing.js';
import { Library } from './generate/wraps/library.js';
import { isFromTerminal, makePastes } from './generate/wraps/pastes.js';
import { withoutGutter } from './generate/wraps/screen.js';
import type { Model } from './model.js';
import { countLexicon } from './train/wraps/lexicon.js';
import { fitClassifiers } from './train/wraps/stages.js';

const PASTES_IN_A_FOLD = 42_000;
const HELD_OUT_PASTES = 6000;

export const WRAPS: Model = {
  train(sources) {
    const [even, odd] = [0, 1].map((fold) => new Library(sources.filter((_, index) => index % 2 === fold)));
    const folds = [makePastes(even, PASTES_IN_A_FOLD, 0), makePastes(odd, PASTES_IN_A_FOLD, 1)] as const;
    return fitClassifiers(folds, countLexicon([...even.lines, ...odd.lines]));
  },
  samples: (sources) =>
    makePastes(new Library(sources), HELD_OUT_PASTES, 2).sort((a, b) => a.corpus.localeCompare(b.corpus, 'en')),
  runs: ({ corpus, widths: [width] }) => ({
    '--unwrap': { unwrap: true },
    ...(isFromTerminal(corpus) && { '--join': { join: true }, '--join -w N': { join: true, width } }),
  }),
  repairerWith(file) {
    const weights = { ...(file as WrapWeights) };
    const unfitted = new WrapModel({ lexicon: weights.lexicon });
    for (const name of ['prefilter', 'wording', 'margin', 'space', 'cutPrefilter', 'cut', 'paddedCut'] as const)
      weights[name] = withNewFeatures(weights[name], unfitted[name].features);
    const model = new WrapModel(weights);
    return (input, options) => repairWith(input, options, undefined, new WrapFinder(model));
  },
  comparison: {
    spacing: BLANKS_AND_DRAWING,
    tidy: (text) =>
      withoutGutter(
        text
          .replace(/ +$|\r/gm, '')
          .replace(/^\n+|\n+$/g, '')
          .split('\n'),
      ).join('\n'),
  },
};
