// Runs one of this folder's TypeScript programs: node fit/run.js NAME [ARGUMENT...]
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [name] = process.argv.splice(2, 1);
const root = join(import.meta.dirname, '..');
const folder = join(root, 'node_modules/.cache/fit');
const outfile = join(folder, `${name}.mjs`);
mkdirSync(folder, { recursive: true });
await build({
  entryPoints: [join(import.meta.dirname, `${name}.ts`)],
  outfile,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  define: { PROJECT_ROOT: JSON.stringify(root) },
  // The core loads string-width with `require`, on first use.
  banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
});
// npm runs scripts in the project's folder, but the arguments are relative to the caller's.
process.chdir(process.env.INIT_CWD ?? '.');
try {
  await import(pathToFileURL(outfile).href);
} catch (error) {
  console.error(`${name}: ${error.message}`);
  process.exitCode = 2;
}
