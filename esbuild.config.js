// Builds dist/. npm runs it as `prepare`: after `npm ci`, before `npm pack`, and on an install from git.
import { execFileSync, execSync } from 'node:child_process';
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const { name, version, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

// `npm install -g git+…` and `--omit=dev` both get here without the build tools.
if (!existsSync('node_modules/esbuild')) {
  execSync('npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=. --dry-run=false', {
    stdio: ['ignore', 2, 2],
  });
}
// While it prepares a clone for `npm install -g git+…`, npm links the clone where the package is about to be
// unpacked, and later deletes the clone with the package in it. An empty folder is what it expects there.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') {
  const destination = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), name);
  if (
    existsSync(destination) &&
    lstatSync(destination).isSymbolicLink() &&
    realpathSync(destination) === realpathSync('.')
  ) {
    unlinkSync(destination);
    mkdirSync(destination);
  }
}

const { build } = await import('esbuild');

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  outdir: 'dist',
  metafile: true,
  logLevel: 'warning',
};

// CommonJS starts faster than an ES module, and Neovim's Node host loads plugins with `require`.
const commonJs = { ...common, format: 'cjs', outExtension: { '.js': '.cjs' }, minify: true };

// The programs `require` these on first use. In their own files, they are not even parsed before that.
const LAZY = ['linebreak', 'string-width', 'yargs'];
const lazyPackages = {
  ...commonJs,
  entryPoints: Object.fromEntries(LAZY.map((lazy) => [`lazy/${lazy}`, fileURLToPath(import.meta.resolve(lazy))])),
  // yargs reads import.meta.url, which CommonJS lacks.
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "const bundleUrl=require('node:url').pathToFileURL(__filename).href;" },
};
const keepLazyApart = {
  name: 'keep-lazy-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${LAZY.join('|')})$`) }, ({ path }) => ({
      path: `./lazy/${path}.cjs`,
      external: true,
    })),
};

const programs = {
  ...commonJs,
  entryPoints: { unpad: 'src/cli/unpad.ts', 'unpad-fold': 'src/cli/unpad-fold.ts', nvim: 'src/nvim/index.ts' },
  plugins: [keepLazyApart],
  define: { VERSION: JSON.stringify(version) },
  alias: {
    // The same parser, without loading Node's ES module machinery for configuration files.
    'yargs-parser': 'yargs-parser/browser',
    // The neovim package loads it for a logger that the plugin replaces. Any module will do in its place.
    winston: 'node:util',
  },
  // V8 builds the character sets of such a literal while it parses the file. As a call, it waits until it is used.
  supported: { 'regexp-unicode-property-escapes': false },
  banner: { js: '#!/usr/bin/env node' },
};

const libraries = { ...common, entryPoints: ['src/index.ts', 'src/layout.ts'], format: 'esm', splitting: true };

/** The bundles hold other people's code, whose licences must travel with it. */
function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...folders]
    .sort()
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    })
    .join(`\n${'-'.repeat(72)}\n\n`);
}

async function editorFacts() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/cli/editor-facts.ts'],
    format: 'esm',
    write: false,
  });
  const { EDITOR_FACTS } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return JSON.stringify(EDITOR_FACTS);
}

rmSync('dist', { recursive: true, force: true });
writeFileSync(
  'dist/LICENSES.txt',
  licences(await Promise.all([programs, lazyPackages, libraries].map((options) => build(options)))),
);
writeFileSync('dist/editor.json', await editorFacts());
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--noCheck'], { stdio: ['ignore', 2, 2] });
for (const path of Object.values(bin)) chmodSync(path, 0o755);
