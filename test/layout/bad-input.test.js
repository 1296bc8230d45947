import { expect, test } from 'vitest';
import * as layout from '../../src/layout.ts';

const { createWrapStream, UnpadError, ...textFunctions } = layout;
const NOT_TEXTS = [undefined, null, 7, ['a'], Buffer.from('a'), Object.create(null), Symbol('a')];
const WITH_WIDTH = ['wrap', 'wrapRows', 'split', 'truncate', 'repeat', 'padLeft', 'padRight', 'padCenter'];

test.each(Object.keys(textFunctions))('%s refuses what is not a string, at once', (name) => {
  const rest = WITH_WIDTH.includes(name) ? [5] : name === 'trimSuffix' ? ['a'] : [];
  for (const value of NOT_TEXTS) {
    expect(() => layout[name](value, ...rest)).toThrow(UnpadError);
    expect(() => layout[name](value, ...rest)).toThrow('the text must be a string');
  }
});

test.each(WITH_WIDTH)('%s refuses a width or options of the wrong type', (name) => {
  for (const width of [undefined, null, '5', 5n, Symbol('5'), Object.create(null)])
    expect(() => layout[name]('text', width)).toThrow(UnpadError);
  for (const options of [null, 'wide', { widthOf: 2 }, { tabSize: Object.create(null) }])
    expect(() => layout[name]('text', 5, options)).toThrow(UnpadError);
});

test.each([
  ['boundary must be one of', () => layout.wrap('a', 5, { boundary: null })],
  ['boundary.after must be a string', () => layout.wrap('a', 5, { boundary: { after: /-/ } })],
  ['splitWide must be a pair', () => layout.wrap('a', 5, { splitWide: true })],
  ["splitWide's right half must be a string", () => layout.wrap('a', 5, { splitWide: ['<'] })],
  ['fill must be a string', () => layout.padLeft('7', 3, { fill: 0 })],
  ['the suffix must be a string', () => layout.trimSuffix('a', /a/)],
  ['encoding must be a string', () => createWrapStream(5, { encoding: 8 })],
  ['the options must be an object', () => createWrapStream(5, null)],
])('%s', (message, call) => {
  expect(call).toThrow(UnpadError);
  expect(call).toThrow(message);
});

test('a function can be handed to map', () => {
  expect(['a', '文'].map(layout.width)).toEqual([1, 2]);
});
