import { beforeAll, expect, test } from 'vitest';
import { outcomeOf, totalsOf } from '../../fit/evaluate/score.ts';
import { repair } from '../../src/index.ts';
import { makeCases } from '../support/cases.js';
import { copyLosingBreaks } from '../support/emulator.js';

const SESSION = [
  'dev@box:~$ cat 笔记.txt',
  '没有那个文件或目录'.repeat(7),
  'cafe\u0301 🎉 done',
  'dev@box:~$ make',
  `cc ${'-Iinclude/directory '.repeat(9)}main.c`,
  '    warning: unused',
  'dev@box:~$ exit',
];

test.each([41, 57, 64, 80, 97, 100, 120, 132, 151, 200, 278])(
  'a session laid out at %i columns comes back whole',
  async (width) => {
    const copy = await copyLosingBreaks(SESSION, width, (_, blanks) => blanks >= 16);
    const original = `${SESSION.join('\n')}\n`;
    expect(copy.split('\n').length).toBeLessThan(5);
    expect([repair(copy, { width }), repair(copy), repair(original, { width }), repair(original)]).toEqual(
      Array(4).fill(original),
    );
  },
);

let cases;
beforeAll(async () => (cases = await makeCases(0, 150)), 120_000);

const outcomeFor = (input, wanted, output) =>
  outcomeOf({ input: Buffer.from(input), wanted: Buffer.from(wanted) }, Buffer.from(output));

// The gates stand just under the scores of the shipped weights.
test.each([
  ['with the width', 'padded', (width) => ({ width }), 0.995, 0.997],
  ['unaided', 'padded', () => ({}), 0.995, 0.997],
  ['with all findings', 'padded', (width) => ({ width, all: true }), 0.997, 0.985],
  ['joined with the width', 'wrapped', (width) => ({ width, join: true }), 0.99, 0.99],
  ['joined unaided', 'wrapped', () => ({ join: true }), 0.99, 0.99],
])('made-up sessions %s', (_, damage, optionsFor, leastRecall, leastPrecision) => {
  const { recall, precision } = totalsOf(
    cases.map(({ [damage]: copy, original, width }) => outcomeFor(copy, original, repair(copy, optionsFor(width)))),
  );
  expect(recall).toBeGreaterThanOrEqual(leastRecall);
  expect(precision).toBeGreaterThanOrEqual(leastPrecision);
});

test('a second run seldom changes anything, and then only finds a break that damage nearby had hidden', () => {
  const changed = cases.filter(({ padded, original, width }) => {
    const once = repair(padded, { width });
    const twice = repair(once, { width });
    expect(outcomeFor(once, original, twice).wrongChanges).toBe(0);
    return twice !== once;
  });
  expect(changed.length).toBeLessThan(cases.length / 15);
});
