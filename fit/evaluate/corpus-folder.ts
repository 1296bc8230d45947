import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Sample } from '../generate/sample.js';

/** Reads a folder of `ID.in`, `ID.want` where the text needs repair, and `index.tsv` with `id` and `width`. */
export function readCorpus(folder: string): Sample[] {
  const index = join(folder, 'index.tsv');
  if (!existsSync(index)) throw new Error(`${folder} is no corpus: it has no index.tsv`);
  const [names, ...rows] = readFileSync(index, 'utf8')
    .split(/\r?\n/)
    .filter((row) => row !== '')
    .map((row) => row.split('\t'));
  return rows.map((row) => {
    const field = (name: string): string => row[names.indexOf(name)] ?? '';
    const id = field('id');
    const input = readFileSync(join(folder, `${id}.in`));
    const wantedPath = join(folder, `${id}.want`);
    return {
      corpus: basename(folder),
      id,
      widths: field('width').split(',').map(Number).filter(Boolean),
      source: field('source') || field('repo') || id,
      input,
      wanted: existsSync(wantedPath) ? readFileSync(wantedPath) : input,
    };
  });
}
