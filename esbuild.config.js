// Builds dist/. npm runs it as `prepare`: after `npm ci`, before `npm pack`, and on an install from git.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { launcher, PROGRAM_WRAPPER, saveBytecode } from './build/launcher.js';
import { hasTypeTools, installMissingTools, undoGlobalLink } from './build/prepare.js';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const { name, version, bin, engines } = JSON.parse(readFileSync('package.json', 'utf8'));

installMissingTools();
undoGlobalLink(name);

const { build } = await import('esbuild');
const { characterNames } = await import('./build/character-names.js');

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

// Only --join and --unwrap read these.
const WRAP_WEIGHTS = 'lazy/wrap-weights.json';
const keepWeightsApart = {
  name: 'keep-weights-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/weights\.json$/ }, ({ kind }) =>
      kind === 'require-call' ? { path: `./${WRAP_WEIGHTS}`, external: true } : undefined,
    ),
};

// The scanner turns to this code only under some flags. It is a third of the filter, and takes time to load.
const leaveOutScreens = {
  name: 'leave-out-screens',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\.\/(wraps|screen)\// }, ({ path, importer }) =>
      importer.endsWith('scanner.ts') ? { path, namespace: 'left-out' } : undefined,
    );
    onLoad({ filter: /^/, namespace: 'left-out' }, () => ({ contents: 'module.exports = {};' }));
  },
};

// Reading the weights by name would add a tenth to a short run. Packing them also checks them against the features.
const packWeights = {
  name: 'pack-weights',
  setup: ({ onLoad }) =>
    onLoad({ filter: /breaks[\\/]weights\.json$/ }, () => ({
      contents: JSON.stringify(PACKED_WEIGHTS),
      loader: 'json',
    })),
};

const programs = {
  ...commonJs,
  plugins: [keepLazyApart, keepWeightsApart, packWeights],
  define: { VERSION: JSON.stringify(version) },
  alias: {
    // The same parser, without loading Node's ES module machinery for configuration files.
    'yargs-parser': 'yargs-parser/browser',
    // The neovim package loads it for a logger that the plugin replaces. Any module will do in its place.
    winston: 'node:util',
  },
  // V8 builds the character sets of such a literal while it parses the file. As a call, it waits until it is used.
  supported: { 'regexp-unicode-property-escapes': false },
};

const remotePlugin = { ...programs, entryPoints: { nvim: 'src/nvim/index.ts' } };
const commands = {
  ...programs,
  ...PROGRAM_WRAPPER,
  entryPoints: { 'unpad-screen-main': 'src/cli/unpad.ts', 'unpad-fold-main': 'src/cli/unpad-fold.ts' },
};
const plainFilter = {
  ...commands,
  entryPoints: { 'unpad-main': 'src/cli/unpad.ts' },
  plugins: [...programs.plugins, leaveOutScreens],
};

const LIBRARIES = ['index', 'layout'];
const libraries = {
  ...common,
  entryPoints: LIBRARIES.map((entry) => `src/${entry}.ts`),
  format: 'esm',
  splitting: true,
};
// For a Node that cannot `require` an ES module. Both are in one file, so that they share `UnpadError`.
const requiredLibraries = {
  ...commonJs,
  stdin: {
    contents: LIBRARIES.map((entry) => `export * as ${entry} from './src/${entry}.ts';`).join(''),
    resolveDir: '.',
  },
  outdir: undefined,
  outfile: 'dist/libraries.cjs',
  plugins: [keepLazyApart],
};

/** The bundles hold other people's code, whose licences must travel with it. */
function licences(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const bundled = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set([...bundled, 'node_modules/unicode-name'])]
    .sort()
    .map((folder) => {
      const manifest = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((entry) => /licen[cs]e/i.test(entry));
      return `${manifest.name} ${manifest.version} (${manifest.license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    })
    .join(`\n${'-'.repeat(72)}\n\n`);
}

/** The exports of a source file that only the build runs. */
async function exportsOf(path, plugins = programs.plugins) {
  const { outputFiles } = await build({ ...programs, plugins, entryPoints: [path], minify: false, write: false });
  const module = {};
  compileFunction(outputFiles[0].text, ['module', 'require'], { filename: path })(
    module,
    createRequire(import.meta.url),
  );
  return module.exports;
}

const { PACKED_WEIGHTS } = await exportsOf('src/breaks/score/packed-weights.ts', [keepLazyApart]);
rmSync('dist', { recursive: true, force: true });
const bundles = [remotePlugin, commands, plainFilter, lazyPackages, libraries, requiredLibraries];
writeFileSync('dist/LICENSES.txt', licences(await Promise.all(bundles.map((options) => build(options)))));
copyFileSync('src/wraps/weights.json', `dist/${WRAP_WEIGHTS}`);
writeFileSync('dist/editor.json', JSON.stringify((await exportsOf('src/cli/editor-facts.ts')).EDITOR_FACTS));
const { referenceFiles } = await exportsOf('src/cli/reference/files.ts');
for (const [path, text] of Object.entries(referenceFiles(version))) {
  mkdirSync(dirname(`dist/${path}`), { recursive: true });
  writeFileSync(`dist/${path}`, text);
}
writeFileSync('dist/character-names.json', JSON.stringify(characterNames()));
const { SCREEN_FLAGS } = await exportsOf('src/cli/screen-flags.ts');
const PROGRAMS_OF = {
  unpad: [{ file: 'unpad-screen-main.cjs', flags: SCREEN_FLAGS, usualArgs: ['--clean'] }, { file: 'unpad-main.cjs' }],
  'unpad-fold': [{ file: 'unpad-fold-main.cjs' }],
};
for (const [command, path] of Object.entries(bin)) {
  writeFileSync(path, launcher(command, PROGRAMS_OF[command], engines.node), { mode: 0o755 });
  for (const { usualArgs } of PROGRAMS_OF[command]) saveBytecode(path, usualArgs);
}
for (const entry of LIBRARIES)
  writeFileSync(`dist/${entry}.cjs`, `module.exports = require('./libraries.cjs').${entry};\n`);
// The filter and the plugin need no types, so `npm ci --omit=dev` goes without TypeScript.
if (hasTypeTools()) (await import('./build/types.js')).writeTypes(LIBRARIES);
