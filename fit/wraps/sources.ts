import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isSetAside, readCorpus } from '../corpus.js';
import { Random } from '../corpora/random.js';
import { Library } from './library.js';
import { makePaste, type Paste } from './pastes.js';

export interface Pastes {
  readonly real: readonly Paste[];
  readonly made: readonly Paste[];
}

/** The pastes on one side of the split. A folder is a corpus, or else each of its entries is a source of undamaged text. */
export function pastesFrom(
  folders: readonly string[],
  side: 'fitted' | 'set aside',
  count: number,
  seed: number,
): Pastes {
  const isOnSide = (source: string): boolean => isSetAside(source) === (side === 'set aside');
  const library = new Library();
  const real: Paste[] = [];
  for (const folder of folders) {
    if (!existsSync(join(folder, 'index.tsv'))) {
      for (const name of readdirSync(folder).sort()) if (isOnSide(name)) library.add(join(folder, name));
      continue;
    }
    for (const { corpus, id, source, widths, input, wanted } of readCorpus(folder))
      if (isOnSide(source))
        real.push({
          kind: corpus,
          id,
          isCut: false,
          width: widths.at(0),
          input: String(input),
          wanted: String(wanted),
        });
  }
  const { documents, manuals, transcripts, listings, programs, commands, scripts } = library;
  const [lacking] =
    Object.entries({
      'Markdown (.md)': documents,
      'manual pages (.man)': manuals,
      'terminal sessions': transcripts,
      'fenced code': listings,
      programs,
      commands,
      'shell scripts in Markdown': scripts,
    }).find(([, { length }]) => length === 0) ?? [];
  if (lacking) throw new Error(`the sources that are ${side} have no ${lacking}`);
  const random = new Random(seed);
  return { real, made: Array.from({ length: count }, (_, rank) => makePaste(library, random, `made-${rank}`)) };
}
