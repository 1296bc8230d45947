// The corpora for lost breaks. Their answers are exact, since the damage is made here. See doc/fitting.md.

import { COMMON_WIDTHS, NARROWEST, VERY_NARROW } from '../../../src/page/norms.js';
import { type Genre, readText, type Source } from '../../sources/source.js';
import { Random } from '../random.js';
import type { Sample } from '../sample.js';
import { copyOf, drawWidth, traceable } from '../terminal.js';
import { briefOf, headingsOf, markedRepliesOf } from './brief.js';
import { steppedTable } from './look-alikes.js';
import { diagnostics, properties, table } from './output.js';
import { briefRepliesOf, excerptOf, type Paste, pasteOf } from './pastes.js';
import { Texts } from './texts.js';
import { RETYPINGS } from './typed.js';

type Made = Paste & { readonly source: string; readonly width: number };
/** It may give up, and is then called again. */
type Maker = (texts: Texts, random: Random, width: number, index: number) => Made | undefined;

const RATES = [0, 0.06, 0.35, 0.95];
const MOST_TRIES = 1000;

const undamaged = (source: string, width: number, text: string): Made => ({ source, width, copy: text, wanted: text });
const textOf = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** The hardest windows end where the text has a column of its own. Chance seldom draws one. */
function awkwardWidth(random: Random, lines: readonly string[]): number | undefined {
  const columns = lines.flatMap((line) => [...line.matchAll(/\S {2,}(?=\S)/g)].map((run) => run.index + run[0].length));
  return random.pick<number | undefined>(columns.filter((column) => column >= 45 && column <= 160));
}

/** Breaks are lost at one rate, and nothing else happens. */
const plainDamage =
  (genre: Genre, mostLines: number): Maker =>
  (texts, random, drawn, index) => {
    if (drawn < VERY_NARROW) return undefined;
    const { source, lines } = texts.screen(random, genre, 5, mostLines);
    if (genre === 'sessions' && random.chance(0.4)) {
      lines.splice(random.int(1, 30));
      lines.splice(1, 0, ...random.pick([steppedTable, table, table, table, table, properties, diagnostics])(random));
    }
    const rate = RATES[index % RATES.length];
    const width = (rate > 0.1 && random.chance(0.15) ? awkwardWidth(random, lines) : undefined) ?? drawn;
    const fates = traceable(
      lines,
      lines.map(() => (random.chance(rate) ? 'lost' : 'kept')),
      width,
      2,
    );
    if (rate > 0 && !fates.includes('lost')) return undefined;
    return { source, width, copy: copyOf(lines, fates, width), wanted: textOf(lines) };
  };

const pastes: Maker = (texts, random, drawn, index) => {
  const isExcerpt = index % 8 === 0;
  const isTiny = random.chance(isExcerpt ? 0.12 : 0.015);
  // Half such a window is a common one, under which every row would have an empty one after it.
  const doubled = random.chance(0.05) ? 2 * random.pick(COMMON_WIDTHS) : undefined;
  const width = isTiny ? random.int(NARROWEST, VERY_NARROW + 4) : (doubled ?? drawn);
  const genre = random.pick<Genre>(['sessions', 'sessions', 'sessions', 'sessions', 'code', 'prose']);
  const { source, lines } = texts.screen(random, genre, 2, random.pick([3, 8, 20, 20, 60]));
  if (isExcerpt) return { source, width, ...excerptOf(random, lines, width) };
  if (genre === 'sessions' && random.chance(0.025)) return { source, width, ...briefRepliesOf(random, lines, width) };
  const prose = random.times(0, 8, () =>
    random.pick(['', '', 'The output was:', '## Next step', 'Then run it again.']),
  );
  return { source, width, ...pasteOf(random, lines, prose, width, index % 3 > 0) };
};

const brief: Maker = (texts, random, width, index) => {
  if (width < VERY_NARROW) return undefined;
  const { source, lines } = texts.screen(random, 'sessions', 2, 60);
  if (random.chance(0.008)) return { source, width, ...headingsOf(random, width) };
  if (random.chance(0.012)) return { source, width, ...markedRepliesOf(random, lines, width) };
  const paste = briefOf(random, lines, width, index % 2 > 0);
  return paste && { source, width, ...paste };
};

/** A damaged paste in the middle of notes or of source code, in a fence or bare. */
const documents: Maker = (texts, random, width, index) => {
  const make = random.pick([brief, plainDamage('sessions', 40), plainDamage('code', 40)]);
  const paste = make(texts, random, width, 1 + (index % 3));
  if (!paste || paste.copy === paste.wanted) return undefined;
  const { lines } = texts.lines(random, random.chance(0.8) ? 'prose' : 'code', 60, 120);
  if (lines.some((line) => line.length > 1000 || line.includes('```'))) return undefined;
  const cut = random.int(lines.length >> 2, lines.length);
  const edge = random.pick(['```\n', '\n', '\n', '']);
  const within = (text: string): string => textOf(lines.slice(0, cut)) + edge + text + edge + textOf(lines.slice(cut));
  return { ...paste, copy: within(paste.copy), wanted: within(paste.wanted) };
};

const typed: Maker = (texts, random, drawn, index) => {
  const [retype, genre] = RETYPINGS[index % RETYPINGS.length];
  const { source, lines } = texts.screen(random, genre, 2, genre === 'any' ? 60 : random.pick([3, 8, 20]));
  const retyped = retype(random, lines, drawn);
  return undamaged(source, (random.chance(0.3) ? awkwardWidth(random, retyped) : undefined) ?? drawn, textOf(retyped));
};

/** The column in which a line's last wide gap ends, or 0. */
function wideGapEnd(line: string): number {
  if (line.length < 36 || line.length > 1000 || !(line.includes('        ') || line.endsWith('  '))) return 0;
  const gap = /^(?:.*\S {8,}| {36,}|.*\S {2,}$)/.exec(line);
  return gap && gap[0].length >= 36 ? gap[0].length : 0;
}

/** Part of a file, around a wide gap. One that the lines beside it do not share is the likelier to mislead. */
const ordinary: Maker = (texts, random, width) => {
  const { source, path } = texts.file(random, 'any');
  const lines = readText(path).split(/\r?\n/);
  const ends = lines.map(wideGapEnd);
  const wide = [...lines.keys()].filter((index) => ends[index] > 0);
  const lone = wide.filter((index) => ends[index - 1] !== ends[index] && ends[index + 1] !== ends[index]);
  const middle = random.pick<number | undefined>(random.chance(0.75) ? lone : wide);
  // A file with few such gaps would give the same example again and again.
  if (middle === undefined || random.int(0, 3) > wide.length) return undefined;
  const part = lines.slice(Math.max(0, middle - random.int(8, 24)), middle + random.int(8, 24));
  return part.every(({ length }) => length < 1000) ? undamaged(source, width, textOf(part)) : undefined;
};

const files: Maker = (texts, random, width) => {
  const { source, path } = texts.file(random, 'any');
  const text = readText(path);
  return text === '' ? undefined : undamaged(source, width, text);
};

const MAKERS = {
  terminal: plainDamage('sessions', 120),
  code: plainDamage('code', 120),
  pastes,
  brief,
  documents,
  typed,
  ordinary,
  files,
  prose: plainDamage('prose', 40),
};

export type CorpusName = keyof typeof MAKERS;

/** So many different samples of each kind. Each kind has its own seed, so a change to one leaves the others as they were. */
export function makeCorpora(sources: readonly Source[], counts: Partial<Record<CorpusName, number>>): Sample[] {
  const texts = new Texts(sources);
  return Object.entries(MAKERS).flatMap(([corpus, make], seed) => {
    const random = new Random(seed);
    const samples = new Map<string, Sample>();
    const count = counts[corpus as CorpusName] ?? 0;
    for (let tries = 0; samples.size < count; tries++) {
      if (tries > MOST_TRIES * count) throw new Error(`the sources hold too little text for the corpus '${corpus}'`);
      const made = make(texts, random, drawWidth(random), samples.size);
      if (!made || samples.has(made.copy)) continue;
      const input = Buffer.from(made.copy);
      const wanted = made.wanted === made.copy ? input : Buffer.from(made.wanted);
      samples.set(made.copy, {
        corpus,
        id: String(samples.size + 1),
        widths: [made.width],
        source: made.source,
        input,
        wanted,
      });
    }
    return [...samples.values()];
  });
}
