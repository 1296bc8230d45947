import { join } from 'node:path';
import { run } from '../support/programs.js';

/** Installs this version of Node into a folder, from the npm package `node`, and gives the program's path. */
export function fetchNode(version, folder) {
  const { status, err } = run('npm', ['install', '--prefix', folder, '--no-audit', `node@${version}`]);
  if (status !== 0) throw new Error(`Node ${version} could not be installed: ${err}`);
  return join(folder, 'node_modules/node/bin/node');
}
