import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepairStream, find, repair } from '../../src/index.ts';
import { makeCases } from '../support/cases.js';

const check = (property, numRuns = 1000) => fc.assert(property, { seed: 20260101, numRuns });

const WIDTH = 40;
const piece = fc.constantFrom(
  '$ ',
  'ls',
  'word',
  ' ',
  '  ',
  '\t',
  '\xa0',
  '文件',
  'e\u0301',
  '👩‍💻',
  '🇯🇵',
  '\x1b[1m',
  '\x1b]0;a b\x07',
  '\x1b',
  '\x1b[',
  '\0',
  '\b',
  '|',
  '=====',
  '\ud800',
  '\ufeff',
);
const row = fc.tuple(
  fc.array(piece, { maxLength: 12 }),
  fc.constantFrom(0, WIDTH - 1, WIDTH, WIDTH, WIDTH + 4),
  fc.constantFrom('', '', '\n', '\n', '\r\n', '\r'),
);
const paste = fc
  .array(row, { maxLength: 30, size: 'max' })
  .map((rows) => rows.map(([pieces, cells, end]) => pieces.join('').padEnd(cells) + end).join(''));
const options = fc.record(
  {
    width: fc.constantFrom(WIDTH, 2, 7),
    all: fc.boolean(),
    join: fc.boolean(),
    measure: fc.constantFrom('cluster', 'wcwidth', 'chars'),
    ambiguous: fc.constant('wide'),
  },
  { requiredKeys: [] },
);

const fragment = fc.oneof(
  fc.uint8Array({ maxLength: 12 }),
  fc
    .constantFrom('\x1b[', '\x1b]', '\x1b\\', '\n', '\r', '\xff\xfe', '\xe6\x96', '$ ', ' '.repeat(13), ' '.repeat(31))
    .map((text) => Buffer.from(text, 'latin1')),
);
const noise = fc.array(fragment, { maxLength: 80, size: 'max' }).map((fragments) => Buffer.concat(fragments));

const withoutBlanks = (text) => text.replace(/[ \xa0\r\n]/g, '');

async function streamed(bytes, sizes, settings) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  const findings = [];
  const output = await buffer(
    Readable.from(chunks).pipe(createRepairStream({ ...settings, onFinding: (finding) => findings.push(finding) })),
  );
  return { output: output.toString('latin1'), findings };
}

const whole = (bytes, settings) => ({
  output: Buffer.from(repair(bytes, settings)).toString('latin1'),
  findings: find(bytes, settings),
});

test('only blanks and line ends change', () => {
  let changed = 0;
  check(
    fc.property(paste, options, (text, settings) => {
      const repaired = repair(text, settings);
      if (repaired !== text) changed++;
      expect(withoutBlanks(repaired)).toBe(withoutBlanks(text));
    }),
    3000,
  );
  expect(changed).toBeGreaterThan(1000);
});

test('every probability lies between 0 and 1, for any bytes', () => {
  let findings = 0;
  const opening = fc.constantFrom('', ' '.repeat(WIDTH), ' '.repeat(2 * WIDTH + 1)).map((text) => Buffer.from(text));
  const body = fc.oneof(
    noise,
    paste.map((text) => Buffer.from(text)),
  );
  check(
    fc.property(opening, body, options, (first, rest, settings) => {
      for (const { probability } of find(Buffer.concat([first, rest]), settings)) {
        findings++;
        expect(probability).toBeGreaterThanOrEqual(0);
        expect(probability).toBeLessThanOrEqual(1);
      }
    }),
  );
  expect(findings).toBeGreaterThan(1000);
});

test('no line stops the repair of a paste after it', () => {
  const rows = ['dev@box:~$ make', 'all done', 'dev@box:~$ ls', 'notes.txt', 'dev@box:~$ exit'];
  const after = `\n${'Some notes.\n'.repeat(30)}`;
  const damaged = Buffer.from(
    `${after}${rows
      .map((row) => row.padEnd(80))
      .join('')
      .trimEnd()}\n`,
  );
  const line = fc.oneof(
    noise,
    paste.map((text) => Buffer.from(text)),
  );
  check(
    fc.property(line, fc.constantFrom('auto', 80), (bytes, width) => {
      const repaired = repair(Buffer.concat([bytes, damaged]), { width, encoding: 'utf-8' });
      expect(String(repaired).slice(-200)).toContain(rows.join('\n'));
    }),
    300,
  );
});

test('text with no finding comes out byte for byte', () => {
  check(
    fc.property(
      fc.oneof(
        noise,
        paste.map((text) => Buffer.from(text)),
      ),
      options,
      (bytes, settings) => {
        fc.pre(find(bytes, settings).length === 0);
        expect(Buffer.from(repair(bytes, settings))).toEqual(bytes);
      },
    ),
  );
});

test('applying the findings by hand gives the repaired text', () => {
  check(
    fc.property(paste, options, (text, settings) => {
      let bytes = Buffer.from(`\n${text}`);
      const repaired = Buffer.from(repair(bytes, { ...settings, all: true }));
      const starts = [0, ...[...bytes.toString('latin1').matchAll(/\n/g)].map(({ index }) => index + 1)];
      for (const { line, column, blanks, replacement } of find(bytes, settings).reverse()) {
        const at = starts[line - 1] + column - 1;
        const end = at + Buffer.byteLength(blanks);
        expect(bytes.toString('utf8', at, end)).toBe(blanks);
        bytes = Buffer.concat([bytes.subarray(0, at), Buffer.from(replacement), bytes.subarray(end)]);
      }
      expect(bytes).toEqual(repaired);
    }),
  );
});

test.each(['auto', 'utf-8', 'utf-16le', 'utf-16be', 'shift_jis', 'gbk', 'windows-1252'])(
  'random bytes read as %s lose nothing but blanks',
  (encoding) => {
    // A blank's other bytes: the zero in UTF-16, and the first of a no-break space in UTF-8.
    const rest = (bytes) =>
      withoutBlanks(
        Buffer.from(bytes)
          .toString('latin1')
          .replace(encoding.startsWith('utf-16') || encoding === 'auto' ? /[\0\xc2]/g : /\xc2/g, ''),
      );
    check(
      fc.property(noise, options, (bytes, settings) => {
        expect(rest(repair(bytes, { ...settings, encoding }))).toBe(rest(bytes));
      }),
    );
  },
);

test('the result does not depend on how the input is chunked', async () => {
  const input = fc.oneof(
    noise,
    fc.tuple(paste, fc.constantFrom('utf8', 'utf16le')).map(([text, encoding]) => Buffer.from(text, encoding)),
  );
  await check(
    fc.asyncProperty(
      input,
      fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1 }),
      options,
      async (bytes, sizes, settings) => {
        expect(await streamed(bytes, sizes, settings)).toEqual(whole(bytes, settings));
      },
    ),
    500,
  );
});

test.each([{}, { join: true }, { width: 80 }, { width: 80, join: true }])(
  'nor does it when the input is far longer than the context: %j',
  async (settings) => {
    const cases = await makeCases(0, 60);
    const bytes = Buffer.from(
      cases
        .map(({ padded, wrapped, seed }) => padded + wrapped + (seed % 25 === 0 ? `${'long '.repeat(5000)}\n` : ''))
        .join(''),
    );
    const wanted = whole(bytes, settings);
    await check(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 30_000 }), { minLength: 2 }), async (sizes) => {
        expect(await streamed(bytes, sizes, settings)).toEqual(wanted);
      }),
      4,
    );
  },
);
