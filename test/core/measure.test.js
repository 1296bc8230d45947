import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { spaces } from '../support/paste.js';

/** The classic rule allows no slip, so it shows the exact count. */
function cellsOf(text, options = {}) {
  return Array.from({ length: 30 }, (_, cells) => cells).filter(
    (cells) => find(`>${text}<${spaces(78 - cells)}x`, { classic: true, ...options }).length > 0,
  );
}

test.each([
  ['文件', 4],
  ['e\u0301', 1],
  ['한', 2],
  ['\u1112\u1161\u11ab', 2],
  ['🎉', 2],
  ['🇯🇵', 2],
  ['ｱ', 1],
  ['a\tb', 8],
  ['\x1b[1;31mred\x1b[0m', 3],
  ['\x1b]8;;https://example.org\x1b\\link\x1b]8;;\x1b\\', 4],
  ['\x1b]0;title\x07', 0],
  ['ab\bc', 2],
  ['a\0', 1],
])('%j takes %i cells', (text, cells) => {
  expect(cellsOf(text)).toEqual([cells]);
});

test.each([
  ['auto', [2, 6]],
  ['cluster', [2]],
  ['wcwidth', [6]],
  ['chars', [5]],
])('a joined emoji under the measure %s', (measure, cells) => {
  expect(cellsOf('👨‍👩‍👧', { measure })).toEqual(cells);
});

test('ambiguous characters and tab stops follow the options', () => {
  expect([cellsOf('±→'), cellsOf('±→', { ambiguous: 'wide' }), cellsOf('\t', { tabstop: 4 })]).toEqual([[2], [4], [3]]);
});

test('clusters measure as string-width says', () => {
  const clusters = ['❤️', '1️⃣', '👍🏽', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', 'क्षि', 'กำ', 'ｶﾞ', '\u200b'];
  for (let code = 0xa1; code < 0x20000; code += 37) clusters.push(String.fromCodePoint(code));
  const visible = clusters.filter((cluster) => !/^[\p{M}\p{C}\p{sc=Hangul}]/u.test(cluster));
  const measured = (cluster) =>
    find(`> ${cluster} <${spaces(76 - stringWidth(cluster))}x`, { classic: true, measure: 'cluster' }).length;
  expect(visible.filter((cluster) => measured(cluster) !== 1)).toEqual([]);
});

test('escapes inside the padding are kept', () => {
  expect(repair(`\x1b[32m$ ls${spaces(30)}\x1b[0m${spaces(46)}\x1b[1mnotes`, { width: 80 })).toBe(
    '\x1b[32m$ ls\x1b[0m\n\x1b[1mnotes',
  );
});

test.each([
  ['left out', ''],
  ['copied', ' '],
])('a wide character is pushed past the margin, and the skipped cell is %s', (_, cell) => {
  const row = `${'x'.repeat(79)}${cell}文件`;
  expect(repair(`${row}${spaces(76)}next`, { classic: true })).toBe(`${row}\nnext`);
});

test('padding before a wide character may be a cell short', () => {
  expect(repair(`$ ls${spaces(75)}文件`, { classic: true })).toBe('$ ls\n文件');
});
