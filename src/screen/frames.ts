import { VERY_NARROW, WIDEST } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { type Border, borderOf } from './borders.js';
import { isBoxDrawing } from './characters.js';
import type { Row } from './row.js';

/** How many lines away a side looks for its top and bottom rows. */
export const FRAME_REACH = 60;
/** Terminals disagree on emoji, so the sides of one frame may differ by this many cells. */
const SLACK = 3;
/** A square box further in than this is more likely a drawing within an answer. */
const DEEPEST_SQUARE_FRAME = 1;
const CONNECTOR = /^[\s│┃║|▼▲↓↑↕⬇⬆v^]+$|^[│┃║▼▲↓↑↕⬇⬆]\s/;

/** A line's share of a frame. */
export interface Framing {
  readonly sure: boolean;
  /** From the outside in. */
  readonly borders: readonly Border[];
}

/** The rows at which a walk along a box's sides stopped. */
interface End {
  readonly index: number;
  readonly border: Border | undefined;
}

/** Tells frames, which programs draw around text, from tables and diagrams, which are text. */
export class Frames {
  private readonly borders = new Map<number, Border | undefined>();

  constructor(
    private readonly page: Page,
    /** The line as it stands, frame and all. */
    private readonly bareRow: (index: number) => Row,
  ) {}

  of(index: number): Framing | undefined {
    const outer = this.borderAt(index, 0);
    if (!outer || outer.part === 'other') return undefined;
    if (outer.part === 'left side' || outer.part === 'right side') return this.ofClippedSide(index, outer);
    const sure = this.judge(index, 0);
    if (sure === undefined) return undefined;
    const borders = [outer];
    for (let { inner } = outer; sure && inner && this.judge(index, borders.length); inner = inner.inner)
      borders.push(inner);
    return { sure, borders };
  }

  private ofClippedSide(index: number, border: Border): Framing | undefined {
    const step = border.part === 'right side' ? 1 : -1;
    const isClipped = !this.page.has(index - step) || this.bareRow(index - step).isFence;
    const isSure = isClipped && this.borderAt(index + step, 0)?.part === 'side' && this.judge(index + step, 0);
    return isSure ? { sure: true, borders: [border] } : undefined;
  }

  private borderAt(index: number, depth: number): Border | undefined {
    const { page, borders } = this;
    if (!page.has(index) || page.plainEnds[index] === page.ends[index]) return undefined;
    if (!borders.has(index))
      borders.set(index, this.bareRow(index).cells > WIDEST ? undefined : borderOf(page.line(index)));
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
    if (sides === 0 && !(cap?.isRounded && (!this.page.has(above.index - 1) || !this.page.has(below.index + 1))))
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
    return isEven && right - left >= VERY_NARROW && (!cap || left <= DEEPEST_SQUARE_FRAME);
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
    return this.page.has(index) && this.borderAt(index, 0)?.part !== 'side' && CONNECTOR.test(this.bareRow(index).text);
  }
}
