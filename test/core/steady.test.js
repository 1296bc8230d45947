// A paste gets the same repair wherever it stands.
import { beforeAll, describe, expect, test } from 'vitest';
import { BLOCK_LINES } from '../../src/breaks/score/block.ts';
import { find, repair } from '../../src/index.ts';
import { makeCases } from '../support/cases.js';

const PROSE =
  'The ferry leaves at noon, unless the tide is out.  Tickets are sold on board,\nand dogs ride free.\n\n'.repeat(250);
const LOG = Array.from({ length: 12_000 }, (_, job) => `job ${job} took ${(job * 7) % 500} ms\n`).join('');
const between = (before, after) => ({
  put: (paste) => before + paste + after,
  take: (text) => text.slice(before.length, text.length - after.length),
});
const fenced = (before, after) => between(`${before}The output:\n\`\`\`\n`, `\`\`\`\nThat is all.\n${after}`);

const SETTINGS = {
  'with CRLF': { put: (paste) => paste.replaceAll('\n', '\r\n'), take: (text) => text.replaceAll('\r\n', '\n') },
  'after an empty line': between('\n', ''),
  'after an empty row': {
    put: (paste, width) => ' '.repeat(width) + paste,
    take: (text) => text.replace(/^(?:\n| +)/, ''),
  },
  'in a fence': fenced('', ''),
  'at the top of a document': fenced('', PROSE),
  'at the end of a document': fenced(PROSE, ''),
  'at the end of a log': fenced(LOG, ''),
  'across the end of a block': fenced('Nothing happened.\n'.repeat(BLOCK_LINES - 6), ''),
  'bare, in the middle of a document': between(PROSE, PROSE),
};

let cases;
beforeAll(async () => (cases = await makeCases(1000, 100)));

describe.each([
  ['unaided', () => ({})],
  ['with the width', (width) => ({ width })],
])('%s', (_, optionsFor) => {
  const exactIn = ({ put, take }) =>
    cases.filter(({ padded, original, width }) => take(repair(put(padded, width), optionsFor(width))) === original)
      .length;
  let alone;
  beforeAll(() => (alone = exactIn(between('', ''))));

  test.each(Object.keys(SETTINGS))('at most 3 exact pastes in 100 are lost %s', (name) => {
    expect(alone).toBeGreaterThan(60);
    expect(exactIn(SETTINGS[name])).toBeGreaterThanOrEqual(alone - 3);
  });
});

test('with the width, a gap that the classic rule would break after a prompt is at least listed', () => {
  let gaps = 0;
  for (const { padded, original, width } of cases) {
    // The prompt in front of every line puts one before the tables and the status lines too.
    for (const text of [padded, original.replace(/^../gm, '$$ ')]) {
      const lines = text.split('\n');
      const listed = new Set(find(text, { width }).map(({ line, column }) => `${line}:${column}`));
      for (const { line, column } of find(text, { width, classic: true })) {
        const before = Buffer.from(lines[line - 1])
          .subarray(0, column - 1)
          .toString();
        if (!/^(?:\$|\w+@\S+\$) /.test(before) || before.length > width) continue;
        gaps++;
        expect(listed).toContain(`${line}:${column}`);
      }
    }
  }
  expect(gaps).toBeGreaterThan(100);
});
