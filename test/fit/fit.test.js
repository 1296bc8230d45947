import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeCorpora } from '../../fit/generate/breaks/corpora.ts';
import { repin, sourcesFor } from '../../fit/sources/packages.ts';
import { Source } from '../../fit/sources/source.ts';
import { trainBreaks } from '../../fit/train/breaks/train.ts';
import { BreakModel } from '../../src/breaks/score/model.ts';
import { padded } from '../support/paste.js';
import { ROOT, run, scratchFolder } from '../support/programs.js';
import { seeded } from '../support/random.js';
import { repairedWith } from '../support/toy-model.js';
import { transcript } from '../support/transcripts.js';

const evaluate = (...args) => run(process.execPath, [join(ROOT, 'fit/run.js'), 'evaluate', ...args]);

test('the same sources give the same weights, and those repair a plain paste', () => {
  const folder = scratchFolder(onTestFinished);
  const random = seeded(0);
  const sessions = Array.from({ length: 40 }, () => ['```', '$ make', ...transcript(random, 80), '```'].join('\n'));
  writeFileSync(join(folder, 'manual.md'), `Examples\n${sessions.join('\n')}\n`);
  const fit = () => trainBreaks(makeCorpora([new Source('manual', folder)], { terminal: 60, brief: 200 }), () => 1);
  const weights = fit();
  expect(fit()).toEqual(weights);
  const rows = ['$ ls', 'notes.txt', '$ pwd', '/home/alice'];
  expect(repairedWith(new BreakModel(weights), padded(80, ...rows))).toBe(rows.join('\n'));
});

/** A project with one pin, and an apt that offers only version 2 of that package. */
function projectPinning(version) {
  const root = scratchFolder(onTestFinished);
  for (const path of ['fit/sources', 'bin', 'package/DEBIAN']) mkdirSync(join(root, path), { recursive: true });
  const pins = join(root, 'fit/sources/breaks.json');
  writeFileSync(pins, JSON.stringify({ debian: { manual: version }, npm: {}, heldOut: [] }));
  writeFileSync(join(root, 'package/DEBIAN/control'), 'Package: manual\nVersion: 2\nArchitecture: all\n');
  for (const name of ['guide.md', 'picture.png']) writeFileSync(join(root, 'package', name), 'text\n');
  const program = (name, script) => writeFileSync(join(root, 'bin', name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  program('apt-cache', "echo 'manual | 2 | a mirror'");
  program(
    'apt-get',
    `[ "$3" = manual=2 ] || { echo 'E: no such version' >&2; exit 100; }\ndpkg-deb -b "${root}/package" manual.deb`,
  );
  vi.stubGlobal('PROJECT_ROOT', root);
  vi.stubEnv('PATH', `${join(root, 'bin')}:${process.env.PATH}`);
  vi.stubEnv('UNPAD_FIT_CACHE', undefined);
  onTestFinished(() => vi.unstubAllEnvs().unstubAllGlobals());
  return { pins, cache: join(root, '.cache/sources/breaks') };
}

test('a pin that is gone is named and leaves nothing behind, and repinning takes the current version', () => {
  const { pins, cache } = projectPinning('1');
  expect(() => sourcesFor('breaks', 'training')).toThrow(/cannot download manual 1: .*no such version.*--repin/s);
  expect(readdirSync(cache)).toEqual([]);
  repin('breaks');
  expect(JSON.parse(readFileSync(pins, 'utf8')).debian).toEqual({ manual: '2' });
  expect(sourcesFor('breaks', 'training')[0].paths).toEqual([join(cache, 'manual_2/guide.md')]);
});

test('a package that is held out is not even downloaded for a fit', () => {
  const { pins, cache } = projectPinning('2');
  writeFileSync(pins, JSON.stringify({ debian: { manual: '2' }, npm: {}, heldOut: ['manual'] }));
  expect([sourcesFor('breaks', 'training'), existsSync(cache)]).toEqual([[], false]);
  expect(sourcesFor('breaks', 'held out').map(({ name }) => name)).toEqual(['manual']);
});

test('the evaluator lists each wrong paste, and compares two weights files paste by paste', () => {
  const folder = scratchFolder(onTestFinished);
  const rows = ['$ ls', 'notes.txt', '$ pwd', '/home/alice'];
  writeFileSync(join(folder, 'index.tsv'), 'id\twidth\nplain\t80\ntraceless\t80\n');
  writeFileSync(join(folder, 'plain.in'), padded(80, ...rows));
  writeFileSync(join(folder, 'plain.want'), rows.join('\n'));
  writeFileSync(join(folder, 'traceless.in'), 'one two');
  writeFileSync(join(folder, 'traceless.want'), 'one\ntwo');
  const { out } = evaluate('breaks', '--wrong', folder);
  expect(out).toMatch(/traceless \(.*\) unpad: inexact\n {4}missed a line end: "one«1»two"/);
  expect(out).not.toContain('/plain');
  expect(out).toContain('| `unpad` | 2 | 1 | 0 | 4 | 0.750 | 1.000 |');

  // Weights from before a feature was added, which take every gap for typed.
  const old = JSON.parse(readFileSync(join(ROOT, 'src/breaks/weights.json'), 'utf8'));
  for (const value of Object.keys(old.gap.linear.blanks)) old.gap.linear.blanks[value] = -200;
  delete old.gap.linear.brackets;
  writeFileSync(join(folder, 'old.json'), JSON.stringify(old));
  expect(evaluate('breaks', '--against', join(folder, 'old.json'), folder).out).toMatch(
    /plain .* inexact → exact.*2 better, 0 worse/s,
  );
});

test('a folder that is no corpus is named', () => {
  const folder = scratchFolder(onTestFinished);
  expect(evaluate('breaks', folder)).toMatchObject({
    status: 2,
    err: `evaluate: ${folder} is no corpus: it has no index.tsv\n`,
  });
});
