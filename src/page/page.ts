import { CR, LF, SPACE } from '../cells/ascii.js';
import { ByteText } from '../cells/byte-text.js';
import { Line } from './line.js';
import { LineTable } from './line-table.js';
import { NEIGHBOURHOOD } from './norms.js';
import type { Settings } from './settings.js';
import { Sheet } from './sheet.js';

/** The indentation of a line without text. */
export const NO_TEXT = -1;

/** All that a feature may look at: the lines in view, each measured at most once. */
export class Page extends Sheet {
  private readonly lines = new Array<Line | undefined>(this.last - this.first);
  /** Each is two more than the indentation, so that zero stands for one not yet measured. */
  private readonly indents = new Int32Array(this.last - this.first);

  line(index: number): Line {
    return (this.lines[index - this.first] ??= new Line(this, index));
  }

  /** The line's indentation, or `NO_TEXT`. Nearly always it needs no `Line`. */
  indentOf(index: number): number {
    return (this.indents[index - this.first] ||= this.measureIndent(index) + 2) - 2;
  }

  private measureIndent(index: number): number {
    const { bytes } = this;
    const end = this.ends[index];
    let at = this.starts[index];
    while (at < end && bytes[at] === SPACE) at++;
    if (at === end) return NO_TEXT;
    return bytes[at] > SPACE && bytes[at] !== 0xc2 ? at - this.starts[index] : this.line(index).indent;
  }

  /** Whether the line has a run of blanks that ends in this column, as the rows of one table do. */
  hasRunEndingAt(index: number, column: number): boolean {
    return this.has(index) && this.mayReach(index, column) && this.line(index).runs.some(({ to }) => to === column);
  }

  /** Whether blanks from this column on wipe out text that a lone CR returned over, as on a progress line. */
  overwritesText(index: number, column: number): boolean {
    const first = Math.max(this.first, index - NEIGHBOURHOOD);
    for (let above = index - 1; above >= first && this.isReturnedOver(above); above--)
      if (this.mayReach(above, column) && this.line(above).cells > column) return true;
    return false;
  }

  /** Whether the blanks at the line's end were printed to wipe out other text, and so must stay. */
  endsInErasure(index: number): boolean {
    const { bytes, starts, ends } = this;
    const isBetweenReturns =
      bytes[starts[index] - 1] === CR && bytes[ends[index]] === CR && bytes[ends[index] + 1] !== LF;
    if (this.isRedrawn(index) || (isBetweenReturns && this.indentOf(index) === NO_TEXT)) return true;
    if (!this.has(index - 1) || !this.isReturnedOver(index - 1)) return false;
    const { runs, end, cells } = this.line(index);
    const last = runs.at(-1);
    return this.overwritesText(index, last?.end === end ? last.from : cells - 1);
  }

  /** Drops what was measured of these lines, so that it is collected while that is still cheap. */
  forget(from: number, to: number): void {
    this.lines.fill(undefined, Math.max(0, from - this.first), Math.max(0, to - this.first));
  }
}

/** A page of a whole text. */
export function pageOf(bytes: Buffer, usualEnding: string, settings: Settings): Page {
  const text = new ByteText(bytes);
  const table = new LineTable();
  table.fill(text, true);
  return new Page(text, table, 0, table.count, usualEnding, settings);
}
