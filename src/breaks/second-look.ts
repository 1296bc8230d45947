// Damage hides the context of a gap: its neighbours are rows of long lines. So what is left is weighed once more, in the
// repaired text. That also leaves little for a second run to find.

import { ByteText } from '../cells/byte-text.js';
import type { Edit } from '../page/finding.js';
import { LineTable } from '../page/line-table.js';
import { NEIGHBOURHOOD, Page } from '../page/page.js';
import type { Scorecards } from './scorecards.js';
import { Stretch, type WeighedReading } from './stretch.js';
import type { Suspect } from './suspect.js';
import type { Verdict } from './verdicts.js';

/** The odds from which a gap is sure in the repaired text. */
const CLEAR_ODDS = 15;
/** It must also be so many times as likely as any other indentation. */
const CLEAR_LEAD = 4;

/** The stretch and the lines around it, with the edits made, and for each byte kept the one that it was. */
function repaired(page: Page, stretch: Stretch, edits: readonly Edit[]): { draft: Page; origins: Int32Array } {
  const end = page.starts[Math.min(page.last, stretch.to + NEIGHBOURHOOD)];
  let at = page.starts[Math.max(page.first, stretch.from - NEIGHBOURHOOD)];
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

/** Whether another reading of the line, as with a cell miscounted, might well repair the gap in another way. */
function hasRival({ gap, odds }: Suspect, readings: readonly WeighedReading[]): boolean {
  return readings.some(({ gaps, logOdds }) => {
    const other = gaps.find(({ gap: { start, indent } }) => start === gap.start && indent !== gap.indent);
    return other !== undefined && CLEAR_LEAD * other.odds * Math.exp(logOdds) > odds;
  });
}

/** The verdicts, with those added or made sure that are clear under this width once the `sure` edits are made. */
export function afterSecondLook(
  verdicts: readonly Verdict[],
  sure: readonly Edit[],
  stretch: Stretch,
  width: number,
  cards: Scorecards,
): readonly Verdict[] {
  const settled = new Set(sure.map(({ start }) => start));
  const left = new Map<number, Suspect[]>();
  for (const { readings } of stretch.evidenceFor(width, 'full')) {
    for (const suspect of readings.flatMap(({ gaps }) => gaps)) {
      const { start } = suspect.gap;
      if (!settled.has(start)) left.set(start, [...(left.get(start) ?? []), suspect]);
    }
  }
  if (left.size === 0) return verdicts;

  const { draft, origins } = repaired(stretch.page, stretch, sure);
  const byStart = new Map(verdicts.map((verdict) => [verdict.suspect.gap.start, verdict]));
  for (const { readings } of new Stretch(draft, 0, draft.last, cards).evidenceFor(width, 'full')) {
    for (const again of readings[0].gaps) {
      if (again.odds < CLEAR_ODDS || hasRival(again, readings)) continue;
      const suspect = left
        .get(origins[again.gap.start])
        ?.find(({ gap }) => gap.indent === again.gap.indent && gap.blankRows === again.gap.blankRows);
      if (suspect) byStart.set(suspect.gap.start, { suspect, isSure: true, doubtsIndent: false, tookSecondLook: true });
    }
  }
  return [...byStart.values()].sort((first, second) => first.suspect.gap.start - second.suspect.gap.start);
}
