import { CR, ESC, LF, SPACE } from '../cells/ascii.js';
import type { ByteText } from '../cells/byte-text.js';
import { Ruler } from '../cells/ruler.js';
import { type LineTable, SURE_RUN } from './line-table.js';
import { USUAL_INDENT } from './norms.js';
import type { Settings } from './settings.js';

const BACKTICK = 0x60;

/** A space, or a byte of a no-break space. */
export const isBlankByte = (byte: number): boolean => (byte & 0x7f) === SPACE || byte === 0xc2;

/** The lines `first` to `last` (exclusive) of a piece of input, and what their bytes tell unmeasured. */
export class Sheet {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly plainEnds: Int32Array;
  readonly ruler: Ruler;
  readonly tabs: Int32Array;
  private readonly unpaddedEnds: Int32Array;
  /** Only tabs, and ambiguous letters in a single-byte code page, take more cells than bytes. */
  private readonly cellsPerByte: number;
  private readonly cellsPerTab: number;
  private knownFences: boolean | undefined = undefined;

  constructor(
    readonly text: ByteText,
    table: LineTable,
    readonly first: number,
    readonly last: number,
    /** The line end of the input's first line. */
    readonly usualEnding: string,
    readonly settings: Settings,
  ) {
    this.bytes = text.bytes;
    this.starts = table.starts;
    this.ends = table.ends;
    this.ruler = new Ruler(text, settings);
    this.tabs = table.tabs;
    this.plainEnds = table.plainEnds;
    this.unpaddedEnds = table.unpaddedEnds;
    this.cellsPerByte = settings.ambiguousIsWide ? 2 : 1;
    this.cellsPerTab = settings.tabstop - 1;
  }

  has(index: number): boolean {
    return index >= this.first && index < this.last;
  }

  byteLength(index: number): number {
    return this.ends[index] - this.starts[index];
  }

  /** Whether two lines have the same bytes. */
  areSame(first: number, second: number): boolean {
    const { bytes, starts, ends } = this;
    return (
      this.byteLength(first) === this.byteLength(second) &&
      bytes[ends[first] - 1] === bytes[ends[second] - 1] &&
      bytes.compare(bytes, starts[first], ends[first], starts[second], ends[second]) === 0
    );
  }

  /** Whether the line can take this many cells. It rules out most lines without measuring them. */
  mayReach(index: number, cells: number): boolean {
    return this.cellsPerByte * (this.ends[index] - this.starts[index]) + this.cellsPerTab * this.tabs[index] >= cells;
  }

  /** Whether the line can hold this many blanks in a row after some text. It looks at few of its bytes. */
  mayHaveRun(index: number, blanks: number): boolean {
    const { bytes } = this;
    const end = this.ends[index];
    const start = this.starts[index];
    const unpaddedEnd = blanks < SURE_RUN ? start : this.unpaddedEnds[index];
    for (let at = Math.max(start + blanks, unpaddedEnd); at < end; at += blanks) {
      if (!isBlankByte(bytes[at])) continue;
      let first = at;
      while (first > start && isBlankByte(bytes[first - 1])) first--;
      while (at < end && isBlankByte(bytes[at])) at++;
      if (at - first >= blanks && first > start) return true;
    }
    return false;
  }

  /** Whether the line can start with this many blanks. */
  mayBeIndented(index: number, blanks: number): boolean {
    const { bytes } = this;
    const start = this.starts[index];
    let at = start + blanks - 1;
    while (at >= start && isBlankByte(bytes[at])) at -= 3;
    return at < start;
  }

  endsInBlank(index: number): boolean {
    const end = this.ends[index];
    return this.bytes[end - 1] === SPACE || (isBlankByte(this.bytes[end - 1]) && isBlankByte(this.bytes[end - 2]));
  }

  /** Whether a selection may have begun on this line, and so in the middle of a row. */
  opensPaste(index: number): boolean {
    return index === this.first || this.isFence(index - 1);
  }

  /** Most pages have none, and then no line need be asked. */
  get mayHaveFences(): boolean {
    return (this.knownFences ??= this.bytes.subarray(this.starts[this.first], this.starts[this.last]).includes('```'));
  }

  /** Whether the line is one of Markdown's, which open and close a block of code. */
  isFence(index: number): boolean {
    let at = this.starts[index];
    for (const last = at + USUAL_INDENT; at < last && this.bytes[at] === SPACE;) at++;
    return this.bytes[at] === BACKTICK && this.text.startsWith('```', at);
  }

  endingOf(index: number): string {
    return this.bytes[this.ends[index]] === LF ? '\n' : this.text.slice(this.ends[index], this.starts[index + 1]);
  }

  /** Whether the line ends in a lone CR, in a text whose lines end otherwise. What follows is drawn over it. */
  isReturnedOver(index: number): boolean {
    const next = this.starts[index + 1];
    return this.usualEnding !== '\r' && next > this.ends[index] && this.bytes[next - 1] === CR;
  }

  /** Whether the line ends in a CR after which a program drew the row again, as a progress bar does. */
  isRedrawn(index: number): boolean {
    if (!this.isReturnedOver(index)) return false;
    const next = this.starts[index + 1];
    const text = this.text.slice(this.starts[index], this.ends[index]);
    if (/[\x1b%]/.test(text)) return true;
    return (
      this.has(index + 1) &&
      (this.bytes[next] === ESC || this.text.slice(next, this.ends[index + 1]).startsWith(text.slice(0, 4)))
    );
  }

  /** The line end for a break restored in this line. */
  breakFor(index: number): string {
    if (this.isRedrawn(index)) return this.usualEnding;
    return this.endingOf(index) || (this.has(index - 1) ? this.breakFor(index - 1) : this.usualEnding);
  }
}
