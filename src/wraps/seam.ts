import { WIDEST } from '../page/norms.js';
import type { Voice } from './lead.js';
import type { Row } from './row.js';

/** No program wraps its text at fewer cells. */
const NARROWEST_MARGIN = 24;
/** The rows of one paragraph may differ this much on their margin, as when the text was edited after the copy. */
const MARGIN_SLACK = 6;
/** How many rows above a program's mark is looked for. */
export const VOICE_REACH = 24;

/** Two rows, of which the second may go on from the first. */
export interface Seam {
  readonly row: Row;
  readonly next: Row;
}

/** The widest margin at which the next row's first word would not have fitted on this row. */
export const widestMargin = ({ row, next }: Seam): number => row.right + next.firstWordCells;

/** Whether nothing but a line end or padding parts the two rows, and both have text. */
export function areAdjacent({ row, next }: Seam): boolean {
  if (row.isBlank || next.isBlank || row.frameEdge > 0 !== next.frameEdge > 0) return false;
  const { page, index } = row;
  return next.index === index || page.usualEnding === '\r' || page.endingOf(index) !== '\r';
}

/** Rules out most seams before any sign is asked. */
export function mayBeWordWrap(seam: Seam): boolean {
  const { row, next } = seam;
  if (row.right > WIDEST || !areAdjacent(seam)) return false;
  const widest = widestMargin(seam);
  if (widest < NARROWEST_MARGIN || next.passes(widest + MARGIN_SLACK)) return false;
  if (row.isDrawn || next.isDrawn || row.isFence || next.isFence || next.firstCodePoint < 0x20) return false;
  return next.left > 0 || next.prompt !== 'certain';
}

/** The row with the program's mark under which this one stands. */
export function headOf(row: Row): Row | undefined {
  let other: Row | undefined = row;
  for (let steps = 0; other && steps < VOICE_REACH; other = other.above, steps++) {
    if (other.isBlank || other.left > row.left) continue;
    if (other.lead.voice) return other;
    if (other.indent === 0 && steps > 2) break;
  }
  return undefined;
}

export const voiceOver = (row: Row): Voice | undefined => headOf(row)?.lead.voice;
