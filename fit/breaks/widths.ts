import { WIDTH_SIGNS } from '../../src/breaks/width-prior.js';
import type { Weights } from '../../src/model/signs.js';
import { COMMON_WIDTHS, NARROWEST, WIDEST } from '../../src/page/norms.js';
import { namedWeights } from '../weights-file.js';

/** Counts how often each width occurs. Those of one step share their count, apart from the common ones. */
export function fitWidths(widths: readonly number[]): Weights {
  const [steps] = WIDTH_SIGNS;
  const every = Array.from({ length: WIDEST - NARROWEST + 1 }, (_, rank) => NARROWEST + rank);
  const inStep = (list: readonly number[], step: number): number =>
    list.filter((width) => steps.ask(width) === step && !COMMON_WIDTHS.includes(width)).length;
  // One is added to each count, so that no width is impossible.
  const total = widths.length + steps.answers.length + COMMON_WIDTHS.length;
  const byStep = steps.answers.map((_, step) => Math.log((inStep(widths, step) + 1) / total / inStep(every, step)));
  const byCommon = COMMON_WIDTHS.map(
    (common) => Math.log((widths.filter((width) => width === common).length + 1) / total) - byStep[steps.ask(common)],
  );
  return namedWeights(WIDTH_SIGNS, Float64Array.from([...byStep, ...byCommon]));
}
