import type { Contribution } from '../page/explanation.js';

/** A phrase whose features move the log odds less than this is not worth telling. */
const LEAST_TOLD = 0.5;

/** The phrases that speak for a candidate and those that speak against it. Features that share a phrase count together. */
export function phrasesOf(contributions: readonly Contribution[]): { inFavour: string[]; against: string[] } {
  const totals = new Map<string, number>();
  for (const { phrase, logOdds } of contributions)
    if (phrase !== '') totals.set(phrase, (totals.get(phrase) ?? 0) + logOdds);
  const having = (sign: number): string[] =>
    [...totals].filter(([, total]) => sign * total >= LEAST_TOLD).map(([phrase]) => phrase);
  return { inFavour: having(1), against: having(-1) };
}

/** A finding's reasons: each phrase once, first those in favour, and after one "but" those against. */
export function formatReasons(inFavour: readonly string[], against: readonly string[]): string[] {
  const doubts = [...new Set(against)].filter((phrase) => !inFavour.includes(phrase));
  return [...new Set(inFavour), ...doubts.map((phrase, index) => (index === 0 ? `but ${phrase}` : phrase))];
}
