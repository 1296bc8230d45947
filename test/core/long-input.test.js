// Input that is dense with candidates is tried under other widths only where something speaks for one.
import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { padded } from '../support/paste.js';

const ROWS = ['$ make check', 'all 12 tests passed', '$ git status --short', ' M app.ts', '$ exit'];
const SESSION = `${ROWS.join('\n')}\n`;
const damaged = (width) => `${padded(width, ...ROWS)}\n`;
const quiet = (count) => 'worker started, and is waiting for a job\n'.repeat(count);
const COMMENTS = ['int a;', 'long b;', 'char c;'].map((code) => `${padded(80, code, '// a counter')}\n`).join('');

test.each([
  ['a twice as wide', 160],
  ['a far wider', 133],
  ['a slightly wider', 84],
  ['a narrower', 57],
])('follows a resize to %s window', (_, width) => {
  const text = (damaged(80) + quiet(3)).repeat(500) + (damaged(width) + quiet(3)).repeat(500);
  expect(repair(text)).toBe((SESSION + quiet(3)).repeat(1000));
  expect([...new Set(find(text).map((finding) => finding.width))]).toEqual([80, width]);
});

test('finds one paste among many clean lines', () => {
  expect(repair(quiet(5000) + damaged(97) + quiet(5000))).toBe(quiet(5000) + SESSION + quiet(5000));
});

test.each([{}, { width: 80 }])('leaves look-alikes, and still finds the breaks among them: %j', (options) => {
  const between = quiet(20) + COMMENTS + quiet(20);
  expect(repair((damaged(80) + between).repeat(100), options)).toBe((SESSION + between).repeat(100));
});

test('repairs a line of megabytes', () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => `${'  '.repeat(index % 3)}step ${index} is done`);
  expect(repair(padded(101, ...rows)) === rows.join('\n')).toBe(true);
});

describe('in a dense log, which takes the fast path', () => {
  const [before, repairedBefore] = [damaged(80), SESSION].map((text) => (text + quiet(9)).repeat(2400));

  test.each([240, 160, 133, 120, 84, 81, 79, 57])('follows a resize to %i', (width) => {
    const repaired = repair(before + (damaged(width) + quiet(3)).repeat(60));
    expect(repaired.startsWith(repairedBefore)).toBe(true);
    expect(repaired.slice(repairedBefore.length)).toBe((SESSION + quiet(3)).repeat(60));
  });

  test('finds a short visit to another width, while the width keeps changing', () => {
    const visits = Array.from({ length: 130 }, (_, index) => [80, 97 + (index % 20), 80]).flat();
    const repaired = repair(visits.map((width) => damaged(width).repeat(3) + quiet(35)).join(''));
    expect(repaired === (SESSION.repeat(3) + quiet(35)).repeat(visits.length)).toBe(true);
  });

  test.each([{}, { width: 80 }])('leaves look-alikes: %j', (options) => {
    const between = quiet(20) + COMMENTS + quiet(20);
    const repaired = repair(before + (damaged(80) + between).repeat(10), options);
    expect(repaired.slice(repairedBefore.length)).toBe((SESSION + between).repeat(10));
  });
});
