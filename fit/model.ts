import type { RepairOptions } from '../src/repair/options.js';
import type { Comparison } from './evaluate/score.js';
import type { Sample } from './generate/sample.js';
import type { Source } from './sources/source.js';

/** What `npm run fit` and `npm run evaluate` need of each of the two models. */
export interface Model {
  /** Fits on the training sources, and returns the content of the weights file. */
  train(sources: readonly Source[]): object;
  /** The corpora to score on, from the sources that are held out. */
  samples(sources: readonly Source[]): Sample[];
  /** The ways to run on a sample, by the name that the table gives each. */
  runs(sample: Sample): Readonly<Record<string, RepairOptions>>;
  /** Repairs with the content of a weights file. */
  repairerWith(weights: unknown): (input: Buffer, options: RepairOptions) => Buffer;
  readonly comparison?: Comparison;
}
