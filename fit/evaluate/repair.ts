import type { PaddingFinder } from '../../src/breaks/finder.js';
import type { Weights } from '../../src/model/classifier.js';
import type { Feature } from '../../src/model/features.js';
import { Repairer } from '../../src/repair/apply.js';
import { type RepairOptions, toSettings } from '../../src/repair/options.js';
import { Scanner } from '../../src/repair/scanner.js';
import type { WrapFinder } from '../../src/wraps/finder.js';
import { byValue } from '../train/network.js';

/** Repairs with these finders in place of the shipped ones. */
export function repairWith(input: Buffer, options: RepairOptions, padding?: PaddingFinder, wraps?: WrapFinder): Buffer {
  const repairer = new Repairer();
  const scanner = new Scanner(toSettings(options), (batch) => repairer.add(batch), padding, wraps);
  scanner.push(input);
  scanner.end();
  return repairer.take();
}

/** Weights from before a feature was added, with zeros for it. They then give the scores that they gave. */
export function withNewFeatures(weights: Weights, features: readonly Feature<never>[]): Weights {
  const { linear, hidden } = weights;
  const added = features.filter(({ name }) => !linear[name]);
  return {
    linear: { ...linear, ...byValue(added, () => 0) },
    hidden: hidden && { ...hidden, input: { ...hidden.input, ...byValue(added, () => hidden.output.map(() => 0)) } },
  };
}
