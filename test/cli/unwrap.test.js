import { expect, test } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { run, unpad } from '../support/programs.js';
import { framed, lines, PROSE, wrapped } from '../support/screens.js';

const PASTE = lines(
  wrapped(PROSE, 80),
  '',
  framed(['npm\xa0test'], 60).map((row) => `  ${row}`),
);
const CLEAN = lines(PROSE, '', 'npm test');
const FLAGS = ['--unwrap', '--nbsp'];

test('cleans up in silence, and --check tells whether it would', () => {
  expect(unpad(FLAGS, PASTE)).toMatchObject({ status: 0, out: CLEAN, err: '' });
  expect([PASTE, CLEAN].map((text) => unpad([...FLAGS, '--check'], text).status)).toEqual([1, 0]);
});

test('lists each kind, and gives the group in JSON', () => {
  const { out } = unpad([...FLAGS, '--list'], PASTE);
  for (const start of [':1:1: gutter up to column 2', ':1:78: wrapped row', ':6:1: frame at', ':7:10: no-break space'])
    expect(out).toContain(start);
  const findings = unpad([...FLAGS, '--json'], PASTE)
    .out.trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(findings.filter(({ kind }) => kind === 'frame').map(({ group }) => group)).toEqual([2, 2, 2, 2]);
});

test.each([
  ['a paste', PASTE, CLEAN],
  ['a paste with no last line end', PASTE.trimEnd(), CLEAN],
  ['a text of many batches', `${PASTE}\n`.repeat(150), `${CLEAN}\n`.repeat(150)],
])('-i and the patch from --diff both clean up %s', (_, paste, clean) => {
  const cwd = folderWith({ patched: paste, rewritten: paste });
  expect(
    run('patch', ['--binary', '-p0', '-F0'], unpad([...FLAGS, '-d', 'patched'], '', { cwd }).bytes, { cwd }).status,
  ).toBe(0);
  expect(unpad([...FLAGS, '-i', 'rewritten'], '', { cwd }).status).toBe(0);
  expect(filesIn(cwd)).toEqual({ patched: clean, rewritten: clean });
});

test('refuses --classic with --unwrap', () => {
  expect(unpad(['--classic', '--unwrap'], PASTE)).toMatchObject({
    status: 2,
    err: expect.stringContaining('--classic and --unwrap cannot be used together'),
  });
});
