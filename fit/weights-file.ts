import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

export const rounded = (weight: number): number => Math.round(weight * 100) / 100 || 0;

export async function writeWeights(path: string, weights: object): Promise<void> {
  writeFileSync(path, await format(JSON.stringify(weights), { ...(await resolveConfig(path)), filepath: path }));
}
