import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './programs.js';

/** A folder with these files, for the current test. */
export function folderWith(files) {
  const cwd = scratchFolder(onTestFinished);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return cwd;
}

export const filesIn = (folder, encoding = 'utf8') =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), encoding)]));
