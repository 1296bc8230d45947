import { text as readText } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { Arguments } from '../../src/flags/arguments.js';
import { REPAIR_OPTIONS, repairOptionsFrom } from '../../src/flags/repair-options.js';
import { createRepairStream, detectWidth, find, repair } from '../../src/index.js';
import { toSettings } from '../../src/repair/options.js';

const settingsFrom = (...flags) => toSettings(repairOptionsFrom(new Arguments(flags, REPAIR_OPTIONS)));

test('flags and library options give the same settings', () => {
  expect(settingsFrom()).toEqual(toSettings({}));
  expect(settingsFrom('-w80', '--min-gap=4', '--keep-trailing', '--ambiguous=wide', '--prompt=>')).toEqual(
    toSettings({ width: 80, minGap: 4, keepTrailing: true, ambiguous: 'wide', prompt: '>' }),
  );
});

test('an option turns on the switches that it implies', () => {
  expect(settingsFrom('--unwrap')).toMatchObject({ join: true, nbsp: false, clean: false });
  expect(settingsFrom('--pane', '2')).toMatchObject({ pane: 2, clean: true, unwrap: true, join: true, nbsp: true });
});

test.each([
  [['--classic', '--clean'], '--classic and --clean cannot be used together'],
  [['--classic', '--unwrap'], '--classic and --unwrap cannot be used together'],
  [['--pane', '0'], "pane must be a whole number from 1 to 100, not '0'"],
  [['--min-gap', '0'], "min-gap must be a whole number from 1 to 100000, not '0'"],
])('%j is refused', (flags, message) => {
  expect(() => settingsFrom(...flags)).toThrow(message);
});

test('null stands for the defaults', async () => {
  expect(toSettings({ width: null, prompt: null, encoding: null })).toEqual(toSettings({}));
  expect(repair('a\n', null)).toBe('a\n');
  expect(find(Buffer.from('a\n'), null)).toEqual([]);
  expect(detectWidth('a\n', null)).toBeUndefined();
  expect(await readText(createRepairStream(null).end('a\n'))).toBe('a\n');
});

test('an exact pattern that is sure has probability 1', () => {
  expect(find('a\xa0b\n', { nbsp: true })).toMatchObject([{ confidence: 'sure', probability: 1 }]);
});
