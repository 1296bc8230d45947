// Each gradient, against finite differences of its loss.
import { expect, test } from 'vitest';
import { Random } from '../../fit/generate/random.ts';
import { examplesOf } from '../../fit/train/breaks/examples.ts';
import { Loss } from '../../fit/train/breaks/loss.ts';
import { networksFor } from '../../fit/train/breaks/train.ts';
import { fitWidths } from '../../fit/train/breaks/widths.ts';
import { crossEntropy } from '../../fit/train/logistic.ts';
import { TrainableNetwork } from '../../fit/train/network.ts';
import { minimise } from '../../fit/train/optimiser.ts';
import { BreakModel } from '../../src/breaks/score/model.ts';
import { Classifier } from '../../src/model/classifier.ts';
import { bucketed } from '../../src/model/features.ts';
import { padded } from '../support/paste.js';

const STEP = 1e-6;
const FEATURES = ['first', 'second'].map((name, index) => bucketed(name, [0, 1, 2], (pair) => pair[index]));

function jiggle(network, random) {
  network.weights.forEach((_, at) => (network.weights[at] += 0.3 * (random.next() - 0.5)));
}

/** Checks the largest slopes, and a sample of the others. */
function expectGradient(network, lossOf, random) {
  network.gradient.fill(0);
  lossOf();
  const slopes = [...network.gradient];
  const largest = [...slopes.keys()].sort((a, b) => Math.abs(slopes[b]) - Math.abs(slopes[a])).slice(0, 25);
  expect(Math.abs(slopes[largest[0]])).toBeGreaterThan(0.005);
  for (const at of [...largest, ...random.times(60, 60, () => random.int(0, slopes.length - 1))]) {
    const weight = network.weights[at];
    const [above, below] = [STEP, -STEP].map((step) => ((network.weights[at] = weight + step), lossOf()));
    network.weights[at] = weight;
    expect(slopes[at]).toBeCloseTo((above - below) / (2 * STEP), 3);
  }
}

test.each(['gap', 'lineEnd', 'alignment', 'hint'])(
  'of the whole model for lost breaks, by the weights for %s',
  (name) => {
    const rows = ['$ make', '  cc -c main.c', '$ ls', 'main.c'];
    const [before, after] = [`${'='.repeat(60)}\n\`\`\`\n`, `\n\`\`\`\nname${' '.repeat(56)}value\n`];
    const slipped = `$ pwd${' '.repeat(54)}/srv`;
    const sample = {
      widths: [60],
      input: Buffer.from(`${before}${padded(60, ...rows)}\n${'done'.padEnd(60)}\n${slipped}${after}`),
      wanted: Buffer.from(`${before}${rows.join('\n')}\ndone\n$ pwd\n/srv${after}`),
    };
    const model = new BreakModel({ widths: fitWidths([60, 80, 120]) });
    const random = new Random(1);
    const networks = networksFor(model, random);
    for (const network of Object.values(networks)) jiggle(network, random);
    const examples = examplesOf(sample, model, 2);
    const lossOf = () =>
      examples.reduce((sum, example) => sum + new Loss(example, model.widths, networks).backpropagate(), 0);
    expect(lossOf()).toBeGreaterThan(0);
    expectGradient(networks[name], lossOf, random);
  },
);

test('of the cross-entropy', () => {
  const random = new Random(2);
  const network = new TrainableNetwork(FEATURES, random, { units: 6 });
  jiggle(network, random);
  expectGradient(network, () => crossEntropy(network, { inputs: [1, 5], target: 0.9, weight: 3, offset: -1 }), random);
});

test('a fit learns what no linear model can, and its weights load into a classifier', () => {
  const random = new Random(3);
  const network = new TrainableNetwork(FEATURES, random, { units: 8, hiddenPenalty: 0.1 });
  const pairs = [0, 1, 2].flatMap((first) => [0, 1, 2].map((second) => [first, second]));
  const examples = Array(100)
    .fill(pairs.map(([a, b]) => ({ inputs: [a, 3 + b], target: Number(a === b), weight: 1, offset: 0 })))
    .flat();
  minimise(
    [network],
    examples,
    (each) => crossEntropy(network, each),
    { passes: 20, batch: 9, learningRate: 0.05 },
    random,
  );
  const classifier = new Classifier(FEATURES, network.named());
  expect(pairs.map((pair) => classifier.score(pair) > 0)).toEqual(pairs.map(([a, b]) => a === b));
});

test('a loss that is not finite stops the fit', () => {
  const random = new Random(4);
  const schedule = { passes: 1, batch: 1, learningRate: 0.1 };
  expect(() => minimise([new TrainableNetwork(FEATURES, random)], [{}], () => NaN, schedule, random)).toThrow(
    /loss NaN/,
  );
});
