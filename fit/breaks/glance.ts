// Fits the signs of a glance to what the full model says of each gap under the true width.

import { type Scorecards } from '../../src/breaks/scorecards.js';
import type { Weights } from '../../src/model/signs.js';
import type { Random } from '../corpora/random.js';
import { namedWeights } from '../weights-file.js';
import { descend } from './descent.js';
import type { Example, GapExample } from './examples.js';
import { addTo, type Parameters, sumOf } from './parameters.js';

/** About the log odds at which a verdict tips. The fit is closest there. */
const TIPPING = 3;

const chanceAt = (logOdds: number): number => 1 / (1 + Math.exp(TIPPING - logOdds));

const gapsOf = ({ places }: Example): GapExample[] =>
  places
    .flatMap(({ byWidth: [line] }) => line?.readings ?? [])
    .flatMap(({ gaps }) => gaps)
    .filter(({ isTrailing }) => !isTrailing);

export function fitGlance(
  examples: readonly Example[],
  cards: Scorecards,
  fits: readonly Parameters[],
  random: Random,
): Weights {
  const fullLogOdds = (gap: GapExample): number =>
    fits.reduce((sum, fit) => sum + fit.logOdds(gap, 0), 0) / fits.length;
  const values = new Float64Array(cards.glance.size);
  const gradient = new Float64Array(values.length);
  const lessons = examples
    .filter(({ isGiven }) => isGiven)
    .map((example) => gapsOf(example).map((gap) => ({ answers: gap.glance, wanted: chanceAt(fullLogOdds(gap)) })));
  const lossOf = (gaps: (typeof lessons)[number]): number =>
    gaps.reduce((loss, { answers, wanted }) => {
      const chance = chanceAt(sumOf(values, answers));
      addTo(gradient, answers, chance - wanted);
      return loss - wanted * Math.log(chance) - (1 - wanted) * Math.log(1 - chance);
    }, 0);
  descend({ values, gradient, gains: values.length }, lessons, lossOf, random);
  return namedWeights(cards.glance.signs, values);
}
