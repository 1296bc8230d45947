// Only the build runs this file. It puts the result in the place of weights.json, to shorten start-up.

import weights from '../weights.json' with { type: 'json' };
import { BreakModel } from './model.js';

const { widths, ...classifiers } = new BreakModel(weights);

export const PACKED_WEIGHTS = Object.fromEntries(
  Object.entries({ ...classifiers, widths: widths.logProbability }).map(([name, classifier]) => [
    name,
    classifier.pack(),
  ]),
);
