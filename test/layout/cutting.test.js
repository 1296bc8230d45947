import { stripVTControlCharacters } from 'node:util';
import xterm from '@xterm/headless';
import cliTruncate from 'cli-truncate';
import fc from 'fast-check';
import sliceAnsi from 'slice-ansi';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { slice, truncate, wrap } from '../../src/layout.ts';

const RED = '\x1b[31m';
const UNRED = '\x1b[39m';
const LINK = '\x1b]8;;https://example.org\x1b\\';
const UNLINK = '\x1b]8;;\x1b\\';

test.each([
  ['abcdef', 2, 4, 'cd'],
  ['abcdef', 2, undefined, 'cdef'],
  ['abcdef', 4, 2, ''],
  [`${RED}abc`, 3, 9, ''],
  ['文件目录', 1, 7, '件目'],
  ['文件', 1, 2, ''],
  ['ae\u0301👩‍💻b', 1, 4, 'e\u0301👩‍💻'],
  ['a\tb', 6, 9, '  b'],
  ['a\tb', 0, 9, 'a\tb'],
  ['a\bab\bbc\bc', 1, 2, 'b\bb'],
  [`${RED}abc\x1b[0m`, 1, 2, `${RED}b${UNRED}`],
  [`${RED}a${UNRED}b${RED}c`, 1, 2, 'b'],
  [`${LINK}abc${UNLINK}`, 1, 2, `${LINK}b${UNLINK}`],
  [`ab${RED}c\r\nd\nefg\n`, 1, 2, `b\r\n\n${RED}f${UNRED}\n`],
])('slice(%j, %j, %j)', (text, start, end, sliced) => {
  expect(slice(text, start, end)).toBe(sliced);
});

test.each([
  ['abcdefgh', 5, { ellipsis: '…' }, 'abcd…'],
  ['abcdefgh', 5, { position: 'end' }, 'abcd…'],
  ['abcdefgh', 5, { position: 'start' }, '…efgh'],
  ['abcdefgh', 6, { position: 'middle', ellipsis: '...' }, 'ab...h'],
  ['abcdefgh', 3, { position: 'start', ellipsis: '' }, 'fgh'],
  ['abcde', 5, { position: 'middle' }, 'abcde'],
  ['abcdefgh', 2, { ellipsis: '...' }, '..'],
  ['abcdefgh', 0, { position: 'middle' }, ''],
  ['abcdefgh', 5, { position: 'end', ambiguous: 'wide' }, 'abc…'],
  ['文件目录', 4, { position: 'start' }, '…录'],
  ['文件目录名', 7, { position: 'middle' }, '文…录名'],
  ['abc\td', 4, { position: 'start' }, '…  d'],
  [`${RED}abcd${UNRED}`, 3, { position: 'end' }, `${RED}ab…${UNRED}`],
  [`${RED}abcd${UNRED}`, 3, { position: 'start' }, `${RED}…cd${UNRED}`],
  [`${RED}abcd`, 3, { position: 'start', ellipsis: '\x1b[2m<\x1b[0m' }, `${RED}\x1b[2m<\x1b[0m${RED}cd${UNRED}`],
  ['ok\nabcdef\nuvwxyz\nend', 4, {}, 'ok\nabcd'],
  ['ok\nabcdef\nuvwxyz\nend', 4, { position: 'end' }, 'ok\nabc…'],
  ['ok\nabcdef\nuvwxyz\nend', 4, { position: 'middle' }, 'ok\nab…z\nend'],
  ['ok\nabcdef\nuvwxyz\nend', 4, { position: 'start' }, '…xyz\nend'],
])('truncate(%j, %i, %j)', (text, cells, options, truncated) => {
  expect(truncate(text, cells, options)).toBe(truncated);
});

test.each([
  ['1;2', '\x1b[22m'],
  ['4:3;58;5;1', '\x1b[59m\x1b[24m'],
  ['38;2;1;0;0;104', '\x1b[49m\x1b[39m'],
  ['60', '\x1b[0m'],
])('a cut closes %s with %j', (parameters, closing) => {
  expect(truncate(`\x1b[${parameters}mab`, 1)).toBe(`\x1b[${parameters}ma${closing}`);
});

const terminal = new xterm.Terminal({ cols: 200, rows: 2, allowProposedApi: true });
const TRAITS = ['getFgColor', 'getBgColor', 'isBold', 'isDim', 'isItalic', 'isUnderline', 'isInverse', 'isOverline'];

/** What xterm.js draws: each cell's character and style. */
async function drawn(text) {
  terminal.reset();
  // Written after a key press, text is drawn at once rather than on a timer.
  terminal.input('');
  await new Promise((done) => terminal.write(text, done));
  const { active } = terminal.buffer;
  return Array.from({ length: active.cursorX }, (_, column) => {
    const cell = active.getLine(0).getCell(column);
    return { character: cell.getChars(), style: TRAITS.map((trait) => cell[trait]()).join() };
  });
}

const escapes = (...codes) => codes.map((code) => `\x1b[${code}m`);
const STYLES = escapes(1, 2, 22, 3, 23, 4, 24, 7, 27, 31, 92, '38;5;200', 39, 44, '48;2;0;1;2', 49);
const NARROW = ['a', 'word', ' ', 'e\u0301'];
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 24, size: 'max' }).map((chosen) => chosen.join(''));
const position = fc.constantFrom('start', 'middle', 'end');
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 20260101, numRuns: 500 });

test('a slice is drawn as those columns of the whole text are', () =>
  holds(
    textOf([...NARROW, '文件', ...STYLES, ...escapes(0, '1;33')]),
    fc.nat(12),
    fc.nat(20),
    async (text, start, end) => {
      const whole = await drawn(text);
      const isRightHalf = (column) => Number(whole[column]?.character === '');
      const wanted = whole.slice(start + isRightHalf(start), end - isRightHalf(end));
      expect(await drawn(`${slice(text, start, end)}|`)).toEqual([...wanted, ...(await drawn('|'))]);
    },
  ));

// Both let a wide character overflow, so they are asked about narrow ones.
test('slice keeps the characters that slice-ansi does', () =>
  holds(textOf([...NARROW, ...STYLES]), fc.nat(12), fc.nat(12), async (text, start, length) => {
    const [ours, theirs] = [slice, sliceAnsi].map((cut) => stripVTControlCharacters(cut(text, start, start + length)));
    expect(ours).toBe(theirs);
  }));

test('truncate keeps the characters that cli-truncate does', () =>
  holds(textOf([...NARROW, ...STYLES]), fc.nat(12), position, async (text, cells, position) => {
    const [ours, theirs] = [truncate, cliTruncate].map((cut) =>
      stripVTControlCharacters(cut(text, cells, { position })),
    );
    expect(ours).toBe(theirs);
  }));

test('what truncate keeps fits, wastes a cell at most, and is drawn as it was', () =>
  holds(
    textOf([...NARROW, '文件', ...STYLES, ...escapes(0)]),
    fc.integer({ min: 1, max: 12 }),
    position,
    async (text, cells, position) => {
      fc.pre(stringWidth(text) > cells);
      const whole = await drawn(text);
      const kept = await drawn(truncate(text, cells, { position }));
      const mark = kept.findIndex(({ character }) => character === '…');
      expect([cells - 1, cells]).toContain(kept.length);
      expect(kept).toEqual([
        ...whole.slice(0, mark),
        kept[mark],
        ...whole.slice(whole.length - (kept.length - mark - 1)),
      ]);
    },
  ));

test('a cut ends its own styles, and not those of the text around it', () =>
  holds(textOf([...NARROW, ...STYLES]), fc.integer({ min: 1, max: 8 }), position, async (start, cells, position) => {
    const text = `${start}long enough to be cut twice`;
    const [around] = await drawn('\x1b[53m|');
    for (const piece of [
      slice(text, cells, 2 * cells),
      truncate(text, cells, { position }),
      wrap(text, cells, { reopenStyles: true }).split('\n')[0],
    ])
      expect((await drawn(`\x1b[53m${piece}|`)).at(-1)).toEqual(around);
  }));
