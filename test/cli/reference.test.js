// The manual pages, the completion scripts and the docs all follow the tables that feed --help.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../src/cli/reference/files.ts';
import { optionsOf } from '../../src/cli/reference/options.ts';
import { ENCODING_OPTION, STANDARD_OPTIONS } from '../../src/flags/arguments.ts';
import { ROOT, run, scratchFolder, UNPAD, UNPAD_FOLD, unpad } from '../support/programs.js';

const flagsOf = (manual) => optionsOf(manual).flatMap(({ flags }) => flags);
const flagsIn = (text) => [...text.matchAll(/(?<![\w-])(?:--[a-z][a-z-]*|-[a-zA-Z])/g)].map(([flag]) => flag);
const lacking = (wanted, found) => wanted.filter((flag) => !found.includes(flag));

describe.each(COMMANDS)('$manual.name', ({ manual, document }) => {
  const page = join(ROOT, `dist/man/${manual.name}.1`);
  const markdown = readFileSync(join(ROOT, 'doc', document), 'utf8');

  test('its manual page is valid, and has every option and example as it must be typed', () => {
    // A date would make each build differ.
    expect(run('mandoc', ['-Tlint', '-Wwarning', page]).out.replace(/.*missing date.*\n/, '')).toBe('');
    const { out, err } = run('man', ['-l', page], '', { env: { ...process.env, MANWIDTH: '300', LC_ALL: 'C.UTF-8' } });
    expect([lacking(flagsOf(manual), flagsIn(out)), err]).toEqual([[], '']);
    for (const { describe } of optionsOf(manual)) expect(out).toContain(describe);
    for (const [command] of manual.examples) expect(out).toContain(command);
  });

  test(`doc/${document} names every option`, () => {
    const shared = Object.keys({ ...ENCODING_OPTION, ...STANDARD_OPTIONS });
    const own = optionsOf(manual).filter(({ names }) => document === 'filter.md' || !shared.includes(names[0]));
    const named = flagsIn(markdown.match(/`[^`\n]+`/g).join(' '));
    const wanted = own.flatMap(({ flags }) => flags);
    expect(lacking(wanted, named)).toEqual([]);
  });

  test('its option tables list only real options, each with its own letter and kind of value', () => {
    const rows = markdown.match(/^\| Option \|.*\n(?:\|.*\n)+/gm).flatMap((table) => table.split('\n').slice(2, -1));
    const usages = rows.flatMap((row) => row.split(' | ')[0].match(/`[^`]+`/g));
    expect(usages.length).toBeGreaterThan(20);
    for (const usage of usages) {
      const option = optionsOf(manual).find(({ flags }) => flags.includes(flagsIn(usage)[0]));
      const [spellings] = /^`-[\w-]+(?:, -[\w-]+)*/.exec(usage);
      expect(option?.flags, usage).toEqual(expect.arrayContaining(flagsIn(spellings)));
      if (option.value === undefined) expect(usage).toBe(`${spellings}\``);
    }
  });
});

test('--completion names the shells that it knows', () => {
  expect(unpad(['--completion', '../editor.json'])).toMatchObject({
    status: 2,
    err: "unpad: completion must be one of bash, zsh, fish, not '../editor.json'\n",
  });
});

const each = (line) => COMMANDS.map(({ manual }) => line.replaceAll('NAME', manual.name)).join('; ');
const ZSH_START = 'PS1="> "; LISTMAX=999; autoload -U compinit; compinit -u -D';

describe.each([
  ['bash', 'bash --norc', `PS1="> "; bind "set show-all-if-ambiguous on"; ${each('eval "$(NAME --completion bash)"')}`],
  ['zsh', 'zsh -f', `${ZSH_START}; ${each('eval "$(NAME --completion zsh)"')}`],
  ['zsh, from a file', 'zsh -f', `${each('NAME --completion zsh >~/_NAME')}; fpath+=~; ${ZSH_START}`],
  [
    'fish',
    'fish --no-config',
    `function fish_prompt; echo "> "; end; set fish_autosuggestion_enabled 0; ${each('NAME --completion fish | source')}`,
  ],
])('completion in %s', (_, shell, setup) => {
  const home = scratchFolder(afterAll);
  const cwd = join(home, 'work');
  const env = { HOME: home, PATH: `${home}:${process.env.PATH}`, LC_ALL: 'C.UTF-8', TERM: 'xterm' };
  const tmux = (...args) => run('tmux', ['-f', '/dev/null', '-S', join(home, 'tmux'), ...args], '', { cwd, env }).out;
  const screenSoon = (check) => vi.waitFor(() => check(tmux('capture-pane', '-p').trim()), { timeout: 20_000 });

  async function type(keys) {
    tmux('send-keys', 'C-u', 'C-l');
    await screenSoon((screen) => expect(screen).toBe('>'));
    tmux('send-keys', '-l', keys);
  }

  beforeAll(async () => {
    mkdirSync(cwd);
    for (const name of ['my paste.txt', '--strange']) writeFileSync(join(cwd, name), '');
    symlinkSync(UNPAD, join(home, 'unpad'));
    symlinkSync(UNPAD_FOLD, join(home, 'unpad-fold'));
    tmux('new-session', '-d', '-x', '400', '-y', '200', ...shell.split(' '));
    tmux('send-keys', '-l', `${setup}; echo is ready\r`);
    await screenSoon((screen) => expect(screen).toMatch(/^is ready$/m));
  }, 60_000);
  afterAll(() => void tmux('kill-server'));

  test.each([
    ['unpad --line-b', 'unpad --line-buffered'],
    ['unpad --measure wc', 'unpad --measure wcwidth'],
    ['unpad --measure=wc', 'unpad --measure=wcwidth'],
    ['unpad -w t', 'unpad -w term'],
    ['unpad --completion z', 'unpad --completion zsh'],
    ['unpad -i my', 'unpad -i my\\ paste.txt'],
    ['unpad --width=80 my', 'unpad --width=80 my\\ paste.txt'],
    ['unpad -- --st', 'unpad -- --strange'],
    ['unpad --backup my', 'unpad --backup my'],
    ['unpad-fold --no-sm', 'unpad-fold --no-smart'],
    ['unpad-fold --lb runo', 'unpad-fold --lb runout'],
    ['unpad-fold --padding my', 'unpad-fold --padding my\\ paste.txt'],
  ])('%s', async (typed, completed) => {
    // The mark shows that the shell is done with the tab.
    await type(`${typed}\t%`);
    await screenSoon((screen) => expect(screen.replace(/ ?%$/, '%')).toBe(`> ${completed}%`));
  });

  test.each(COMMANDS)('lists every option of $manual.name', async ({ manual }) => {
    const names = flagsOf(manual).filter((flag) => flag.startsWith('--'));
    await type(`${manual.name} --\t${shell.startsWith('fish') ? '\t' : ''}`);
    await screenSoon((screen) => expect(lacking(names, flagsIn(screen))).toEqual([]));
  });
});
