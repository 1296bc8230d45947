// The chain and the rules, under toy weights.
import { describe, expect, test } from 'vitest';
import { BLOCK_LINES } from '../../src/breaks/score/block.ts';
import { padded, spaces } from '../support/paste.js';
import { findWith, repairedWith, toyModel } from '../support/toy-model.js';

const AT_80 = { width: 80 };
const FULL = 'word '.repeat(15);
const lines = (...rows) => `${rows.join('\n')}\n`;
const flat = (logOdds) => toyModel(() => logOdds);
const confidences = (...args) => findWith(...args).map(({ confidence }) => confidence);

test.each([
  [8, ['sure']],
  [2, ['possible']],
  [-3, []],
])('a lone gap with the log odds %i gives %j', (logOdds, wanted) => {
  expect(confidences(flat(logOdds), padded(80, 'one', 'two'), AT_80)).toEqual(wanted);
});

test('the probability of a lone gap is what the prior of the rates makes of its odds', () => {
  const odds = Math.exp(2) * 0.15 * (0.04 + 0.3 + 0.9);
  expect(findWith(flat(2), padded(80, 'one', 'two'), AT_80)[0].probability).toBeCloseTo(odds / (1 + odds), 3);
});

describe('the chain', () => {
  const model = toyModel((blanks) => (blanks < 10 ? 3.5 : 8));
  const short = `${FULL}a`;

  test('makes a short gap sure among lost breaks, and not alone', () => {
    expect(confidences(model, padded(80, short, 'next'), AT_80)).toEqual(['possible']);
    expect(confidences(model, padded(80, 'a', 'b', 'c', short, 'd', 'e'), AT_80)).toEqual(Array(5).fill('sure'));
  });

  test('leaves a certain break possible while two widths would indent it differently', () => {
    const either = toyModel(() => 14, {
      indentation: (value) => (['0', '4'].includes(value) ? 0 : -30),
      'empty rows by window': () => -30,
      'boundaries in text before by window': (value) => (value.startsWith('from 0') ? 0 : -30),
    });
    const [finding] = findWith(either, padded(135, 'first = read()', 'check(first)'));
    expect(finding).toMatchObject({
      confidence: 'possible',
      reasons: expect.arrayContaining(['but its indentation is in doubt']),
    });
    expect(finding.probability).toBeCloseTo(0.5, 1);
  });

  test('gives a paste in a fence the probability that it has alone, however much stands around', () => {
    const paste = lines('before', padded(80, 'one', 'two'), 'after');
    const prose = 'Nothing happened here.\n'.repeat(1000);
    const [alone, fenced] = [paste, `${prose}\`\`\`\n${paste}\`\`\`\n${prose}`].map((text) =>
      findWith(flat(4), text, AT_80),
    );
    expect(fenced[0].probability).toBe(alone[0].probability);
  });

  test('gives a bare paste the same probability after 200 clean lines as after 20,000', () => {
    const after = (count) => findWith(flat(4), 'Nothing happened.\n'.repeat(count) + padded(80, 'one', 'two'), AT_80);
    expect(after(20_000)[0].probability).toBe(after(200)[0].probability);
  });
});

describe('the rules', () => {
  test('the only padding is not sure if it is slight, unless a prompt is beside it', () => {
    const before = (next) => confidences(flat(12), padded(80, `${FULL}ab`, next), AT_80);
    expect([before('next row'), before('dev@box:~$ ls')]).toEqual([['possible'], ['sure']]);
  });

  test('nor do many slight gaps prove a width, but one long gap does', () => {
    const slight = lines(padded(80, `${FULL}ab`, 'next row'), 'another line').repeat(6);
    expect(confidences(flat(12), slight, AT_80)).toEqual(Array(6).fill('possible'));
    expect(confidences(flat(12), slight + padded(80, 'one', 'two'), AT_80)).toEqual(Array(7).fill('sure'));
  });

  test('with a width, what the classic rule finds after a prompt is listed whatever the model says', () => {
    const after = (row) => confidences(flat(-30), padded(80, row, 'notes'), AT_80);
    expect([after('$ ls'), after('plain text')]).toEqual([['possible'], []]);
  });

  test.each([
    ['between two returns', `Downloading 100%\r${spaces(80)}\rdone\r\n`],
    ['between two returns, with no line feed in the text', `Downloading\r${spaces(80)}\rdone`],
    ['after shorter text', `Downloading part 1 of 9\r${'done'.padEnd(80)}\n`],
    ['before the next frame', `${'got 10%'.padEnd(80)}\r${'got 20%'.padEnd(80)}\rdone\n`],
  ])('blanks that erase a progress line stay: %s', (_, text) => {
    expect(repairedWith(flat(12), text, { ...AT_80, all: true })).toBe(text);
  });

  test('a lost break in such blanks is only offered, but a return over no text is no obstacle', () => {
    const after = (earlier) => confidences(flat(12), `${earlier}\r${padded(80, 'done', 'next')}\n`, AT_80);
    expect([after('Downloading part 1 of 9'), after('\x1b[?2004l')]).toEqual([['possible'], ['sure']]);
  });

  test('a second look takes a gap that only the damage around it spoke against', () => {
    const model = toyModel((blanks) => (blanks < 30 ? 5 : 30), {
      'adjacent lines with its column by landing': () => -7,
    });
    const rows = ['first', 'second', `${'word '.repeat(12)}end`, 'fourth'];
    const text = lines(padded(80, rows[0], rows[1]), padded(80, rows[2], rows[3]));
    expect(repairedWith(model, text, AT_80)).toBe(lines(...rows));
    expect(findWith(model, text, AT_80)[1].reasons).toContain('it stands out once the lines around are repaired');
  });
});

describe('padding before a line end', () => {
  const breaks = [padded(80, '$ pwd', '/srv'), padded(80, '$ whoami', 'alice')];
  const [paddedEnd, output] = ['$ cat motd'.padEnd(80), 'Welcome'];
  const restoresEmptyRow = (...rows) => repairedWith(flat(12), lines(...rows), AT_80).includes('$ cat motd\n\nWelcome');
  const quiet = (count) => Array(count).fill('Nothing happened.');

  test.each([
    ['before', [...breaks, ...quiet(3), paddedEnd, output]],
    ['after', [paddedEnd, output, ...quiet(3), ...breaks]],
  ])('hides an empty row if breaks were lost %s it, wherever a block or a batch ends', (_, paste) => {
    const offsets = [BLOCK_LINES, 4 * BLOCK_LINES].flatMap((end) => paste.map((_, back) => end - back));
    expect(offsets.filter((offset) => !restoresEmptyRow(...quiet(offset), ...paste, ...quiet(600)))).toEqual([]);
  });

  test.each([
    ['beyond a fence', ['```', 'Then:', '```']],
    ['far away', quiet(100)],
  ])('is only padding if the lost breaks are %s', (_, between) => {
    expect(restoresEmptyRow(...breaks, ...between, paddedEnd, output)).toBe(false);
    expect(restoresEmptyRow(paddedEnd, output, ...between, ...breaks)).toBe(false);
  });
});

describe('the fast path', () => {
  // Only the full classifier sees that a status follows.
  const model = toyModel(() => 12, { 'status by place': () => -30 });
  const dense = `${padded(80, 'a', 'b', 'c', 'd', 'e', 'f')}\n`.repeat(4000);
  const quiet = 'Nothing happened.\n';
  const status = `${padded(80, 'Starting', '[  OK  ]')}\n`;
  const isTakenAfter = (text, options) => !repairedWith(model, text + status, options).endsWith(status);

  test.each([{}, AT_80])('is taken by the work done lately, and not by the line number: %j', (options) => {
    const before = [quiet.repeat(50_000), dense, dense + quiet.repeat(500)];
    expect(before.map((text) => isTakenAfter(text, options))).toEqual([false, true, false]);
  });

  test.each([{}, AT_80])('stays in a log whose quiet and busy stretches take turns: %j', (options) => {
    const turns = (dense + quiet.repeat(500)).repeat(8);
    expect(isTakenAfter(turns, options)).toBe(true);
  });

  test('is left again after one huge line', () => {
    const huge = `${padded(80, ...Array(40_000).fill('row'))}\n`;
    expect(isTakenAfter(huge + quiet.repeat(500), AT_80)).toBe(false);
  });
});
