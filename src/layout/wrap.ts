import { checkedText, wholeNumber } from '../base/checks.js';
import { type CutOptions, type CutRules, cutRulesOf } from './cut-rules.js';
import { Cutter } from './cutter.js';
import { linesOf } from './hard-breaks.js';
import { MOST_CELLS } from './metrics.js';
import { replaceTabs } from './sizing.js';
import { Styles } from './styles.js';
import { Walker } from './walker.js';

export interface WrapOptions extends CutOptions {
  /** Close colours and hyperlinks at each cut, and reopen them after it. Default: false. */
  reopenStyles?: boolean;
  /** Turn tabs into spaces, with the stops counted from the start of each row. Default: false. */
  expandTabs?: boolean;
}

/** From `start` up to `end`, counted from 0. */
export interface Span {
  start: number;
  end: number;
}

export interface Row {
  /** Without a line end. */
  text: string;
  /** The line end that follows it in the source, or nothing. */
  ending: string;
  /** Its number among all rows, its source line, and its number among that line's rows. Each counts from 1. */
  number: number;
  line: number;
  segment: number;
  /** Its part of the source, with `ending` and any dropped blanks: in string indices, UTF-8 bytes and code points. */
  indices: Span;
  bytes: Span;
  codePoints: Span;
  width: number;
  isHardBreak: boolean;
  endsInSplitWord: boolean;
  /** It is wider than the limit. */
  overflows: boolean;
}

/** Wraps one text, which may arrive a whole number of lines at a time. */
export class Wrapper {
  private readonly rules: CutRules;
  private readonly room: number;
  private readonly styles: Styles | undefined;
  private readonly expandsTabs: boolean;
  private readonly reached = { number: 0, line: 0, index: 0, byte: 0, codePoint: 0 };
  private newline = '\n';

  constructor(width: number | null, options: WrapOptions | null) {
    this.rules = cutRulesOf(options);
    const isUnlimited = width === null || (typeof width === 'number' && (width === Infinity || width <= 0));
    this.room = isUnlimited ? Infinity : wholeNumber('width', width, 1, MOST_CELLS);
    this.styles = options?.reopenStyles ? new Styles() : undefined;
    this.expandsTabs = Boolean(options?.expandTabs);
  }

  *rows(text: string): Generator<Row> {
    const walker = new Walker(text, this.rules.metrics);
    let end = 0;
    for (const [line, ending] of linesOf(text)) {
      end += line.length + ending.length;
      // Escapes after the last line end, such as a colour's reset, make no row of their own.
      if (walker.moveTo(end, 0).isAtEnd) return yield* this.rowsOfLine(line + text.slice(end), ending);
      yield* this.rowsOfLine(line, ending);
    }
  }

  /** The rows as text, without the cost of describing them. A cut gets the line end of its own line. */
  wrap(text: string): string {
    let wrapped = '';
    this.newline = /\r?\n/.exec(text)?.[0] ?? this.newline;
    for (const [line, ending] of linesOf(text)) {
      if (ending.endsWith('\n')) this.newline = ending;
      const cutter = new Cutter(line, this.rules);
      wrapped += this.finished(cutter.cut(this.room).text, false, cutter);
      while (!cutter.isDone) wrapped += this.newline + this.finished(cutter.cut(this.room).text, true, cutter);
      wrapped += ending;
    }
    return wrapped;
  }

  split(text: string): [row: string | undefined, rest: string] {
    const [[line, ending] = ['', '']] = linesOf(text);
    const cutter = new Cutter(line, this.rules);
    const row = this.finished(cutter.cut(this.room).text, false, cutter);
    if (!cutter.isDone) return [row, (this.styles?.opening ?? '') + cutter.rest + text.slice(line.length)];
    return ending === '' ? [undefined, text] : [row + ending, text.slice(line.length + ending.length)];
  }

  private finished(piece: string, followsCut: boolean, { isDone }: Cutter): string {
    const { styles } = this;
    const text = this.expandsTabs ? replaceTabs(piece, this.rules.metrics) : piece;
    if (!styles) return text;
    if (!followsCut) styles.startLine();
    const opened = followsCut ? styles.opening + text : text;
    styles.read(text);
    return isDone ? opened : opened + styles.closing;
  }

  private *rowsOfLine(line: string, lineEnding: string): Generator<Row> {
    const { reached, room } = this;
    const cutter = new Cutter(line, this.rules);
    reached.line++;
    for (let segment = 1; segment === 1 || !cutter.isDone; segment++) {
      const { text, start, end, width, endsInSplitWord } = cutter.cut(room);
      const ending = cutter.isDone ? lineEnding : '';
      const source = line.slice(start, end) + ending;
      const bytes = Buffer.byteLength(source);
      const codePoints = bytes === source.length ? bytes : source.replace(/[\u{10000}-\u{10ffff}]/gu, ' ').length;
      yield {
        text: this.finished(text, segment > 1, cutter),
        ending,
        number: ++reached.number,
        line: reached.line,
        segment,
        indices: { start: reached.index, end: (reached.index += source.length) },
        bytes: { start: reached.byte, end: (reached.byte += bytes) },
        codePoints: { start: reached.codePoint, end: (reached.codePoint += codePoints) },
        width,
        isHardBreak: ending !== '',
        endsInSplitWord,
        overflows: width > room,
      };
    }
  }
}

/** The rows of the text, worked out as they are asked for. With a width of `null`, 0 or less, only its own line ends end a row. */
export function wrapRows(text: string, width: number | null, options: WrapOptions | null = {}): Generator<Row> {
  return new Wrapper(width, options).rows(checkedText(text));
}

/** The text with a line end at each cut. */
export function wrap(text: string, width: number | null, options: WrapOptions | null = {}): string {
  return new Wrapper(width, options).wrap(checkedText(text));
}

/**
 * The first row, with its line end if it has one, and the rest of the text.
 * If the text ends before the row does, there is no row yet, and all of it is the rest.
 */
export function split(
  text: string,
  width: number | null,
  options: WrapOptions | null = {},
): [row: string | undefined, rest: string] {
  return new Wrapper(width, options).split(checkedText(text));
}
