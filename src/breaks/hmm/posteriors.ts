// From the posterior of a line's states to the probability of each edit.

import type { Candidate } from '../candidates/candidate.js';
import type { Emission } from '../score/block.js';
import { RATES } from './chain.js';
import { logLikelihoodOf, probabilityUnder } from './emissions.js';

/** The likeliest edit of one gap. */
export interface Posterior {
  /** The gap, as the width that speaks most for the edit has it. */
  candidate: Candidate;
  /** Of this very edit, indentation included: under all widths, and under the candidate's alone. */
  probability: number;
  underItsWidth: number;
  /** Of any edit here. */
  ofAnyEdit: number;
}

const NEGLIGIBLE = 1e-4;

/** The probability of the alignment at hand, for each rate. */
const ofAlignment = new Float64Array(RATES);

const inOrder = ({ candidate: { gap: a } }: Posterior, { candidate: { gap: b } }: Posterior): number =>
  a.start - b.start || a.indent - b.indent || a.blankRows - b.blankRows;

/**
 * Sums each edit's probability over the widths, rates and alignments of one line, whose states start at `at`.
 * Negligible terms are left out, but for the candidates that `keeps` picks.
 */
export function posteriorsOfLine(
  byWidth: readonly (Emission | undefined)[],
  states: readonly number[],
  at: number,
  keeps?: (candidate: Candidate) => boolean,
): Posterior[] {
  const terms: Posterior[] = [];
  let sources = 0;
  for (let width = 0; width < byWidth.length; width++) {
    const emission = byWidth[width];
    if (!emission) continue;
    const { alignments, logs } = emission;
    for (const alignment of alignments) {
      let total = 0;
      for (let rate = 1; rate < RATES; rate++) {
        const share = alignments.length === 1 ? 1 : Math.exp(logLikelihoodOf(alignment, rate) + logs[0] - logs[rate]);
        total += ofAlignment[rate] = states[at + width * RATES + rate] * share;
      }
      if (total < NEGLIGIBLE && !keeps) continue;
      sources++;
      for (const candidate of alignment.gaps) {
        let probability = 0;
        for (let rate = 1; rate < RATES; rate++) probability += ofAlignment[rate] * probabilityUnder(rate, candidate);
        if (probability >= NEGLIGIBLE || keeps?.(candidate))
          terms.push({ candidate, probability, underItsWidth: probability, ofAnyEdit: probability });
      }
    }
  }
  return sources > 1 ? likeliestOfEachGap(terms.sort(inOrder)) : terms;
}

function likeliestOfEachGap(terms: readonly Posterior[]): Posterior[] {
  const posteriors: Posterior[] = [];
  for (let index = 0; index < terms.length;) {
    let best = terms[index];
    let edit = best;
    let ofAnyEdit = best.probability;
    for (index++; index < terms.length && terms[index].candidate.gap.start === best.candidate.gap.start; index++) {
      const term = terms[index];
      ofAnyEdit += term.probability;
      if (inOrder(edit, term) === 0) merge(edit, term);
      else edit = term;
      if (edit.probability > best.probability) best = edit;
    }
    best.ofAnyEdit = ofAnyEdit;
    posteriors.push(best);
  }
  return posteriors;
}

function merge(edit: Posterior, term: Posterior): void {
  edit.probability += term.probability;
  if (term.underItsWidth <= edit.underItsWidth) return;
  edit.underItsWidth = term.underItsWidth;
  edit.candidate = term.candidate;
}
