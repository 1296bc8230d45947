import { expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { unpad } from '../support/programs.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\n`;
const ANSWER = `⏺ The build failed because the linker could not find the library, so I have added its
  folder to the search path. Run this from the top of the project, and then try again:

  rm -rf build/cache build/objects build/générés build/reports build/coverage
  make all
`;
const FEATURE = / {4} ?[-+]\d+\.\d\d {2}\S.*\n/.source;
const placesIn = (out) => out.match(/^\d+:\d+/gm) ?? [];
const explained = (args, input, options) => {
  const { status, out, err } = unpad(args, input, options);
  expect({ status, err }).toEqual({ status: 0, err: '' });
  return out;
};

test.each([
  [[], /^Likeliest widths at line 1: 80 \(.*%\).*\n\n1:9 /],
  [['-w80'], /^Width at line 1: 80, as given\n\n1:9 /],
])('shows the widths, and then a lost break with its chance and features: %j', (args, start) => {
  const out = explained([...args, '--explain'], DAMAGED);
  expect(out).toMatch(start);
  expect(out).toMatch(
    new RegExp(`^1:9 72 blanks .* width 80\n {4}sure, with a chance of .*%\n(?:${FEATURE}){6}\n`, 'm'),
  );
});

test('shows the gaps of a table that it leaves', () => {
  const table = ['NAME', 'web', 'db', 'cache'].map((name) => `${name.padEnd(76)}80  running\n`).join('');
  expect(explained(['-w80', '--explain=3'], table)).toMatch(/^Width at line 3: .*\n\n3:79 2 blanks .*\n {4}rejected, /);
});

test('shows a join with its chance, and its strongest features first', () => {
  const out = explained(['--unwrap', '--explain=1'], ANSWER);
  expect(out).toMatch(new RegExp(`^1:88 .*wrap.*\n {4}sure, with a chance of .*%\n(?:${FEATURE}){6}\n`, 'm'));
  const weights = out.match(/(?<=^ +[-+])\d+\.\d\d/gm).map(Number);
  expect(weights).toEqual(weights.toSorted((one, other) => other - one));
});

test('shows a line end that was rejected, at its byte column', () => {
  const column = Buffer.byteLength(ANSWER.split('\n')[3]) + 1;
  expect(explained(['--unwrap', '--explain=4'], ANSWER)).toMatch(
    new RegExp(`^4:${column} .*\n {4}(?:rejected|possible), with a chance`, 'm'),
  );
});

test('every finding of --list has a section at its place, also far into the input', () => {
  const text = `${'50%\r100%\n'.repeat(700)}${ANSWER}文${DAMAGED.replace('  ', '')}`;
  const listed = unpad(['--clean', '--list'], text).out.match(/(?<=^<stdin>:)\d+:\d+/gm);
  expect(listed.length).toBeGreaterThan(2);
  expect(placesIn(explained(['--clean', '--explain'], text))).toEqual(expect.arrayContaining(listed));
});

test('the line may be the next word, unless a file has that name', () => {
  const cwd = folderWith({ 2: DAMAGED, log: DAMAGED.repeat(3) });
  expect(placesIn(explained(['--classic', '--explain', '3', 'log'], '', { cwd }))).toEqual(['3:9']);
  expect(explained(['--classic', '--explain', '2', 'log'], '', { cwd })).toMatch(
    /^==> 2 <==\n1:9 .*==> log <==\n1:9 .*\n3:9 /s,
  );
});

test.each([
  [[], /^Nothing was weighed on line 2: .* give it with -w\.\n$/m],
  [['-w80'], /^Nothing was weighed on line 2: .* the width 80\.\n$/m],
  [['--classic'], /^--classic has no model.* 10 spaces .* 80\.\n$/],
])('says why there is nothing to show with %j', (args, message) => {
  expect(explained([...args, '--explain=2'], `${DAMAGED}short`)).toMatch(message);
});

test.each([
  [['--explain=2'], '<stdin>: there is no line 2: the text has 1 line'],
  [['--explain=0'], "--explain takes a line number from 1, not '0'"],
  [['--explain=top'], "--explain takes a line number from 1, not 'top'"],
  [['--explain', '-l'], '--list and --explain cannot be used together'],
])('refuses %j', (args, message) => {
  expect(unpad(args, DAMAGED)).toMatchObject({ status: 2, out: '', err: `unpad: ${message}\n` });
});
