import { cpSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { saveBytecode } from '../../build/launcher.js';
import { Arguments } from '../../src/flags/arguments.ts';
import { REPAIR_OPTIONS, repairOptionsFrom } from '../../src/flags/repair-options.ts';
import { repair } from '../../src/index.ts';
import { padded } from '../support/paste.js';
import { ROOT, run, scratchFolder, unpad } from '../support/programs.js';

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

test('the build saves bytecode for each program', () => {
  expect(bytecodeIn(join(ROOT, 'dist')).map((name) => name.split('-main')[0])).toEqual([
    'unpad-fold',
    'unpad',
    'unpad-screen',
  ]);
});

// The launcher chooses the program by the flags, and the plain one has no code for screens.
test.each(Object.entries(REPAIR_OPTIONS))('the program chosen for --%s gives what the library gives', (name, spec) => {
  const value = spec.value && (spec.suggestions?.[0] ?? '4');
  const text = `  a\u00a0b\n  ${padded(80, ...ROWS)}\n`;
  const spellings = [
    value ? [`--${name}`, value] : [`--${name}`],
    ...(value ? [[`--${name}=${value}`]] : []),
    ...(spec.short ? [[`-${spec.short}${value ?? ''}`]] : []),
  ];
  for (const args of spellings) {
    const out = repair(text, repairOptionsFrom(new Arguments(args, REPAIR_OPTIONS)));
    expect(unpad(args, text)).toMatchObject({ status: 0, out, err: '' });
  }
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
