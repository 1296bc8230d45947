import { REACH } from '../page/norms.js';
import { lostItsGutter, opensBlock } from './clipped-row.js';
import { FRAME_REACH } from './frames.js';
import { mayOpenMessage, MessageMarks } from './messages.js';
import type { Row } from './row.js';
import { DECORATION_REACH } from './rows.js';
import { opensPaste } from './runs.js';

/** How many lines ahead the gutter is looked for. */
const GUTTER_REACH = REACH - Math.max(FRAME_REACH, DECORATION_REACH) - 4;
/** Only this near can a seam be weighed without looking past what is surely in view. */
const JOIN_REACH = GUTTER_REACH / 2;
/** Programs keep a gutter no wider, so more than this may be the text's own indentation. */
const USUAL_GUTTER = 2;

/** Blanks that a run of rows starts with. Rows that share this value share a group of findings. */
export interface Gutter {
  readonly cells: number;
  readonly sure: boolean;
}

const NONE: Gutter = { cells: 0, sure: true };

/** Whether the next line surely goes on from this row. */
type IsWrapped = (row: Row) => boolean;

/** Follows the gutter down the rows of one input. */
export class Gutters {
  /** The gutter of the last row, and whether that row surely or possibly opens a message with a mark. */
  current = NONE;
  mark: boolean | undefined;

  private common: Gutter | undefined;
  private message: Gutter | undefined;
  private behindBar: Gutter | undefined;
  /** The input is a numbered listing, rather than text with a listing in it. */
  private isListing = false;
  private readonly marks = new MessageMarks();

  /** Takes each row that has text and does not go on from another. */
  pass(row: Row, isWrapped: IsWrapped): void {
    this.mark = undefined;
    if (!this.common) this.isListing = row.has('number') || (opensPaste(row) && row.below?.has('number') === true);
    if (row.has('bar') && row.barCells === 0) {
      this.current = this.behindBar = narrowed(this.behindBar ?? gutterBehindBar(row), row);
      return;
    }
    this.behindBar = undefined;
    if (isSetOff(row, this.isListing)) {
      this.current = NONE;
      return;
    }
    this.common = this.common ? narrowed(this.common, row) : commonGutter(row, isWrapped, this.isListing);
    if (this.message && row.indent < this.message.cells) this.message = undefined;
    this.current = this.message ?? this.common;
    if (!row.page.settings.clean || this.message || row.indent > this.common.cells) return;
    this.mark = this.marks.judge(row, isWrapped);
    if (this.mark) this.message = { cells: row.indent + markCells(row), sure: true };
  }

  /** The gutter of the rows that go on from the last one. */
  get ahead(): Gutter {
    return this.mark && this.message ? this.message : this.current;
  }
}

const markCells = ({ text, lead }: Row): number => text.slice(0, lead.markCells).replace(/[\ufe0e\ufe0f]/, '').length;

const narrowed = (gutter: Gutter, { indent }: Row): Gutter =>
  indent < gutter.cells ? { cells: indent, sure: gutter.sure } : gutter;

/** A bar or a line number has taken the blanks before it, so the row says nothing of the gutter around. */
const isSetOff = (row: Row, isListing: boolean): boolean => row.has('bar') || (!isListing && row.has('number'));

function gutterBehindBar(first: Row): Gutter {
  // Under a first row that lost its bar, more than a second blank may be the text's own indentation.
  let cells = Math.min(first.indent, opensPaste(first.above) ? 1 : USUAL_GUTTER);
  for (let row = first.below; cells > 0 && row?.has('bar') && row.index - first.index < GUTTER_REACH; row = row.below)
    if (!row.isBlank) cells = Math.min(cells, row.indent);
  return { cells, sure: true };
}

/** The blanks that every line from this row on starts with. Rows that go on from another do not count. */
function commonGutter(first: Row, isWrapped: IsWrapped, isListing: boolean): Gutter {
  const { clean } = first.page.settings;
  // A selection that begins at the first word leaves out that row's gutter.
  const mayBeClipped = first.indent === 0 && first.lead.cells === 0;
  let cells = mayBeClipped ? Infinity : first.indent;
  let wrapsReturnTo = Infinity;
  const later: Row[] = [];
  let above = first;
  let row = first.below;
  for (; row && cells > 0 && row.index - first.index < GUTTER_REACH; above = row, row = row.below) {
    if (row.isBlank || isSetOff(row, isListing)) continue;
    if (clean && row.indent < cells && row.indent < USUAL_GUTTER && mayOpenMessage(row)) break;
    if (row.leastRight < row.right && / {10}[⏺●•✦>›❯$] /.test(row.text)) return NONE;
    if (row.indent >= cells && !mayBeClipped) continue;
    const isShown = typeof above.ending === 'object';
    if (isShown) continue;
    if (row.index - first.index >= JOIN_REACH || row.index === above.index || !isWrapped(above)) {
      cells = Math.min(cells, row.indent);
      later.push(row);
    } else if (above.lead.cells === 0) wrapsReturnTo = Math.min(wrapsReturnTo, row.indent);
  }
  // Lines that are not in view yet may be indented less, and would then lose their place in a script.
  const isOpenEnded = row !== undefined && row.index - first.index >= GUTTER_REACH;
  if (!mayBeClipped) return { cells, sure: !(clean && isOpenEnded && cells > USUAL_GUTTER) };
  if (clean && later.length === 0 && opensBlock(first)) return NONE;
  if (cells <= USUAL_GUTTER && wrapsReturnTo === cells) return { cells, sure: true };
  if (!clean || cells < USUAL_GUTTER) return NONE;
  if (later.length === 0) return wrapsReturnTo === USUAL_GUTTER ? { cells: USUAL_GUTTER, sure: true } : NONE;
  const sure = lostItsGutter(first, later, cells);
  return sure === undefined ? NONE : { cells, sure: sure && !isOpenEnded };
}
