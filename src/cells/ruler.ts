import { BACKSPACE, DEL, ESC, SPACE, TAB } from './ascii.js';
import type { ByteText } from './byte-text.js';
import { type Charset, codePointOf, sizeOf, utf8 } from './charsets.js';
import { clusterCells, LONGEST_CLUSTER } from './clusters.js';
import {
  cellsOf,
  INVALID,
  isRegionalIndicator,
  JOINS_BACK,
  JOINS_FORWARD,
  NO_BREAK_SPACE,
  traitsOf,
} from './code-points.js';
import { escapeEnd } from './escapes.js';
import { firstMarked, FOUR_SPACES, spacesIn, unprintablesIn } from './words.js';

/** How a terminal counts: by grapheme cluster, by each code point's own width, or one for each code point. */
export type Measure = 'cluster' | 'wcwidth' | 'chars';

export interface Metrics {
  readonly ambiguousIsWide: boolean;
  readonly tabstop: number;
}

/** Wider than any line, and still a small integer. */
export const NO_LIMIT = 1 << 29;

const isPrintable = (byte: number): boolean => byte >= SPACE && byte < DEL;

/** A cursor that walks along one line of bytes and counts display cells. */
export class Ruler {
  at = 0;
  column = 0;
  /** The byte and the column just past the last text walked over. Only blanks, escapes and NULs follow. */
  textEnd = 0;
  textColumn = 0;
  /** Met a cluster on which terminals disagree. */
  sawDisputed = false;
  sawInvalid = false;
  sawNonAscii = false;

  private plainEnd = 0;
  private end = 0;
  private charset: Charset = utf8;
  private measure: Measure = 'cluster';
  /** The cells of the character that `peek` last measured. */
  private peeked = 0;

  constructor(
    private readonly text: ByteText,
    private readonly metrics: Metrics,
  ) {}

  /** Chooses the line to walk and how to count it. Up to `plainEnd` it is known to be printable ASCII. */
  load(start: number, plainEnd: number, end: number, charset: Charset, measure: Measure): this {
    this.plainEnd = plainEnd;
    this.end = end;
    this.charset = charset;
    this.measure = measure;
    this.sawDisputed = this.sawInvalid = this.sawNonAscii = false;
    return this.moveTo(start, 0);
  }

  moveTo(at: number, column: number): this {
    this.at = this.textEnd = at;
    this.column = this.textColumn = column;
    return this;
  }

  get atEnd(): boolean {
    return this.at >= this.end;
  }

  /** Walks up to the first character that would reach past column `limit`, or to the line's end. */
  advance(limit: number): this {
    do this.sprint(limit, false);
    while (this.at < this.end && !isPrintable(this.text.bytes[this.at]) && this.step(limit));
    return this;
  }

  /**
   * Walks past the next run of two or more blanks, which then reaches from `textEnd` to `at`.
   * Returns false at the line's end if there is none.
   */
  passNextRun(): boolean {
    const { end } = this;
    const { bytes } = this.text;
    while (this.at < end) {
      this.sprint(NO_LIMIT, true);
      const { at } = this;
      if (at === end) break;
      if (bytes[at] !== SPACE && this.step(NO_LIMIT) && this.column === this.textColumn) continue;
      if (this.skipBlanks(NO_LIMIT).column - this.textColumn >= 2) return true;
    }
    return false;
  }

  /** Walks over ASCII, and over UTF-8 characters that join no other. Nearly all time is spent here. */
  private sprint(limit: number, stopsAtRun: boolean): void {
    const { end, at: from } = this;
    const { bytes, words } = this.text;
    let { at, column } = this;
    const { ambiguousIsWide } = this.metrics;
    const readsUtf8 = this.charset === utf8 && this.measure !== 'chars';
    const lastWord = bytes.length - 4;
    let lastStart = -1;
    let lastColumn = 0;
    if (!stopsAtRun && at < this.plainEnd && column < limit) {
      at = Math.min(this.plainEnd, at + limit - column);
      column += at - from;
    }
    while (at < end) {
      const byte = bytes[at];
      if (byte < DEL) {
        if (byte <= SPACE && (byte < SPACE || (stopsAtRun && bytes[at + 1] === SPACE))) break;
        if (column >= limit) break;
        const asciiStart = at++;
        for (const last = Math.min(end, asciiStart + limit - column) - 5; at <= last; at += 4) {
          const word = words.getInt32(at, true);
          const marks =
            unprintablesIn(word) | (stopsAtRun ? spacesIn(word) & spacesIn(words.getInt32(at + 1, true)) : 0);
          if (marks === 0) continue;
          at += firstMarked(marks);
          break;
        }
        column += at - asciiStart;
        continue;
      }
      // Four-byte characters, broken ones and the text's last are rare, and `step` takes them.
      if (!readsUtf8 || at > lastWord) break;
      const word = words.getInt32(at, true);
      let size = 3;
      let codePoint = ((word & 0x0f) << 12) | ((word & 0x3f00) >> 2) | ((word >> 16) & 0x3f);
      if ((word & 0xc0c0f0) !== 0x8080e0 || codePoint < 0x800) {
        size = 2;
        codePoint = ((word & 0x1f) << 6) | ((word >> 8) & 0x3f);
        if ((word & 0xc0e0) !== 0x80c0 || codePoint <= NO_BREAK_SPACE) break;
      }
      const traits = traitsOf(codePoint);
      const next = column + cellsOf(traits, ambiguousIsWide);
      // Half a surrogate pair joins back too.
      if (traits & (JOINS_BACK | JOINS_FORWARD) || next > limit) break;
      lastStart = at;
      lastColumn = column;
      at += size;
      column = next;
    }
    if (lastStart >= 0) {
      this.sawNonAscii = true;
      // The last character may be the base of a cluster.
      if (bytes[at - 1] > DEL && this.mayJoinBack(at)) {
        at = lastStart;
        column = lastColumn;
      }
    }

    let visible = at;
    while (visible - 4 >= from && words.getInt32(visible - 4, true) === FOUR_SPACES) visible -= 4;
    while (visible > from && bytes[visible - 1] === SPACE) visible--;
    if (visible > from) {
      this.textEnd = visible;
      this.textColumn = column - (at - visible);
    }
    this.at = at;
    this.column = column;
  }

  /** Walks over one thing that is not printable ASCII, if it fits before `limit`. */
  private step(limit: number): boolean {
    const byte = this.text.bytes[this.at];
    if (byte > DEL) {
      const next = this.peek(this.at);
      if (this.column + this.peeked > limit) return false;
      this.column += this.peeked;
      this.at = Math.abs(next);
      if (next > 0) this.markText();
    } else if (byte === TAB) {
      if (this.column >= limit) return false;
      const tabstop = this.measure === 'chars' ? 1 : this.metrics.tabstop;
      // A tab stops at the margin; it never wraps.
      this.column = Math.min(limit, (Math.floor(this.column / tabstop) + 1) * tabstop);
      this.at++;
      this.markText();
    } else if (byte === ESC) {
      this.at = escapeEnd(this.text.bytes, this.at, this.end);
    } else {
      this.at++;
      if (byte === BACKSPACE && this.column > 0) this.column--;
      if (byte !== 0) this.markText();
    }
    return true;
  }

  private markText(): void {
    this.textEnd = this.at;
    this.textColumn = this.column;
  }

  /** Walks over spaces, no-break spaces, escapes and NULs, and over `most` blanks at most. */
  skipBlanks(most: number): this {
    const { end } = this;
    const { bytes, words } = this.text;
    let { at } = this;
    let blanks = 0;
    for (; at + 4 <= end && blanks + 4 <= most && words.getInt32(at, true) === FOUR_SPACES; at += 4) blanks += 4;
    while (at < end && blanks < most) {
      const byte = bytes[at];
      if (byte === SPACE) {
        at++;
        blanks++;
      } else if (byte === ESC) {
        at = escapeEnd(bytes, at, end);
      } else if (byte === 0) {
        at++;
      } else {
        const character = byte > DEL ? this.charset.read(bytes, at, end) : 0;
        if (codePointOf(character) !== NO_BREAK_SPACE) break;
        at += sizeOf(character);
        blanks++;
      }
    }
    this.at = at;
    this.column += blanks;
    return this;
  }

  /** Whether the character at the cursor takes more than one cell. */
  get atWideCharacter(): boolean {
    if (this.atEnd || this.text.bytes[this.at] <= DEL) return false;
    this.peek(this.at);
    return this.peeked > 1;
  }

  /** Measures the non-ASCII character or cluster at `at`. Returns its end, negated for a no-break space. */
  private peek(at: number): number {
    const { bytes } = this.text;
    const character = this.charset.read(bytes, at, this.end);
    const codePoint = codePointOf(character);
    const next = at + sizeOf(character);
    this.peeked = 1;
    if (codePoint === NO_BREAK_SPACE) return -next;
    this.sawNonAscii = true;
    if (codePoint === INVALID) this.sawInvalid = true;
    if (this.measure === 'chars') return next;

    const traits = traitsOf(codePoint);
    this.peeked = cellsOf(traits, this.metrics.ambiguousIsWide);
    if (this.measure === 'wcwidth') return next;
    const joins = traits & (JOINS_BACK | JOINS_FORWARD) || this.mayJoinBack(next);
    return joins ? this.peekCluster(at, (traits & JOINS_BACK) !== 0) : next;
  }

  private mayJoinBack(at: number): boolean {
    const { bytes } = this.text;
    if (at >= this.end || bytes[at] <= DEL) return false;
    return (traitsOf(codePointOf(this.charset.read(bytes, at, this.end))) & JOINS_BACK) !== 0;
  }

  private peekCluster(start: number, lacksBase: boolean): number {
    const { bytes } = this.text;
    const { ambiguousIsWide } = this.metrics;
    // The ASCII base of a keycap has been counted already.
    const base = lacksBase ? this.text.slice(start - 1, start).replace(/[^\d#*]/, '') : '';
    let cluster = base;
    let sumOfParts = 0;
    let at = start;
    for (let count = 0, previous = 0; at < this.end && bytes[at] > DEL && count < LONGEST_CLUSTER; count++) {
      const character = this.charset.read(bytes, at, this.end);
      const codePoint = codePointOf(character);
      if (codePoint === INVALID || codePoint === NO_BREAK_SPACE) break;
      if (count > 0 && !joinsCluster(previous, codePoint, count)) break;
      cluster += String.fromCodePoint(codePoint);
      sumOfParts += cellsOf(traitsOf(codePoint), ambiguousIsWide);
      previous = codePoint;
      at += sizeOf(character);
    }
    if (at === start) return start + sizeOf(this.charset.read(bytes, start, this.end));
    this.peeked = clusterCells(cluster, ambiguousIsWide) - base.length;
    if (this.peeked !== sumOfParts) this.sawDisputed = true;
    return at;
  }
}

function joinsCluster(previous: number, codePoint: number, count: number): boolean {
  if (traitsOf(codePoint) & JOINS_BACK) return true;
  if (isRegionalIndicator(previous)) return count === 1 && isRegionalIndicator(codePoint);
  return (traitsOf(previous) & JOINS_FORWARD) !== 0;
}
