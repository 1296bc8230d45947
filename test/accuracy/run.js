import { repair } from '../../dist/index.js';
import { makeCases, score } from './measure.js';

// The tests use seeds below this one.
const FIRST_SEED = 100_000;
const SESSIONS = 500;

const RUNS = [
  ['unpad --classic -w N', 'padded', (width) => ({ width, classic: true })],
  ['unpad -w N', 'padded', (width) => ({ width })],
  ['unpad', 'padded', () => ({})],
  ['unpad -w N --all', 'padded', (width) => ({ width, all: true })],
  ['unpad --join -w N', 'wrapped', (width) => ({ width, join: true })],
  ['unpad --join', 'wrapped', () => ({ join: true })],
  ['unpad --unwrap', 'wrapped', () => ({ unwrap: true })],
];

const cases = await makeCases(FIRST_SEED, SESSIONS);
console.log('| Run | Faults | Recall | Precision |\n| --- | --- | --- | --- |');
for (const [name, damage, optionsFor] of RUNS) {
  const { faults, recall, precision } = score(cases, damage, (text, width) => repair(text, optionsFor(width)));
  console.log(`| \`${name}\` | ${faults} | ${recall.toFixed(3)} | ${precision.toFixed(3)} |`);
}
