import { BreakModel, type BreakWeights } from '../../../src/breaks/score/model.js';
import { Random } from '../../generate/random.js';
import type { Sample } from '../../generate/sample.js';
import { TrainableNetwork } from '../network.js';
import { minimise } from '../optimiser.js';
import { distilFast, distilGap } from './distil.js';
import { type Example, examplesOf } from './examples.js';
import { Loss, type Networks } from './loss.js';
import { fitWidths } from './widths.js';

/** One fit alone is erratic on rare kinds of text, so the mean of several is distilled into the shipped classifier. */
const FITS = 5;
const SCHEDULE = { passes: 6, batch: 64, learningRate: 0.011 };
const GAP_SHAPE = { units: 19, linearPenalty: 2, hiddenPenalty: 15 };
/** In these passes every width is scored. The others leave out the widths that had no chance in the last such pass. */
const FULL_PASSES = [0, 3];
const LEAST_POSTERIOR = 2e-4;

export function networksFor(model: BreakModel, random: Random): Networks {
  return {
    gap: new TrainableNetwork(model.gap.features, random, GAP_SHAPE),
    lineEnd: new TrainableNetwork(model.lineEnd.features, random),
    alignment: new TrainableNetwork(model.alignment.features, random),
    hint: new TrainableNetwork(model.hint.features, random),
  };
}

function fitOnce(examples: readonly Example[], unfitted: BreakModel, random: Random): Networks {
  const networks = networksFor(unfitted, random);
  const pruned = new Map<Example, Example>();
  const lossOf = (example: Example, pass: number): number => {
    const isFull = FULL_PASSES.includes(pass);
    const scored = isFull ? example : pruned.get(example);
    if (!scored) return 0;
    const loss = new Loss(scored, unfitted.widths, networks);
    const value = loss.backpropagate();
    if (!isFull) return value;
    const rivals = example.widths.filter((_, index) => loss.mostByWidth[index] > LEAST_POSTERIOR);
    if (rivals.length > 0) pruned.set(example, { ...example, widths: rivals });
    else pruned.delete(example);
    return value;
  };
  minimise(Object.values(networks), examples, lossOf, SCHEDULE, random);
  return networks;
}

/** The mean of linear models is a linear model. It takes the first one's place. */
function meanOf(networks: readonly TrainableNetwork[]): TrainableNetwork {
  const [first] = networks;
  first.weights.set(
    first.weights.map((_, at) => networks.reduce((sum, { weights }) => sum + weights[at], 0) / networks.length),
  );
  return first;
}

export function trainBreaks(samples: readonly Sample[], weightOf: (sample: Sample) => number): BreakWeights {
  const widths = fitWidths(samples.flatMap(({ widths, input, wanted }) => (input.equals(wanted) ? [] : widths)));
  const unfitted = new BreakModel({ widths });
  console.error(`Reading the features of ${samples.length} texts`);
  const examples = samples.flatMap((sample) => examplesOf(sample, unfitted, weightOf(sample)));

  const random = new Random(0);
  const fits = Array.from({ length: FITS }, (_, index) => {
    console.error(`Fit ${index + 1} of ${FITS}`);
    return fitOnce(examples, unfitted, random);
  });
  console.error('Distilling');
  const teachers = fits.map(({ gap }) => gap);
  const gap = distilGap(examples, teachers, unfitted.gap.features, random);
  return {
    widths,
    hint: meanOf(fits.map(({ hint }) => hint)).named(),
    alignment: meanOf(fits.map(({ alignment }) => alignment)).named(),
    lineEnd: meanOf(fits.map(({ lineEnd }) => lineEnd)).named(),
    fast: distilFast(examples, gap, random).named(),
    gap: gap.named(),
  };
}
