import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import type { Sign, Weights } from '../src/model/signs.js';

export const rounded = (weight: number): number => Math.round(weight * 100) / 100 || 0;

/** Names the values, which are in the order of the signs' answers. */
export function namedWeights(signs: readonly Sign<never>[], values: Float64Array): Weights {
  let rank = 0;
  return Object.fromEntries(
    signs.map(({ name, answers }) => [
      name,
      Object.fromEntries(answers.map(([answer]) => [answer, rounded(values[rank++])])),
    ]),
  );
}

export async function writeWeights(path: string, weights: object): Promise<void> {
  writeFileSync(path, await format(JSON.stringify(weights), { ...(await resolveConfig(path)), filepath: path }));
}
