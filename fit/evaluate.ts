// npm run evaluate -- breaks|wraps [OPTION...] [FOLDER...]: scores the weights. See doc/fitting.md.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { readCorpus } from './evaluate/corpus-folder.js';
import { comparison, scoreTable, type Trial, trialsOf, wrongTexts } from './evaluate/report.js';
import { modelName, MODELS, weightsFileOf } from './models.js';
import { sourcesFor } from './sources/packages.js';

const { values, positionals } = parseArgs({
  options: {
    wrong: { type: 'boolean' },
    weights: { type: 'string' },
    against: { type: 'string' },
    corpus: { type: 'string', multiple: true },
    save: { type: 'string' },
    training: { type: 'boolean' },
  },
  allowPositionals: true,
});
const name = modelName(positionals.shift());
const model = MODELS[name];

const all =
  positionals.length > 0
    ? positionals.flatMap(readCorpus)
    : model.samples(sourcesFor(name, values.training ? 'training' : 'held out'));
const samples = all.filter(({ corpus }) => values.corpus?.includes(corpus) ?? true);
if (samples.length === 0)
  throw new Error(`the corpora are: ${[...new Set(all.map(({ corpus }) => corpus))].join(', ')}`);

const trialsWith = (path: string): Trial[] => trialsOf(model, JSON.parse(readFileSync(path, 'utf8')), samples);
const trials = trialsWith(values.weights ?? weightsFileOf(name));

if (values.wrong) console.log(`${wrongTexts(trials).join('\n')}\n`);
if (values.against) {
  const before = trialsWith(values.against);
  console.log(`${comparison(before, trials).join('\n')}\n\nBefore:\n${scoreTable(before)}\n\nAfter:`);
}
console.log(scoreTable(trials));

for (const { sample, outcome } of trials) {
  if (values.save === undefined || outcome.isExact) continue;
  const path = join(values.save, sample.corpus, sample.id);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.in`, sample.input);
  writeFileSync(`${path}.want`, sample.wanted);
}
