import { BreakModel, type BreakWeights } from '../../../src/breaks/score/model.js';
import { Random } from '../../generate/random.js';
import type { Sample } from '../../generate/sample.js';
import { TrainableNetwork } from '../network.js';
import { minimise } from '../optimiser.js';
import { type Example, examplesOf } from './examples.js';
import { fitFast } from './fast.js';
import { Loss, type Networks } from './loss.js';
import { fitWidths } from './widths.js';

const SCHEDULE = { passes: 10, batch: 64, learningRate: 0.02 };
/** In these passes every width is scored. The others leave out the widths that had no chance in the last such pass. */
const FULL_PASSES = [0, 1, 5];
const LEAST_POSTERIOR = 2e-4;

export function networksFor(model: BreakModel, random: Random): Networks {
  return {
    gap: new TrainableNetwork(model.gap.features, random, { units: 19, linearPenalty: 1, hiddenPenalty: 15 }),
    lineEnd: new TrainableNetwork(model.lineEnd.features, random),
    alignment: new TrainableNetwork(model.alignment.features, random),
    hint: new TrainableNetwork(model.hint.features, random),
  };
}

export function trainBreaks(samples: readonly Sample[], weightOf: (sample: Sample) => number): BreakWeights {
  const widths = fitWidths(samples.flatMap(({ widths, input, wanted }) => (input.equals(wanted) ? [] : widths)));
  const unfitted = new BreakModel({ widths });
  console.error(`Reading the features of ${samples.length} texts`);
  const examples = samples.flatMap((sample) => examplesOf(sample, unfitted, weightOf(sample)));

  const random = new Random(0);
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
  console.error(`Fitting on ${examples.length} examples`);
  minimise(Object.values(networks), examples, lossOf, SCHEDULE, random);

  const { gap, lineEnd, alignment, hint } = networks;
  return {
    widths,
    hint: hint.named(),
    alignment: alignment.named(),
    lineEnd: lineEnd.named(),
    fast: fitFast(examples, gap, random),
    gap: gap.named(),
  };
}
