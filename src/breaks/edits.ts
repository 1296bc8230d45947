import type { Edit } from '../page/finding.js';
import { Habits } from './empty-rows.js';
import { gapEdit } from './gap-edit.js';
import type { Scorecards } from './scorecards.js';
import type { Suspect } from './suspect.js';
import type { Verdict } from './verdicts.js';

/** How many verdicts away another line's is still named as a reason. */
const VERDICTS_AROUND = 8;

function isBackedNearby(verdicts: readonly Verdict[], rank: number): boolean {
  const { line, grid } = verdicts[rank].suspect;
  const backs = (other: Suspect): boolean => other.line !== line && other.grid.width === grid.width;
  return verdicts
    .slice(Math.max(0, rank - VERDICTS_AROUND), rank + VERDICTS_AROUND + 1)
    .some(({ isSure, suspect }) => isSure && backs(suspect));
}

function reasonsFor(verdicts: readonly Verdict[], rank: number, hidesRow: boolean, cards: Scorecards): string[] {
  const { suspect, doubtsIndent, tookSecondLook } = verdicts[rank];
  const context = [
    ...(isBackedNearby(verdicts, rank) ? ['lines nearby are padded to the same width'] : []),
    ...(tookSecondLook ? ['it stands out once the lines around are repaired'] : []),
    ...(hidesRow ? ['an empty row followed'] : []),
  ];
  return [...cards.for(suspect).reasons(suspect, context), ...(doubtsIndent ? ['its indentation is in doubt'] : [])];
}

/** The edits for the verdicts on one stretch. */
export function editsOf(verdicts: readonly Verdict[], cards: Scorecards): Edit[] {
  const edits: Edit[] = [];
  let habits: Habits | undefined;
  for (let rank = 0; rank < verdicts.length; rank++) {
    const { suspect, isSure } = verdicts[rank];
    const { page, line, grid, gap } = suspect;
    if (gap.isTrailing && (page.settings.keepTrailing || page.isRedrawn(line.index))) continue;
    const hidesRow = gap.isTrailing && (habits ??= new Habits(verdicts)).hidesEmptyRow(suspect);
    const padding = hidesRow ? { ...gap, blankRows: gap.blankRows + 1 } : gap;
    edits.push(gapEdit(line, grid, padding, isSure, () => reasonsFor(verdicts, rank, hidesRow, cards)));
  }
  return edits;
}
