import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { padded } from '../support/paste.js';
import { ROOT, run, scratchFolder, UNPAD, VIM } from '../support/programs.js';
import { EDITORS, HOSTS, look, session } from './session.js';

const ROWS = ['$ whoami', 'alice'];
const PASTE = [padded(80, ...ROWS)];
const JOBS = 'map(filter(nvim_list_chans(), "v:val.stream ==# \'job\'"), "[jobpid(v:val.id), join(v:val.argv)]")';

function copyOfPlugin(name, built) {
  const plugin = join(scratchFolder(onTestFinished), name);
  for (const part of ['plugin', 'autoload', 'lua', 'rplugin', 'package.json', ...built])
    cpSync(join(ROOT, part), join(plugin, part), { recursive: true });
  return plugin;
}

/** A Node that gives this version, and is the real one otherwise. */
function nodeThatClaims(version, name = 'node') {
  const path = join(scratchFolder(onTestFinished), name);
  const script = `#!/bin/sh\n[ "$1" != --version ] || exec echo v${version}\nexec '${process.execPath}' "$@"\n`;
  writeFileSync(path, script, { mode: 0o755 });
  return path;
}

test(':%!unpad -w 80 works in Vim without the plugin', async () => {
  const bin = scratchFolder(onTestFinished);
  symlinkSync(UNPAD, join(bin, 'unpad'));
  const text = [...PASTE, `$ cat 文件${' '.repeat(70)}  indented`, `kept${' '.repeat(15)}apart`];
  const [state] = await session('Vim', text, [':%!unpad -w 80\r', look('exists(":Unpad")')], {
    plugin: bin,
    env: { PATH: `${bin}:${process.env.PATH}` },
  });
  expect([state.lines, state.value]).toEqual([[...ROWS, '$ cat 文件', '  indented', text[2]], 0]);
});

test('the tags of the help file are up to date', () => {
  const doc = scratchFolder(onTestFinished);
  cpSync(join(ROOT, 'doc/unpad.txt'), join(doc, 'unpad.txt'));
  run(VIM, ['-u', 'NONE', '-es', '-c', 'helptags .', '-c', 'q'], '', { cwd: doc });
  expect(readFileSync(join(ROOT, 'doc/tags'), 'utf8')).toBe(readFileSync(join(doc, 'tags'), 'utf8'));
});

test.each(HOSTS)('%s gets no mappings but the <Plug> ones of the help', async (editor) => {
  const [{ value }] = await session(editor, PASTE, [look('split(execute("map") . execute("map!"), "\\n")')]);
  const keys = value.filter((line) => /unpad|paste/i.test(line)).map((line) => line.split(/\s+/)[1]);
  const documented = readFileSync(join(ROOT, 'doc/tags'), 'utf8').match(/^<Plug>\S+/gm);
  expect(new Set(keys)).toEqual(new Set(documented));
});

describe.each(EDITORS)('%s says in one line', (editor) => {
  test('that Node is missing', async () => {
    const [state] = await session(editor, PASTE, [":let $PATH = '/nowhere'\r", ':Unpad 80\r', look()]);
    expect(state.messages).toEqual(["unpad: 'node' was not found; install Node 20.19 or later, or set g:unpad_node"]);
  });

  test('that Node is too old', async () => {
    const nodes = ['8.20.0', '20.2.0', '20.18.3', '20.19.0', '100.0.0'].map((version) => [
      version,
      nodeThatClaims(version),
    ]);
    const keys = nodes.flatMap(([, path]) => [`:let g:unpad_node = '${path}' | Unpad 80\r`, look(), 'u']);
    const states = await session(editor, PASTE, keys);
    expect(states.map(({ messages }) => messages)).toEqual([
      ...nodes
        .slice(0, 3)
        .map(([version, path]) => [`unpad: needs Node 20.19 or later, but ${path} is Node ${version}`]),
      ...Array(2).fill(['unpad: 1 line break restored at width 80']),
    ]);
  });

  test('that Node failed', async () => {
    const [state] = await session(editor, PASTE, [':Unpad 80\r', look()], { setup: ["let g:unpad_node = 'false'"] });
    expect([state.lines, state.messages]).toEqual([PASTE, [expect.stringMatching(/^unpad: Node failed/)]]);
  });

  test('that the plugin is not built', async () => {
    const plugin = copyOfPlugin('unbuilt', []);
    const [state] = await session(editor, PASTE, [':Unpad 80\r', look()], { plugin });
    expect(state.messages).toEqual([
      expect.stringContaining("the plugin is not built; run 'npm run build:plugin' in "),
    ]);
  });
});

describe.each(EDITORS)('%s finds Node', (editor) => {
  test('behind ~', async () => {
    const home = join(nodeThatClaims('22.0.0', 'my node'), '..');
    const [state] = await session(editor, PASTE, [':Unpad 80\r', look()], {
      setup: ["let g:unpad_node = '~/my node'"],
      env: { HOME: home },
    });
    expect(state.lines).toEqual(ROWS);
  });

  test('and the plugin in paths that a shell would read, and with no shell', async () => {
    const plugin = copyOfPlugin('Program Files (x86) & 100% #é', ['dist']);
    const [state] = await session(editor, PASTE, [':Unpad 80\r', look()], {
      plugin,
      setup: ['set shell=/nowhere', `let g:unpad_node = '${nodeThatClaims('22.0.0', 'no$de & `co` *')}'`],
    });
    expect(state.lines).toEqual(ROWS);
  });

  test('behind a batch file, and gives that none of the options', async () => {
    const batch = join(scratchFolder(onTestFinished), 'node.cmd');
    writeFileSync(batch, `#!/bin/sh\necho "$1" >>"$0.log"\nexec '${process.execPath}' "$@"\n`, { mode: 0o755 });
    const [state] = await session(editor, PASTE, [':Unpad 80\r', look()], { setup: [`let g:unpad_node = '${batch}'`] });
    expect([state.lines, readFileSync(`${batch}.log`, 'utf8')]).toEqual([ROWS, '--version\n-p\n']);
  });
});

describe.each([
  ['Neovim', 'rplugin/node/unpad/index.js', 'its own process'],
  ['Neovim with the shared host', 'neovim/bin/cli.js', 'the shared Node host'],
])('%s', (editor, program, host) => {
  test('starts Node on first use, again after it died, and ends it on exit', async () => {
    const kill = `:call system(['kill', '-9', ${JOBS}[0][0]])\r`;
    const [idle, used, usedAgain, restarted] = await session(editor, PASTE, [
      look(JOBS),
      ':Unpad 80\r',
      look(JOBS),
      'u:Unpad 80\r',
      look(JOBS),
      'u',
      kill,
      ':Unpad 80\r',
      look(JOBS),
    ]);
    expect(idle.value).toEqual([]);
    expect(used.value).toEqual([[expect.any(Number), expect.stringContaining(program)]]);
    expect(usedAgain.value).toEqual(used.value);
    expect([restarted.lines, restarted.messages]).toEqual([ROWS, ['unpad: 1 line break restored at width 80']]);
    await expect
      .poll(() => run('ps', ['-o', 'stat=', '-p', String(restarted.value.at(-1)[0])]).out, { timeout: 10_000 })
      .toMatch(/^(Z.*\n)?$/);
  });

  test('passes its health check', async () => {
    const [{ value }] = await session(editor, PASTE, [':checkhealth unpad\r', look('join(getline(1, "$"))')]);
    expect(value).toContain(`the remote plugin answers, from ${host}`);
    expect(value).not.toContain('ERROR');
  });
});

test('the health check says what to do about a missing Node', async () => {
  const [{ value }] = await session('Neovim', PASTE, [':checkhealth unpad\r', look('join(getline(1, "$"))')], {
    setup: ["let g:unpad_node = 'no-node'"],
  });
  expect(value).toMatch(/ERROR:? 'no-node' was not found; install Node 20.19/);
});

test('the health check names a Node that is too old, also when that could not build the plugin', async () => {
  const node = nodeThatClaims('18.20.4');
  const [{ value }] = await session('Neovim', PASTE, [':checkhealth unpad\r', look('getline(1, "$")')], {
    plugin: copyOfPlugin('unbuilt', []),
    setup: [`let g:unpad_node = '${node}'`],
  });
  expect(value.filter((line) => line.includes('ERROR'))).toEqual([
    expect.stringContaining(`needs Node 20.19 or later, but ${node} is Node 18.20.4`),
    expect.stringContaining('the plugin is not built'),
  ]);
});

test('a shared host that cannot start is no obstacle', async () => {
  const [state] = await session('Neovim with the shared host', PASTE, [
    ":let g:node_host_prog = '/nowhere/host.js'\r",
    ':Unpad 80\r',
    look(),
  ]);
  expect(state.lines).toEqual(ROWS);
});
