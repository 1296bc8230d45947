import { DEL, ESC, isDigit, isLetter, SPACE } from '../cells/ascii.js';
import { codePointOf, decodeWith } from '../cells/charsets.js';
import { withoutEscapes } from '../cells/escapes.js';
import { NO_LIMIT, type Ruler } from '../cells/ruler.js';
import type { DecorationKind } from '../page/finding.js';
import type { Line } from '../page/line.js';
import { VERY_NARROW, WIDEST } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { promptAt, type PromptLook } from '../page/prompts.js';
import { isBoxDrawing, type Kind, kindOf } from './characters.js';
import { type Lead, leadOf, NO_LEAD } from './lead.js';

/** No row of a screen has more, so the text of a longer line is read only this far. */
const LONGEST_TEXT_BYTES = 8 * WIDEST;
/** Rows that share this many first characters, digits aside, look alike. */
const OPENING = 6;
const CLOSING_BRACKET = 0x29;
/** How many rows above a program's mark is looked for. */
const VOICE_REACH = 24;

export interface Surroundings {
  readonly page: Page;
  /** The whole line as one row, if it is in view. */
  at(index: number): Row | undefined;
}

/** One row's share of some decoration: the bytes `start` to `end`, from this column of the line. */
export interface Strip extends Look {
  /** A strip that is a whole line takes its line end with it. */
  readonly side: 'left' | 'right' | 'line';
  readonly start: number;
  readonly end: number;
  readonly column: number;
}

export interface Look {
  readonly kind: DecorationKind;
  readonly sure: boolean;
  readonly reason: string;
  /** It does not belong with a strip of its kind in the row above. */
  readonly opens?: boolean;
}

/** A wrap that the screen shows, by a mark or by a row without a line number. */
export interface Wrap {
  readonly reason: string;
  /** `marked`: a mark follows the last cell, so no blank was trimmed. `cut`: rows are filled to the last cell. */
  readonly style: 'marked' | 'cut' | 'at words' | 'unknown';
  /** The empty cells before the margin, and the blanks by which the next row hangs. */
  readonly room: number;
  readonly hanging: number;
}

const NO_STRIPS: readonly Strip[] = [];

/** What was one row of the screen: a line, the text within its decoration, or the part between two stretches of padding. */
export class Row {
  readonly page: Page;
  /** It is all printable ASCII. */
  readonly isPlain: boolean;
  /** The bytes of its text, without the blanks and the frame around it. They are the same if it has none. */
  textStart = 0;
  textEnd = 0;
  /** The cells from the row's start to those two places, and to its end. */
  left = 0;
  right = 0;
  cells = 0;
  /** Terminals disagree on how many cells it takes. */
  isDisputed = false;
  /** The bytes and cells of a continuation bar and its blanks, before the first word. */
  barBytes = 0;
  barCells = 0;
  /** The line's decoration, from the outside in. What is sure lies outside the row, and what is only possible within. */
  strips = NO_STRIPS;
  /** The blanks before the left side of a frame, which count as indentation. */
  outerBlanks = 0;
  /** In a frame that leaves a blank on each side: the last column that text can fill. */
  frameEdge = 0;
  /** The column at which a divider, a scrollbar or a frame with no such blanks ends the row. */
  margin = 0;
  /** How its line ends, where decoration settles that. */
  ending: Wrap | 'real' | undefined = undefined;
  /** Set where the row next to this one is in the same line. */
  rowAbove: Row | undefined = undefined;
  rowBelow: Row | undefined = undefined;
  /** The log odds, by wording alone, that the row below goes on from this one. NaN until someone has weighed them. */
  wordingOdds = NaN;

  /** What `dividersOf` found, once it has looked. */
  dividers: readonly number[] | undefined = undefined;

  /** It opens or closes a block of code in Markdown, and so may part two pastes. */
  readonly isFence: boolean;

  private knownText: string | undefined = undefined;
  private knownLead: Lead | undefined = undefined;
  private knownOpening = -1;
  private knownPrompt: PromptLook | undefined = undefined;
  private knownHead: Row | null | undefined = undefined;
  private knownWordCells = -1;
  private knownLeastRight = -1;

  constructor(
    private readonly around: Surroundings,
    readonly index: number,
    readonly start: number,
    readonly end: number,
    /** Cells from the line's start to the row's column 0. */
    readonly column = 0,
    /** The column of its first byte. */
    readonly origin = 0,
  ) {
    this.page = around.page;
    this.isPlain = this.page.plainEnds[index] >= end;
    this.cells = this.findText(start, end, origin);
    this.isFence = this.page.text.startsWith('```', this.textStart);
  }

  /** Some of its bytes, as a row of their own. */
  part(start: number, end: number): Row {
    return new Row(this.around, this.index, start, end);
  }

  /** Some of its bytes, with all that is known of its decoration. The first of them counts as column `origin`. */
  narrowed(start: number, end: number, origin = this.columnAt(start)): Row {
    const shift = origin - this.columnAt(start);
    const row = new Row(this.around, this.index, start, end, this.column - shift, origin);
    row.strips = this.strips;
    row.outerBlanks = this.outerBlanks;
    row.frameEdge = this.frameEdge;
    row.margin = this.margin && this.margin + shift;
    row.ending = this.ending;
    return row;
  }

  /** The first byte that does not lie before this column. */
  byteAt(column: number): number {
    return this.ruler(this.start, this.end).moveTo(this.start, this.origin).advance(column).at;
  }

  columnAt(at: number): number {
    if (this.isPlain || at === this.start) return this.origin + at - this.start;
    if (at === this.textEnd) return this.right;
    return this.ruler(this.start, at).moveTo(this.start, this.origin).advance(NO_LIMIT).column;
  }

  /** Looks for the text between two bytes, the first of which is in column `from`. Returns the column of the second. */
  private findText(start: number, end: number, from: number): number {
    const { bytes } = this.page;
    if (!this.isPlain) return this.measureText(start, end, from);
    let first = start;
    let last = end;
    while (last > first && bytes[last - 1] === SPACE) last--;
    while (first < last && bytes[first] === SPACE) first++;
    this.textStart = first;
    this.textEnd = last;
    this.left = from + first - start;
    this.right = from + last - start;
    return from + end - start;
  }

  private measureText(start: number, end: number, from: number): number {
    const ruler = this.ruler(start, end).moveTo(start, from).skipBlanks(NO_LIMIT);
    const { at, column } = ruler;
    ruler.advance(NO_LIMIT);
    if (this.line.changesCharset(ruler)) return this.measureText(start, end, from);
    this.isDisputed = ruler.sawDisputed;
    this.textEnd = ruler.textEnd;
    this.right = ruler.textColumn;
    this.textStart = Math.min(at, this.textEnd);
    this.left = Math.min(column, this.right);
    return ruler.column;
  }

  /** The page's ruler, set to walk these bytes from column 0. */
  ruler(start: number, end: number, measure = this.line.firstMeasure): Ruler {
    const { ruler, plainEnds } = this.page;
    return ruler.load(start, Math.min(plainEnds[this.index], end), end, this.line.charset, measure);
  }

  get line(): Line {
    return this.page.line(this.index);
  }

  get above(): Row | undefined {
    return this.rowAbove ?? this.around.at(this.index - 1);
  }

  get below(): Row | undefined {
    return this.rowBelow ?? this.around.at(this.index + 1);
  }

  get isBlank(): boolean {
    return this.textStart === this.textEnd;
  }

  /** The blanks before its text once the decoration is gone. */
  get indent(): number {
    return this.left - this.origin + this.outerBlanks;
  }

  get trailing(): number {
    return this.cells - this.right;
  }

  /** The column at which the window or the pane ends, if that is known. */
  get width(): number | undefined {
    const given = this.page.settings.width;
    if (this.margin > 0) return this.margin;
    return given && this.strips.length > 0 ? given - this.column : given;
  }

  /** Whether decoration of this kind surely goes from the line. */
  has(kind: DecorationKind): boolean {
    return this.strips.length > 0 && this.strips.some((strip) => strip.sure && strip.kind === kind);
  }

  get isDecorated(): boolean {
    return this.strips.length > 0 && this.strips.some(({ sure }) => sure);
  }

  /** From its first word to its last, without escapes. */
  get text(): string {
    if (this.knownText !== undefined) return this.knownText;
    const start = this.textStart + this.barBytes;
    const end = Math.min(this.textEnd, start + LONGEST_TEXT_BYTES);
    return (this.knownText = this.isPlain
      ? this.page.text.slice(start, end)
      : withoutEscapes(decodeWith(this.line.charset, this.page.bytes, start, end)).replaceAll('\xa0', ' '));
  }

  get lead(): Lead {
    // Most rows open with a word, and are not decoded for this.
    return (this.knownLead ??= this.mayHaveLead ? leadOf(this.text) : NO_LEAD);
  }

  private get mayHaveLead(): boolean {
    const { bytes } = this.page;
    const at = this.textStart + this.barBytes;
    return !isLetter(bytes[at]) || bytes[at + 1] === CLOSING_BRACKET;
  }

  /** A hash of its first bytes, in which all digits count as one. */
  get opening(): number {
    if (this.knownOpening >= 0) return this.knownOpening;
    const { bytes } = this.page;
    const end = Math.min(this.textEnd, this.textStart + (this.isPlain ? OPENING : 2 * OPENING));
    let hash = 0;
    for (let at = this.textStart; at < end; at++)
      hash = (Math.imul(hash, 131) + (isDigit(bytes[at]) ? 0 : bytes[at])) & 0x3fffffff;
    return (this.knownOpening = hash);
  }

  get firstKind(): Kind {
    return kindOf(this.text.charCodeAt(0) || 0);
  }

  get lastKind(): Kind {
    return kindOf(this.text.charCodeAt(this.text.length - 1) || 0);
  }

  get firstWord(): string {
    const space = this.text.indexOf(' ');
    return space < 0 ? this.text : this.text.slice(0, space);
  }

  get lastWord(): string {
    return this.text.slice(this.text.lastIndexOf(' ') + 1);
  }

  get firstWordCells(): number {
    if (this.knownWordCells >= 0) return this.knownWordCells;
    const { bytes } = this.page;
    const start = this.textStart + this.barBytes;
    const limit = Math.min(this.textEnd, start + LONGEST_TEXT_BYTES);
    let end = start;
    let isAscii = true;
    for (; end < limit && bytes[end] !== SPACE; end++) isAscii &&= bytes[end] < DEL && bytes[end] !== ESC;
    return (this.knownWordCells = isAscii ? end - start : this.ruler(start, end).advance(NO_LIMIT).column);
  }

  get firstCodePoint(): number {
    const { bytes } = this.page;
    const at = this.textStart + this.barBytes;
    if (at === this.textEnd) return 0;
    return bytes[at] <= DEL ? bytes[at] : codePointOf(this.line.charset.read(bytes, at, this.textEnd));
  }

  /** The last UTF-16 unit of its text, or nothing. */
  get lastCharacter(): string {
    const byte = this.page.bytes[this.textEnd - 1];
    return this.isBlank ? '' : this.isPlain ? String.fromCharCode(byte) : this.text.slice(-1);
  }

  /** Part of a rule, a table or a diagram. The corner that Codex puts before output is none of these. */
  get isDrawn(): boolean {
    return isBoxDrawing(this.firstCodePoint) && this.lead.voice === undefined;
  }

  get startsWide(): boolean {
    return !this.isPlain && this.ruler(this.textStart + this.barBytes, this.end).atWideCharacter;
  }

  get prompt(): PromptLook {
    return (this.knownPrompt ??= promptAt(this.line, this.textStart, this.textEnd));
  }

  /** The row with the program's mark, or the shell's prompt, under which this one stands. */
  get head(): Row | null {
    return this.knownHead === undefined ? (this.knownHead = headOf(this)) : this.knownHead;
  }

  /** It is a command at a shell's prompt, or that command's output. */
  get isInShell(): boolean {
    return this.head !== null && !this.head.lead.voice;
  }

  /** Where its text ends, or where that of its first row does if it may be several rows with padding between. */
  get leastRight(): number {
    if (this.knownLeastRight >= 0) return this.knownLeastRight;
    const { page, index, start, textEnd } = this;
    const { minGap } = page.settings;
    const isWhole = start === page.starts[index] && this.end === page.ends[index];
    const padding =
      isWhole && this.right > VERY_NARROW && this.frameEdge === 0 && page.mayHaveRun(index, minGap)
        ? this.line.runs.find(
            ({ from, to, end }) => to >= VERY_NARROW && to - from >= minGap && from > 0 && end < textEnd,
          )
        : undefined;
    return (this.knownLeastRight = padding?.from ?? this.right);
  }

  /** Whether its text surely passes this column. */
  passes(column: number): boolean {
    return this.right > column && this.leastRight > column;
  }
}

function headOf(row: Row): Row | null {
  let other: Row | undefined = row;
  for (let steps = 0; other && steps < VOICE_REACH; other = other.above, steps++) {
    if (other.isBlank || other.left > row.left) continue;
    if (other.lead.voice || (other.left === 0 && other.prompt === 'certain')) return other;
    // A mark's text is indented, and so ends at a row that is not. A command's output need not be.
    if (other.indent === 0 && steps > 2) return commandOver(other, VOICE_REACH - steps);
  }
  return null;
}

function commandOver(row: Row, reach: number): Row | null {
  let other = row.above;
  for (let steps = 1; other && steps < reach && !other.lead.voice; other = other.above, steps++)
    if (other.left === 0 && other.prompt === 'certain') return other;
  return null;
}
