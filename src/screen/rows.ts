import { NO_LIMIT } from '../cells/ruler.js';
import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { passBar } from './bars.js';
import { peelDecoration } from './decoration.js';
import { Frames } from './frames.js';
import { Row } from './row.js';

/** Decoration is found for a block of lines at a time, with this much context on either side. */
const BLOCK_LINES = 36;
const CONTEXT_LINES = 30;
export const DECORATION_REACH = BLOCK_LINES + CONTEXT_LINES;

/** The lines of a page as rows of a screen, each measured once. */
export class Rows {
  private readonly bare: (Row | undefined)[];
  private readonly peeled: (Row | undefined)[];
  private readonly rows: (Row | undefined)[];
  private readonly frames = new Frames((index) => this.bareAt(index));

  /** `linesBefore` the page's index 0 in the input fix where blocks start, however the input was cut into pages. */
  constructor(
    readonly page: Page,
    private readonly linesBefore = 0,
  ) {
    const slots = (): (Row | undefined)[] => new Array<Row | undefined>(page.last - page.first);
    [this.bare, this.peeled, this.rows] = [slots(), slots(), slots()];
  }

  at(index: number): Row | undefined {
    return this.page.has(index) ? this.whole(index) : undefined;
  }

  /** The line without the decoration that the options remove. */
  whole(index: number): Row {
    return (this.rows[index - this.page.first] ??= this.measure(index));
  }

  /** The line without any decoration, whatever the options. */
  undecorated(index: number): Row {
    const { first, last } = this.page;
    const known = this.peeled[index - first];
    if (known) return known;
    const block = index - ((index + this.linesBefore) % BLOCK_LINES);
    const from = Math.max(first, block - CONTEXT_LINES);
    const rows: Row[] = [];
    for (let at = from; at < Math.min(last, block + DECORATION_REACH); at++) rows.push(this.bareRow(at));
    peelDecoration(rows);
    for (let at = Math.max(first, block); at < Math.min(last, block + BLOCK_LINES); at++)
      this.peeled[at - first] ??= rows[at - from];
    return rows[index - from];
  }

  /** Drops these rows, so that they are collected while that is still cheap. */
  forget(from: number, to: number): void {
    for (const rows of [this.bare, this.peeled, this.rows])
      rows.fill(undefined, Math.max(0, from - this.page.first), Math.max(0, to - this.page.first));
  }

  /** The rows that a line becomes once these stretches of padding are line breaks. */
  split(index: number, paddings: readonly Pick<Edit, 'start' | 'end'>[]): Row[] {
    const rows: Row[] = [];
    let start = this.page.starts[index];
    let column = 0;
    for (let at = 0; at <= paddings.length; at++) {
      const padding = paddings.at(at);
      const row = new Row(this, index, start, padding?.start ?? this.page.ends[index], column);
      if (at > 0) {
        row.rowAbove = rows[at - 1];
        rows[at - 1].rowBelow = row;
      }
      rows.push(row);
      if (!padding) break;
      row.cells += row.ruler(padding.start, padding.end).skipBlanks(NO_LIMIT).column;
      start = padding.end;
      column += row.cells;
    }
    return rows;
  }

  private bareAt(index: number): Row | undefined {
    return this.page.has(index) ? this.bareRow(index) : undefined;
  }

  private bareRow(index: number): Row {
    const { first, starts, ends } = this.page;
    return (this.bare[index - first] ??= new Row(this, index, starts[index], ends[index]));
  }

  private measure(index: number): Row {
    const { clean, unwrap } = this.page.settings;
    if (clean) return this.undecorated(index);
    if (!unwrap) return this.bareRow(index);
    const row = this.frames.peel(this.bareRow(index));
    return row.isDecorated || row.isPlain ? row : passBar(row, (at) => this.bareAt(at));
  }
}
