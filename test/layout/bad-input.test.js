import { text as textOf } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import * as layout from '../../src/layout.ts';

const { createWrapStream, UnpadError, ...textFunctions } = layout;
const NOT_TEXTS = [undefined, null, 7, ['a'], Buffer.from('a'), Object.create(null), Symbol('a')];
const WITH_WIDTH = ['wrap', 'wrapRows', 'split', 'truncate', 'slice', 'repeat', 'padLeft', 'padRight', 'padCenter'];

test.each(Object.keys(textFunctions))('%s refuses what is not a string, at once', (name) => {
  const rest = WITH_WIDTH.includes(name) ? [5] : name === 'trimSuffix' ? ['a'] : [];
  for (const value of NOT_TEXTS) {
    expect(() => layout[name](value, ...rest)).toThrow(UnpadError);
    expect(() => layout[name](value, ...rest)).toThrow('the text must be a string');
  }
});

test.each(WITH_WIDTH)('%s refuses a width or options of the wrong type', (name) => {
  for (const width of [undefined, '5', 5n, Symbol('5'), Object.create(null)])
    expect(() => layout[name]('text', width)).toThrow(UnpadError);
  const numbers = name === 'slice' ? [0, 5] : [5];
  for (const options of ['wide', { widthOf: 2 }, { tabSize: Object.create(null) }])
    expect(() => layout[name]('text', ...numbers, options)).toThrow(UnpadError);
});

test.each([
  ['boundary must be one of', () => layout.wrap('a', 5, { boundary: 'line' })],
  ['boundary.after must be a string', () => layout.wrap('a', 5, { boundary: { after: /-/ } })],
  ['splitWide must be a pair', () => layout.wrap('a', 5, { splitWide: true })],
  ["splitWide's right half must be a string", () => layout.wrap('a', 5, { splitWide: ['<'] })],
  ['fill must be a string', () => layout.padLeft('7', 3, { fill: 0 })],
  ['the suffix must be a string', () => layout.trimSuffix('a', /a/)],
  ['encoding must be a string', () => createWrapStream(5, { encoding: 8 })],
  ['the options must be an object', () => createWrapStream(5, 'utf-8')],
  ['width must be a whole number', () => layout.padLeft('a', null)],
  ['start must be a whole number', () => layout.slice('a', -1)],
  ['end must be a whole number', () => layout.slice('a', 0, 1.5)],
  ['position must be one of', () => layout.truncate('a', 5, { position: 'left' })],
  ['ellipsis must be a string', () => layout.truncate('a', 5, { ellipsis: true })],
])('%s', (message, call) => {
  expect(call).toThrow(UnpadError);
  expect(call).toThrow(message);
});

test('a width of null is no limit', async () => {
  const text = `${'word '.repeat(100)}\nend`;
  expect([layout.wrap(text, null), layout.truncate(text, null), layout.slice(text, 0, null)]).toEqual([
    text,
    text,
    text,
  ]);
  expect([...layout.wrapRows(text, null)]).toHaveLength(2);
  expect(layout.split(text, null)[1]).toBe('end');
  expect(await textOf(createWrapStream(null, null).end(text))).toBe(text);
});

test.each([...WITH_WIDTH, 'width', 'expandTabs'])('%s takes null for its options, or for any one of them', (name) => {
  const names = 'tabSize ambiguous widthOf boundary longWords blanks runIn runOut splitWide fill position ellipsis';
  const numbers = name === 'slice' ? [1, 5] : WITH_WIDTH.includes(name) ? [5] : [];
  const resultWith = (options) => {
    const result = layout[name]('one\ttwo three', ...numbers, options);
    return name === 'wrapRows' ? [...result] : result;
  };
  for (const options of [null, Object.fromEntries(names.split(' ').map((option) => [option, null]))])
    expect(resultWith(options)).toEqual(resultWith({}));
});

test('a function can be handed to map', () => {
  expect(['a', '文'].map(layout.width)).toEqual([1, 2]);
});
