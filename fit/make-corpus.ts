// npm run corpus -- KIND FOLDER COUNT SOURCE...: writes a corpus whose answers are exact. See doc/fitting.md.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMON_WIDTHS, NARROWEST, VERY_NARROW } from '../src/page/norms.js';
import { steppedTable } from './corpora/look-alikes.js';
import { briefRepliesOf, excerptOf, type Paste, pasteOf } from './corpora/pastes.js';
import { Random } from './corpora/random.js';
import { type Genre, readText, Source } from './corpora/sources.js';
import { asOnScreen, copyOf, DISPUTED, drawWidth, traceable } from './corpora/terminal.js';
import { asCommentedCommands, asParagraphs, inBox, sideBySide, withAlignedComments } from './corpora/typed.js';

const [kind, folder, count, ...paths] = process.argv.slice(2);
const random = new Random(0);
const sources = paths.map((path) => new Source(path));

interface Drawn {
  readonly source: string;
  readonly lines: string[];
}

const pools = new Map<Genre, { source: Source; files: string[] }[]>();

/** A source stands in its pool more often the more it has, but far from in proportion. */
function poolOf(genre: Genre): { source: Source; files: string[] }[] {
  let pool = pools.get(genre);
  if (pool) return pool;
  pool = sources.flatMap((source) => {
    const files = source.files(genre);
    const amount = genre === 'sessions' ? source.sessions.flat().length / 150 : files.length / 10;
    return Array.from({ length: Math.min(5, Math.floor(Math.sqrt(amount))) }, () => ({ source, files }));
  });
  if (pool.length === 0) throw new Error(`the sources hold too little text of the kind '${genre}'`);
  pools.set(genre, pool);
  return pool;
}

function draw(genre: Genre, least: number, most: number): Drawn {
  const { source, files } = random.pick(poolOf(genre));
  if (genre === 'sessions') {
    const first = random.int(0, source.sessions.length - 1);
    return {
      source: source.name,
      lines: source.sessions
        .slice(first, first + random.int(1, 3))
        .flat()
        .slice(0, most),
    };
  }
  const lines = readText(random.pick(files)).split(/\r?\n/);
  const length = random.int(least, most);
  const first = random.int(0, Math.max(0, lines.length - length));
  return { source: source.name, lines: lines.slice(first, first + length) };
}

/** Lines that a terminal could have shown. */
function drawScreen(genre: Genre, least: number, most: number): Drawn {
  for (;;) {
    const { source, lines } = draw(genre, least, most);
    const shown = lines
      .map(asOnScreen)
      .join('\n')
      .replace(/^\n+|\n+$/g, '')
      .split('\n');
    if (shown.length >= least && shown.every((line) => line.length < 1000 && !DISPUTED.test(line)))
      return { source, lines: shown };
  }
}

const RATES = [0, 0.06, 0.35, 0.95];
type Made = Paste & { readonly source: string; readonly width: number };
type Maker = (rank: number, width: number) => Made | undefined;

/** The hardest windows end where the text has a column of its own. Chance seldom draws one. */
function awkwardWidth(lines: readonly string[]): number | undefined {
  const columns = lines.flatMap((line) => [...line.matchAll(/(?<=\S {2,})\S/g)].map(({ index }) => index));
  return random.pick<number | undefined>(columns.filter((column) => column >= 45 && column <= 160));
}

/** Breaks are lost at one rate, and nothing else happens. */
const plainDamage =
  (genre: Genre): Maker =>
  (rank, drawn) => {
    if (drawn < VERY_NARROW) return undefined;
    const { source, lines } = drawScreen(genre, 5, 120);
    if (genre === 'sessions' && random.chance(0.08)) lines.splice(1, 0, ...steppedTable(random));
    const rate = RATES[rank % RATES.length];
    const width = (rate > 0.1 && random.chance(0.1) ? awkwardWidth(lines) : undefined) ?? drawn;
    const fates = traceable(
      lines,
      lines.map(() => (random.chance(rate) ? 'lost' : 'kept')),
      width,
      2,
    );
    if (rate > 0 && !fates.includes('lost')) return undefined;
    return { source, width, copy: copyOf(lines, fates, width), wanted: `${lines.join('\n')}\n` };
  };

const RETYPINGS = [
  [withAlignedComments, 'code'],
  [asCommentedCommands, 'sessions'],
  [inBox, 'prose'],
  [sideBySide, 'sessions'],
  [asParagraphs, 'prose'],
  [asParagraphs, 'prose'],
] as const;

/** Half such a window is a common one, under which every row would have an empty one after it. */
const doubledWidth = (): number => 2 * random.pick(COMMON_WIDTHS);

const WIDE_GAP = /^(?=.{36})(?:.*\S {8}| {40}|.*\S {2,}$)/;

const takenFiles = new Set<string>();

const MAKERS: Record<string, Maker | undefined> = {
  terminal: plainDamage('sessions'),
  code: plainDamage('code'),
  pastes(rank, drawn) {
    const isExcerpt = rank % 8 === 0;
    const isTiny = random.chance(isExcerpt ? 0.12 : 0.015);
    const width = isTiny ? random.int(NARROWEST, VERY_NARROW + 4) : random.chance(0.05) ? doubledWidth() : drawn;
    const genre = random.pick<Genre>(['sessions', 'sessions', 'sessions', 'sessions', 'code', 'prose']);
    const { source, lines } = drawScreen(genre, 2, random.pick([3, 8, 20, 20, 60]));
    if (isExcerpt) return { source, width, ...excerptOf(random, lines, width) };
    if (genre === 'sessions' && random.chance(0.025)) return { source, width, ...briefRepliesOf(random, lines, width) };
    const prose = random.times(0, 8, () =>
      random.pick(['', '', 'The output was:', '## Next step', 'Then run it again.']),
    );
    return { source, width, ...pasteOf(random, lines, prose, width, rank % 3 > 0) };
  },
  typed(rank, drawn) {
    const [retype, genre] = RETYPINGS[rank % RETYPINGS.length];
    const { source, lines } = drawScreen(genre, 2, random.pick([3, 8, 20]));
    const typed = retype(random, lines, drawn);
    const width = (retype === asParagraphs && random.chance(0.6) ? awkwardWidth(typed) : undefined) ?? drawn;
    const text = `${typed.join('\n')}\n`;
    return { source, width, copy: text, wanted: text };
  },
  ordinary(_, width) {
    const { source, lines } = draw('any', 20, 150);
    const text = `${lines.join('\n')}\n`;
    const isUseful = lines.every(({ length }) => length < 1000) && lines.some((line) => WIDE_GAP.test(line));
    return isUseful ? { source, width, copy: text, wanted: text } : undefined;
  },
  files(_, width) {
    const { source, files } = random.pick(poolOf('any'));
    const path = random.pick(files);
    const text = takenFiles.has(path) ? '' : readText(path);
    takenFiles.add(path);
    return text === '' ? undefined : { source: source.name, width, copy: text, wanted: text };
  },
};

const make = MAKERS[kind];
if (!make || !(Number(count) > 0) || paths.length === 0) {
  throw new Error(`usage: npm run corpus -- ${Object.keys(MAKERS).join('|')} FOLDER COUNT SOURCE...`);
}
mkdirSync(folder, { recursive: true });
const index = ['id\twidth\tsource'];
for (let tries = 0; index.length <= Number(count); tries++) {
  if (tries > 1000 * Number(count)) throw new Error('the sources hold too little usable text');
  const made = make(index.length, drawWidth(random));
  if (!made) continue;
  const id = String(index.length).padStart(5, '0');
  writeFileSync(join(folder, `${id}.in`), made.copy);
  if (made.wanted !== made.copy) writeFileSync(join(folder, `${id}.want`), made.wanted);
  index.push([id, made.width, made.source].join('\t'));
}
writeFileSync(join(folder, 'index.tsv'), `${index.join('\n')}\n`);
