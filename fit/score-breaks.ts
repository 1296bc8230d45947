// npm run scores -- FOLDER...: scores the weights as they are on the sources set aside. See doc/fitting.md.

import { Scorecards } from '../src/breaks/scorecards.js';
import weights from '../src/breaks/weights.json' with { type: 'json' };
import { scoreTable } from './breaks/scores.js';
import { readCorpus } from './corpus.js';

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('usage: npm run scores -- FOLDER...');
console.log(scoreTable(folders.flatMap(readCorpus), new Scorecards(weights)));
