/** A command's first file. It is ES5, so that a Node which could not even parse the program says what is wrong. */
export function launcher(command, program, engine) {
  const [, major, minor] = /^>=(\d+)\.(\d+)$/.exec(engine);
  return `#!/usr/bin/env node
var version = process.versions.node.split('.');
if ((version[0] - ${major} || version[1] - ${minor}) < 0) {
  console.error('${command}: needs Node ${major}.${minor} or later, but this is Node ' + process.versions.node);
  process.exit(2);
}
require('./${program}');
`;
}
