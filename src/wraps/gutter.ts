import { REACH } from '../page/norms.js';
import { CUT_REACH } from './candidates/cut.js';
import { FRAME_REACH } from '../screen/frames.js';
import type { Joins } from './joins.js';
import type { Row } from '../screen/row.js';

/** How many lines ahead the gutter is looked for. */
const GUTTER_REACH = REACH - FRAME_REACH - 10;
/** Only this near can a seam be weighed without looking past what is surely in view. */
const JOIN_REACH = GUTTER_REACH - CUT_REACH;
/** Programs keep a gutter no wider, so more than this after a first row at the edge is the text's own indentation. */
const WIDEST_CLIPPED = 2;

/** The blanks that every line from this row on starts with. Rows that go on from another do not count. */
export function commonGutter(first: Row, joins: Joins): number {
  let gutter = Infinity;
  let wrapsReturnTo = Infinity;
  // A selection that begins at the first word leaves out that row's gutter.
  const mayBeClipped = first.indent === 0 && first.lead.cells === 0;
  if (!mayBeClipped) gutter = first.indent;
  let above = first;
  for (
    let row = first.below;
    row && gutter > 0 && row.index - first.index < GUTTER_REACH;
    above = row, row = row.below
  ) {
    if (row.isBlank) continue;
    if (row.leastRight < row.right && / {10}[⏺●•✦>›❯$] /.test(row.text)) return 0;
    if (row.indent >= gutter && !mayBeClipped) continue;
    const goesOn = row.index - first.index < JOIN_REACH && row.index > above.index && joins.atLineEnd(above)?.sure;
    if (!goesOn) gutter = Math.min(gutter, row.indent);
    else if (above.lead.cells === 0) wrapsReturnTo = Math.min(wrapsReturnTo, row.indent);
  }
  if (!mayBeClipped) return gutter;
  return gutter <= WIDEST_CLIPPED && wrapsReturnTo === gutter ? gutter : 0;
}
