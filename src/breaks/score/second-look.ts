// Damage hides the context of a gap: its neighbours are rows of long lines. So what is left is scored once more, in the
// repaired text. That also leaves little for a second run to find.

import type { Edit } from '../../page/finding.js';
import { NEIGHBOURHOOD } from '../../page/norms.js';
import { type Page, pageOf } from '../../page/page.js';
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

/** The lines from the byte `start` to just past the block, with the edits made. */
function draftOf({ page, to }: Block, start: number, edits: readonly Edit[]): Page {
  let text = '';
  let at = start;
  for (const edit of edits) {
    text += page.text.slice(at, edit.start) + edit.replacement;
    at = edit.end;
  }
  text += page.text.slice(at, page.starts[Math.min(page.last, to + NEIGHBOURHOOD)]);
  return pageOf(Buffer.from(text, 'latin1'), page.usualEnding, page.settings);
}

/** The candidates that no edit takes, in order, by the byte at which each starts in the draft. */
function leftOver(candidates: Candidate[], start: number, edits: readonly Edit[]): Map<number, Candidate[]> {
  const left = new Map<number, Candidate[]>();
  let shift = -start;
  let next = 0;
  for (const candidate of candidates.sort((a, b) => a.gap.start - b.gap.start)) {
    const { gap } = candidate;
    for (; next < edits.length && edits[next].start < gap.start; next++)
      shift += edits[next].replacement.length - (edits[next].end - edits[next].start);
    if (edits.at(next)?.start !== gap.start)
      left.set(gap.start + shift, [...(left.get(gap.start + shift) ?? []), candidate]);
  }
  return left;
}

interface Reading {
  readonly indent: number;
  readonly odds: number;
}

/** What each alignment makes of a gap, by the byte at which it starts. A search would be quadratic in a long line. */
function readingsOf(alignments: readonly ScoredAlignment[]): Map<number, Reading[]> {
  const readings = new Map<number, Reading[]>();
  for (const { gaps, logOdds } of alignments)
    for (const { gap, odds } of gaps)
      readings.set(gap.start, [
        ...(readings.get(gap.start) ?? []),
        { indent: gap.indent, odds: odds * Math.exp(logOdds) },
      ]);
  return readings;
}

function rivalOddsOf({ gap }: Candidate, readings: ReadonlyMap<number, readonly Reading[]>): number {
  const rivals = readings.get(gap.start)?.filter(({ indent }) => indent !== gap.indent) ?? [];
  return Math.max(0, ...rivals.map(({ odds }) => odds));
}

/** The block's other gaps under this width, scored again once the edits are made. */
export function secondLooks(block: Block, edits: readonly Edit[], width: number, model: BreakModel): SecondLook[] {
  const start = block.page.starts[Math.max(block.page.first, block.from - NEIGHBOURHOOD)];
  const candidates = block
    .emissionsUnder(width, 'full')
    .flatMap(({ alignments }) => alignments.flatMap(({ gaps }) => gaps));
  const left = leftOver(candidates, start, edits);
  if (left.size === 0) return [];

  const draft = draftOf(block, start, edits);
  const lines = new Set<number>();
  let index = 0;
  for (const at of left.keys()) {
    while (draft.starts[index + 1] <= at) index++;
    lines.add(index);
  }
  const repaired = new Block(draft, 0, draft.last, model);
  return [...lines].flatMap((line) => {
    const alignments = repaired.scoreLine(line, width, 'full')?.alignments ?? [];
    const readings = readingsOf(alignments);
    return (alignments.at(0)?.gaps ?? []).flatMap((again) => {
      const candidate = left
        .get(again.gap.start)
        ?.find(({ gap }) => gap.indent === again.gap.indent && gap.blankRows === again.gap.blankRows);
      return candidate ? [{ candidate, odds: again.odds, rivalOdds: rivalOddsOf(again, readings) }] : [];
    });
  });
}
