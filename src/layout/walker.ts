import { BACKSPACE, DEL, ESC, SPACE, TAB } from '../cells/ascii.js';
import { escapeEnd } from '../cells/escapes.js';
import { graphemeEnd } from './graphemes.js';
import { isHardBreak } from './hard-breaks.js';
import { graphemeCells, type TextMetrics } from './metrics.js';

const PRINTABLE_ASCII = /[ -~]*/y;
/** No character below this joins the one before it. */
const FIRST_MARK = 0x300;
const UNDERSCORE = 0x5f;
/** How groff underlines a wide character. */
const WIDE_UNDERLINE = '__\b\b';

/**
 * A cursor that walks along a string one grapheme at a time, past escapes, and counts display cells.
 * Graphemes that backspaces put on top of each other, as man prints bold and underlined text, count as one.
 */
export class Walker {
  /** Just past the last grapheme taken. */
  at = 0;
  column = 0;
  /** The furthest column reached, which a backspace or a line end does not take back. */
  widest = 0;

  // The grapheme that `peek` found: its first code point, its place, and the column after it.
  code = 0;
  start = 0;
  end = 0;
  nextColumn = 0;

  // The last stretch found in which each character is a grapheme of one cell.
  private plainStart = 0;
  private plainEnd = 0;

  constructor(
    readonly text: string,
    private readonly metrics: TextMetrics,
  ) {}

  moveTo(at: number, column: number): this {
    this.at = at;
    this.column = this.widest = column;
    return this;
  }

  /** Looks at the next grapheme. Returns false if only escapes are left. */
  peek(): boolean {
    const { text, column, metrics } = this;
    let start = this.at;
    while (start < text.length && text.charCodeAt(start) === ESC) start = escapeEnd(text, start);
    if (start >= text.length) return false;
    const code = (this.code = text.codePointAt(start) ?? 0);
    this.start = start;
    if (isControl(code)) {
      this.end = start + 1;
      this.nextColumn = columnAfterControl(code, column, metrics.tabSize);
    } else {
      this.end = graphemeEnd(text, start);
      this.nextColumn = column + graphemeCells(text, start, this.end, code, metrics);
      if (code === UNDERSCORE && text.startsWith(WIDE_UNDERLINE, start)) this.addOverstrikes(this.end + 1);
      else if (this.end < text.length && text.charCodeAt(this.end) === BACKSPACE) this.addOverstrikes(this.end);
    }
    return true;
  }

  /** Extends what `peek` found by each grapheme struck over it, from the backspace at `from` on. */
  private addOverstrikes(from: number): void {
    const { text, column } = this;
    for (let at = from; text.charCodeAt(at) === BACKSPACE; at = this.end) {
      const backspaces = text.charCodeAt(at + 1) === BACKSPACE ? 2 : 1;
      const start = at + backspaces;
      const code = text.codePointAt(start) ?? 0;
      if (isControl(code)) return;
      const end = graphemeEnd(text, start);
      const cells = Math.max(this.nextColumn - column, graphemeCells(text, start, end, code, this.metrics));
      // More backspaces than cells reach into the text before.
      if (cells < backspaces) return;
      if (code !== UNDERSCORE && code !== SPACE) this.code = code;
      this.end = end;
      this.nextColumn = column + cells;
    }
  }

  /** Steps over the grapheme that `peek` found. */
  take(): void {
    this.at = this.end;
    this.column = this.nextColumn;
    if (this.column > this.widest) this.widest = this.column;
  }

  takeUpTo(end: number): this {
    while (this.takePlain(end).at < end && this.peek() && this.start < end) this.take();
    return this;
  }

  /** Takes graphemes for as long as they end within `limit` columns. */
  takeWithin(limit: number): this {
    while (this.takePlain(this.at + limit - this.column).peek() && this.nextColumn <= limit) this.take();
    return this;
  }

  /** Takes printable ASCII in one stride, up to index `end` at most. */
  takePlain(end: number): this {
    const { text, at } = this;
    if (at < this.plainStart || at >= this.plainEnd) {
      if (
        at >= end ||
        at >= text.length ||
        text.charCodeAt(at) < SPACE ||
        text.charCodeAt(at) >= DEL ||
        this.metrics.widthOf
      )
        return this;
      PRINTABLE_ASCII.lastIndex = this.plainStart = at;
      PRINTABLE_ASCII.test(text);
      const { lastIndex } = PRINTABLE_ASCII;
      const next = lastIndex < text.length ? text.charCodeAt(lastIndex) : 0;
      // A mark joins the last character, and an overstrike may join the last two.
      this.plainEnd = lastIndex - (next >= FIRST_MARK ? 1 : next === BACKSPACE ? 2 : 0);
    }
    this.at = Math.max(at, Math.min(end, this.plainEnd));
    this.column += this.at - at;
    if (this.column > this.widest) this.widest = this.column;
    return this;
  }

  /** Takes graphemes for as long as they pass the test. */
  takeWhile(holds: (walker: this) => boolean): this {
    while (this.peek() && holds(this)) this.take();
    return this;
  }

  get isAtEnd(): boolean {
    return !this.peek();
  }

  get grapheme(): string {
    return this.text.slice(this.start, this.end);
  }
}

const isControl = (code: number): boolean => code < SPACE || (code >= DEL && (code === DEL || isHardBreak(code)));

function columnAfterControl(code: number, column: number, tabSize: number): number {
  if (code === TAB) return column + tabSize - (column % tabSize);
  if (code === BACKSPACE) return Math.max(0, column - 1);
  return isHardBreak(code) ? 0 : column;
}
