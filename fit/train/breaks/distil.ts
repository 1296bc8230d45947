// Distillation: a small network is fitted to the scores of larger ones, and not to the labels.

import type { Candidate } from '../../../src/breaks/candidates/candidate.js';
import { FAST_FEATURES } from '../../../src/breaks/fast-path/features.js';
import { sigmoid } from '../../../src/model/classifier.js';
import type { Feature } from '../../../src/model/features.js';
import type { Random } from '../../generate/random.js';
import { type Range, scoredBy, type ScoredInputs, squaredError } from '../least-squares.js';
import { crossEntropy } from '../logistic.js';
import { TrainableNetwork } from '../network.js';
import { minimise } from '../optimiser.js';
import type { Example, GapExample } from './examples.js';

/** About the log odds at which a decision tips. The student is closest there. */
const TIPPING = 3;
/** Widths are compared by scores far above that, so those must be close too. Scores under this say "typed" alike. */
const CLEARLY_TYPED = -4;
const NOT_CLEARLY_TYPED: Range = [CLEARLY_TYPED, Infinity];
/** The share of the gaps that are clearly typed, which are most, that the student sees. */
const TYPED_SHARE = 0.15;
const GAP_STUDENT = { units: 15, linearPenalty: 1, hiddenPenalty: 3 };
const GAP_SCHEDULE = { passes: 3, batch: 256, learningRate: 0.01 };
const FAST_STUDENT = { units: 7, linearPenalty: 1, hiddenPenalty: 3 };
const FAST_SCHEDULE = { passes: 8, batch: 128, learningRate: 0.02 };

const innerGapsOf = ({ widths }: Example): GapExample[] =>
  widths
    .flatMap(({ lines }) => lines.flatMap(({ alignments }) => alignments.flatMap(({ gaps }) => gaps)))
    .filter(({ isTrailing }) => !isTrailing);

/** One network with the mean score of the teachers, by least squares. */
export function distilGap(
  examples: readonly Example[],
  teachers: readonly TrainableNetwork[],
  features: readonly Feature<Candidate>[],
  random: Random,
): TrainableNetwork {
  const targets: ScoredInputs[] = [];
  for (const example of examples) {
    for (const { inputs } of innerGapsOf(example)) {
      const target = scoredBy(teachers, inputs);
      if (target.logOdds > CLEARLY_TYPED || random.chance(TYPED_SHARE)) targets.push(target);
    }
  }
  const student = new TrainableNetwork(features, random, GAP_STUDENT);
  minimise([student], targets, (target) => squaredError(student, target, NOT_CLEARLY_TYPED), GAP_SCHEDULE, random);
  return student;
}

/** The fast classifier learns what the full one says of each gap under the true width. */
export function distilFast(examples: readonly Example[], teacher: TrainableNetwork, random: Random): TrainableNetwork {
  const targets = examples
    .filter(({ isGiven }) => isGiven)
    .flatMap(innerGapsOf)
    .map(({ inputs, fastInputs }) => ({
      inputs: fastInputs,
      target: sigmoid(teacher.score(inputs) - TIPPING),
      weight: 1,
      offset: -TIPPING,
    }));
  const student = new TrainableNetwork(FAST_FEATURES, random, FAST_STUDENT);
  minimise([student], targets, (target) => crossEntropy(student, target), FAST_SCHEDULE, random);
  return student;
}
