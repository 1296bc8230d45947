import { CR, ESC, LF, SPACE } from '../cells/ascii.js';
import type { ByteText } from '../cells/byte-text.js';
import { Ruler } from '../cells/ruler.js';
import { Line } from './line.js';
import { type LineTable, SURE_RUN } from './line-table.js';
import { PROMPT_BYTES } from './prompts.js';
import type { Settings } from './settings.js';

/** How many lines away, on either side, one line can be compared with another. */
export const NEIGHBOURHOOD = 3;

/** A space, or a byte of a no-break space. */
const isBlankByte = (byte: number): boolean => (byte & 0x7f) === SPACE || byte === 0xc2;

/** The lines `first` to `last` (exclusive) of a stretch of input: all that the evidence may look at. */
export class Page {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly plainEnds: Int32Array;
  readonly ruler: Ruler;
  private readonly lines: (Line | undefined)[];
  private readonly tabs: Int32Array;
  private readonly unpaddedEnds: Int32Array;
  /** Only tabs, and ambiguous letters in a single-byte code page, take more cells than bytes. */
  private readonly cellsPerByte: number;
  private readonly cellsPerTab: number;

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
    this.lines = new Array<Line | undefined>(last - first);
    this.tabs = table.tabs;
    this.plainEnds = table.plainEnds;
    this.unpaddedEnds = table.unpaddedEnds;
    this.cellsPerByte = settings.ambiguousIsWide ? 2 : 1;
    this.cellsPerTab = settings.tabstop - 1;
  }

  has(index: number): boolean {
    return index >= this.first && index < this.last;
  }

  line(index: number): Line {
    return (this.lines[index - this.first] ??= new Line(this, index));
  }

  /** Drops what was measured of these lines, so that it is collected while that is still cheap. */
  forget(from: number, to: number): void {
    this.lines.fill(undefined, Math.max(0, from - this.first), Math.max(0, to - this.first));
  }

  byteLength(index: number): number {
    return this.ends[index] - this.starts[index];
  }

  /** Whether the line can take this many cells. It rules out most lines without measuring them. */
  mayReach(index: number, cells: number): boolean {
    return this.cellsPerByte * (this.ends[index] - this.starts[index]) + this.cellsPerTab * this.tabs[index] >= cells;
  }

  /** Whether a boundary can fall in a gap that is worth weighing. Only the bytes past the first boundary are read. */
  mayHaveGap(index: number, width: number): boolean {
    const { bytes, settings } = this;
    if (settings.prompt || settings.ambiguousIsWide || this.tabs[index] > 0) return true;
    const end = this.ends[index];
    if (this.plainEnds[index] === end)
      return this.hasBlankOnBoundary(index, width) || this.mayHaveRun(index, settings.minGap);
    // A lone space counts only before a prompt or a line end.
    let followsSpace = false;
    for (let at = this.starts[index] + width - 2; at < end; at++) {
      const byte = bytes[at];
      if ((byte & 0x7f) !== SPACE) {
        if (PROMPT_BYTES[byte] && (followsSpace || byte < SPACE)) return true;
      } else if (isBlankByte(bytes[at - 1]) || bytes[at - 1] === 0 || at + 1 === end) {
        return true;
      } else {
        followsSpace ||= byte === SPACE;
      }
    }
    return this.mayHaveRun(index, settings.minGap);
  }

  /** For a line with a cell for each byte. Padding may end a cell short, or start just past a full row. */
  private hasBlankOnBoundary(index: number, width: number): boolean {
    const { bytes } = this;
    const end = this.ends[index];
    for (let at = this.starts[index] + width; at <= end; at += width) {
      if (
        bytes[at - 1] === SPACE ||
        (bytes[at - 2] === SPACE && bytes[at - 3] === SPACE) ||
        (bytes[at] === SPACE && bytes[at + 1] === SPACE)
      )
        return true;
    }
    return false;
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

  endsInBlank(index: number): boolean {
    const end = this.ends[index];
    return this.bytes[end - 1] === SPACE || (isBlankByte(this.bytes[end - 1]) && isBlankByte(this.bytes[end - 2]));
  }

  /** Whether a selection may have begun on this line, and so in the middle of a row. */
  opensPaste(index: number): boolean {
    return index === this.first || this.text.startsWith('```', this.starts[index - 1]);
  }

  endingOf(index: number): string {
    return this.bytes[this.ends[index]] === LF ? '\n' : this.text.slice(this.ends[index], this.starts[index + 1]);
  }

  /** Whether the line ends in a CR after which a program drew the row again, as a progress bar does. */
  isRedrawn(index: number): boolean {
    const next = this.starts[index + 1];
    if (this.usualEnding === '\r' || next === this.ends[index] || this.bytes[next - 1] !== CR) return false;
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
