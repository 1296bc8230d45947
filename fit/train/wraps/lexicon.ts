import {
  ALPHABET,
  type GradedWords,
  type LexiconData,
  type PairTable,
  shapeOf,
} from '../../../src/wraps/features/lexicon.js';

const WORDS = 4000;
const GRADED_WORDS = 5000;
const GRADED_SHAPES = 600;
/** A word that fewer sources have would be learnt by heart. */
const FEWEST_SOURCES = 4;
const MOST_LINES = 30_000;
const WORDS_IN_A_LINE = 15;

/** How often a word boundary lies at some place next to each pair of letters, and how often none does. */
class PairCounts {
  private readonly counts = new Map<string, [within: number, between: number]>();

  add(pair: string, isBoundary: boolean): void {
    const counts = this.counts.get(pair) ?? [0, 0];
    counts[Number(isBoundary)]++;
    this.counts.set(pair, counts);
  }

  /** A step of one is a factor of e in the odds. */
  table(): PairTable {
    const grade = (pair: string): number => {
      const [within, between] = this.counts.get(pair) ?? [0, 0];
      return Math.max(0, Math.min(9, Math.round(5.5 + Math.log((between + 0.5) / (within + 2)))));
    };
    return Object.fromEntries(
      [...ALPHABET].map((first) => [first, [...ALPHABET].map((second) => grade(first + second)).join('')]),
    );
  }
}

const inLines = (words: readonly string[]): string[] =>
  Array.from({ length: Math.ceil(words.length / WORDS_IN_A_LINE) }, (_, line) =>
    words.slice(line * WORDS_IN_A_LINE, (line + 1) * WORDS_IN_A_LINE).join(' '),
  );

/** Grades the commonest keys by how often they stand at one end of a line. A source counts by the log of its count. */
function grade(
  sources: readonly (readonly string[][])[],
  end: 0 | -1,
  keyOf: (word: string) => string,
  most: number,
): string[][] {
  const totals = new Map<string, { atEnd: number; all: number; sources: number }>();
  for (const lines of sources) {
    const counts = new Map<string, { atEnd: number; all: number }>();
    for (const words of lines)
      words.forEach((word, index) => {
        const key = keyOf(word);
        const count = counts.get(key) ?? { atEnd: 0, all: 0 };
        if (count.all++ === 0) counts.set(key, count);
        if (index === (end === 0 ? 0 : words.length - 1)) count.atEnd++;
      });
    for (const [key, { atEnd, all }] of counts) {
      const total = totals.get(key) ?? { atEnd: 0, all: 0, sources: 0 };
      const weight = Math.log2(1 + all);
      totals.set(key, {
        atEnd: total.atEnd + (weight * atEnd) / all,
        all: total.all + weight,
        sources: total.sources + 1,
      });
    }
  }
  const lists = Array.from({ length: 10 }, (): string[] => []);
  const kept = [...totals].filter(([, { sources }]) => sources >= FEWEST_SOURCES).sort(([, a], [, b]) => b.all - a.all);
  for (const [key, { atEnd, all }] of kept.slice(0, most)) {
    const logOdds = Math.log((atEnd + 0.15) / (all - atEnd + 0.85));
    lists[Math.max(0, Math.min(9, Math.round(6.5 + 1.25 * logOdds)))].push(key);
  }
  return lists.map((keys) => inLines(keys.sort()));
}

/** Each set holds the lines of one source. */
export function countLexicon(sources: readonly ReadonlySet<string>[]): LexiconData {
  const sampled = sources.map((lines) =>
    [...lines].filter((_, index) => index % Math.ceil(lines.size / MOST_LINES) === 0),
  );
  const split = sampled.map((lines) => lines.map((line) => line.match(/[^ ]+/g) ?? []));
  const graded = (end: 0 | -1): GradedWords => ({
    words: grade(split, end, (word) => word, GRADED_WORDS),
    shapes: grade(split, end, shapeOf, GRADED_SHAPES),
  });
  const [after, between, before] = [new PairCounts(), new PairCounts(), new PairCounts()];
  const textsWith = new Map<string, number>();
  const count = (left: string, right: string, isBoundary: boolean): void => {
    after.add(left.slice(-2).padStart(2, '_'), isBoundary);
    between.add(left.slice(-1) + right[0], isBoundary);
    before.add(right.slice(0, 2).padEnd(2, '_'), isBoundary);
  };
  for (const text of sampled.flat()) {
    const lower = text.toLowerCase();
    for (const [, word, next] of lower.matchAll(/([a-z]+)(?=(?: ([a-z]+))?)/g)) {
      for (let at = 1; at < word.length; at++) count(word.slice(0, at), word.slice(at), false);
      if (next) count(word, next, true);
    }
    for (const word of new Set(lower.match(/(?<= )(?:[ai]|[a-z]{2,})(?=[,.]? )/g)))
      textsWith.set(word, (textsWith.get(word) ?? 0) + 1);
  }
  const words = [...textsWith]
    .sort(([one, first], [other, second]) => second - first || (one < other ? -1 : 1))
    .slice(0, WORDS)
    .map(([word]) => word)
    .sort();
  return {
    words: inLines(words),
    after: after.table(),
    between: between.table(),
    before: before.table(),
    starts: graded(0),
    ends: graded(-1),
  };
}
