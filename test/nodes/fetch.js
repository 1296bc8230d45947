import { join } from 'node:path';
import { run, scratchFolder } from '../support/programs.js';

function micromamba(...args) {
  try {
    return run('micromamba', [...args, '--yes']);
  } catch (cause) {
    if (cause.code !== 'ENOENT') throw cause;
    throw new Error('Other Nodes come from conda-forge, so put micromamba on the PATH: https://mamba.readthedocs.io', {
      cause,
    });
  }
}

/** Installs conda-forge's Node until the process or, given vitest's hook, the test ends. Gives the program's path. */
export function condaNode(version, { isForWindows = false, onEnd } = {}) {
  const prefix = join(scratchFolder(onEnd), 'node');
  const source = ['--override-channels', '--channel', 'conda-forge', ...(isForWindows ? ['--platform', 'win-64'] : [])];
  const { status, err } = micromamba('create', '--prefix', prefix, ...source, `nodejs=${version}`);
  if (status !== 0) throw new Error(`Node ${version} could not be installed from conda-forge:\n${err}`);
  return join(prefix, isForWindows ? 'node.exe' : 'bin/node');
}

/** Only for a version that cannot be had from conda-forge, since the npm package `node` is not the Node project's own. */
export function npmNode(version, { onEnd }) {
  const folder = scratchFolder(onEnd);
  const { status, err } = run('npm', ['install', '--prefix', folder, '--no-audit', `node@${version}`]);
  if (status !== 0) throw new Error(`Node ${version} could not be installed from npm:\n${err}`);
  return join(folder, 'node_modules/node/bin/node');
}

/** For a command, whose user wants the cause and no stack trace. */
export function condaNodeOrExit(version, options) {
  try {
    return condaNode(version, options);
  } catch (error) {
    console.error(error.message.trim());
    process.exit(2);
  }
}
