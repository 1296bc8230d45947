// Damage hides the context of a gap: its neighbours are rows of long lines. So what is left is scored once more, in the
// repaired text. That also leaves little for a second run to find.

import type { Edit } from '../../page/finding.js';
import { NEIGHBOURHOOD, type Page, pageOf } from '../../page/page.js';
import type { Candidate } from '../candidates/candidate.js';
import { Block, type ScoredAlignment } from './block.js';
import type { BreakModel } from './model.js';

export interface SecondLook {
  /** As the input has it. */
  readonly candidate: Candidate;
  /** Its odds in the repaired text, and those of the likeliest other indentation, as with a cell miscounted. */
  readonly odds: number;
  readonly rivalOdds: number;
}

/** The block and the lines around it, with the edits made, and a way back from each byte kept to the one that it was. */
function repaired(
  { page, from, to }: Block,
  edits: readonly Edit[],
): { draft: Page; originOf: (at: number) => number } {
  const start = page.starts[Math.max(page.first, from - NEIGHBOURHOOD)];
  /** Where each piece that is kept starts, in the draft and in the page. */
  const pieces = [{ at: 0, origin: start }];
  let text = '';
  for (const edit of edits) {
    text += page.text.slice(pieces[pieces.length - 1].origin, edit.start) + edit.replacement;
    pieces.push({ at: text.length, origin: edit.end });
  }
  text += page.text.slice(pieces[pieces.length - 1].origin, page.starts[Math.min(page.last, to + NEIGHBOURHOOD)]);
  let piece = 0;
  return {
    draft: pageOf(Buffer.from(text, 'latin1'), page.usualEnding, page.settings),
    // The bytes are asked for in order.
    originOf(at) {
      while (piece + 1 < pieces.length && pieces[piece + 1].at <= at) piece++;
      return pieces[piece].origin + at - pieces[piece].at;
    },
  };
}

function rivalOddsOf({ gap }: Candidate, alignments: readonly ScoredAlignment[]): number {
  return alignments.reduce((most, { gaps, logOdds }) => {
    const other = gaps.find(({ gap: { start, indent } }) => start === gap.start && indent !== gap.indent);
    return other ? Math.max(most, other.odds * Math.exp(logOdds)) : most;
  }, 0);
}

/** The block's other gaps under this width, scored again once the edits are made. */
export function secondLooks(block: Block, edits: readonly Edit[], width: number, model: BreakModel): SecondLook[] {
  const settled = new Set(edits.map(({ start }) => start));
  const left = new Map<number, Candidate[]>();
  for (const { alignments } of block.emissionsUnder(width, 'full')) {
    for (const candidate of alignments.flatMap(({ gaps }) => gaps)) {
      const { start } = candidate.gap;
      if (!settled.has(start)) left.set(start, [...(left.get(start) ?? []), candidate]);
    }
  }
  if (left.size === 0) return [];

  const { draft, originOf } = repaired(block, edits);
  return new Block(draft, 0, draft.last, model).emissionsUnder(width, 'full').flatMap(({ alignments }) =>
    alignments[0].gaps.flatMap((again) => {
      const candidate = left
        .get(originOf(again.gap.start))
        ?.find(({ gap }) => gap.indent === again.gap.indent && gap.blankRows === again.gap.blankRows);
      return candidate ? [{ candidate, odds: again.odds, rivalOdds: rivalOddsOf(again, alignments) }] : [];
    }),
  );
}
