// npm run fit -- FOLDER...: fits the weights for lost breaks, and scores them on the sources set aside. See doc/fitting.md.

import { join } from 'node:path';
import { Scorecards } from '../src/breaks/scorecards.js';
import { type Example, examplesOf } from './breaks/examples.js';
import { lossOf } from './breaks/loss.js';
import { scoreTable } from './breaks/scores.js';
import { fitWidths } from './breaks/widths.js';
import { isSetAside, readCorpus } from './corpus.js';
import { minimize } from './minimize.js';
import { namedWeights, writeWeights } from './weights-file.js';

/** Pulls every weight towards zero, so that a rare answer cannot count for much. */
const PULL = Number(process.env.PULL ?? 0.5);
/** Each phase runs so many rounds over the examples that the weights so far do not get quite right. */
const PHASES = [25, 45, 60];
const SETTLED_LOSS = 0.0005;
/** A small corpus, such as one of real pastes, counts for more than its size, up to this. */
const MOST_WEIGHT = 5;

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('usage: npm run fit -- FOLDER...');
const corpora = folders.map(readCorpus);
const isHeld = (source: string): boolean => isSetAside(source) || (process.env.HOLD ?? '').split(',').includes(source);
const fitting = corpora.map((samples) => samples.filter(({ source }) => !isHeld(source)));
if (fitting.flat().length === 0) throw new Error('every source in these corpora is set aside');

const widthWeights = fitWidths(
  fitting.flat().flatMap(({ widths, input, wanted }) => (input.equals(wanted) ? [] : widths)),
);
const blank = new Scorecards(widthWeights);
const signs = [blank.gap, blank.lineEnd, blank.grid, blank.hint].flatMap((card) => [...card.signs]);
const largest = Math.max(...fitting.map(({ length }) => length));
const examples = fitting.flatMap((samples) => {
  const weight = samples.length < largest / 20 ? MOST_WEIGHT : 1;
  return samples.flatMap((sample) => examplesOf(sample, blank, weight));
});

function totalLoss(chosen: readonly Example[], weights: Float64Array, gradient: Float64Array): number {
  let loss = 0;
  for (const example of chosen) loss += lossOf(example, blank.widths, weights, gradient);
  weights.forEach((weight, rank) => {
    loss += (PULL * weight * weight) / 2;
    gradient[rank] += PULL * weight;
  });
  return loss;
}

let values: Float64Array = new Float64Array(signs.reduce((count, { answers }) => count + answers.length, 0));
PHASES.forEach((rounds, phase) => {
  const ignored = new Float64Array(values.length);
  // From zero every example is wrong, and a share of them is enough to get near.
  const chosen = examples.filter((example, rank) =>
    phase === 0 ? rank % 7 === 0 : lossOf(example, blank.widths, values, ignored) > SETTLED_LOSS,
  );
  values = minimize((point, gradient) => totalLoss(chosen, point, gradient), values, rounds);
  console.error(
    `Phase ${phase + 1}: ${chosen.length} of ${examples.length} examples; loss ${totalLoss(examples, values, ignored).toFixed(0)}`,
  );
});

const weights = { ...widthWeights, ...namedWeights(signs, values) };
await writeWeights(join(PROJECT_ROOT, 'src/breaks/weights.json'), weights);
console.log('Scores on the sources that were set aside:\n');
console.log(
  scoreTable(
    corpora
      .flat()
      .filter(({ source }) => (process.env.HOLD ? isHeld(source) && !isSetAside(source) : isSetAside(source))),
    new Scorecards(weights),
  ),
);
