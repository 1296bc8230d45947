import { chmodSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import * as programs from '../support/programs.js';
import { inConsole, windowsNode, windowsPath } from './wine.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\r\n`;
const REPAIRED = '$ whoami\r\nalice\r\n';
const UNPAD = windowsPath(programs.UNPAD);
const UNPAD_FOLD = windowsPath(programs.UNPAD_FOLD);
const unpad = (args, cwd, input) => windowsNode([UNPAD, ...args], cwd, input);
/** Runs a Windows program that starts unpad, whose arguments are in `unpad`. */
const fromParent = (script, cwd) =>
  windowsNode(
    ['-e', `const unpad = (...args) => [process.execPath, [process.argv[1], ...args]]; ${script}`, UNPAD],
    cwd,
  );

test('repairs standard input, and keeps its bytes', () => {
  const utf16 = (text) => Buffer.from(`\ufeff文\r\n${text}`, 'utf16le');
  expect(unpad([], undefined, utf16(DAMAGED))).toMatchObject({ status: 0, bytes: utf16(REPAIRED), err: '' });
});

test('finds the parts that it loads late', () => {
  expect(unpad(['--help']).out).toContain('--in-place');
  expect(windowsNode([UNPAD_FOLD, '-w2', '--separate=\\N{COMMA}'], undefined, '👩‍💻a').out).toBe('👩‍💻,a');
});

test('reads from a pipe, and ends quietly when one closes', () => {
  const cwd = folderWith({ small: DAMAGED, large: DAMAGED.repeat(50_000) });
  const piped = `process.stdout.write(child_process.spawnSync(...unpad(), { input: fs.readFileSync('small') }).stdout)`;
  expect(fromParent(piped, cwd).out).toBe(REPAIRED);
  const closed = `
    const child = child_process.spawn(...unpad('large'), { stdio: ['ignore', 'pipe', 'inherit'], timeout: 30000 });
    child.stdout.once('data', () => child.stdout.destroy());
    child.on('exit', (status) => console.log(status));`;
  expect(fromParent(closed, cwd)).toMatchObject({ out: '0\n', err: '' });
});

describe('-i', () => {
  test('rewrites a file, and replaces an earlier backup', () => {
    const cwd = folderWith({ log: DAMAGED, 'log.orig': 'earlier', good: REPAIRED });
    expect(unpad(['-i', '--backup', '.orig', 'log', 'good'], cwd)).toMatchObject({ status: 0, err: '' });
    expect(filesIn(cwd)).toEqual({ log: REPAIRED, 'log.orig': DAMAGED, good: REPAIRED });
  });

  test('writes into the file itself, which so keeps its access rights', () => {
    const cwd = folderWith({ log: DAMAGED });
    const { ino } = statSync(join(cwd, 'log'));
    expect(unpad(['-i', 'log'], cwd).status).toBe(0);
    expect([filesIn(cwd), statSync(join(cwd, 'log')).ino]).toEqual([{ log: REPAIRED }, ino]);
  });

  test('names the cause when another program keeps writers out', () => {
    const cwd = folderWith({ log: DAMAGED });
    // cmd shares a redirected file with readers only.
    const script = `process.exitCode = child_process.spawnSync(unpad('-i', 'log', '<log').flat().join(' '), { shell: true, stdio: 'inherit' }).status`;
    expect(fromParent(script, cwd)).toMatchObject({
      status: 2,
      err: expect.stringContaining('open in another program'),
    });
    expect(filesIn(cwd)).toEqual({ log: DAMAGED });
  });

  test('waits for one that has the backup open for a moment', () => {
    const cwd = folderWith({ log: DAMAGED, 'log.orig': 'earlier' });
    const script = `
      const held = fs.openSync('log.orig');
      const child = child_process.spawn(...unpad('-i', '--backup', '.orig', 'log'), { stdio: 'inherit' });
      const poll = () => fs.readdirSync('.').length > 3 ? setTimeout(fs.closeSync, 100, held) : child.exitCode ?? setTimeout(poll);
      poll();`;
    expect([fromParent(script, cwd).err, filesIn(cwd)]).toEqual(['', { log: REPAIRED, 'log.orig': DAMAGED }]);
  });

  test('refuses a read-only file', () => {
    const cwd = folderWith({ log: DAMAGED });
    chmodSync(join(cwd, 'log'), 0o444);
    expect(unpad(['-i', 'log'], cwd)).toMatchObject({ status: 2, err: 'unpad: log: is read-only\n' });
  });

  test.each(['\\..\\other', ':stream', '.'])('refuses the backup suffix %s', (suffix) => {
    const cwd = folderWith({ log: DAMAGED });
    expect(unpad(['-i', '--backup', suffix, 'log'], cwd).err).toContain('cannot end in');
    expect(filesIn(cwd)).toEqual({ log: DAMAGED });
  });
});

function tree() {
  const cwd = folderWith({});
  for (const folder of ['old.log', 'sub [1]']) mkdirSync(join(cwd, folder));
  for (const name of ['a.log', 'B.LOG', 'c1.log', 'c.txt', 'plain', 'sub [1]/d+.log'])
    writeFileSync(join(cwd, name), DAMAGED);
  return cwd;
}

describe('patterns', () => {
  test.each([
    ['*.log', ['a.log', 'B.LOG', 'c1.log']],
    ['c?.log', ['c1.log']],
    ['*.*', ['a.log', 'B.LOG', 'c.txt', 'c1.log', 'plain']],
    ['sub [1]\\d+*', ['sub [1]\\d+.log']],
    ['.\\*/*.log', ['.\\sub [1]/d+.log']],
  ])('%s', (pattern, names) => {
    expect(unpad(['--check', pattern], tree())).toMatchObject({ status: 1, out: `${names.join('\n')}\n`, err: '' });
  });

  test.each(['', '\\\\?\\'])('after the root %sZ:\\', (prefix) => {
    const folder = prefix + windowsPath(tree());
    expect(unpad(['--check', `${folder}\\*.txt`]).out).toBe(`${folder}\\c.txt\n`);
  });

  test('one that matches nothing is an error', () => {
    expect(unpad(['*.md'], tree())).toMatchObject({ status: 2, err: 'unpad: *.md: no such file or directory\n' });
  });

  test('unpad-fold takes them too', () => {
    expect(windowsNode([UNPAD_FOLD, '-w1,', '*.log'], tree()).out).toBe('$\r\n'.repeat(3));
  });
});

test('--diff names files with forward slashes, so that patch finds them', () => {
  const cwd = tree();
  const { bytes, out } = unpad(['-d', 'sub [1]\\d+.log'], cwd);
  expect(out).toMatch(/^--- "sub \[1\]\/d\+\.log"\n\+\+\+ "sub \[1\]\/d\+\.log"\n/);
  programs.run('patch', ['--binary', '-p0'], bytes, { cwd });
  expect(filesIn(join(cwd, 'sub [1]'))).toEqual({ 'd+.log': REPAIRED });
});

describe('a console', () => {
  const TEXT = 'café привет 文件\n';
  test.each([
    ['UTF-8', [], TEXT, TEXT],
    ['UTF-8 with a BOM', [], `\ufeff${TEXT}`, TEXT],
    ['UTF-16', [], Buffer.from(`\ufeff${TEXT}`, 'utf16le'), TEXT],
    ['a code page that is named', ['--encoding=cp1251'], Buffer.from('\xe4\xe0\n', 'latin1'), 'да\n'],
    ['its own code page, 437', [], Buffer.from('caf\x82\n', 'latin1'), 'café\n'],
  ])('shows %s', (_, args, log, out) => {
    const cwd = folderWith({ log });
    for (const program of [UNPAD, UNPAD_FOLD])
      expect(inConsole(60, [program, ...args, 'log'], cwd)).toEqual({ status: 0, out });
  });

  test('shows names, in the output and in errors', () => {
    expect(inConsole(60, [UNPAD, '--check', 'é', 'я'], folderWith({ é: DAMAGED }))).toEqual({
      status: 2,
      out: 'é\nunpad: я: no such file or directory\n',
    });
  });

  test('gives its width', () => {
    const cwd = folderWith({ log: `${'x'.repeat(40)}\n` });
    expect(inConsole(60, [UNPAD_FOLD, '-w=2/', 'log'], cwd).out).toBe(`${'x'.repeat(30)}\n${'x'.repeat(10)}\n`);
  });

  test('is not waited on for input', () => {
    expect(inConsole(80, [UNPAD])).toEqual({ status: 2, out: expect.stringMatching(/^Usage: unpad/) });
  });
});
