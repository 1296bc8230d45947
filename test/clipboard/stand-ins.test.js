import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { UNPAD } from '../support/programs.js';
import { pathOf, Session } from './session.js';
import { DAMAGED, fails, REPAIR, REPAIRED, says } from './texts.js';

const PASTE = 'cat "$HOME/clipboard"';
const COPY = 'cat >"$HOME/clipboard" && : >"$HOME/written"';
const BY_LOCALE = `case \${LC_ALL:-\${LC_CTYPE:-$LANG}} in *UTF-8) cat ;; *) ${pathOf('tr')} '\\200-\\377' '?' ;; esac`;
const MAC = { pbpaste: `${PASTE} | ${BY_LOCALE}`, pbcopy: `${BY_LOCALE} | { ${COPY}; }` };
const WINDOWS = { 'powershell.exe': `case $* in *Get-Clipboard\\ -Raw*) ${PASTE} ;; *Set-Clipboard*) ${COPY} ;; esac` };
const TERMUX = { 'termux-clipboard-get': PASTE, 'termux-clipboard-set': COPY };

const SYSTEMS = {
  macOS: { platform: 'darwin', scripts: MAC, remedy: 'pbpaste was not found' },
  'macOS in the C locale': { platform: 'darwin', env: { LC_ALL: 'C' }, scripts: MAC, remedy: '/usr/bin' },
  Windows: { platform: 'win32', scripts: WINDOWS, remedy: 'PowerShell' },
  WSL: { platform: 'linux', env: { WSL_DISTRO_NAME: 'Debian' }, scripts: WINDOWS, remedy: 'PowerShell' },
  Termux: { platform: 'android', scripts: TERMUX, remedy: 'install the termux-api package' },
};

function sessionOn({ platform, env, scripts }, text = '') {
  const session = new Session();
  const file = (name) => join(session.folder, name);
  Object.assign(session.env, env);
  for (const [name, body] of Object.entries(scripts)) session.addScript(name, body);
  writeFileSync(file('clipboard'), text);
  const written = () => (existsSync(file('written')) ? readFileSync(file('clipboard'), 'utf8') : undefined);
  return Object.assign(session, { platform, written });
}

const termux = (text, scripts) => sessionOn({ ...SYSTEMS.Termux, scripts: { ...TERMUX, ...scripts } }, text);

describe.each(Object.entries(SYSTEMS))('%s', (_, system) => {
  test.each([
    ['repairs any alphabet', DAMAGED, 'Repaired 1 place in the clipboard.', REPAIRED],
    ['writes nothing if nothing changed', REPAIRED, 'Changed nothing in the clipboard.', undefined],
    ['leaves a clipboard with no text', '', 'No text in the clipboard.', undefined],
  ])('%s', (_, text, line, written) => {
    const session = sessionOn(system, text);
    expect([session.unpad(...REPAIR), session.written()]).toEqual([says(line), written]);
  });

  test('names what is missing', () => {
    expect(sessionOn({ ...system, scripts: {} }).unpad(...REPAIR)).toEqual(fails(system.remedy));
  });
});

test("Windows' line ends are kept and used", () => {
  const session = sessionOn(SYSTEMS.Windows, DAMAGED.replaceAll('\n', '\r\n'));
  session.unpad(...REPAIR);
  expect(session.written()).toBe(REPAIRED.replaceAll('\n', '\r\n'));
});

test.each(['{\\rtf1\\ansi', '%!PS-Adobe-3.0 EPSF-3.0'])('macOS: the source %s is no text', (header) => {
  const session = sessionOn(SYSTEMS.macOS, `${header}\n${DAMAGED}`);
  expect([session.unpad(...REPAIR), session.written()]).toEqual([says('No text in the clipboard.'), undefined]);
});

test.each([
  [`${PASTE}; echo denied >&2; exit 1`, 'termux-clipboard-get failed: denied'],
  [`${PASTE}; exit 3`, 'exit status 3'],
  [`${PASTE}; kill -9 $$`, 'SIGKILL'],
  [`${PASTE}; exec ${pathOf('sleep')} 100`, 'no answer in 15 seconds'],
])('nothing is written after a reader that runs %s', (script, cause) => {
  const session = termux(DAMAGED, { 'termux-clipboard-get': script });
  expect([session.unpad(...REPAIR), session.written()]).toEqual([fails(cause), undefined]);
});

test('a writer that fails without reading is reported', () => {
  const session = termux(DAMAGED.repeat(10_000), { 'termux-clipboard-set': 'echo busy >&2; exit 1' });
  expect(session.unpad(...REPAIR)).toEqual(fails('termux-clipboard-set failed: busy'));
});

test('nothing is written after a repair that fails halfway', () => {
  const session = termux(DAMAGED.repeat(10_000) + 'x'.repeat(65 * 1024 * 1024));
  expect([session.unpad(...REPAIR), session.written()]).toEqual([fails('longer than the limit'), undefined]);
});

test('the line counts the doubtful places', () => {
  // Gaps of every length, so that some are doubtful under any weights.
  const lines = Array.from(
    { length: 38 },
    (_, index) =>
      `${'ab cd'
        .repeat(8)
        .slice(0, index + 1)
        .padEnd(40)}more`,
  );
  const session = termux(lines.join(`\n${'Some plain words.\n'.repeat(30)}`));
  const doubtful = session.unpad('--clipboard', '--json').out.split('"possible"').length - 1;
  expect(session.unpad('--clipboard').out).toContain(`. Add --list to see ${doubtful} doubtful place`);
});

test('the clipboard is never emptied', () => {
  const session = termux(' '.repeat(40));
  expect([session.unpad('--clipboard', '-w40', '--all'), session.written()]).toEqual([
    says('Changed nothing in the clipboard, since no text would be left.'),
    undefined,
  ]);
});

test.each([
  ['--list', 0, '<clipboard>:1:'],
  ['--json', 0, '{"file":"<clipboard>"'],
  ['--diff', 0, '\n+Привет 世界 🎉\n'],
  ['--check', 1, '<clipboard>\n'],
])('%s only reads', (flag, status, words) => {
  const session = termux(DAMAGED);
  expect(session.unpad(...REPAIR, flag)).toEqual({ status, out: expect.stringContaining(words), err: '' });
  expect(session.written()).toBeUndefined();
});

test.each([
  [['notes.txt'], 'takes no files'],
  [['-i'], 'cannot be used together'],
  [['--encoding', 'utf-16le'], 'no other --encoding'],
  [['-w', 'wide'], 'width must be'],
])('%j is refused', (args, cause) => {
  const session = termux(DAMAGED);
  expect([session.unpad(...REPAIR, ...args), session.written()]).toEqual([fails(cause), undefined]);
});

test('with no display and no tmux, the error says what would do', () => {
  expect(new Session().unpad('--clipboard')).toEqual(fails('wl-clipboard or xclip installed, or tmux'));
});

test('only --clipboard loads the means to start a program', () => {
  const session = termux(DAMAGED);
  const spy = join(session.folder, 'spy.cjs');
  writeFileSync(spy, "process.on('exit', () => require('fs').writeSync(2, process.moduleLoadList.join()));");
  session.env.TERMUX_VERSION = '1';
  const loads = (...args) => session.run(process.execPath, ['-r', spy, UNPAD, ...args]).err.includes('child_process');
  expect([loads('--clean'), loads('--clipboard')]).toEqual([false, true]);
});
