// The model for lost breaks, as the commands see it.

import { PaddingFinder } from '../src/breaks/finder.js';
import { BreakModel, type BreakWeights } from '../src/breaks/score/model.js';
import type { RepairOptions } from '../src/repair/options.js';
import { repairWith, withNewFeatures } from './evaluate/repair.js';
import { type CorpusName, makeCorpora } from './generate/breaks/corpora.js';
import type { Model } from './model.js';
import { trainBreaks } from './train/breaks/train.js';

const TRAINING: Partial<Record<CorpusName, number>> = {
  terminal: 8000,
  code: 3500,
  prose: 1200,
  pastes: 5000,
  brief: 20_000,
  documents: 1500,
  typed: 5500,
  ordinary: 14_000,
};
const SCORING: Partial<Record<CorpusName, number>> = {
  terminal: 1000,
  code: 1000,
  pastes: 1000,
  brief: 1000,
  documents: 500,
  typed: 1000,
  files: 3000,
};
/** How much a text counts. A file has many more places for a false alarm than the part of it that `ordinary` holds. */
const WEIGHTS: Readonly<Record<string, number | undefined>> = { ordinary: 2, brief: 1.4, code: 1.4, terminal: 1.2 };
const USUAL_WIDTH = 80;

export const BREAKS: Model = {
  train: (sources) => trainBreaks(makeCorpora(sources, TRAINING), ({ corpus }) => WEIGHTS[corpus] ?? 1),
  samples: (sources) => makeCorpora(sources, SCORING),
  runs: ({ widths }): Record<string, RepairOptions> =>
    widths.length > 1 ? { unpad: {} } : { unpad: {}, 'unpad -w N': { width: widths.at(0) ?? USUAL_WIDTH } },
  repairerWith(file) {
    const weights = { ...(file as BreakWeights) };
    const unfitted = new BreakModel({});
    for (const name of ['gap', 'fast', 'lineEnd', 'alignment', 'hint'] as const)
      weights[name] = withNewFeatures(weights[name], unfitted[name].features);
    const model = new BreakModel(weights);
    return (input, options) => repairWith(input, options, new PaddingFinder(model));
  },
};
