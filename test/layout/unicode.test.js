import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { graphemes, graphemesReversed, lineBreaks } from '../../src/layout.ts';

// Debian 12 has the test files of Unicode 15.0. Node and the linebreak package follow later versions.
const FOLDER = process.env.UNPAD_TEST_UNICODE ?? '/usr/share/unicode/auxiliary';

/** Each case as the pieces between its breaks, with the class of each code point. */
function casesOf(file) {
  return readFileSync(join(FOLDER, file), 'utf8')
    .split('\n')
    .filter((line) => /^[÷×]/.test(line))
    .map((line) => {
      const [marked, comment] = line.split('#');
      const pieces = marked
        .split('÷')
        .map((codes) => String.fromCodePoint(...(codes.match(/\w+/g) ?? []).map((code) => parseInt(code, 16))))
        .filter(Boolean);
      return {
        pieces,
        text: pieces.join(''),
        classes: [...comment.matchAll(/\((\w+)\) [÷×]/g)].map(([, name]) => name),
      };
    });
}

test('graphemes pass GraphemeBreakTest, forward and in reverse', () => {
  // U+2701 is no longer Extended_Pictographic.
  const cases = casesOf('GraphemeBreakTest.txt').filter(({ text }) => text !== '\u2701\u200d\u2701');
  expect(cases.length).toBeGreaterThan(600);
  for (const { text, pieces } of cases)
    expect([[...graphemes(text)], [...graphemesReversed(text)].reverse()]).toEqual([pieces, pieces]);
});

test('a grapheme may be longer than any window of the segmenter', () => {
  const pile = `e${'\u0301'.repeat(500)}`;
  expect([...graphemes(`${pile}🇯🇵🇫🇷`)]).toEqual([pile, '🇯🇵', '🇫🇷']);
});

/** The classes around a place, with `|` at the place and no attached marks, where a rule has changed since Unicode 15.0. */
const CHANGED_RULES = [
  /QU SP \| /, // LB15 and LB15a: after an opening quotation mark
  /SP \| QU/, // LB15b: before a closing one
  /SP \| IS NU/, // LB15c: before a leading decimal point
  /IS \| NU/, // LB25: after it
  /^HY \| /, // LB20a: after a hyphen that starts a word
  /HY \| HL/, // LB21a: between a hyphen and Hebrew
  /BA \| GL/, // LB12a: before glue
];

test('line breaks pass LineBreakTest, but for the rules that have changed', () => {
  const cases = casesOf('LineBreakTest.txt');
  const differences = cases.flatMap(({ text, pieces, classes }) => {
    const wanted = pieces.map((_, rank) => pieces.slice(0, rank + 1).join('').length);
    const found = [...lineBreaks(text)].map(({ index }) => index);
    const differing = [...wanted, ...found].filter((index) => wanted.includes(index) !== found.includes(index));
    return differing.map((index) =>
      classes
        .toSpliced([...text.slice(0, index)].length, 0, '|')
        .join(' ')
        .replace(/(?<!SP|\|) CM\w*/g, ''),
    );
  });
  expect(cases.length).toBeGreaterThan(7000);
  expect(differences.length).toBeLessThan(cases.length / 100);
  expect(differences.filter((place) => !CHANGED_RULES.some((rule) => rule.test(place)))).toEqual([]);
});

test('a line end requires its break', () => {
  expect([...lineBreaks('a b\nc')]).toEqual([
    { index: 2, isRequired: false },
    { index: 4, isRequired: true },
    { index: 5, isRequired: false },
  ]);
});
