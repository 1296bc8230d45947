// npm run bench [-- part...]
import { cpus } from 'node:os';
import { scratchFolder } from '../support/programs.js';
import { editors } from './editors.js';
import { longLines, manyGaps, memory, scaling, speed, startUp } from './filter.js';
import { wrapping } from './wrapping.js';

const PARTS = {
  speed,
  'start-up': startUp,
  'many-gaps': manyGaps,
  memory,
  'long-lines': longLines,
  scaling,
  editors,
  wrapping,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part '${unknown}'. The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

// Node reads these certificates at every start, which would hide the cost of starting unpad.
delete process.env.NODE_EXTRA_CA_CERTS;
const folder = scratchFolder();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model.trim()}`);
for (const name of names) {
  const [head, ...rows] = await PARTS[name](folder);
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
