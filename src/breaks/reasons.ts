// A sign's phrase speaks against a break if it starts with "but". It is told only where its weights agree.

import type { Scorecards } from './scorecards.js';
import type { Suspect } from './suspect.js';
import type { Verdict } from './verdicts.js';

const BUT = 'but ';
/** How many verdicts away another line's is still named as a reason. */
const VERDICTS_AROUND = 8;

function isBackedNearby(verdicts: readonly Verdict[], rank: number): boolean {
  const { line, grid } = verdicts[rank].suspect;
  const backs = (other: Suspect): boolean => other.line !== line && other.grid.width === grid.width;
  return verdicts
    .slice(Math.max(0, rank - VERDICTS_AROUND), rank + VERDICTS_AROUND + 1)
    .some(({ isSure, suspect }) => isSure && backs(suspect));
}

/** What speaks for one of a stretch's verdicts, and then what speaks against it. */
export function reasonsFor(verdicts: readonly Verdict[], rank: number, hidesRow: boolean, cards: Scorecards): string[] {
  const { suspect, doubtsIndent, tookSecondLook } = verdicts[rank];
  const pulls = cards.for(suspect).pulls(suspect);
  const inFavour = [
    // Many signs share a prompt's weight, so it is named whatever its own is.
    ...(suspect.promptBefore === 'certain' ? ['follows a prompt'] : []),
    ...(suspect.promptAfter === 'certain' ? ['a prompt comes next'] : []),
    ...pulls.filter(([says, pull]) => pull > 0 && !says.startsWith(BUT)).map(([says]) => says),
    ...(isBackedNearby(verdicts, rank) ? ['lines nearby are padded to the same width'] : []),
    ...(tookSecondLook ? ['it stands out once the lines around are repaired'] : []),
    ...(hidesRow ? ['an empty row followed'] : []),
  ];
  const against = [
    ...pulls.filter(([says, pull]) => pull < 0 && says.startsWith(BUT)).map(([says]) => says.slice(BUT.length)),
    ...(doubtsIndent ? ['its indentation is in doubt'] : []),
  ];
  return [...inFavour, ...against.map((says, at) => (at === 0 ? BUT + says : says))];
}
