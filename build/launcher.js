import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/**
 * A command's first file. It is ES5, so that a Node which could not even parse the program says what is wrong.
 * Only the Node that built the program finds its bytecode. Any other compiles the source.
 */
export function launcher(command, program, engine) {
  const [, major, minor] = /^>=(\d+)\.(\d+)$/.exec(engine);
  return `#!/usr/bin/env node
var version = process.versions.node.split('.');
if ((version[0] - ${major} || version[1] - ${minor}) < 0) {
  console.error('${command}: needs Node ${major}.${minor} or later, but this is Node ' + process.versions.node);
  process.exit(2);
}
var fs = require('fs');
var path = __dirname + '/${program}';
var cache = [path, process.version, process.platform, process.arch, 'bytecode'].join('.');
var script = new (require('vm').Script)('(function(require,__dirname){' + fs.readFileSync(path, 'utf8') + '\\n})', {
  filename: '${program}',
  cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined
});
exports.script = script;
exports.cache = cache;
script.runInThisContext()(require, __dirname);
`;
}

const ROWS = ['me@host:~$ make', 'cc -c main.c', '  2 warnings', '', 'me@host:~$ ls', 'main.c  main.o  说明.txt'];
const PASTE = `${ROWS.map((row) => row.padEnd(80)).join('')}\n${ROWS.join('\n')}\n`;
const SAVE_ON_EXIT = `const { script, cache } = require(process.argv.pop());
process.on('exit', () => require('fs').writeFileSync(cache, script.createCachedData()));`;

/** Compiling is a quarter of a short run. V8 compiles a function when it is first called, so the command runs once first. */
export function saveBytecode(launcherPath) {
  execFileSync(process.execPath, ['-e', SAVE_ON_EXIT, resolve(launcherPath)], { input: PASTE });
}
