// npm run test:node -- VERSION [vitest's arguments]: runs the tests, and all that they start, on another Node.
import { spawnSync } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { condaNodeOrExit } from './fetch.js';

const [version, ...args] = process.argv.slice(2);
if (!version) {
  console.error('Name a version of Node, as in: npm run test:node -- 24');
  process.exit(2);
}
const node = condaNodeOrExit(version);
const options = { stdio: 'inherit', env: { ...process.env, PATH: dirname(node) + delimiter + process.env.PATH } };
spawnSync('node', ['--version'], options);
process.exitCode = spawnSync(node, ['node_modules/vitest/vitest.mjs', 'run', ...args], options).status ?? 1;
