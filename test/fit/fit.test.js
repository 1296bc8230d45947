import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { isSetAside } from '../../fit/corpus.ts';
import { ROOT, run, scratchFolder } from '../support/programs.js';
import { seeded } from '../support/random.js';
import { transcript } from '../support/transcripts.js';

const NAMES = Array.from({ length: 8 }, (_, rank) => `manual-${rank}.txt`);
let folder;
let removeFolder;
const tool = (...args) => run(process.execPath, [join(folder, 'fit/run.js'), ...args]);

function makeCorpus(name) {
  const sources = join(folder, `${name}-sources`);
  mkdirSync(sources);
  NAMES.forEach((source, rank) => {
    const random = seeded(rank);
    const sessions = Array.from({ length: 12 }, () => `\f\n${transcript(random, 80).join('\n')}\n`);
    writeFileSync(join(sources, source), sessions.join(''));
  });
  const corpus = join(folder, name);
  expect(tool('make-corpus', 'terminal', corpus, '40', ...NAMES.map((source) => join(sources, source))).err).toBe('');
  return corpus;
}

function fit(corpus) {
  const { out } = tool('fit-breaks', corpus);
  return { out, weights: readFileSync(join(folder, 'src/breaks/weights.json'), 'utf8') };
}

beforeAll(() => {
  // A copy, since a fit rewrites the weights.
  folder = scratchFolder((remove) => (removeFolder = remove));
  for (const path of ['fit', 'src', 'package.json', 'tsconfig.json'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
});

afterAll(() => removeFolder());

test(
  'the same corpus gives the same weights, whatever the sources that are set aside hold',
  { timeout: 180_000 },
  () => {
    const corpus = makeCorpus('corpus');
    const first = fit(corpus);
    expect(first.weights).not.toBe(readFileSync(join(ROOT, 'src/breaks/weights.json'), 'utf8'));

    const aside = readFileSync(join(corpus, 'index.tsv'), 'utf8')
      .split('\n')
      .map((row) => row.split('\t'))
      .filter(([, , source]) => NAMES.includes(source) && isSetAside(source));
    expect(aside.length).toBeGreaterThan(0);
    expect(first.out).toContain(`| corpus | \`unpad\` | ${aside.length} |`);
    for (const [id] of aside)
      for (const ending of ['in', 'want']) writeFileSync(join(corpus, `${id}.${ending}`), 'other\n');
    expect(fit(corpus).weights).toBe(first.weights);
  },
);

test('a folder that is no corpus is named', () => {
  expect(tool('fit-breaks', folder)).toMatchObject({
    status: 2,
    err: `fit-breaks: ${folder} is no corpus: it has no index.tsv\n`,
  });
});
