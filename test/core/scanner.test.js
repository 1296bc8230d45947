import { expect, test } from 'vitest';
import { toSettings } from '../../src/repair/options.ts';
import { Scanner } from '../../src/repair/scanner.ts';
import { padded } from '../support/paste.js';

/** The bytes of each batch, the lines after which a page ended, and the places of the edits. */
function scanned(text, chunkBytes, options) {
  const result = { sizes: [], pageEnds: [], edits: [] };
  let lines = 0;
  const scanner = new Scanner(toSettings(options), ({ page, from, to, edits }) => {
    result.sizes.push(page.starts[to] - page.starts[from]);
    for (const { index, start } of edits) result.edits.push([lines + index - from, start - page.starts[index]]);
    lines += to - from;
    if (to === page.last) result.pageEnds.push(lines);
  });
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += chunkBytes) scanner.push(bytes.subarray(at, at + chunkBytes));
  scanner.end();
  return result;
}

const longLine = (rows) => `${padded(80, ...Array.from({ length: rows }, (_, row) => `$ make step-${row}`))}\n`;

test('batches of long lines are bounded in bytes, and end at the same lines however the input is cut', () => {
  const text = ('plain\n'.repeat(500) + longLine(180).repeat(25) + longLine(12).repeat(350)).repeat(2);
  const [whole, ...others] = [Infinity, 100_003, 997].map((size) => scanned(text, size, { width: 80 }));
  expect(Math.max(...whole.sizes)).toBeLessThan(320 * 1024);
  expect(whole.edits.length).toBe(2 * (25 * 179 + 350 * 11));
  for (const { pageEnds, edits } of others) expect([pageEnds, edits]).toEqual([whole.pageEnds, whole.edits]);
});

test('long lines that lie apart never cut the context short', () => {
  const text = (longLine(100) + 'plain\n'.repeat(19)).repeat(100);
  expect(scanned(text, 65_536, { classic: true }).pageEnds).toEqual([2000]);
});
