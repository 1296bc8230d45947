import { filled, RATES } from './chain.js';

/** A line that says something under at least one width, or a fence. */
export interface Observation<Emission> {
  readonly index: number;
  readonly lineEnds: number;
  readonly isFence: boolean;
  /** In the order of the widths. */
  readonly byWidth: readonly (Emission | undefined)[];
}

/** The line from which the line ends after an observation are counted. Those beside a fence were typed, and do not count. */
export const countedFrom = ({ index, isFence }: Observation<unknown>): number => (isFence ? index + 1 : index);

/** Merges each width's emissions and the fences, line by line. Line ends are counted from the line `from`. */
export function observationsOf<Emission extends { readonly index: number }>(
  lists: readonly (readonly Emission[])[],
  fences: readonly number[],
  from: number,
): Observation<Emission>[] {
  const observations: Observation<Emission>[] = [];
  const taken = filled(lists.length, 0);
  for (let previous = from, fence = 0; ;) {
    let index = fence < fences.length ? fences[fence] : Infinity;
    for (let width = 0; width < lists.length; width++) {
      if (taken[width] < lists[width].length) index = Math.min(index, lists[width][taken[width]].index);
    }
    if (index === Infinity) return observations;
    const byWidth = new Array<Emission | undefined>(lists.length);
    for (let width = 0; width < lists.length; width++) {
      const list = lists[width];
      byWidth[width] =
        taken[width] < list.length && list[taken[width]].index === index ? list[taken[width]++] : undefined;
    }
    const isFence = fence < fences.length && fences[fence] === index;
    if (isFence) fence++;
    const observation = { index, lineEnds: Math.max(0, index - previous - Number(isFence)), isFence, byWidth };
    observations.push(observation);
    previous = countedFrom(observation);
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
  let top = byWidth.length * RATES < likelihoods.length ? 0 : -Infinity;
  for (let width = 0; width < byWidth.length; width++) {
    const logs = byWidth[width]?.logs;
    for (let rate = 0; rate < RATES; rate++) top = Math.max(top, logs ? logs[rate] : 0);
  }
  const asTyped = Math.exp(-top);
  for (let at = 0, width = 0; at < likelihoods.length; width++) {
    const logs = width < byWidth.length ? byWidth[width]?.logs : undefined;
    for (let rate = 0; rate < RATES; rate++, at++)
      likelihoods[at] = logs && logs[rate] !== 0 ? Math.exp(logs[rate] - top) : asTyped;
  }
  return top;
}
