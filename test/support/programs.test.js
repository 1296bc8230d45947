import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from './programs.js';

const WRITER = 'for name in $(seq 5000); do : >$name || exit; if [ $name = 1000 ]; then echo writing; fi; done';

test('a scratch folder is removed although a program still writes there', async () => {
  let remove;
  const cwd = scratchFolder((cleanUp) => (remove = cleanUp));
  const writer = spawn('sh', ['-c', WRITER], { cwd });
  const exit = once(writer, 'exit');
  await once(writer.stdout, 'data');
  remove();
  await exit;
  expect(existsSync(cwd)).toBe(false);
});
