import { isLetter } from '../../cells/ascii.js';
import { RATES } from './chain.js';
import { chanceUnder, logLikelihoodOf } from './emissions.js';
import type { Emission } from '../score/block.js';
import type { Candidate } from '../candidates/candidate.js';

/** The chance of the whole edit, indentation included, from which it is made unasked. */
const SURE = 0.8;
/** The chance of a break, with any indentation, that this takes too. */
const SURE_BREAK = 0.95;
/** The chance of a break, with any indentation, from which it is offered for review. */
const POSSIBLE = 0.08;
/** The same for a gap that a glance took for typed. Below this, the full model nearly always agrees. */
const POSSIBLE_DESPITE_GLANCE = 0.5;
const MOST_OF_A_ROW = 0.75;
const NEGLIGIBLE = 1e-4;

/** The likeliest edit of one gap. */
export interface Decision {
  /** The gap, as the width that speaks most for the edit has it. */
  readonly candidate: Candidate;
  readonly isSure: boolean;
  /** The break is sure, and its indentation is not. */
  readonly doubtsIndent: boolean;
  readonly tookSecondLook?: true;
}

interface Tally {
  candidate: Candidate;
  /** The most that one width gave, and what all gave. */
  most: number;
  chance: number;
}

/** The chance of the alignment at hand, for each rate. */
const shares = new Float64Array(RATES);

const isSameEdit = ({ gap: first }: Candidate, { gap: second }: Candidate): boolean =>
  first.start === second.start && first.indent === second.indent && first.blankRows === second.blankRows;

/** Sums each edit's chance over the widths, rates and alignments of one line, whose states start at `at` in `chances`. */
export function addDecisions(
  byWidth: readonly (Emission | undefined)[],
  chances: number[],
  at: number,
  decisions: Decision[],
): void {
  const tallies: Tally[] = [];
  let sources = 0;
  for (let rank = 0; rank < byWidth.length; rank++) {
    const emission = byWidth[rank];
    if (!emission) continue;
    const { alignments, logs } = emission;
    for (const alignment of alignments) {
      let total = 0;
      for (let rate = 1; rate < RATES; rate++) {
        const share = alignments.length === 1 ? 1 : Math.exp(logLikelihoodOf(alignment, rate) + logs[0] - logs[rate]);
        shares[rate] = chances[at + rank * RATES + rate] * share;
        total += shares[rate];
      }
      if (total < NEGLIGIBLE) continue;
      sources++;
      for (const candidate of alignment.gaps) {
        let chance = 0;
        for (let rate = 1; rate < RATES; rate++) chance += shares[rate] * chanceUnder(rate, candidate);
        if (chance >= NEGLIGIBLE) tallies.push({ candidate, most: chance, chance });
      }
    }
  }
  if (sources > 1)
    tallies.sort(
      ({ candidate: { gap: a } }, { candidate: { gap: b } }) =>
        a.start - b.start || a.indent - b.indent || a.blankRows - b.blankRows,
    );

  for (let rank = 0; rank < tallies.length;) {
    let best = tallies[rank];
    let edit = best;
    let anyBreak = best.chance;
    for (rank++; rank < tallies.length && tallies[rank].candidate.gap.start === best.candidate.gap.start; rank++) {
      const tally = tallies[rank];
      anyBreak += tally.chance;
      if (isSameEdit(edit.candidate, tally.candidate)) merge(edit, tally);
      else edit = tally;
      if (edit.chance > best.chance) best = edit;
    }
    const isSure = best.chance >= SURE && (anyBreak >= SURE_BREAK || isMostlyPadding(best.candidate));
    if (anyBreak >= (best.candidate.fastLabel === 'typed' ? POSSIBLE_DESPITE_GLANCE : POSSIBLE))
      decisions.push({ candidate: best.candidate, isSure, doubtsIndent: !isSure && anyBreak >= SURE_BREAK });
  }
}

/** A word would hardly be typed so far out, just at the width that the user names. So a lower chance will do. */
function isMostlyPadding({ page: { settings, bytes }, gap }: Candidate): boolean {
  if (!settings.width || gap.indent > 0 || gap.slip !== 0 || !isLetter(bytes[gap.end])) return false;
  return gap.length > MOST_OF_A_ROW * settings.width;
}

function merge(edit: Tally, other: Tally): void {
  edit.chance += other.chance;
  if (other.most <= edit.most) return;
  edit.most = other.most;
  edit.candidate = other.candidate;
}
