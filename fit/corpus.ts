import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** One text of a corpus folder, which holds `index.tsv`, `ID.in`, and `ID.want` if the text needs repair. */
export interface Sample {
  readonly corpus: string;
  readonly id: string;
  /** The widths of the window, where they are known. */
  readonly widths: readonly number[];
  /** The repository or the package that the text came from. */
  readonly source: string;
  readonly input: Buffer;
  readonly wanted: Buffer;
}

const SET_ASIDE_ONE_IN = 4;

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

/** Goes by the source's name alone, so a source stays on its side whatever else the corpora hold. */
export function isSetAside(source: string): boolean {
  return createHash('sha256').update(source).digest()[0] % SET_ASIDE_ONE_IN === 0;
}
