import { Readable } from 'node:stream';
import { text as textOf } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { createWrapStream, split, UnpadError, wrap, wrapRows } from '../../src/layout.ts';

test.each([
  ['at spaces', 'one two three', 8, {}, 'one two \nthree'],
  ['without the blanks at a cut', 'one two three', 8, { blanks: 'trim' }, 'one two\nthree'],
  ['with no empty row for an indent', '    configuration file', 14, { blanks: 'trim' }, 'configuration\nfile'],
  ['with no empty row for a wide indent', '\x1b[1m\t\tab', 4, { blanks: 'trim' }, '\x1b[1mab'],
  ['keeping an indent that fits', '  one two', 6, { blanks: 'trim' }, '  one\ntwo'],
  ['keeping a blank line', 'a\n      \nb', 4, { blanks: 'trim' }, 'a\n\nb'],
  ['keeping every blank', 'one   two', 4, { blanks: 'keep' }, 'one \n  \ntwo'],
  ['splitting a long word', 'abcdefgh', 3, {}, 'abc\ndef\ngh'],
  ['with a hyphen', 'abcdefgh', 4, { longWords: 'hyphenate' }, 'abc-\ndef-\ngh'],
  ['leaving a long word', 'a abcdefgh b', 4, { longWords: 'keep' }, 'a \nabcdefgh\nb'],
  ['around a no-break space', 'is 10\xa0kg', 6, {}, 'is \n10\xa0kg'],
  ['at chosen characters', 'usr/local/bin', 7, { boundary: { after: '/' } }, 'usr/\nlocal/\nbin'],
  [
    'at chosen characters and at spaces too',
    'one/two three four',
    8,
    { boundary: { after: '/' } },
    'one/two \nthree \nfour',
  ],
  ['with no hyphen after punctuation', 'ab.cdefg', 4, { longWords: 'hyphenate' }, 'ab.\ncde-\nfg'],
  ['filling each row', 'a short sentence', 6, { longWords: 'fill' }, 'a sho-\nrt se-\nntence'],
  ['filling, where one cell is left', 'four five', 6, { longWords: 'fill' }, 'four \nfive'],
  ['filling, with a comma kept by its word', 'so hello, you', 8, { longWords: 'fill' }, 'so hell-\no, you'],
  ['filling, at a hyphen that is there', 'a well-known', 7, { longWords: 'fill' }, 'a well-\nknown'],
  ['filling, around a no-break space', 'it is 100\xa0kg', 9, { longWords: 'fill' }, 'it is \n100\xa0kg'],
  ['expanding tabs row by row', 'a\tbcde f\tg', 8, { tabSize: 4, expandTabs: true }, 'a   bcde\nf   g'],
  ['where Unicode allows', 'well-known （文件）', 7, { boundary: 'unicode' }, 'well-\nknown \n（文\n件）'],
  ['by cells', '文件目录🎉', 5, {}, '文件\n目录\n🎉'],
  ['with a tab size', 'a\tb c', 5, { tabSize: 4 }, 'a\tb\nc'],
  ['with a width function', 'abcd', 4, { widthOf: () => 2 }, 'ab\ncd'],
  ['at hard breaks, in their style', 'one two\r\n\r\nx', 3, {}, 'one\r\ntwo\r\n\r\nx'],
  ['nowhere else at width 0', 'one two\nthree', 0, {}, 'one two\nthree'],
  ['past escapes', '\x1b[1mone two\x1b[0m', 3, {}, '\x1b[1mone\ntwo\x1b[0m'],
  [
    'reopening styles',
    '\x1b[1;38;5;9mone\x1b[22m two\x1b[0m',
    3,
    { reopenStyles: true },
    '\x1b[1;38;5;9mone\x1b[22m\x1b[39m\n\x1b[38;5;9mtwo\x1b[0m',
  ],
  ['reopening an erase', '\x1b[44m\x1b[Ka b', 1, { reopenStyles: true }, '\x1b[44m\x1b[Ka\x1b[49m\n\x1b[44m\x1b[Kb'],
  ['never inside an overstrike', 'ab_\b文', 3, {}, 'ab\n_\b文'],
  ['never between a letter and its accent', 'abe\u0301c', 3, {}, 'abe\u0301\nc'],
])('wraps %s', (_, text, width, options, wrapped) => {
  expect(wrap(text, width, options)).toBe(wrapped);
});

test('each row says where it came from', () => {
  const span = (start, end) => ({ start, end });
  expect([...wrapRows('🎉 abcdef\né', 5, { longWords: 'hyphenate' })]).toEqual([
    {
      text: '🎉 a-',
      ending: '',
      number: 1,
      line: 1,
      segment: 1,
      indices: span(0, 4),
      bytes: span(0, 6),
      codePoints: span(0, 3),
      width: 5,
      isHardBreak: false,
      endsInSplitWord: true,
      overflows: false,
    },
    {
      text: 'bcdef',
      ending: '\n',
      number: 2,
      line: 1,
      segment: 2,
      indices: span(4, 10),
      bytes: span(6, 12),
      codePoints: span(3, 9),
      width: 5,
      isHardBreak: true,
      endsInSplitWord: false,
      overflows: false,
    },
    {
      text: 'é',
      ending: '',
      number: 3,
      line: 2,
      segment: 1,
      indices: span(10, 11),
      bytes: span(12, 14),
      codePoints: span(9, 10),
      width: 1,
      isHardBreak: false,
      endsInSplitWord: false,
      overflows: false,
    },
  ]);
});

test.each(['\n', '\r\n', '\r', '\v', '\f', '\x85', '\u2028', '\u2029'])('%j is a hard break', (ending) => {
  expect([...wrapRows(`one${ending}two`, 20)]).toMatchObject([
    { text: 'one', ending, line: 1, isHardBreak: true },
    { text: 'two', ending: '', line: 2, isHardBreak: false },
  ]);
  expect(wrap(`a b${ending}c d e`, 3)).toBe(`a b${ending}c d${ending === '\r\n' ? ending : '\n'}e`);
});

test.each([
  ['\x1b[32mok\n\x1b[0m', [['\x1b[32mok\x1b[0m', '\n']]],
  ['ok\r\n\x1b[0m\x1b[?25h', [['ok\x1b[0m\x1b[?25h', '\r\n']]],
  ['\n\x1b[0m', [['\x1b[0m', '\n']]],
  ['\x1b[0m', [['\x1b[0m', '']]],
  [
    'a\n\x1b[0m\n',
    [
      ['a', '\n'],
      ['\x1b[0m', '\n'],
    ],
  ],
])('escapes after the last line end make no row: %j', (source, rows) => {
  expect([...wrapRows(source, 10)].map(({ text, ending }) => [text, ending])).toEqual(rows);
  expect(wrap(source, 10)).toBe(source);
});

test('a lone CR does not set the line end of a cut', () => {
  expect(wrap('a b\rc d\r\n', 1)).toBe('a\r\nb\rc\r\nd\r\n');
});

test('an expanded tab is still one character of the source', () => {
  expect([...wrapRows('a\tb', 20, { expandTabs: true })]).toMatchObject([
    { text: 'a       b', width: 9, indices: { start: 0, end: 3 } },
  ]);
});

test.each([
  ['one two three', 8, {}, ['one two ', 'three']],
  ['one two\nthree', 3, {}, ['one', 'two\nthree']],
  ['one\r\ntwo', 8, {}, ['one\r\n', 'two']],
  ['one two\nx', 0, {}, ['one two\n', 'x']],
  ['one two', 8, {}, [undefined, 'one two']],
  ['', 8, {}, [undefined, '']],
  ['a文', 2, { boundary: 'anywhere', splitWide: ['<', '>'] }, ['a<', '>']],
  ['\x1b[1mone two', 3, { reopenStyles: true }, ['\x1b[1mone\x1b[22m', '\x1b[1mtwo']],
])('split(%j, %i, %j)', (text, width, options, parts) => {
  expect(split(text, width, options)).toEqual(parts);
});

test('rows are worked out as they are asked for', () => {
  let asked = 0;
  wrapRows('word '.repeat(10_000), 10, { widthOf: () => (asked++, 1) }).next();
  expect(asked).toBeLessThan(100);
});

test('a stream gives the same, however its bytes are cut', async () => {
  const text = '文件 and words\n🎉🎉🎉 more';
  expect(
    await textOf(Readable.from([...Buffer.from(text)].map((byte) => Buffer.of(byte))).pipe(createWrapStream(5))),
  ).toBe(wrap(text, 5));
});

test.each([
  [1.5, {}],
  [5, { boundary: 'line' }],
  [5, { widthOf: () => -1 }],
])('refuses the width %j with %j', (width, options) => {
  expect(() => wrap('text', width, options)).toThrow(UnpadError);
});

const text = fc
  .array(
    fc.constantFrom(
      'a',
      'word',
      'lengthy',
      ' ',
      '  ',
      '\n',
      '\xa0',
      ',',
      '(',
      '「',
      '。',
      '文',
      'e\u0301',
      '👩‍💻',
      '🇯🇵',
      '\x1b[31m',
      '\x1b[0m',
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((pieces) => pieces.join(''));
const options = fc.record(
  {
    boundary: fc.constantFrom('anywhere', 'word', 'space', 'unicode', { after: ',' }),
    longWords: fc.constantFrom('split', 'hyphenate', 'keep', 'fill'),
    blanks: fc.constantFrom('fit', 'trim', 'keep'),
    runIn: fc.nat(3),
    runOut: fc.nat(3),
    reopenStyles: fc.boolean(),
  },
  { requiredKeys: [] },
);
const holds = (predicate) =>
  fc.assert(fc.property(text, fc.integer({ min: 1, max: 16 }), options, predicate), { seed: 20260101, numRuns: 3000 });

test('no row exceeds the width unless it says so', () => {
  holds((source, width, settings) => {
    const mayOverflow = width === 1 || settings.longWords === 'keep' || settings.runIn > 0;
    for (const row of wrapRows(source, width, settings)) {
      expect([row.width, row.overflows]).toEqual([stringWidth(row.text), mayOverflow && stringWidth(row.text) > width]);
    }
  });
});

test('no visible character is lost, and the rows cover the source', () => {
  const visible = (some) => stripVTControlCharacters(some).replace(/[- \n]/g, '');
  holds((source, width, settings) => {
    expect(visible(wrap(source, width, settings))).toBe(visible(source));
    expect(
      [...wrapRows(source, width, settings)].map(({ indices }) => source.slice(indices.start, indices.end)).join(''),
    ).toBe(source);
  });
});

test('escapes change no row, and trimming makes no empty one', () => {
  holds((source, width, settings) => {
    const rowsOf = (some) => [...wrapRows(`a\n${some}`, width, settings)];
    const rows = rowsOf(source).map((row) => ({ ...row, text: stripVTControlCharacters(row.text) }));
    expect(rows.map(({ text }) => text)).toEqual(rowsOf(stripVTControlCharacters(source)).map(({ text }) => text));
    const isOfCutLine = ({ line }) => rows.some((row) => row.line === line && row.segment > 1);
    expect(rows.filter((row) => row.text === '' && isOfCutLine(row))).toEqual([]);
  });
});

test('the stride over ASCII cuts where the walk by grapheme does', () => {
  holds((source, width, settings) => {
    expect(wrap(source, width, settings)).toBe(wrap(source, width, { ...settings, widthOf: stringWidth }));
  });
});
