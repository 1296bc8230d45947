import { ESC, TAB } from '../cells/ascii.js';
import { escapeEnd, onlyEscapes } from '../cells/escapes.js';
import {
  type BreakRule,
  breakRuleFor,
  hasNoBreakMark,
  isBlank,
  isInWord,
  mustNotEndRow,
  mustNotStartRow,
} from './breaks.js';
import type { CutRules } from './cut-rules.js';
import { isCloser } from './styles.js';
import { Walker } from './walker.js';

export interface Piece {
  readonly text: string;
  /** The part of the line that it stands for. */
  readonly start: number;
  readonly end: number;
  readonly width: number;
  readonly endsInSplitWord: boolean;
}

/** How far a row could reach, and the last place up to there at which it may end. */
interface Fit {
  readonly end: number;
  readonly lastBreak: number;
  /** The first code point of the grapheme before `end`. */
  readonly before: number;
}

/** The one wrapping engine. It takes pieces of any width off the front of a line. */
export class Cutter {
  private at = 0;
  /** The right half of a wide character that the last cut went through. */
  private carried = '';
  private readonly walker: Walker;
  private readonly mayBreak: BreakRule;

  constructor(
    private readonly line: string,
    private readonly rules: CutRules,
  ) {
    this.walker = new Walker(line, rules.metrics);
    this.mayBreak = breakRuleFor(rules.boundary, line);
  }

  /** What is still to be cut. */
  get rest(): string {
    return this.carried + this.line.slice(this.at);
  }

  get isDone(): boolean {
    return this.at >= this.line.length && this.carried === '';
  }

  /** The next piece of up to `room` cells. It starts in column `origin`, and a word moved down would get `nextRoom`. */
  cut(room: number, origin: number = 0, nextRoom: number = room): Piece {
    const piece = this.takePiece(room, origin, nextRoom);
    if (piece.width > 0 || this.isDone || this.rules.blanks !== 'trim') return piece;
    // Trimming left nothing of an indent whose first word moved down, so that word starts this row.
    const next = this.takePiece(room, origin, nextRoom);
    return { ...next, text: piece.text + next.text, start: piece.start };
  }

  private takePiece(room: number, origin: number, nextRoom: number): Piece {
    const { line, walker, rules, at: start, carried } = this;
    if (room === 0) return { text: '', start, end: start, width: 0, endsInSplitWord: false };
    const limit = origin + room;
    const column = origin + (carried ? 1 : 0);
    this.carried = '';
    const fit = this.fit(column, limit, rules.splitWide !== undefined || carried !== '' ? -1 : column);
    if (fit.end === line.length) {
      this.at = line.length;
      return {
        text: carried + line.slice(start),
        start,
        end: line.length,
        width: walker.widest - origin,
        endsInSplitWord: false,
      };
    }

    const halves =
      walker.column === limit - 1 && walker.nextColumn === limit + 1 && walker.code !== TAB
        ? rules.splitWide
        : undefined;
    const wideEnd = walker.end;
    const isTrimmed = rules.blanks === 'trim' && isBlank(walker.code);
    const ending = this.wordEnding(fit, column, limit, nextRoom);
    let { end, mark } = ending;
    if (!mark) end = this.runIn(this.runOut(end, column));
    const { at: textEnd, widest } =
      rules.blanks === 'trim'
        ? this.trailing(end, column, isBlank)
        : { at: end, widest: walker.moveTo(start, column).takeUpTo(end).widest };
    const width = widest - origin;
    if (halves && end === fit.end && !mark && !isTrimmed) {
      [mark, this.carried] = halves;
      end = wideEnd;
    } else if (end === start && !carried && !isTrimmed) {
      // Nothing fits, and nothing can be halved.
      this.at = this.afterClosers(wideEnd);
      return {
        text: line.slice(start, this.at),
        start,
        end: this.at,
        width: walker.moveTo(start, column).takeUpTo(wideEnd).widest - origin,
        endsInSplitWord: false,
      };
    }
    if (rules.blanks !== 'keep') end = walker.moveTo(end, 0).takeWhile(({ code }) => isBlank(code)).at;
    this.at = this.afterClosers(end);
    const text = carried + line.slice(start, textEnd) + mark + onlyEscapes(line.slice(textEnd, this.at));
    return {
      text,
      start,
      end: this.at,
      width: width + (mark ? 1 : 0),
      endsInSplitWord: ending.isSplit && !walker.moveTo(end, 0).isAtEnd,
    };
  }

  /** Leaves the walker at the first grapheme that does not fit. One in column `forced` is taken even so. */
  private fit(column: number, limit: number, forced: number): Fit {
    const { line, walker, mayBreak, at: start } = this;
    let lastBreak = start;
    let before = -1;
    for (walker.moveTo(start, column); ; walker.take()) {
      const from = walker.at;
      if (walker.takePlain(from + limit - walker.column).at > from) {
        lastBreak = this.lastPlainBreak(from, walker.at, before) ?? lastBreak;
        before = line.charCodeAt(walker.at - 1);
      }
      if (!walker.peek()) return { end: line.length, lastBreak, before };
      if (before >= 0 && mayBreak(before, walker.code, walker.start)) lastBreak = walker.at;
      if (walker.nextColumn > Math.max(limit, walker.column) && walker.column > forced)
        return { end: walker.at, lastBreak, before };
      before = walker.code;
    }
  }

  /** The last place at which a row may end in a stretch of ASCII that follows the code point `before`. */
  private lastPlainBreak(from: number, to: number, before: number): number | undefined {
    const { line, mayBreak } = this;
    for (let at = to - 1; at > from; at--) if (mayBreak(line.charCodeAt(at - 1), line.charCodeAt(at), at)) return at;
    return before >= 0 && mayBreak(before, line.charCodeAt(from), from) ? from : undefined;
  }

  /** Where the row ends, given the word that may straddle the margin. */
  private wordEnding(
    { end, lastBreak, before }: Fit,
    column: number,
    limit: number,
    nextRoom: number,
  ): { end: number; mark: string; isSplit: boolean } {
    const { walker, rules, at: start } = this;
    const after = walker.code;
    const isInsideWord = before >= 0 && isInWord(before) && isInWord(after);
    if (lastBreak === end || this.hangs(after)) return { end, mark: '', isSplit: isInsideWord };
    const fills = rules.longWords === 'fill';
    const couldMoveDown = lastBreak > start && this.walkWord(lastBreak, nextRoom);
    if (couldMoveDown && (!fills || hasNoBreakMark(this.line.slice(lastBreak, walker.at))))
      return { end: lastBreak, mark: '', isSplit: false };
    if (rules.longWords === 'keep') {
      const followsText = walker.moveTo(start, 0).takeWhile(({ code }) => isBlank(code)).at < lastBreak;
      if (!followsText) this.walkWord(lastBreak, Infinity);
      return { end: followsText ? lastBreak : walker.at, mark: '', isSplit: false };
    }
    const unmarked = { end, mark: '', isSplit: true };
    if (rules.longWords === 'split' || (!fills && !isInsideWord)) return unmarked;
    const shorter = this.fit(column, limit - 1, -1);
    if (shorter.end <= lastBreak) return lastBreak > start ? { end: lastBreak, mark: '', isSplit: false } : unmarked;
    // A hyphen belongs between letters only.
    if (isInWord(shorter.before) && isInWord(walker.code)) return { end: shorter.end, mark: '-', isSplit: true };
    return isInsideWord ? { ...unmarked, end: shorter.end } : unmarked;
  }

  /** A blank that will be dropped need not fit. */
  private hangs(code: number): boolean {
    return this.rules.blanks !== 'keep' && isBlank(code);
  }

  /** Walks to the end of the word at `from`, unless it is wider than `room`. */
  private walkWord(from: number, room: number): boolean {
    const { walker } = this;
    let before = -1;
    for (walker.moveTo(from, 0); walker.peek(); walker.take()) {
      if (before >= 0 && (this.mayBreak(before, walker.code, walker.start) || this.hangs(walker.code))) break;
      if (walker.nextColumn > room) return false;
      before = walker.code;
    }
    return true;
  }

  /** Where the graphemes that pass the test at the row's end begin, the furthest column before them, and their cells. */
  private trailing(
    end: number,
    column: number,
    holds: (code: number) => boolean,
  ): { at: number; widest: number; cells: number } {
    const walker = this.walker.moveTo(this.at, column);
    let { at, widest, column: from } = walker;
    for (;;) {
      const { at: plainStart, widest: widestBefore } = walker;
      let kept = walker.takePlain(end).at;
      while (kept > plainStart && holds(this.line.charCodeAt(kept - 1))) kept--;
      if (kept > plainStart) {
        at = kept;
        from = walker.column - (walker.at - kept);
        widest = Math.max(widestBefore, from);
      }
      if (!walker.peek() || walker.start >= end) return { at, widest, cells: walker.column - from };
      walker.take();
      if (!holds(walker.code)) ({ at, widest, column: from } = walker);
    }
  }

  private runOut(end: number, column: number): number {
    if (this.rules.runOut === 0 || this.walker.moveTo(end, 0).isAtEnd) return end;
    const { at, cells } = this.trailing(end, column, mustNotEndRow);
    return at > this.at && cells <= this.rules.runOut ? at : end;
  }

  private runIn(end: number): number {
    const { runIn } = this.rules;
    return runIn === 0
      ? end
      : this.walker.moveTo(end, 0).takeWhile(({ code, nextColumn }) => mustNotStartRow(code) && nextColumn <= runIn).at;
  }

  /** Escapes that end a style stay with their row, and so do any that no text follows. */
  private afterClosers(from: number): number {
    const { line } = this;
    if (line.charCodeAt(from) !== ESC) return from;
    if (this.walker.moveTo(from, 0).isAtEnd) return line.length;
    let at = from;
    while (line.charCodeAt(at) === ESC && isCloser(line.slice(at, escapeEnd(line, at)))) at = escapeEnd(line, at);
    return at;
  }
}
