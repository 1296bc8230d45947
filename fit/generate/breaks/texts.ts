import { type Genre, readText, type Source } from '../../sources/source.js';
import type { Random } from '../random.js';
import { asOnScreen, DISPUTED } from '../terminal.js';

export interface Drawn {
  readonly source: string;
  readonly lines: string[];
}

interface Shelf {
  readonly source: Source;
  readonly files: string[];
}

/** Draws undamaged text from the sources. */
export class Texts {
  private readonly pools = new Map<Genre, Shelf[]>();

  constructor(private readonly sources: readonly Source[]) {}

  file(random: Random, genre: Genre): { source: string; path: string } {
    const { source, files } = random.pick(this.poolOf(genre));
    return { source: source.name, path: random.pick(files) };
  }

  /** As the source has them. */
  lines(random: Random, genre: Genre, least: number, most: number): Drawn {
    if (genre !== 'sessions') {
      const { source, path } = this.file(random, genre);
      return { source, lines: random.run(readText(path).split(/\r?\n/), least, most) };
    }
    const { source } = random.pick(this.poolOf(genre));
    return { source: source.name, lines: random.run(source.sessions, 1, 3).flat().slice(0, most) };
  }

  /** Lines that a terminal could have shown. */
  screen(random: Random, genre: Genre, least: number, most: number): Drawn {
    for (;;) {
      const { source, lines } = this.lines(random, genre, least, most);
      const shown = lines
        .map(asOnScreen)
        .join('\n')
        .replace(/^\n+|\n+$/g, '')
        .split('\n');
      if (shown.length >= least && shown.every((line) => line.length < 1000 && !DISPUTED.test(line)))
        return { source, lines: shown };
    }
  }

  /** A source stands in its pool more often the more it has, but far from in proportion. */
  private poolOf(genre: Genre): Shelf[] {
    let pool = this.pools.get(genre);
    if (pool) return pool;
    pool = this.sources.flatMap((source) => {
      const files = source.files(genre);
      const amount = genre === 'sessions' ? source.sessions.flat().length / 150 : files.length / 25;
      return Array.from({ length: Math.min(6, Math.floor(Math.sqrt(amount))) }, () => ({ source, files }));
    });
    if (pool.length === 0) throw new Error(`the sources hold too little text of the kind '${genre}'`);
    this.pools.set(genre, pool);
    return pool;
  }
}
