import { ALPHABET, type LexiconData, type PairTable } from '../../src/wraps/features/lexicon.js';

const WORDS = 3000;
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

export function countLexicon(texts: readonly string[]): LexiconData {
  const [after, between, before] = [new PairCounts(), new PairCounts(), new PairCounts()];
  const textsWith = new Map<string, number>();
  const count = (left: string, right: string, isBoundary: boolean): void => {
    after.add(left.slice(-2).padStart(2, '_'), isBoundary);
    between.add(left.slice(-1) + right[0], isBoundary);
    before.add(right.slice(0, 2).padEnd(2, '_'), isBoundary);
  };
  for (const text of texts) {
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
    words: Array.from({ length: Math.ceil(words.length / WORDS_IN_A_LINE) }, (_, line) =>
      words.slice(line * WORDS_IN_A_LINE, (line + 1) * WORDS_IN_A_LINE).join(' '),
    ),
    after: after.table(),
    between: between.table(),
    before: before.table(),
  };
}
