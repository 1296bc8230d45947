// npm run fit -- FOLDER...: fits the weights for lost breaks, and scores them on the sources set aside. See doc/fitting.md.

import { join } from 'node:path';
import { Scorecards } from '../src/breaks/scorecards.js';
import { examplesOf } from './breaks/examples.js';
import { fitGlance } from './breaks/glance.js';
import { lossOf } from './breaks/loss.js';
import { scoreTable } from './breaks/scores.js';
import { fitWidths } from './breaks/widths.js';
import { isSetAside, readCorpus } from './corpus.js';
import { descend } from './breaks/descent.js';
import { averageOf, Parameters } from './breaks/parameters.js';
import { Random } from './corpora/random.js';
import { writeWeights } from './weights-file.js';

/** A small corpus, such as one of real pastes, counts for more than its size, up to this. */
const MOST_WEIGHT = 10;
const FITS = 3;

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('usage: npm run fit -- FOLDER...');
const corpora = folders.map(readCorpus);
const fitting = corpora.map((samples) => samples.filter(({ source }) => !isSetAside(source)));
if (fitting.flat().length === 0) throw new Error('every source in these corpora is set aside');

const widthWeights = fitWidths(
  fitting.flat().flatMap(({ widths, input, wanted }) => (input.equals(wanted) ? [] : widths)),
);
const blank = new Scorecards({ weights: widthWeights, blends: [], glance: {} });
const largest = Math.max(...fitting.map(({ length }) => length));
const examples = fitting.flatMap((samples) => {
  const weight = samples.length < largest / 20 ? MOST_WEIGHT : 1;
  return samples.flatMap((sample) => examplesOf(sample, blank, weight));
});

const random = new Random(0);
const fits = Array.from({ length: FITS }, (_, rank) => {
  console.error(`Fit ${rank + 1} of ${FITS}`);
  const parameters = new Parameters(blank, random);
  descend(parameters, examples, (example) => lossOf(example, blank.widths, parameters), random);
  return parameters;
});
const { weights, blends } = averageOf(fits, blank);
const fitted = {
  weights: { ...widthWeights, ...weights },
  blends,
  glance: fitGlance(examples, blank, fits, random),
};
await writeWeights(join(PROJECT_ROOT, 'src/breaks/weights.json'), fitted);
console.log('Scores on the sources that were set aside:\n');
console.log(scoreTable(corpora.flat(), new Scorecards(fitted)));
