import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { look, session } from './editor/session.js';
import { padded } from './support/paste.js';
import { ROOT, run, scratchFolder, UNPAD } from './support/programs.js';

const ROWS = ['$ whoami', 'alice'];
const DAMAGED = padded(80, ...ROWS);
const INSTALL_TIME = 600_000;
const folder = scratchFolder(afterAll);
const sources = { tarball: join(folder, 'package.tgz'), git: `git+file://${folder}/repository` };

function succeed(cwd, program, ...args) {
  const { status, out, err } = run(program, args, '', { cwd });
  expect(status, out + err).toBe(0);
  return out;
}

function install(name, source, ...flags) {
  const prefix = join(folder, name);
  mkdirSync(prefix);
  succeed(prefix, 'npm', 'install', '--prefix', prefix, '--no-audit', '--prefer-offline', ...flags, source);
  return prefix;
}

function clone(name, ...settings) {
  succeed(folder, 'git', 'clone', '--quiet', ...settings, 'repository', name);
  return join(folder, name);
}

function expectCommands(bin) {
  expect(run(join(bin, 'unpad'), [], DAMAGED).out).toBe(ROWS.join('\n'));
  expect(run(join(bin, 'unpad-fold'), ['-w2'], 'abc').out).toBe('ab\nc');
  expect(run(join(bin, 'unpad'), ['--completion', 'fish']).out).toContain('complete -c unpad ');
}

/** man looks beside each folder of the PATH. */
function expectManualPages(bin) {
  const man = (name) => run('man', [name], '', { env: { PATH: `${bin}:${process.env.PATH}` } }).out;
  expect([man('unpad'), man('unpad-fold')]).toEqual([
    expect.stringMatching(/^UNPAD\(1\).*--in-place/s),
    expect.stringMatching(/^UNPAD-FOLD\(1\).*--colrm/s),
  ]);
}

async function expectPlugin(plugin) {
  expect(existsSync(join(plugin, 'doc/tags'))).toBe(true);
  for (const editor of ['Vim', 'Neovim']) {
    const [{ lines }] = await session(editor, [DAMAGED], [':Unpad\r', look()], { plugin });
    expect(lines).toEqual(ROWS);
  }
}

const tool = (name) => join(ROOT, 'node_modules/.bin', name);

// From a copy, since packing rebuilds dist/ and other tests are using it.
beforeAll(() => {
  const repository = join(folder, 'repository');
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', '.git', '.cache'].some((name) => path === join(ROOT, name)),
  });
  succeed(repository, 'git', 'init', '--quiet');
  succeed(repository, 'git', 'add', '.');
  succeed(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.org',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '-m',
    'test',
  );
  const packed = succeed(repository, 'npm', 'pack', '--silent').trim().split('\n').at(-1);
  cpSync(join(repository, packed), sources.tarball);
}, INSTALL_TIME);

test.each(Object.keys(sources))(
  'a global install from the %s gives both commands, with their manual pages',
  (kind) => {
    const bin = join(install(`global-${kind}`, sources[kind], '--global'), 'bin');
    expectCommands(bin);
    expectManualPages(bin);
  },
  INSTALL_TIME,
);

test.each(Object.keys(sources))(
  'a local install from the %s gives typed libraries and a plugin folder',
  async (kind) => {
    const project = install(`local-${kind}`, sources[kind]);
    const use = `
      import { createRepairStream, type Finding, find } from 'vim-unpad';
      import { lineBreaks, width } from 'vim-unpad/layout';
      const findings: Finding[] = find('${DAMAGED}');
      // @ts-expect-error
      const misuse = () => width(1);
      console.log(findings.length, width('👩‍💻'), Array.from(lineBreaks('a b')).length, createRepairStream().writable);`;
    for (const name of ['use.mts', 'use.cts', 'use.ts']) writeFileSync(join(project, name), use);
    const compile = (...args) => succeed(project, tool('tsc'), '--strict', ...args);
    compile('--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'use.ts');
    compile('--module', 'node16', 'use.mts', 'use.cts');
    for (const name of ['use.mjs', 'use.cjs'])
      expect(run(process.execPath, [name], '', { cwd: project, env: {} }).out).toBe('1 2 2 true\n');

    // With Node's types, a stream is checked too.
    writeFileSync(join(project, 'use.mts'), `${use}\n// @ts-expect-error\ncreateRepairStream().pipe(1);`);
    compile('--module', 'nodenext', '--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), 'use.mts');

    expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['vim-unpad']);
    expectCommands(join(project, 'node_modules/.bin'));
    await expectPlugin(join(project, 'node_modules/vim-unpad'));
  },
  INSTALL_TIME,
);

test(
  "the README's global install outlives its clone",
  () => {
    const source = clone('removed');
    const prefix = join(folder, 'global-folder');
    const [command] = /^npm install -g[^#\n]*/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
    succeed(source, ...command.trim().split(' '), '--prefix', prefix, '--prefer-offline');
    rmSync(source, { recursive: true });
    expectCommands(join(prefix, 'bin'));
    expectManualPages(join(prefix, 'bin'));
  },
  INSTALL_TIME,
);

test(
  'npm ci --omit=dev builds the plugin in 30 MB, also in a clone with core.autocrlf',
  async () => {
    const plugin = clone('plugin', '--config', 'core.autocrlf=true');
    expect(succeed(plugin, 'git', 'ls-files', '--eol')).not.toContain('w/crlf');
    succeed(folder, 'npm', 'ci', '--omit=dev', '--prefer-offline', '--prefix', plugin);
    const kibibytes = Number.parseInt(succeed(plugin, 'du', '-sk', '--exclude=.git', '.'));
    expect(kibibytes * 1024).toBeLessThan(30e6);
    await expectPlugin(plugin);
  },
  INSTALL_TIME,
);

test('publint and Are the Types Wrong find no fault in the tarball', () => {
  succeed(folder, tool('publint'), 'run', '--strict', sources.tarball);
  succeed(folder, tool('attw'), '--no-definitely-typed', sources.tarball);
});

test('a Node that is too old gets one line, from a file that it can parse', () => {
  const pretending = (version) => {
    const script = `Object.defineProperty(process.versions, 'node', { value: '${version}' }); require(process.argv[1])`;
    return run(process.execPath, ['-e', script, UNPAD]);
  };
  for (const version of ['8.20.0', '20.2.0', '20.18.3']) {
    const err = `unpad: needs Node 20.19 or later, but this is Node ${version}\n`;
    expect(pretending(version)).toMatchObject({ status: 2, err });
  }
  for (const version of ['20.19.0', '21.0.0', '100.0.0']) expect(pretending(version).err).not.toContain('needs Node');
  const compiled = (target) => transformSync(readFileSync(UNPAD, 'utf8'), { target }).code;
  expect(compiled('es5')).toBe(compiled('esnext'));
});
