// Fits the classifiers in turn, each on the candidates that those before it let through.
import type { Classifier, Weights } from '../../../src/model/classifier.js';
import { Margin } from '../../../src/wraps/candidates/margin.js';
import type { Seam } from '../../../src/wraps/candidates/seam.js';
import { WrapModel, type WrapWeights } from '../../../src/wraps/model.js';
import { Random } from '../../generate/random.js';
import type { Paste } from '../../generate/wraps/pastes.js';
import { fitLogistic, type LabelledInputs } from '../logistic.js';
import { type Shape, TrainableNetwork } from '../network.js';
import { fitAveraged } from './average.js';
import { labelledCuts, labelledSeams } from './candidates.js';

const SCHEDULE = { batch: 128, learningRate: 0.01 };
/** A small set gets more passes, so that its fit comes as near the optimum. */
const EXAMPLES_SEEN = 1_200_000;
const MOST_PASSES = 50;
const LINEAR: Shape = { linearPenalty: 1 };
const SMALL: Shape = { units: 7, linearPenalty: 1, hiddenPenalty: 15 };
const LARGE: Shape = { units: 23, linearPenalty: 3, hiddenPenalty: 40 };
/** A prefilter has few weights, so it is fitted on one paste in this many. */
const PREFILTER_STEP = 2;
/** Under `--unwrap`, the cut classifier has the first say on a terminal's wraps, so the others need few of them. */
const WEIGHT_OF_CUT = 0.15;
/** A terminal's pastes have many more line ends than those of full-screen programs, for which `--unwrap` is meant. */
const WEIGHT_OF_TERMINAL_END = 0.5;

export type Fitted = ConstructorParameters<typeof WrapModel>[0];
/** Pastes from two sets of sources that have none in common. */
export type Folds = readonly [readonly Paste[], readonly Paste[]];

function example<Candidate>(
  classifier: Classifier<Candidate>,
  candidate: Candidate,
  isTrue: boolean,
  weight = 1,
  offset = 0,
): LabelledInputs {
  return { inputs: Uint16Array.from(classifier.inputsOf(candidate)), target: Number(isTrue), weight, offset };
}

function fit({ features }: Classifier<never>, examples: readonly LabelledInputs[], shape: Shape): Weights {
  const random = new Random(1);
  const passes = Math.min(MOST_PASSES, Math.ceil(EXAMPLES_SEEN / examples.length));
  const schedule = { ...SCHEDULE, passes };
  // A linear model has only one optimum.
  if (!shape.units) return fitLogistic(new TrainableNetwork(features, random, shape), examples, schedule, random);
  return fitAveraged(features, shape, examples, schedule, random);
}

const isWrap = (wanted: string): boolean => !wanted.includes('\n');
const some = (folds: Folds): Paste[] => folds.flat().filter((_, index) => index % PREFILTER_STEP === 0);

function* seamsIn(pastes: readonly Paste[], model: WrapModel): Generator<[seam: Seam, wanted: string, weight: number]> {
  for (const paste of pastes)
    for (const { seam, wanted } of labelledSeams(paste))
      if (model.isWorthReading(seam))
        yield [seam, wanted, !paste.isCut ? 1 : isWrap(wanted) ? WEIGHT_OF_CUT : WEIGHT_OF_TERMINAL_END];
}

function seamExamples(pastes: readonly Paste[], model: WrapModel, name: 'prefilter' | 'wording'): LabelledInputs[] {
  return Array.from(seamsIn(pastes, model), ([seam, wanted, weight]) =>
    example(model[name], seam, isWrap(wanted), weight),
  );
}

/**
 * The margin's classifier builds on the wording's score, which is too sure of the sources that it was fitted on. So
 * each fold gets its scores from a fit on the other fold (stacking with cross-fitting).
 */
export function fitWordWraps(folds: Folds, before: Fitted): Fitted {
  const unfitted = new WrapModel(before);
  const prefilter = fit(unfitted.prefilter, seamExamples(some(folds), unfitted, 'prefilter'), LINEAR);
  const filtering = new WrapModel({ ...before, prefilter });
  const wordings = folds.map((pastes) => seamExamples(pastes, filtering, 'wording'));
  const margins: LabelledInputs[] = [];
  const spaces: LabelledInputs[] = [];
  folds.forEach((pastes, fold) => {
    const model = new WrapModel({ ...before, prefilter, wording: fit(unfitted.wording, wordings[1 - fold], LARGE) });
    for (const [seam, wanted, weight] of seamsIn(pastes, model)) {
      if (!model.isWorthSurveying(seam.row)) continue;
      const margin = new Margin(seam, model.wordingOdds);
      margins.push(example(model.margin, margin, isWrap(wanted), weight, model.wordingOdds(seam.row)));
      if (isWrap(wanted)) spaces.push(example(model.space, margin, wanted !== '', weight));
    }
  });
  return {
    ...before,
    prefilter,
    wording: fit(unfitted.wording, wordings.flat(), LARGE),
    margin: fit(unfitted.margin, margins, { ...SMALL, units: 11 }),
    space: fit(unfitted.space, spaces, SMALL),
  };
}

/** Fewer pastes of a terminal are seen as with `--unwrap`, and snippets of scripts always are. */
const weightOfCut = ({ isCut, isRunWithJoin }: Paste): number => (isRunWithJoin ? 1 : isCut ? 2 : 0.7);

export function fitCuts(folds: Folds, before: Fitted): Fitted {
  const examplesOf = (
    pastes: readonly Paste[],
    model: WrapModel,
    name: 'cutPrefilter' | 'cut' | 'paddedCut',
  ): LabelledInputs[] =>
    pastes.flatMap((paste) =>
      labelledCuts(paste)
        .filter(({ cut }) => (cut.form === 'padded') === (name === 'paddedCut') && model.isWorthWeighing(cut))
        .map(({ cut, isRight }) => example(model[name], cut, isRight, weightOfCut(paste))),
    );
  const unfitted = new WrapModel(before);
  const joined = some(folds).filter(({ isRunWithJoin }) => isRunWithJoin);
  const cutPrefilter = fit(unfitted.cutPrefilter, examplesOf(joined, unfitted, 'cutPrefilter'), LINEAR);
  const model = new WrapModel({ ...before, cutPrefilter });
  const padded = folds.flat().filter(({ input }) => input.includes(' '.repeat(10)));
  return {
    ...before,
    cutPrefilter,
    cut: fit(model.cut, examplesOf(folds.flat(), model, 'cut'), SMALL),
    paddedCut: fit(model.paddedCut, examplesOf(padded, model, 'paddedCut'), LINEAR),
  };
}

export const fitClassifiers = (folds: Folds, lexicon: WrapWeights['lexicon']): Fitted =>
  fitWordWraps(folds, fitCuts(folds, { lexicon }));
