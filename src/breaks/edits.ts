import type { Edit } from '../page/finding.js';
import { Habits } from './empty-rows.js';
import { gapEdit } from './gap-edit.js';
import { reasonsFor } from './reasons.js';
import type { Scorecards } from './scorecards.js';
import type { Verdict } from './verdicts.js';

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
