import { sizeOf } from '../cells/charsets.js';
import { NO_LIMIT } from '../cells/ruler.js';
import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { isUpright } from './borders.js';
import { isBoxDrawing } from './characters.js';
import { Frames, type Framing } from './frames.js';
import { Row } from './row.js';

const COMMAND_BAR = 0x2502;
const MESSAGE_BAR = 0x258c;
/** Codex shows only the first few rows of a command. */
const MOST_BARRED_ROWS = 12;

/** The lines of a page as rows of a screen, each measured once. */
export class Rows {
  private readonly rows: (Row | undefined)[];
  private readonly framings = new Map<number, Framing>();
  private readonly frames: Frames | undefined;

  constructor(readonly page: Page) {
    this.rows = new Array<Row | undefined>(page.last - page.first);
    const bareRows = new Map<number, Row>();
    const bareRow = (index: number): Row =>
      bareRows.get(index) ?? (bareRows.set(index, this.bareRow(index)).get(index) as Row);
    this.frames = page.settings.unwrap ? new Frames(page, bareRow) : undefined;
  }

  at(index: number): Row | undefined {
    return this.page.has(index) ? this.whole(index) : undefined;
  }

  whole(index: number): Row {
    return (this.rows[index - this.page.first] ??= this.measure(index));
  }

  framingOf(index: number): Framing | undefined {
    return this.whole(index).isPlain ? undefined : this.framings.get(index);
  }

  /** The row of what a frame encloses. */
  inside(index: number, framing: Framing): Row {
    const row = this.bareRow(index);
    lookInside(row, framing);
    return row;
  }

  /** Drops these rows, so that they are collected while that is still cheap. */
  forget(from: number, to: number): void {
    this.rows.fill(undefined, Math.max(0, from - this.page.first), Math.max(0, to - this.page.first));
  }

  /** The rows that a line becomes once these stretches of padding are line breaks. */
  split(index: number, paddings: readonly Pick<Edit, 'start' | 'end'>[]): Row[] {
    const rows: Row[] = [];
    let start = this.page.starts[index];
    let column = 0;
    for (let rank = 0; rank <= paddings.length; rank++) {
      const padding = paddings.at(rank);
      const row = new Row(this, index, start, padding?.start ?? this.page.ends[index], column);
      if (rank > 0) {
        row.rowAbove = rows[rank - 1];
        rows[rank - 1].rowBelow = row;
      }
      rows.push(row);
      if (!padding) break;
      row.cells += row.ruler(padding.start, padding.end).skipBlanks(NO_LIMIT).column;
      start = padding.end;
      column += row.cells;
    }
    return rows;
  }

  private bareRow(index: number): Row {
    return new Row(this, index, this.page.starts[index], this.page.ends[index]);
  }

  private measure(index: number): Row {
    const row = this.bareRow(index);
    if (!this.frames || row.isPlain) return row;
    const first = row.firstCodePoint;
    const mayBeFramed = isBoxDrawing(first) || this.page.opensPaste(index);
    const framing = mayBeFramed ? this.frames.of(index) : undefined;
    if (framing) this.framings.set(index, framing);
    if (framing?.sure) lookInside(row, framing);
    else if (first === MESSAGE_BAR || (first === COMMAND_BAR && this.continuesCommand(index))) passBar(row);
    return row;
  }

  /** Whether the bars above this one lead up to a command of Codex's. */
  private continuesCommand(index: number): boolean {
    for (let at = index - 1; this.page.has(at) && index - at <= MOST_BARRED_ROWS; at--) {
      const row = this.bareRow(at);
      if (!isUpright(row.firstCodePoint)) return row.lead.voice === 'call' || /^(?:Ran|Running) /.test(row.text);
    }
    return false;
  }
}

/** Narrows the row to what its frame encloses. */
function lookInside(row: Row, { borders }: Framing): void {
  const { part, innerStart, innerEnd } = borders[borders.length - 1];
  const columnOf = (at: number): number => row.ruler(row.start, at).advance(NO_LIMIT).column;
  const outerLeft = row.left;
  const from = columnOf(innerStart);
  row.frameEdge = row.findText(innerStart, innerEnd, from) - 1;
  if (part === 'left side') row.frameEdge = NO_LIMIT;
  // Each side goes with one blank.
  const isSide = part === 'side' || part === 'left side';
  row.frameCells = isSide ? Math.min(2 * borders.length, row.left - outerLeft) : row.left - outerLeft;
}

function passBar(row: Row): void {
  const barEnd = row.textStart + sizeOf(row.line.charset.read(row.page.bytes, row.textStart, row.textEnd));
  const { at, column } = row.ruler(barEnd, row.textEnd).skipBlanks(NO_LIMIT);
  if (column === 0) return;
  row.barBytes = at - row.textStart;
  row.barCells = 1 + column;
}
