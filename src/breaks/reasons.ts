import { formatReasons, phrasesOf } from '../model/reasons.js';
import type { Candidate } from './candidates/candidate.js';
import type { Decision } from './hmm/posteriors.js';
import type { BreakModel } from './score/model.js';
// A feature's phrase speaks against a break if it starts with "but". It is told only where its weights agree.

const BUT = 'but ';
/** How many decisions away another line's is still named as a reason. */
const DECISIONS_AROUND = 8;

function isBackedNearby(decisions: readonly Decision[], rank: number): boolean {
  const { line, grid } = decisions[rank].candidate;
  const backs = (other: Candidate): boolean => other.line !== line && other.grid.width === grid.width;
  return decisions
    .slice(Math.max(0, rank - DECISIONS_AROUND), rank + DECISIONS_AROUND + 1)
    .some(({ isSure, candidate }) => isSure && backs(candidate));
}

/** What speaks for one of a block's decisions, and then what speaks against it. */
export function reasonsFor(
  decisions: readonly Decision[],
  rank: number,
  hidesRow: boolean,
  model: BreakModel,
): string[] {
  const { candidate, doubtsIndent, tookSecondLook } = decisions[rank];
  const phrases = phrasesOf(model.classifierFor(candidate).explain(candidate));
  const inFavour = [
    // Many features share a prompt's weight, so it is named whatever its own is.
    ...(candidate.promptBefore === 'certain' ? ['follows a prompt'] : []),
    ...(candidate.promptAfter === 'certain' ? ['a prompt comes next'] : []),
    ...phrases.inFavour.filter((phrase) => !phrase.startsWith(BUT)),
    ...(isBackedNearby(decisions, rank) ? ['lines nearby are padded to the same width'] : []),
    ...(tookSecondLook ? ['it stands out once the lines around are repaired'] : []),
    ...(hidesRow ? ['an empty row followed'] : []),
  ];
  const against = [
    ...phrases.against.filter((phrase) => phrase.startsWith(BUT)).map((phrase) => phrase.slice(BUT.length)),
    ...(doubtsIndent ? ['its indentation is in doubt'] : []),
  ];
  return formatReasons(inFavour, against);
}
