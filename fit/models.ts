import { join } from 'node:path';
import { BREAKS } from './breaks.js';
import type { Model } from './model.js';
import type { ModelName } from './sources/packages.js';
import { WRAPS } from './wraps.js';

export const MODELS: Readonly<Record<ModelName, Model>> = { breaks: BREAKS, wraps: WRAPS };

export const weightsFileOf = (name: ModelName): string => join(PROJECT_ROOT, `src/${name}/weights.json`);

export function modelName(word: string | undefined): ModelName {
  if (word === 'breaks' || word === 'wraps') return word;
  throw new Error(`name a model, breaks or wraps${word === undefined ? '' : `, not '${word}'`}`);
}
