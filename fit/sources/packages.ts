// The pinned packages that a model is fitted on. Each is downloaded once, and nothing in it is run.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { filesUnder, isUseful, Source } from './source.js';

export type ModelName = 'breaks' | 'wraps';
type Registry = 'debian' | 'npm';
/** Versions by name. The fit never sees the packages that are held out, and is scored on them alone. */
type Pins = Record<Registry, Record<string, string>> & { heldOut: string[] };

const REGISTRIES: readonly Registry[] = ['debian', 'npm'];
const MANUAL_PAGE = /\/man\/man[158]\/[^/]+$/;
const MOST_MANUAL_PAGES = 25;

const pinsFile = (model: ModelName): string => join(PROJECT_ROOT, `fit/sources/${model}.json`);
const readPins = (model: ModelName): Pins => JSON.parse(readFileSync(pinsFile(model), 'utf8')) as Pins;

function run(program: string, args: readonly string[], cwd?: string, env?: NodeJS.ProcessEnv): string {
  try {
    return execFileSync(program, args, {
      cwd,
      env: { ...process.env, LC_ALL: 'C.UTF-8', ...env },
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 1 << 26,
    });
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    const cause = code === 'ENOENT' ? 'it is not installed' : stderr?.trim().split('\n')[0];
    throw new Error(`${program} failed: ${cause}`, { cause: error });
  }
}

function unpack(registry: Registry, name: string, version: string, folder: string): string {
  const contents = join(folder, 'contents');
  mkdirSync(contents, { recursive: true });
  try {
    if (registry === 'npm') run('npm', ['pack', '--ignore-scripts', `${name}@${version}`], folder);
    else run('apt-get', ['-qq', 'download', `${name}=${version}`], folder);
  } catch (error) {
    throw new Error(
      `cannot download ${name} ${version}: ${(error as Error).message}\n` +
        'Try `apt-get update`. If that version is gone, `npm run fit -- --repin` takes the current one.',
      { cause: error },
    );
  }
  const archive = join(folder, readdirSync(folder).find((entry) => entry !== 'contents') ?? '');
  if (registry === 'npm') run('tar', ['-xzf', archive, '-C', contents]);
  else run('dpkg', ['-x', archive, contents]);
  return contents;
}

/** Copies the text that a generator can use. Manual pages are laid out in a window so wide that nothing wraps. */
function keepText(contents: string, kept: string, withManuals: boolean): void {
  const keep = (path: string, bytes: Buffer | string): void => {
    const target = join(kept, relative(contents, path));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  };
  const paths = filesUnder(contents);
  mkdirSync(kept);
  for (const path of paths) {
    const name = path.replace(/\.gz$/, '');
    if (!isUseful(name)) continue;
    const bytes = name === path ? readFileSync(path) : gunzipSync(readFileSync(path));
    if (!name.endsWith('.html') || bytes.includes('<pre')) keep(name, bytes);
  }
  if (!withManuals) return;
  for (const page of paths.filter((path) => MANUAL_PAGE.test(path)).slice(0, MOST_MANUAL_PAGES)) {
    // A page that only points to another cannot be laid out alone.
    if (!String(page.endsWith('.gz') ? gunzipSync(readFileSync(page)) : readFileSync(page)).startsWith('.so '))
      keep(`${page}.man`, run('man', ['--nh', '--nj', '-l', page], undefined, { MANWIDTH: '3000' }));
  }
}

function cached(model: ModelName, registry: Registry, name: string, version: string): string {
  const cache = process.env.UNPAD_FIT_CACHE ?? join(PROJECT_ROOT, '.cache/sources');
  const folder = join(cache, model, encodeURIComponent(`${name}_${version}`));
  if (existsSync(folder)) return folder;
  console.error(`Downloading ${name} ${version}`);
  // The folder gets its name last, so an interrupted run leaves nothing that passes for a package.
  const scratch = `${folder}.partial`;
  rmSync(scratch, { recursive: true, force: true });
  try {
    keepText(unpack(registry, name, version, scratch), join(scratch, 'kept'), model === 'wraps');
    renameSync(join(scratch, 'kept'), folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return folder;
}

export type Split = 'training' | 'held out';

export function sourcesFor(model: ModelName, split: Split): Source[] {
  const pins = readPins(model);
  return REGISTRIES.flatMap((registry) =>
    Object.entries(pins[registry])
      .filter(([name]) => pins.heldOut.includes(name) === (split === 'held out'))
      .map(([name, version]) => new Source(name, cached(model, registry, name, version))),
  );
}

/** Debian keeps only the latest update of a package. This moves each pin that is gone to the current version. */
export function repin(model: ModelName): void {
  const pins = readPins(model);
  for (const [name, pinned] of Object.entries(pins.debian)) {
    const offered = run('apt-cache', ['madison', name])
      .split('\n')
      .flatMap((row) => row.split('|').at(1)?.trim() ?? []);
    if (offered.includes(pinned)) continue;
    if (offered.length === 0)
      throw new Error(`apt knows no ${name}: run apt-get update, or drop it from ${pinsFile(model)}`);
    console.error(`${name}: ${pinned} is gone, so ${offered[0]} is pinned`);
    pins.debian[name] = offered[0];
  }
  writeFileSync(pinsFile(model), `${JSON.stringify(pins, null, 2)}\n`);
}
