// Repair on paste, with a real terminal's bracketed paste.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { padded } from '../support/paste.js';
import { scratchFolder } from '../support/programs.js';
import { openScreen } from './screen.js';
import { EDITORS } from './session.js';

const ROWS = ['$ whoami', 'alice', '$ pwd', '/home/alice'];
const LINE = padded(80, ...ROWS);
const DONE = 'unpad: 3 line breaks restored at width 80';
const PATIENTLY = { timeout: 30_000 };
const TO_NORMAL = '\x1c\x0e';

// Neovim reads waiting keys before a waiting paste, so keys that follow one are typed once it has begun.
describe.each(EDITORS)('a paste in %s', (editor) => {
  async function open(text, ...setup) {
    const settings = ['let g:unpad_on_paste = 1', 'let g:unpad_width = 80', 'set autoindent showmode', ...setup];
    const screen = await openScreen(editor, text, onTestFinished, { setup: settings });
    let saves = 0;
    /** Types the keys, and gives the lines that the buffer then has. */
    const linesAfter = async (keys) => {
      screen.type(`${keys}${TO_NORMAL}:silent write! saved | echo 'save' ${++saves}\r`);
      await screen.shows(`save ${saves}`);
      return readFileSync(join(screen.folder, 'saved'), 'utf8').split('\n').slice(0, -1);
    };
    return { ...screen, linesAfter };
  }

  test.each([
    ['Normal', ['top', '', 'end'], 'j'],
    ['Insert', ['top', 'end'], 'o'],
    ['Replace', ['top', 'gone', 'end'], 'jR'],
    ['Select', ['top', 'gone', 'end'], 'jve\x07'],
    ['Visual', ['top', 'gone', 'end'], 'jve'],
  ])('is repaired in %s mode, and one u gives it raw', async (_, text, keys) => {
    const screen = await open(text);
    screen.type(keys);
    screen.paste(LINE);
    await screen.shows(DONE);
    expect(await screen.linesAfter('')).toEqual(['top', ...ROWS, 'end']);
    expect(await screen.linesAfter('u')).toEqual(['top', LINE, 'end']);
  });

  test('is judged without the text around it, and typing goes on after it', async () => {
    const screen = await open(['say <> now']);
    screen.type('f>i');
    screen.paste(LINE);
    await screen.shows(DONE);
    screen.type('!');
    await screen.shows('-- INSERT --');
    expect(await screen.linesAfter('')).toEqual(['say <$ whoami', 'alice', '$ pwd', '/home/alice!> now']);
  });

  test('is cleaned if the variable holds --clean', async () => {
    const screen = await open(
      ['say <> now'],
      "let g:unpad_on_paste = '--clean'",
      'unlet g:unpad_width',
      "autocmd User UnpadRepaired call writefile([], 'heard')",
    );
    screen.type('f>i');
    screen.paste(
      ['╭─────────────╮', '│ Build done. │', '│             │', '│ No errors.  │', '╰─────────────╯'].join('\n'),
    );
    await screen.shows('1 frame removed');
    expect(await screen.linesAfter('!')).toEqual(['say <Build done.', '', 'No errors.!> now']);
    expect(existsSync(join(screen.folder, 'heard'))).toBe(true);
  });

  test('keeps its place among pastes that follow at once', async () => {
    const screen = await open(['']);
    screen.type('i');
    screen.type([`${LINE}\r`, 'plain\r', `${LINE}\r`, 'last'].map((text) => `\x1b[200~${text}\x1b[201~`).join(''));
    await screen.shows(/^last/m);
    expect(await screen.linesAfter('')).toEqual([...ROWS, 'plain', ...ROWS, 'last']);
  });

  test('keeps its place before keys that are typed while Node works', async () => {
    const slow = join(scratchFolder(onTestFinished), 'node');
    writeFileSync(slow, `#!/bin/sh\n: >"$0.ran"\nsleep 0.5\nexec '${process.execPath}' "$@"\n`, { mode: 0o755 });
    const screen = await open([''], `let g:unpad_node = '${slow}'`);
    screen.type('i');
    screen.paste(LINE);
    await expect.poll(() => existsSync(`${slow}.ran`), PATIENTLY).toBe(true);
    expect(await screen.linesAfter('!\rnext')).toEqual([...ROWS.with(-1, '/home/alice!'), 'next']);
  });

  test('of many chunks arrives whole', async () => {
    const screen = await open([''], "let g:unpad_flags = '--classic'");
    const jobs = Array.from({ length: 1000 }, (_, rank) => [`$ cat 文件${rank}`, `é${rank}`]);
    screen.paste(jobs.map(([command, output]) => command.padEnd(78) + output).join('\n'));
    await screen.shows('1000 line breaks restored');
    expect(await screen.linesAfter('')).toEqual(jobs.flat());
  });

  test('stays raw if Node is missing, and says why', async () => {
    const screen = await open([''], "let g:unpad_node = 'no-node'");
    screen.type('i');
    screen.paste(LINE);
    await screen.shows("unpad: 'no-node' was not found");
    expect(await screen.linesAfter('!')).toEqual([`${LINE}!`]);
  });

  test('stays raw until the variable is set', async () => {
    const screen = await open([''], 'unlet g:unpad_on_paste');
    screen.paste(LINE);
    await screen.shows('whoami');
    expect(await screen.linesAfter('')).toEqual([LINE]);
    await screen.linesAfter('u:let g:unpad_on_paste = 1\r');
    screen.paste(LINE);
    await screen.shows(DONE);
    expect(await screen.linesAfter('')).toEqual(ROWS);
  });

  test('stays raw in the command line and its window', async () => {
    const screen = await open(['']);
    for (const [rank, opening] of [':', 'q:i'].entries()) {
      screen.type(`${opening}call append('$', '`);
      screen.paste(`${LINE}') " ${rank}`);
      await screen.shows(`" ${rank}`);
      screen.type('\r');
    }
    expect(await screen.linesAfter('')).toEqual(['', LINE, LINE]);
  });

  test('stays raw in a terminal buffer', async () => {
    const screen = await open(['']);
    screen.type(editor === 'Vim' ? ':terminal tee got\r' : ':terminal tee got\ri');
    await screen.shows('tee got');
    screen.paste(`${LINE}\n`);
    await screen.shows(/whoami.*whoami/s);
    const got = () => readFileSync(join(screen.folder, 'got'), 'utf8');
    await expect.poll(got, PATIENTLY).toContain(LINE);
  });
});
