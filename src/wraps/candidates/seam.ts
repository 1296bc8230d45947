import { WIDEST } from '../../page/norms.js';
import type { Row } from '../../screen/row.js';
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
export function widestMargin({ row, next }: Seam): number {
  // A selection that began at the first word left out what stood before it.
  const mayBeClipped = row.left === 0 && next.left > 0 && row.lead.cells === 0 && row.page.opensPaste(row.index);
  return row.right + next.firstWordCells + (mayBeClipped ? Math.min(next.left, MARGIN_SLACK) : 0);
}

/** Whether the selection may have begun at the row's first word, and so left out its gutter. */
export const isClipped = ({ row, next }: Seam): boolean =>
  row.left === 0 && next.left === GUTTER && row.lead.cells === 0 && row.page.opensPaste(row.index);

/** Whether nothing but a line end or padding parts the two rows, and both have text. */
export function areAdjacent({ row, next }: Seam): boolean {
  if (row.isBlank || next.isBlank || row.frameEdge > 0 !== next.frameEdge > 0) return false;
  const { page, index } = row;
  return next.index === index || page.usualEnding === '\r' || page.endingOf(index) !== '\r';
}

/** Rules out most seams before any feature is computed. Nothing: it is a candidate. */
export function whyNoWordWrap(seam: Seam): string | undefined {
  const { row, next } = seam;
  if (row.right > WIDEST || !areAdjacent(seam)) return 'the two are not rows of one block';
  const widest = widestMargin(seam);
  if (widest < NARROWEST_MARGIN || next.passes(widest + MARGIN_SLACK)) return 'the next word would have fitted';
  if ((row.isDrawn && !isBranch(row)) || next.isDrawn || row.isFence || next.isFence || next.firstCodePoint < 0x20)
    return 'a row is drawn, or is a fence';
  if (ruleAt('end', row.text) && !row.text.includes(' ')) return 'the row is a rule';
  if (next.left > row.left && repeatsSign(row, next)) return "the next row repeats a diff's sign";
  if (next.left > row.left && isAlignedInBracket(row, next)) return 'the next row is aligned with a bracket';
  // A rule with a title may wrap before its second half.
  const rule = ruleAt('start', next.text);
  if (rule && rule !== ruleAt('start', row.text.slice(row.lead.markCells))) return 'a rule comes next';
  if (next.prompt === 'certain') return 'a prompt comes next';
  return next.left === 0 && isShellOutput(row) ? "it is a command's output" : undefined;
}

/** What a command printed keeps its lines. */
const isShellOutput = (row: Row): boolean => row.left === 0 && row.isInShell && row.head !== row;
