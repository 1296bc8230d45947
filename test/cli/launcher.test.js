import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { saveBytecode } from '../../build/launcher.js';
import { padded } from '../support/paste.js';
import { ROOT, run, scratchFolder } from '../support/programs.js';

const ROWS = ['me@host:~$ whoami', 'me', 'me@host:~$ exit'];
const bytecodeIn = (folder) => readdirSync(folder).filter((name) => name.endsWith('.bytecode'));

/** The tests may run on another Node than the build did, so this one saves its own bytecode. */
function movedBuild() {
  const scratch = scratchFolder(onTestFinished);
  const [built, folder] = ['built', 'moved'].map((name) => join(scratch, name));
  cpSync(join(ROOT, 'dist'), built, { recursive: true, filter: (path) => !path.endsWith('.bytecode') });
  saveBytecode(join(built, 'unpad.cjs'));
  renameSync(built, folder);
  return { launcher: join(folder, 'unpad.cjs'), bytecode: join(folder, bytecodeIn(folder)[0]) };
}

test('the build saves bytecode for both commands', () => {
  expect(bytecodeIn(join(ROOT, 'dist')).map((name) => name.split('-main')[0])).toEqual(['unpad-fold', 'unpad']);
});

test('V8 accepts the bytecode, wherever the folder is moved', () => {
  const { launcher } = movedBuild();
  const report = 'console.log(require(process.argv.pop()).script.cachedDataRejected)';
  expect(run(process.execPath, ['-e', report, launcher]).out).toBe('false\n');
});

test.each([
  ['missing', (path) => rmSync(path)],
  ['empty', (path) => writeFileSync(path, '')],
  ['from another engine', (path) => writeFileSync(path, Buffer.alloc(4096, 7))],
])('the command works if its bytecode is %s', (_, spoil) => {
  const { launcher, bytecode } = movedBuild();
  spoil(bytecode);
  const { status, out, err } = run(process.execPath, [launcher], padded(80, ...ROWS));
  expect({ status, out, err }).toEqual({ status: 0, out: ROWS.join('\n'), err: '' });
});
