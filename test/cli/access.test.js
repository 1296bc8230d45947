// `-i` must never change who may use a file. These tests need a file system with ACLs and user attributes.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { ROOT, run, UNPAD, unpad } from '../support/programs.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\n`;
const REPAIRED = '$ whoami\nalice\n';
const NOBODY = 65534;
const IS_ROOT = process.getuid() === 0;

function shell(cwd, script, ...args) {
  const { status, out, err } = run('sh', ['-ec', script, 'sh', ...args], '', { cwd });
  expect(status, err).toBe(0);
  return out;
}

const accessOf = (cwd, name) =>
  shell(cwd, 'getfacl -n -- "$1"; getfattr -d -e hex -- "$1"', name).replace(/^# file: .*\n/gm, '');
const inodeOf = (cwd) => fs.statSync(join(cwd, 'log')).ino;

/** Runs unpad as a user whom permissions bind, from a copy that such a user can reach. */
function unprivileged(args, cwd) {
  const copy = folderWith({});
  fs.cpSync(join(ROOT, 'dist'), copy, { recursive: true });
  fs.copyFileSync(process.execPath, join(copy, 'node'));
  shell(copy, 'chmod -R a+rX .');
  const user = IS_ROOT ? { uid: NOBODY, gid: NOBODY } : {};
  return run(join(copy, 'node'), [join(copy, 'unpad.cjs'), ...args], '', { cwd, ...user });
}

const SETUPS = [
  ['a named user on a private file', 'chmod 600 log; setfacl -m u:1234:rw log'],
  ['a user who is shut out', 'chmod 644 log; setfacl -m u:1234:- log'],
  ['extended attributes', 'setfattr -n user.origin -v web log; setfattr -n user.raw -v 0x00ff0a log'],
  ['no ACL, in a folder that gives new files one', 'chmod 640 log; setfacl -d -m u:1234:rw .'],
  ['the set-group-ID bit', 'chmod 2750 log'],
];

test.each(SETUPS)('keeps %s, on the file and its backup, and still renames', (_, setup) => {
  const cwd = folderWith({ log: DAMAGED });
  shell(cwd, setup);
  const [access, inode] = [accessOf(cwd, 'log'), inodeOf(cwd)];
  expect(unpad(['-i', '--backup', '.orig', 'log'], '', { cwd })).toMatchObject({ status: 0, err: '' });
  expect(filesIn(cwd)).toEqual({ log: REPAIRED, 'log.orig': DAMAGED });
  expect([accessOf(cwd, 'log'), accessOf(cwd, 'log.orig')]).toEqual([access, access]);
  expect(inodeOf(cwd)).not.toBe(inode);
});

describe('without GNU cp', () => {
  test.each(SETUPS)('it keeps %s by writing into the file, and makes the backup private', (_, setup) => {
    const cwd = folderWith({ log: DAMAGED });
    shell(cwd, setup);
    const [access, inode] = [accessOf(cwd, 'log'), inodeOf(cwd)];
    const env = { PATH: folderWith({}) };
    expect(unpad(['-i', '--backup', '.orig', 'log'], '', { cwd, env })).toMatchObject({ status: 0, err: '' });
    expect(filesIn(cwd)).toEqual({ log: REPAIRED, 'log.orig': DAMAGED });
    expect([accessOf(cwd, 'log'), inodeOf(cwd)]).toEqual([access, inode]);
    expect(fs.statSync(join(cwd, 'log.orig')).mode & 0o777).toBe(0o600);
  });

  const preloading = (script) => ['-r', join(folderWith({ 'preload.cjs': script }), 'preload.cjs'), UNPAD];

  test('a write into the file that fails leaves the repaired text, and says where', () => {
    const cwd = folderWith({ log: DAMAGED });
    const failing = preloading("require('fs').ftruncateSync = () => { throw new Error('i/o error'); }");
    const { status, err } = run(process.execPath, [...failing, '-i', 'log'], '', { cwd, env: { PATH: cwd } });
    const [, path] = /^unpad: log: i\/o error; it may be damaged, and the repaired text is in (.*)\n$/.exec(err);
    expect([status, fs.readFileSync(path, 'utf8')]).toEqual([2, REPAIRED]);
  });

  test.each([
    ['true', true],
    ['setfacl -m u:1234:rw log', false],
    ['setfacl -d -m u:1234:rw .', false],
  ])('on a BSD, ls tells whether a rename is safe after `%s`', (setup, isRenamed) => {
    const cwd = folderWith({ log: DAMAGED });
    shell(cwd, setup);
    const [access, inode] = [accessOf(cwd, 'log'), inodeOf(cwd)];
    const asBsd = preloading("Object.defineProperty(process, 'platform', { value: 'freebsd' })");
    run(process.execPath, [...asBsd, '-i', 'log'], '', { cwd });
    expect([filesIn(cwd), accessOf(cwd, 'log'), inodeOf(cwd) !== inode]).toEqual([
      { log: REPAIRED },
      access,
      isRenamed,
    ]);
  });
});

// Only root can make a file that is someone else's. For others this is their own file in a shared folder.
test('a file in a shared folder keeps its owner and group, whoever rewrites it', () => {
  const cwd = folderWith({ log: DAMAGED });
  shell(cwd, `chmod 1777 .; chmod 660 log; setfacl -m u:${NOBODY}:rw log`);
  const access = accessOf(cwd, 'log');
  expect(unprivileged(['-i', 'log'], cwd)).toMatchObject({ status: 0, err: '' });
  expect([filesIn(cwd), accessOf(cwd, 'log')]).toEqual([{ log: REPAIRED }, access]);
});

test('in a read-only folder, the error names the folder', () => {
  const cwd = fs.realpathSync(folderWith({ log: DAMAGED }));
  shell(cwd, 'chmod 666 log; chmod 555 .');
  const result = unprivileged(['-i', 'log'], cwd);
  fs.chmodSync(cwd, 0o700);
  expect(result).toMatchObject({
    status: 2,
    err: `unpad: log: cannot create a temporary file in ${cwd}: permission denied\n`,
  });
  expect(filesIn(cwd)).toEqual({ log: DAMAGED });
});
