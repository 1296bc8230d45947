// One fit of a network is erratic on rare kinds of text. So several are made, and their mean is distilled into one.
import type { Weights } from '../../../src/model/classifier.js';
import type { Feature } from '../../../src/model/features.js';
import type { Random } from '../../generate/random.js';
import { type Range, scoredBy, squaredError } from '../least-squares.js';
import { fitLogistic, type LabelledInputs } from '../logistic.js';
import { type Shape, TrainableNetwork } from '../network.js';
import { minimise, type Schedule } from '../optimiser.js';

const TEACHERS = 4;
/** The mean is smooth already, so the student needs little to hold it back. */
const STUDENT_PENALTIES = { linearPenalty: 1, hiddenPenalty: 3 };
const UNCLEAR: Range = [-7, 7];

export function fitAveraged(
  features: readonly Feature<never>[],
  shape: Shape,
  examples: readonly LabelledInputs[],
  schedule: Schedule,
  random: Random,
): Weights {
  const teachers = Array.from({ length: TEACHERS }, () => new TrainableNetwork(features, random, shape));
  for (const teacher of teachers) fitLogistic(teacher, examples, schedule, random);
  const targets = examples.map(({ inputs, offset }) => scoredBy(teachers, inputs, offset));
  const student = new TrainableNetwork(features, random, { ...shape, ...STUDENT_PENALTIES });
  minimise([student], targets, (target) => squaredError(student, target, UNCLEAR), schedule, random);
  return student.named();
}
