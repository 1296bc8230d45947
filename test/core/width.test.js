import { expect, test } from 'vitest';
import { detectWidth, find, repair } from '../../src/index.ts';
import { padded } from '../support/paste.js';

const ROWS = ['$ ls', 'notes.txt', '$ pwd', '/home/alice', '$ whoami'];
const LONE = (width) => padded(width, 'some output', 'more output');

test.each([20, 27, 41, 80, 97, 120, 160, 240, 278, 1000])('finds the width %i', (width) => {
  expect([detectWidth(padded(width, ...ROWS)), repair(padded(width, ...ROWS))]).toEqual([width, ROWS.join('\n')]);
});

test.each([80, 120, 240])('a gap that ends at 240 goes with the text around it, at %i', (width) => {
  const long = `${'word '.repeat(44)}end`;
  expect(find(`${padded(width, ...ROWS)}\n${padded(240, long, 'next row')}\n`).at(-1)).toMatchObject({
    line: 2,
    width,
    confidence: 'sure',
  });
});

test('with too little evidence it changes nothing, and offers the place', () => {
  expect([repair(LONE(97)), detectWidth(LONE(97))]).toEqual([LONE(97), undefined]);
  expect(find(LONE(97))).toMatchObject([{ width: 97, confidence: 'possible' }]);
});

test.each([
  ['tput cols', '$ tput cols\n97'],
  ['stty size', '$ stty size\n40 97'],
  ['$COLUMNS', '$ echo $COLUMNS\n97'],
  ['trailing padding', ['one', 'two', 'three'].map((row) => row.padEnd(97)).join('\n')],
  ['a rule', '='.repeat(97)],
])('learns it from %s', (_, evidence) => {
  expect(repair(`${evidence}\n\n\n\n${LONE(97)}`)).toMatch(/some output\nmore output$/);
});

test('follows a window that was resized', () => {
  const text = [90, 90, 133, 133].map((width) => `${padded(width, ...ROWS)}\n`).join('');
  expect([...new Set(find(text).map(({ width }) => width))]).toEqual([90, 133]);
  expect(repair(text)).toBe(`${ROWS.join('\n')}\n`.repeat(4));
});

test('text that repeats itself is not cut at the lone spaces on its boundaries', () => {
  const long = `${'word '.repeat(44)}end`;
  expect(repair(padded(240, long, 'next row'), { width: 80 })).toBe(`${long}\nnext row`);
});
