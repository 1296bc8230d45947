import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/programs.js';

/** The first example after a tag of the help file. */
export function recipe(tag) {
  const help = readFileSync(join(ROOT, 'doc/unpad.txt'), 'utf8');
  return / >\n(.*?)\n</s.exec(help.slice(help.indexOf(`*${tag}*`)))[1].split('\n');
}
