import { NO_LIMIT } from '../cells/ruler.js';
import { NARROWEST, VERY_NARROW, WIDEST } from '../page/norms.js';
import { type Border, borderOf } from './borders.js';
import { isBoxDrawing } from './characters.js';
import type { Look, Row } from './row.js';
import { withEnding, withoutLine, withoutRight, withStrip } from './strips.js';

/** How many lines away a side looks for its top and bottom rows. */
export const FRAME_REACH = 60;
/** Terminals disagree on emoji, so the sides of one frame may differ by this many cells. */
const SLACK = 3;
/** A square box further in than this is more likely a drawing within an answer. */
const DEEPEST_SQUARE_FRAME = 1;
const CONNECTOR = /^[\s│┃║|▼▲↓↑↕⬇⬆v^]+$|^[│┃║▼▲↓↑↕⬇⬆]\s/;

const TOUCHES_SIDE = /^.[^ \u2500-\u259f]/;

/** A line's share of a frame. */
interface Framing {
  readonly sure: boolean;
  /** From the outside in. */
  readonly borders: readonly Border[];
  /** The cells between its sides if text touches them, as a terminal's does in a pane. Else 0. */
  readonly tightWidth: number;
}

/** The rows at which a walk along a box's sides stopped. */
interface End {
  readonly index: number;
  readonly border: Border | undefined;
}

/** Tells frames, which programs draw around text, from tables and diagrams, which are text. */
export class Frames {
  private readonly borders = new Map<number, Border | undefined>();

  /** `rowAt` gives a row with its frame still on, if it is in view. */
  constructor(private readonly rowAt: (index: number) => Row | undefined) {}

  /** The row of what its frame encloses, or the same row if it has none. */
  peel(row: Row): Row {
    if (row.isPlain || !(isBoxDrawing(row.firstCodePoint) || row.page.opensPaste(row.index))) return row;
    const framing = this.of(row.index);
    return framing ? withoutFrame(row, framing) : row;
  }

  private of(index: number): Framing | undefined {
    const outer = this.borderAt(index, 0);
    if (!outer || outer.part === 'other') return undefined;
    if (outer.part === 'left side' || outer.part === 'right side') return this.ofClippedSide(index, outer);
    const sure = this.judge(index, 0);
    if (sure === undefined) return undefined;
    const borders = [outer];
    for (let { inner } = outer; sure && inner && this.judge(index, borders.length); inner = inner.inner)
      borders.push(inner);
    return { sure, borders, tightWidth: outer.part === 'side' && borders.length === 1 ? this.tightWidth(index) : 0 };
  }

  private ofClippedSide(index: number, border: Border): Framing | undefined {
    const step = border.part === 'right side' ? 1 : -1;

    // Of two rows, each has only one side.
    const [upper, lower] = step > 0 ? [index, index + 1] : [index - 1, index];
    if (this.borderAt(upper, 0)?.part === 'right side' && this.borderAt(lower, 0)?.part === 'left side') {
      const [first, last] = [this.bareRow(upper), this.bareRow(lower)];
      if (!this.isEdge(upper - 1) || !this.isEdge(lower + 1) || first.right < VERY_NARROW) return undefined;
      return {
        sure: true,
        borders: [border],
        tightWidth: TOUCHES_SIDE.test(last.text) ? Math.max(first.right, last.right) - 1 : 0,
      };
    }
    const isSure =
      this.isEdge(index - step) && this.borderAt(index + step, 0)?.part === 'side' && this.judge(index + step, 0);
    return isSure ? { sure: true, borders: [border], tightWidth: this.tightWidth(index + step) } : undefined;
  }

  private tightWidth(index: number): number {
    const last = this.walk(index, 0, 1).index;
    for (let at = this.walk(index, 0, -1).index + 1; at < last; at++) {
      const { text, left, right } = this.bareRow(at);
      if (TOUCHES_SIDE.test(text)) return right - left - 2;
    }
    return 0;
  }

  /** Whether a paste ends before this row. */
  private isEdge(index: number): boolean {
    return this.rowAt(index)?.isFence ?? true;
  }

  /** For a row that is known to be in view. */
  private bareRow(index: number): Row {
    return this.rowAt(index) as Row;
  }

  private borderAt(index: number, depth: number): Border | undefined {
    const { borders } = this;
    if (!borders.has(index)) {
      const row = this.rowAt(index);
      borders.set(index, !row || row.isPlain || row.cells > WIDEST ? undefined : borderOf(row));
    }
    let border = borders.get(index);
    for (let level = 0; level < depth; level++) border = border?.inner;
    return border;
  }

  /** Whether the box at this depth is surely a frame. Nothing: it surely is not. */
  private judge(index: number, depth: number): boolean | undefined {
    const part = this.borderAt(index, depth)?.part;
    if (part !== 'top' && part !== 'side' && part !== 'bottom') return undefined;
    const [above, below] = [this.walk(index, depth, -1), this.walk(index, depth, 1)];
    const top = above.border?.part === 'top' ? above.border : undefined;
    const bottom = below.border?.part === 'bottom' ? below.border : undefined;
    const sides = below.index - above.index - 1;
    // A divider or a junction makes it a table or a diagram.
    if ((!top && this.isDrawnOn(above, depth)) || (!bottom && this.isDrawnOn(below, depth))) return undefined;
    const cap = top ?? bottom;
    if (depth > 0) return cap?.isRounded || undefined;
    if (sides === 0 && !(cap?.isRounded && (!this.rowAt(above.index - 1) || !this.rowAt(below.index + 1))))
      return undefined;
    if ((top && this.isConnected(above.index - 1)) || (bottom && this.isConnected(below.index + 1))) return undefined;
    if (cap?.isRounded) return true;

    const { left, right } = this.bareRow(top ? above.index : above.index + 1);
    let isEven = true;
    let isDivided = sides > 0;
    let holdsBox = false;
    for (let at = above.index + 1; at < below.index; at++) {
      const { uprights = 0, inner } = this.borderAt(at, 0) ?? {};
      isEven &&= Math.abs(this.bareRow(at).right - right) <= SLACK;
      isDivided &&= uprights > 0 && inner?.part !== 'side';
      holdsBox ||= inner !== undefined && inner.part !== 'side' && !inner.isRounded;
    }
    if (isDivided || (cap && holdsBox)) return undefined;
    // A drawing comes with text around it, and with its top and bottom.
    const isAllCopied =
      !cap && this.isEdge(above.index) && this.isEdge(below.index) && this.bareRow(index).page.settings.clean;
    return isEven && right - left >= (isAllCopied ? NARROWEST : VERY_NARROW) && (!cap || left <= DEEPEST_SQUARE_FRAME);
  }

  private walk(index: number, depth: number, step: number): End {
    let at = index;
    if (this.borderAt(at, depth)?.part === (step < 0 ? 'bottom' : 'top')) at += step;
    while (this.borderAt(at, depth)?.part === 'side') {
      if (Math.abs(at - index) === FRAME_REACH) return { index: at, border: undefined };
      at += step;
    }
    return { index: at, border: this.borderAt(at, depth) };
  }

  private isDrawnOn({ index, border }: End, depth: number): boolean {
    if (border?.part !== 'other') return false;
    // Codex and Claude Code put a mark before the first row of output, so the box's own corner may come second.
    return depth > 0 || isBoxDrawing(this.bareRow(index).firstCodePoint) || /[┐╮┓╗┤]$/.test(this.bareRow(index).text);
  }

  private isConnected(index: number): boolean {
    return this.borderAt(index, 0)?.part !== 'side' && CONNECTOR.test(this.rowAt(index)?.text ?? '');
  }
}

function withoutFrame(row: Row, { sure, borders, tightWidth }: Framing): Row {
  const { part, innerStart, innerEnd } = borders[borders.length - 1];
  const look = (reason: string): Look => ({
    kind: 'frame',
    sure,
    reason: sure ? reason : `${reason}, but it may be a drawing`,
    opens: borders[0].part === 'top',
  });
  const isCap = part === 'top' || part === 'bottom';
  if (isCap && innerStart === innerEnd) return withoutLine(row, look(`its ${part} row`));
  const inside = row.narrowed(innerStart, innerEnd);
  if (inside.isBlank) return withoutRight(row, row.origin, look('its sides'));

  // Each side goes with one blank.
  const padded = Math.max(inside.origin, Math.min(row.left + 2 * borders.length, inside.left));
  const start = row.byteAt(isCap || part === 'right side' ? inside.left : tightWidth ? inside.origin : padded);
  // The first row of a selection may have lost any number of cells at its left.
  const tightOrigin = part === 'right side' ? Math.max(0, tightWidth - (inside.cells - inside.left)) : 0;
  let text = row.narrowed(
    sure ? start : row.start,
    sure ? inside.textEnd : row.end,
    sure && tightWidth ? tightOrigin : undefined,
  );
  withStrip(text, row, 'left', row.textStart, start, look('its left side'));
  withStrip(text, row, 'right', inside.textEnd, row.end, look('its right side'));
  if (isCap || !sure) text = withEnding(text, 'real');
  if (!sure) return text;
  text.outerBlanks = row.indent;
  if (tightWidth) text.margin = tightWidth;
  else text.frameEdge = part === 'left side' ? NO_LIMIT : inside.cells - 1;
  return text;
}
