// Each NAME.in under test/fixtures must be repaired to NAME.want. A folder is named after its options, with commas between.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Arguments } from '../../src/flags/arguments.ts';
import { REPAIR_OPTIONS, repairOptionsFrom } from '../../src/flags/repair-options.ts';
import { repair } from '../../src/index.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');

describe.each(readdirSync(FIXTURES))('%s', (folder) => {
  const flags = folder === 'unaided' ? [] : folder.split(',').map((option) => `--${option}`);
  const options = repairOptionsFrom(new Arguments(flags, REPAIR_OPTIONS));
  const names = new Set(readdirSync(join(FIXTURES, folder)).map((file) => file.replace(/\.(?:in|want)$/, '')));

  test.each([...names])('%s', (name) => {
    const [input, wanted] = ['in', 'want'].map((ending) => readFileSync(join(FIXTURES, folder, `${name}.${ending}`)));
    expect(Buffer.from(repair(input, options)).toString('latin1')).toBe(wanted.toString('latin1'));
  });
});
