import { WIDTH_FEATURES } from '../../../src/breaks/hmm/width-prior.js';
import type { Weights } from '../../../src/model/classifier.js';
import { COMMON_WIDTHS, NARROWEST, WIDEST } from '../../../src/page/norms.js';
import { byValue, rounded } from '../network.js';

/** Counts how often each width occurs. Those of one bucket share their count, apart from the common ones. */
export function fitWidths(widths: readonly number[]): Weights {
  const [buckets] = WIDTH_FEATURES;
  const every = Array.from({ length: WIDEST - NARROWEST + 1 }, (_, index) => NARROWEST + index);
  const countIn = (list: readonly number[], bucket: number): number =>
    list.filter((width) => buckets.indexOf(width) === bucket && !COMMON_WIDTHS.includes(width)).length;
  // One is added to each count, so that no width is impossible.
  const total = widths.length + buckets.values.length + COMMON_WIDTHS.length;
  const byBucket = buckets.values.map((_, bucket) =>
    Math.log((countIn(widths, bucket) + 1) / total / countIn(every, bucket)),
  );
  const byCommon = COMMON_WIDTHS.map(
    (common) =>
      Math.log((widths.filter((width) => width === common).length + 1) / total) - byBucket[buckets.indexOf(common)],
  );
  const weights = [...byBucket, ...byCommon];
  return { linear: byValue(WIDTH_FEATURES, (input) => rounded(weights[input])) };
}
