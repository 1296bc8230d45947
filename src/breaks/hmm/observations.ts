import { RATES } from './chain.js';

/** A line that says something under at least one width. */
export interface Observation<Emission> {
  readonly index: number;
  readonly lineEnds: number;
  /** In the order of the widths. */
  readonly byWidth: readonly (Emission | undefined)[];
}

/** Merges each width's emission, line by line. Line ends are counted from the line `from`. */
export function observationsOf<Emission extends { readonly index: number }>(
  lists: readonly (readonly Emission[])[],
  from: number,
): Observation<Emission>[] {
  const observations: Observation<Emission>[] = [];
  const taken = lists.map(() => 0);
  for (let previous = from; ;) {
    let index = Infinity;
    for (let rank = 0; rank < lists.length; rank++) {
      if (taken[rank] < lists[rank].length) index = Math.min(index, lists[rank][taken[rank]].index);
    }
    if (index === Infinity) return observations;
    const byWidth = lists.map((list, rank) =>
      taken[rank] < list.length && list[taken[rank]].index === index ? list[taken[rank]++] : undefined,
    );
    observations.push({ index, lineEnds: index - previous, byWidth });
    previous = index;
  }
}

/**
 * Fills in the likelihood of a line in each state, from its logs for each width. States past those are widths under which
 * it says nothing. Returns the log of the common factor that was taken out.
 */
export function fillLikelihoods(
  byWidth: readonly ({ readonly logs: readonly number[] } | undefined)[],
  likelihoods: number[],
): number {
  let top = byWidth.length * RATES < likelihoods.length || byWidth.includes(undefined) ? 0 : -Infinity;
  for (const emission of byWidth)
    if (emission) for (let rate = 0; rate < RATES; rate++) top = Math.max(top, emission.logs[rate]);
  const silent = Math.exp(-top);
  for (let at = 0; at < likelihoods.length; at++) likelihoods[at] = silent;
  for (let rank = 0; rank < byWidth.length; rank++) {
    const emission = byWidth[rank];
    if (emission)
      for (let rate = 0; rate < RATES; rate++) likelihoods[rank * RATES + rate] = Math.exp(emission.logs[rate] - top);
  }
  return top;
}
