import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { look, session } from './editor/session.js';
import { padded } from './support/paste.js';
import { ROOT, run, scratchFolder } from './support/programs.js';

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

// From a copy, since packing rebuilds dist/ and other tests are using it.
beforeAll(() => {
  const repository = join(folder, 'repository');
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', '.git'].some((name) => path === join(ROOT, name)),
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
  'a global install from the %s gives both commands',
  (kind) => {
    const bin = join(install(`global-${kind}`, sources[kind], '--global'), 'bin');
    expect(run(join(bin, 'unpad'), [], DAMAGED).out).toBe(ROWS.join('\n'));
    expect(run(join(bin, 'unpad-fold'), ['-w2'], 'abc').out).toBe('ab\nc');
  },
  INSTALL_TIME,
);

test.each(Object.keys(sources))(
  'a local install from the %s gives typed libraries and a plugin folder',
  async (kind) => {
    const project = install(`local-${kind}`, sources[kind]);
    writeFileSync(
      join(project, 'use.mts'),
      `
    import { type Finding, find } from 'vim-unpad';
    import { lineBreaks, width } from 'vim-unpad/layout';
    const findings: Finding[] = find('${DAMAGED}');
    console.log(findings.length, width('👩‍💻'), [...lineBreaks('a b')].length);`,
    );
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    succeed(
      project,
      join(ROOT, 'node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      ...types,
      'use.mts',
    );
    expect(run(process.execPath, ['use.mjs'], '', { cwd: project, env: {} }).out).toBe('1 2 2\n');
    expect(run(join(project, 'node_modules/.bin/unpad'), [], DAMAGED).out).toBe(ROWS.join('\n'));

    const plugin = join(project, 'node_modules/vim-unpad');
    expect(existsSync(join(plugin, 'doc/tags'))).toBe(true);
    for (const editor of ['Vim', 'Neovim']) {
      const [{ lines }] = await session(editor, [DAMAGED], [':Unpad\r', look()], { plugin });
      expect(lines).toEqual(ROWS);
    }
  },
  INSTALL_TIME,
);
