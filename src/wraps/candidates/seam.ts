import { WIDEST } from '../../page/norms.js';
import type { Row } from '../row.js';
import { isAlignedInBracket, isBranch, repeatsSign, ruleAt } from './shapes.js';

/** No program wraps its text at fewer cells. */
const NARROWEST_MARGIN = 24;
/** The rows of one paragraph may differ this much on their margin, as when the text was edited after the copy. */
const MARGIN_SLACK = 6;

/** The cells that assistants keep free for their marks. */
const GUTTER = 2;

/** Two rows, of which the second may go on from the first. */
export interface Seam {
  readonly row: Row;
  readonly next: Row;
}

/** The widest margin at which the next row's first word would not have fitted on this row. */
export const widestMargin = ({ row, next }: Seam): number => row.right + next.firstWordCells;

/** Whether the selection may have begun at the row's first word, and so left out its gutter. */
export const isClipped = ({ row, next }: Seam): boolean =>
  row.left === 0 && next.left === GUTTER && row.lead.cells === 0 && row.page.opensPaste(row.index);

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
  if ((row.isDrawn && !isBranch(row)) || next.isDrawn || row.isFence || next.isFence || next.firstCodePoint < 0x20)
    return false;
  if (ruleAt('end', row.text) && !row.text.includes(' ')) return false;
  if (next.left > row.left && (repeatsSign(row, next) || isAlignedInBracket(row, next))) return false;
  // A rule with a title may wrap before its second half.
  const rule = ruleAt('start', next.text);
  if (rule && rule !== ruleAt('start', row.text.slice(row.lead.markCells))) return false;
  return next.left > 0 || (next.prompt !== 'certain' && !isShellOutput(row));
}

/** What a command printed keeps its lines. */
const isShellOutput = (row: Row): boolean => row.left === 0 && row.isInShell && row.head !== row;
