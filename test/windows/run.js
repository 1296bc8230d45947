// npm run test:windows [-- VERSION [WORD...]]: runs the commands with Node for Windows, under a Wine of their own.
// Any further words go to vitest.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { condaNodeOrExit } from '../nodes/fetch.js';
import { scratchFolder } from '../support/programs.js';

const [version = '20', ...words] = process.argv.slice(2);
const env = {
  ...process.env,
  UNPAD_TEST_NODE_EXE: condaNodeOrExit(version, { isForWindows: true }),
  WINEPREFIX: join(scratchFolder(), 'wine'),
  WINEDEBUG: '-all',
  LC_ALL: 'C.UTF-8',
};
const statusOf = (program, ...args) =>
  spawnSync(program, args, { stdio: ['ignore', 'inherit', 'inherit'], env }).status ?? 1;

process.exitCode =
  statusOf('wine', 'winecfg', '-v', 'win10') ||
  statusOf(
    process.execPath,
    'node_modules/vitest/vitest.mjs',
    'run',
    '--config',
    'test/windows/vitest.config.js',
    ...words,
  );
// Wine writes to its folder until it stops.
statusOf('wineserver', '--wait');
