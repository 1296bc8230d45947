import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

/**
 * A command's first file. It is ES5, so that a Node which could not even parse the program says what is wrong.
 * It runs the first of the programs that has one of its `flags` on the command line, or needs none.
 * Only the Node that built a program finds its bytecode. Any other compiles the source.
 */
export function launcher(command, programs, engine) {
  const [, major, minor] = /^>=(\d+)\.(\d+)$/.exec(engine);
  const choices = programs.map(({ file, flags }) =>
    flags ? `hasFlag(${JSON.stringify(flags)}) ? '${file}' :` : `'${file}'`,
  );
  return `#!/usr/bin/env node
var version = process.versions.node.split('.');
if ((version[0] - ${major} || version[1] - ${minor}) < 0) {
  console.error('${command}: needs Node ${major}.${minor} or later, but this is Node ' + process.versions.node);
  process.exit(2);
}
function hasFlag(flags) {
  return process.argv.some(function (word) { return flags.indexOf(word.split('=')[0]) >= 0; });
}
var program = ${choices.join(' ')};
var fs = require('fs');
var path = __dirname + '/' + program;
var cache = [path, process.version, process.platform, process.arch, 'bytecode'].join('.');
var script = new (require('vm').Script)(fs.readFileSync(path).toString(), {
  filename: program,
  cachedData: fs.existsSync(cache) ? fs.readFileSync(cache) : undefined
});
exports.script = script;
exports.cache = cache;
script.runInThisContext()(require, __dirname);
`;
}

/** Makes a program's file the function that the launcher calls. To add this at each start would copy the whole source. */
export const PROGRAM_WRAPPER = { banner: { js: '(function(require,__dirname){' }, footer: { js: '})' } };

const ROWS = ['me@host:~$ make', 'cc -c main.c', '  2 warnings', '', 'me@host:~$ ls', 'main.c  main.o  说明.txt'];
const PADDED = `${ROWS.map((row) => row.padEnd(80)).join('')}\n${ROWS.join('\n')}\n`;
const WRAPPED = `⏺ The build failed because the linker could not find the library, so I have added its
  folder to the search path. Run this from the top of the project, and then try again:

  cc -o main main.o -L/usr/local/lib -lz --sysroot /opt/toolchains/current/sysroot
  -Wl,-rpath,/usr/local/lib
`;
const SAVE_ON_EXIT = `const { script, cache } = require(process.argv[1]);
process.on('exit', () => require('fs').writeFileSync(cache, script.createCachedData()));`;

/** Compiling is a quarter of a short run. V8 compiles a function when it is first called, so the command runs once first. */
export function saveBytecode(launcherPath, args = []) {
  const input = args.length > 0 ? WRAPPED + PADDED : PADDED;
  execFileSync(process.execPath, ['-e', SAVE_ON_EXIT, resolve(launcherPath), ...args], { input });
}
