// npm run fit -- [breaks|wraps] [--repin]: fits the weights again, and writes them. See doc/fitting.md.

import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { modelName, MODELS, weightsFileOf } from './models.js';
import { repin, sourcesFor } from './sources/packages.js';

const { values, positionals } = parseArgs({ options: { repin: { type: 'boolean' } }, allowPositionals: true });

for (const name of (positionals.length > 0 ? positionals : Object.keys(MODELS)).map(modelName)) {
  if (values.repin) repin(name);
  const sources = sourcesFor(name, 'training');
  console.error(`Fitting the model for ${name} on ${sources.length} packages`);
  const weights = JSON.stringify(MODELS[name].train(sources));
  const path = weightsFileOf(name);
  writeFileSync(path, await format(weights, { ...(await resolveConfig(path)), filepath: path }));
  console.error(`Wrote ${path}. To score it: npm run evaluate -- ${name}`);
}
