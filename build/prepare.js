// Copes with the ways in which npm comes to run the build.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { env } = process;
const isFromGit = Boolean(env._PACOTE_NO_PREPARE_);

export const hasTypeTools = () => existsSync('node_modules/dts-bundle-generator');

/** `npm pack`, and an install from git or from a folder, may all get here with no tools. */
export function installMissingTools() {
  // npm sets NODE_ENV when it omits the development tools.
  const isFullInstall = env.npm_lifecycle_event === 'prepare' && env.NODE_ENV !== 'production';
  const needsTypes = isFullInstall || isFromGit || ['pack', 'publish'].includes(env.npm_command);
  if (needsTypes ? hasTypeTools() : existsSync('node_modules/esbuild')) return;
  // The flags undo those of the outer npm, which come down through the environment.
  const here = '--global=false --location=project --prefix=. --dry-run=false --install-links=false';
  execSync(`npm ci ${needsTypes ? '--include=dev' : '--omit=dev'} --ignore-scripts ${here}`, {
    stdio: ['ignore', 2, 2],
  });
}

/**
 * While it prepares a clone for `npm install -g git+…`, npm links the clone where the package is about to be
 * unpacked, and later deletes the clone with the package in it. An empty folder is what it expects there.
 */
export function undoGlobalLink(name) {
  if (!isFromGit || env.npm_config_global !== 'true') return;
  const destination = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), name);
  const isLink = existsSync(destination) && lstatSync(destination).isSymbolicLink();
  if (!isLink || realpathSync(destination) !== realpathSync('.')) return;
  unlinkSync(destination);
  mkdirSync(destination);
}
