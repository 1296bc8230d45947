import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { run, UNPAD, unpad } from '../support/programs.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\n`;
const REPAIRED = '$ whoami\nalice\n';
const LARGE = DAMAGED.repeat(400_000);
/** Many equal lines may pass for a table, and then nothing would be written. */
const BY_RULE = ['--classic', '-w80'];

/** Starts a rewrite, and gives it once its temporary file is there. */
async function midway(cwd) {
  const child = spawn(process.execPath, [UNPAD, ...BY_RULE, '-i', 'log'], { cwd });
  let err = '';
  child.stderr.on('data', (data) => (err += data));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, err }));
  while (fs.readdirSync(cwd).length === 1 && child.exitCode === null) await setImmediate();
  return { child, ended };
}

test('rewrites files, and keeps a backup of those that change', () => {
  const clean = 'text\n'.repeat(300_000);
  const cwd = folderWith({ early: DAMAGED, late: clean + DAMAGED, good: REPAIRED, empty: '' });
  expect(unpad(['-i', '--backup', '.orig', 'early', 'late', 'good', 'empty'], '', { cwd })).toMatchObject({
    status: 0,
    out: '',
    err: '',
  });
  expect(filesIn(cwd)).toEqual({
    early: REPAIRED,
    'early.orig': DAMAGED,
    late: clean + REPAIRED,
    'late.orig': clean + DAMAGED,
    good: REPAIRED,
    empty: '',
  });
});

test('does not touch a file that needs no repair', () => {
  const cwd = folderWith({ log: REPAIRED });
  const identity = () =>
    ['ino', 'mtimeNs', 'ctimeNs'].map((field) => fs.statSync(join(cwd, 'log'), { bigint: true })[field]);
  const before = identity();
  unpad(['-i', 'log'], '', { cwd });
  expect(identity()).toEqual(before);
});

test('keeps the mode, the owner and a symbolic link', () => {
  const cwd = folderWith({ log: DAMAGED });
  const uid = process.getuid() || 1234;
  fs.chownSync(join(cwd, 'log'), uid, -1);
  fs.chmodSync(join(cwd, 'log'), 0o751);
  fs.symlinkSync('log', join(cwd, 'link'));
  unpad(['-i', 'link'], '', { cwd });
  expect([filesIn(cwd).log, fs.readlinkSync(join(cwd, 'link'))]).toEqual([REPAIRED, 'log']);
  expect(fs.statSync(join(cwd, 'log'))).toMatchObject({ uid, mode: 0o100751 });
});

test('rewrites UTF-16, whose zero bytes do not make it binary', () => {
  const cwd = folderWith({ log: Buffer.from(`\ufeff${DAMAGED}`, 'utf16le') });
  unpad(['-i', 'log'], '', { cwd });
  expect(filesIn(cwd, 'utf16le')).toEqual({ log: `\ufeff${REPAIRED}` });
});

test.each([
  ['is read-only', DAMAGED, 0o444],
  ['is a binary file', `\x7fELF\x02\x01\x01${'\0\0\x03\x10'.repeat(20)}\n${DAMAGED}`, 0o644],
])('refuses a file that %s', (cause, content, mode) => {
  const cwd = folderWith({ log: content });
  fs.chmodSync(join(cwd, 'log'), mode);
  expect(unpad(['-i', 'log'], '', { cwd })).toMatchObject({ status: 2, err: `unpad: log: ${cause}\n` });
  expect(filesIn(cwd)).toEqual({ log: content });
});

test('refuses a FIFO, without waiting for a writer, and goes on', () => {
  const cwd = folderWith({ log: DAMAGED });
  run('mkfifo', ['fifo'], '', { cwd });
  fs.symlinkSync('fifo', join(cwd, 'link'));
  expect(unpad(['-i', 'fifo', 'link', '.', 'log'], '', { cwd, timeout: 20_000 })).toMatchObject({
    status: 2,
    err: 'unpad: fifo: is not a regular file\nunpad: link: is not a regular file\nunpad: .: is a directory\n',
  });
  expect(fs.readFileSync(join(cwd, 'log'), 'utf8')).toBe(REPAIRED);
});

test('a write that runs out of room leaves the original, and nothing else', () => {
  const log = DAMAGED.repeat(20_000);
  const cwd = folderWith({ log });
  expect(run('sh', ['-c', 'ulimit -f 100; exec "$0" "$@" -i log', UNPAD, ...BY_RULE], '', { cwd })).toMatchObject({
    status: 2,
    err: 'unpad: log: file too large\n',
  });
  expect(filesIn(cwd)).toEqual({ log });
});

test('so does a backup that cannot be made', () => {
  const cwd = folderWith({ log: DAMAGED });
  fs.mkdirSync(join(cwd, 'log.orig'));
  expect(unpad(['-i', '--backup', '.orig', 'log'], '', { cwd }).status).toBe(2);
  expect([fs.readdirSync(cwd), fs.readFileSync(join(cwd, 'log'), 'utf8')]).toEqual([['log', 'log.orig'], DAMAGED]);
});

test.each([
  ['SIGINT', 1],
  ['SIGTERM', 1],
  ['SIGHUP', 1],
  ['SIGKILL', 2],
])('%s leaves the original whole', async (signal, files) => {
  const cwd = folderWith({ log: LARGE });
  const { child, ended } = await midway(cwd);
  child.kill(signal);
  expect((await ended).signal).toBe(signal);
  expect([filesIn(cwd).log === LARGE, fs.readdirSync(cwd).length]).toEqual([true, files]);
});

test('refuses a file that changes while it is read', async () => {
  const cwd = folderWith({ log: LARGE });
  const { ended } = await midway(cwd);
  fs.appendFileSync(join(cwd, 'log'), 'more\n');
  expect(await ended).toMatchObject({ status: 2, err: expect.stringContaining('changed while it was being read') });
  expect([filesIn(cwd).log === `${LARGE}more\n`, fs.readdirSync(cwd)]).toEqual([true, ['log']]);
});
