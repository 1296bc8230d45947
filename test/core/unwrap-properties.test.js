import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepairStream, find, repair } from '../../src/index.ts';
import { ADDRESS, COMMAND, cut, framed, PROSE, wrapped } from '../support/screens.js';

const check = (property, numRuns) => fc.assert(property, { seed: 20260101, numRuns });

const ODD = [
  '\xa0',
  '\t',
  '\0',
  '\x1b[1m',
  '\x1b]0;a b\x07',
  '文件',
  '👩‍💻',
  '│',
  '─',
  '▌ ',
  '```',
  ' '.repeat(30),
  '\r',
];
const text = fc.constantFrom(PROSE, COMMAND, ADDRESS, '没有那个文件或目录'.repeat(8), 'done', '');
const width = fc.constantFrom(44, 60, 80);
const mark = fc.constantFrom(['', ''], ['  ', '  '], ['⏺ ', '  '], ['  - ', '    '], ['• Ran ', '  │ '], ['▌ ', '▌ ']);
const paragraph = fc.tuple(text, width, mark).map(([words, cells, marks]) => wrapped(words, cells, ...marks));
const block = fc.oneof(
  paragraph,
  fc.tuple(text, width).map(([words, cells]) => cut(words, cells) ?? ['']),
  fc.tuple(paragraph, fc.constantFrom('', 'Title'), fc.nat(1), fc.boolean()).map(([rows, title, from, isSquare]) =>
    framed(rows, 86, title)
      .slice(from)
      .map((row) =>
        isSquare ? `    ${row.replace('╭', '┌').replace('╮', '┐').replace('╰', '└').replace('╯', '┘')}` : row,
      ),
  ),
);
/** Some rows are padded, and some get an odd piece. */
const copied = fc
  .tuple(
    block,
    fc.constantFrom(0, 0, 80, 120),
    fc.constantFrom('\n', '\n', '\n', '\r\n', ''),
    fc.array(fc.tuple(fc.nat(), fc.oneof(fc.nat(3), fc.nat(90)), fc.constantFrom(...ODD)), { maxLength: 2 }),
  )
  .map(([drawn, cells, ending, oddities]) => {
    const rows = drawn.map((row) => [...row.padEnd(cells)]);
    for (const [rank, at, piece] of oddities) rows[rank % rows.length].splice(at, 0, piece);
    return rows.map((row) => row.join('') + ending).join('');
  });
const screen = fc.array(copied, { minLength: 1, maxLength: 5 }).map((blocks) => blocks.join(''));
const options = fc.record(
  { unwrap: fc.constant(true), nbsp: fc.boolean(), all: fc.boolean(), keepTrailing: fc.boolean(), width },
  { requiredKeys: ['unwrap'] },
);

const BLANKS = /[ \xa0\r\n]/g;
const BLANKS_AND_FRAMES = /[ \xa0\r\n╭╮╰╯┌┐└┘─│▌]/g;

test('only blanks, line ends, frames and bars go, and nothing but blanks comes', () => {
  const kinds = new Set();
  check(
    fc.property(screen, options, (paste, settings) => {
      expect(repair(paste, settings).replace(BLANKS_AND_FRAMES, '')).toBe(paste.replace(BLANKS_AND_FRAMES, ''));
      for (const { kind, blanks, replacement } of find(paste, settings)) {
        kinds.add(kind);
        const removable = kind === 'frame' || kind === 'join' ? BLANKS_AND_FRAMES : BLANKS;
        expect(replacement.replace(BLANKS, '')).toBe(blanks.replace(removable, ''));
      }
    }),
    600,
  );
  expect([...kinds].sort()).toEqual(['break', 'frame', 'gutter', 'join', 'nbsp', 'trailing']);
});

test('--join and --nbsp change only blanks and line ends, and --nbsp leaves no no-break space', () => {
  check(
    fc.property(screen, options, (paste, settings) => {
      const repaired = repair(paste, { ...settings, unwrap: false, join: true, nbsp: true });
      expect(repaired.replace(/[ \r\n]/g, '')).toBe(paste.replace(BLANKS, ''));
    }),
    300,
  );
});

test('findings are in order and apart, and applying them by hand gives the repaired text', () => {
  check(
    fc.property(screen, options, (paste, settings) => {
      const bytes = Buffer.from(`\n${paste}`);
      const starts = [0, ...[...bytes.toString('latin1').matchAll(/\n/g)].map(({ index }) => index + 1)];
      let [result, done] = ['', 0];
      for (const { line, column, blanks, replacement, confidence } of find(bytes, settings)) {
        const [start, length] = [starts[line - 1] + column - 1, Buffer.byteLength(blanks)];
        expect(start).toBeGreaterThanOrEqual(done);
        expect(bytes.toString('utf8', start, start + length)).toBe(blanks);
        result += bytes.toString('utf8', done, start) + (settings.all || confidence === 'sure' ? replacement : blanks);
        done = start + length;
      }
      expect(result + bytes.toString('utf8', done)).toBe(String(Buffer.from(repair(bytes, settings))));
    }),
    400,
  );
});

test('the result does not depend on how a long input is chunked', async () => {
  const long = fc.array(copied, { minLength: 250, maxLength: 300 });
  await check(
    fc.asyncProperty(
      long,
      fc.boolean(),
      fc.integer({ min: 50, max: 9000 }),
      options,
      async (blocks, hasGutter, size, settings) => {
        const bytes = Buffer.from(blocks.join('').replace(/^(?=.)/gm, hasGutter ? '  ' : ''));
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, rank) =>
          bytes.subarray(rank * size, (rank + 1) * size),
        );
        const findings = [];
        const stream = createRepairStream({ ...settings, onFinding: (finding) => findings.push(finding) });
        expect(String(await buffer(Readable.from(chunks).pipe(stream)))).toBe(
          String(Buffer.from(repair(bytes, settings))),
        );
        expect(findings).toEqual(find(bytes, settings));
      },
    ),
    6,
  );
});
