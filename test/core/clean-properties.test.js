import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepairStream, find, repair } from '../../src/index.ts';
import { copied, PROGRAMS, SCREENS, textFor } from '../support/decorations.js';
import { framed, PROSE, wrapped } from '../support/screens.js';

const check = (property, numRuns) => fc.assert(property, { seed: 20260102, numRuns });

const width = fc.integer({ min: 44, max: 100 });
const rowsOf = (names) =>
  fc.tuple(fc.constantFrom(...names), width).map(([name, cells]) => SCREENS[name](textFor(name), cells));
const rows = rowsOf(Object.keys(SCREENS));
const ending = fc.constantFrom('\n', '\r\n');
/** A selection starts and ends anywhere in its first and last rows. */
const selection = fc
  .tuple(rows, ending, fc.nat(30), fc.nat(30))
  .map(([drawn, end, from, short]) => [...copied(drawn, end)].slice(from, -short || undefined).join(''));

const ODD = [
  '\xa0',
  '\t',
  '\0',
  '\x1b[1m',
  '文',
  '👩‍💻',
  '│',
  '|',
  '█',
  '▎ ',
  '\\',
  '↪',
  '```',
  '12 ',
  '\r',
  '\n',
  ' '.repeat(30),
];
const damaged = fc
  .tuple(
    fc.array(selection, { minLength: 1, maxLength: 3 }),
    fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ODD)), { maxLength: 4 }),
  )
  .map(([pastes, oddities]) => {
    const characters = [...pastes.join('\n')];
    for (const [at, piece] of oddities) characters.splice(at % characters.length, 0, piece);
    return characters.join('');
  });
const options = fc.record(
  { clean: fc.constant(true), all: fc.boolean(), keepTrailing: fc.boolean(), width },
  { requiredKeys: ['clean'] },
);

/** The findings, each with the bytes that it replaces. */
function placed(bytes, settings) {
  const starts = [0, ...[...bytes.toString('latin1').matchAll(/\n/g)].map(({ index }) => index + 1)];
  return find(bytes, settings).map((finding) => {
    const start = starts[finding.line - 1] + finding.column - 1;
    return { ...finding, start, end: start + Buffer.byteLength(finding.blanks) };
  });
}

function applied(bytes, findings) {
  let [text, done] = ['', 0];
  for (const { start, end, replacement } of findings)
    [text, done] = [text + bytes.toString('utf8', done, start) + replacement, end];
  return text + bytes.toString('utf8', done);
}

const DRAWN = /[\u2500-\u259f]/g;
const REMOVABLE = {
  frame: DRAWN,
  bar: DRAWN,
  scrollbar: DRAWN,
  mark: /[⏺>]/g,
  number: /[\d\t│┃|]/g,
  pane: /[│┃|·─┘]/g,
  'wrap-mark': /[\\↪]/g,
};
const visible = (text) => text.replace(/[ \xa0\r\n]/g, '');

test('findings are in order and apart, remove only their own kind, and add up to the repaired text', () => {
  const kinds = new Set();
  check(
    fc.property(damaged, options, (paste, settings) => {
      // Lines are counted by their LF only if the first one ends in it.
      const bytes = Buffer.from(/^[^\r]*\r?\n/.test(paste) ? paste : `\n${paste}`);
      const findings = placed(bytes, settings);
      findings.forEach(({ start, end, blanks, replacement, kind }, at) => {
        kinds.add(kind);
        expect(start).toBeGreaterThanOrEqual(findings[at - 1]?.end ?? 0);
        expect(bytes.toString('utf8', start, end)).toBe(blanks);
        expect(visible(replacement)).toBe(visible(blanks).replace(REMOVABLE[kind] ?? /^$/, ''));
      });
      const taken = findings.filter(({ confidence }) => settings.all || confidence === 'sure');
      expect(applied(bytes, taken)).toBe(String(Buffer.from(repair(bytes, settings))));
    }),
    600,
  );
  expect([...kinds]).toEqual(expect.arrayContaining(Object.keys(REMOVABLE)));
});

/** What a review applies: the chosen groups, and with each join the findings that touch it, in a chain. */
function accepted(findings, choices) {
  const taken = findings.map(({ group }, at) => choices[(group === undefined ? at : 31 * group) % choices.length]);
  findings.forEach(({ kind }, at) => {
    if (kind !== 'join' || !taken[at]) return;
    const joins = (upper, lower) => upper && lower && upper.end === lower.start;
    for (let next = at + 1; joins(findings[next - 1], findings[next]) && findings[next].kind !== 'join'; next++)
      taken[next] = true;
    for (let last = at - 1; joins(findings[last], findings[last + 1]) && findings[last].kind !== 'join'; last--)
      taken[last] = true;
  });
  return findings.filter((_, at) => taken[at]);
}

const hangingInFrame = width.map((cells) =>
  framed(wrapped(PROSE, cells - 4, '- ', '  '), cells).map((row) => `  ${row}`),
);
const choices = fc.array(fc.boolean(), { minLength: 37, maxLength: 37 });

test('no choice of groups leaves decoration, or the blanks around it, within a joined line', () => {
  const cleaned = fc.tuple(fc.oneof(rows, hangingInFrame), fc.constant({ clean: true }));
  const unwrapped = fc.tuple(fc.oneof(rowsOf(['frame', 'gutter']), hangingInFrame), fc.constant({ unwrap: true }));
  check(
    fc.property(fc.oneof(cleaned, unwrapped), choices, ([drawn, settings], chosen) => {
      const bytes = Buffer.from(copied(drawn));
      const findings = placed(bytes, settings);
      const whole = applied(bytes, findings);
      for (const line of applied(bytes, accepted(findings, chosen)).split('\n')) {
        const text = line.replace(/^(?:[\d \u2500-\u259f⏺↪])+|[ \u2500-\u259f·\\]+$/g, '');
        expect(whole).toContain(text);
      }
    }),
    600,
  );
});

test('decoration goes from every row when the joins are skipped', () => {
  check(
    fc.property(fc.constantFrom(...Object.keys(PROGRAMS)), width, (name, cells) => {
      const bytes = Buffer.from(copied(PROGRAMS[name](textFor(name), cells)));
      const others = placed(bytes, { clean: true }).filter(({ kind }) => kind !== 'join');
      expect(applied(bytes, others)).toBe(copied(PROGRAMS.gutter(textFor(name), cells).map((row) => row.slice(2))));
    }),
    200,
  );
});

test('a second run changes nothing in 99 selections of 100', () => {
  const once = fc.sample(selection, { seed: 20260102, numRuns: 500 }).map((paste) => repair(paste, { clean: true }));
  expect(once.filter((text) => repair(text, { clean: true }) !== text).length).toBeLessThanOrEqual(5);
});

test('the result does not depend on how a long input is chunked', async () => {
  const long = fc.array(
    fc.oneof(
      damaged,
      rows.map((drawn) => copied(Array(12).fill(drawn).flat())),
    ),
    { minLength: 20, maxLength: 25 },
  );
  await check(
    fc.asyncProperty(long, fc.integer({ min: 50, max: 9000 }), options, async (pastes, size, settings) => {
      const bytes = Buffer.from(pastes.join('\n'));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const findings = [];
      const stream = createRepairStream({ ...settings, onFinding: (finding) => findings.push(finding) });
      expect(String(await buffer(Readable.from(chunks).pipe(stream)))).toBe(
        String(Buffer.from(repair(bytes, settings))),
      );
      expect(findings).toEqual(find(bytes, settings));
    }),
    5,
  );
});
