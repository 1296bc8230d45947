// Damage hides the context of a gap: its neighbours are rows of long lines. So what is left is weighed once more, in the
// repaired text. That also leaves little for a second run to find.

import { ByteText } from '../../cells/byte-text.js';
import type { Edit } from '../../page/finding.js';
import { LineTable } from '../../page/line-table.js';
import { NEIGHBOURHOOD, Page } from '../../page/page.js';
import type { BreakModel } from './model.js';
import { Block, type ScoredAlignment } from './block.js';
import type { Candidate } from '../candidates/candidate.js';
import type { Decision } from '../hmm/posteriors.js';

/** The odds from which a gap is sure in the repaired text. */
const CLEAR_ODDS = 15;
/** It must also be so many times as likely as any other indentation. */
const CLEAR_LEAD = 4;

/** The block and the lines around it, with the edits made, and for each byte kept the one that it was. */
function repaired(page: Page, block: Block, edits: readonly Edit[]): { draft: Page; origins: Int32Array } {
  const end = page.starts[Math.min(page.last, block.to + NEIGHBOURHOOD)];
  let at = page.starts[Math.max(page.first, block.from - NEIGHBOURHOOD)];
  const size = edits.reduce((sum, edit) => sum + edit.replacement.length - (edit.end - edit.start), end - at);
  const bytes = Buffer.allocUnsafe(size);
  const origins = new Int32Array(size).fill(-1);
  let written = 0;
  const keepUpTo = (stop: number): void => {
    page.bytes.copy(bytes, written, at, stop);
    while (at < stop) origins[written++] = at++;
  };
  for (const edit of edits) {
    keepUpTo(edit.start);
    written += bytes.write(edit.replacement, written, 'latin1');
    at = edit.end;
  }
  keepUpTo(end);
  const text = new ByteText(bytes);
  const table = new LineTable();
  table.fill(text, true);
  return { draft: new Page(text, table, 0, table.count, page.usualEnding, page.settings), origins };
}

/** Whether another alignment of the line, as with a cell miscounted, might well repair the gap in another way. */
function hasRival({ gap, odds }: Candidate, alignments: readonly ScoredAlignment[]): boolean {
  return alignments.some(({ gaps, logOdds }) => {
    const other = gaps.find(({ gap: { start, indent } }) => start === gap.start && indent !== gap.indent);
    return other !== undefined && CLEAR_LEAD * other.odds * Math.exp(logOdds) > odds;
  });
}

/** The decisions, with those added or made sure that are clear under this width once the `sure` edits are made. */
export function afterSecondLook(
  decisions: readonly Decision[],
  sure: readonly Edit[],
  block: Block,
  width: number,
  model: BreakModel,
): readonly Decision[] {
  const settled = new Set(sure.map(({ start }) => start));
  const left = new Map<number, Candidate[]>();
  for (const { alignments } of block.emissionsUnder(width, 'full')) {
    for (const candidate of alignments.flatMap(({ gaps }) => gaps)) {
      const { start } = candidate.gap;
      if (!settled.has(start)) left.set(start, [...(left.get(start) ?? []), candidate]);
    }
  }
  if (left.size === 0) return decisions;

  const { draft, origins } = repaired(block.page, block, sure);
  const byStart = new Map(decisions.map((decision) => [decision.candidate.gap.start, decision]));
  for (const { alignments } of new Block(draft, 0, draft.last, model).emissionsUnder(width, 'full')) {
    for (const again of alignments[0].gaps) {
      if (again.odds < CLEAR_ODDS || hasRival(again, alignments)) continue;
      const candidate = left
        .get(origins[again.gap.start])
        ?.find(({ gap }) => gap.indent === again.gap.indent && gap.blankRows === again.gap.blankRows);
      if (candidate)
        byStart.set(candidate.gap.start, { candidate, isSure: true, doubtsIndent: false, tookSecondLook: true });
    }
  }
  return [...byStart.values()].sort((first, second) => first.candidate.gap.start - second.candidate.gap.start);
}
