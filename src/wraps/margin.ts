import { NO_LIMIT } from '../cells/ruler.js';
import type { Line } from '../page/line.js';
import type { Page } from '../page/page.js';
import { REACH } from '../page/norms.js';
import { type Declaration, declaredWidths, ruleWidth } from '../page/stated-widths.js';
import { Row } from './row.js';

/** Filled text has many lines that end within this many cells of its margin. */
const RAG = 5;
/** More lines than this add no certainty, so the survey stops. */
const ENOUGH = 12;

/** What the lines around a row say of a right margin at some width. The survey ends at a longer line. */
export interface Margin {
  stated: boolean;
  /** No line in reach is longer. */
  isWall: boolean;
  /** Lines that end at the margin and open unlike the row, and those that open like it. */
  peers: number;
  twins: number;
  rules: number;
  /** Lines that end just short of the margin. */
  ragged: number;
  /** Lines that end at the margin in a space, and in many. */
  spaced: number;
  padded: number;
  lines: number;
}

/** Measures each line of a page once, and surveys the lines around a row. */
export class Margins {
  private readonly rows: (Row | undefined)[] = [];
  private readonly declarations: Declaration[];

  constructor(private readonly page: Page) {
    this.declarations = declaredWidths(page);
  }

  row(index: number): Row {
    return (this.rows[index - this.page.first] ??= new Row(this.page.line(index)));
  }

  /** The widths that the line's last row could have filled, had the next line been part of it. */
  widthsFilledBy(index: number): number[] {
    const { line } = this.row(index);
    const widths = [line.cells, ...cellsByCodePoint(line)];
    const mayBeShort = this.page.has(index + 1) && this.row(index + 1).startsWide;
    return mayBeShort ? [...widths, ...widths.map((cells) => cells + 1)] : widths;
  }

  fills(index: number, width: number): boolean {
    const { line } = this.row(index);
    const isAscii = line.cells === line.end - line.start;
    return (
      line.cells === width ||
      (line.cells < width && !(isAscii && line.cells < width - 1) && this.widthsFilledBy(index).includes(width))
    );
  }

  survey(row: Row, width: number): Margin {
    const { page } = this;
    const { index } = row.line;
    const stated =
      page.settings.width === width ||
      this.declarations.some((other) => other.width === width && Math.abs(other.index - index) < REACH);
    const margin: Margin = {
      stated,
      isWall: true,
      peers: 0,
      twins: 0,
      rules: 0,
      ragged: 0,
      spaced: 0,
      padded: 0,
      lines: 0,
    };
    for (const step of [-1, 1]) {
      const enough = margin.peers + ENOUGH;
      for (let at = index + step; page.has(at) && Math.abs(at - index) < REACH && margin.peers < enough; at += step) {
        if (page.text.startsWith('```', page.starts[at]) || !this.tally(margin, row, at, width)) break;
      }
    }
    return margin;
  }

  private tally(margin: Margin, row: Row, index: number, width: number): boolean {
    const other = this.row(index);
    const { cells } = other.line;
    if (cells > width && !isPaddedAt(other.line, width)) return (margin.isWall = false);
    margin.lines++;
    if (cells > width || this.fills(index, width)) {
      if (other.opening === row.opening) margin.twins++;
      else margin.peers++;
      if (ruleWidth(this.page, index) === width) margin.rules++;
      if (this.page.endsInBlank(index)) margin[other.text.endsWith(' '.repeat(RAG)) ? 'padded' : 'spaced']++;
    } else if (cells >= width - RAG) {
      margin.ragged++;
    }
    return true;
  }
}

/** The line's width on an older terminal, where that differs. */
function cellsByCodePoint(line: Line): number[] {
  if (line.page.settings.measure !== 'auto' || line.cells === line.end - line.start) return [];
  const cells = line.ruler('wcwidth').advance(NO_LIMIT).column;
  return cells === line.cells ? [] : [cells];
}

/** Such a line is several rows, so its length says nothing against the width. */
function isPaddedAt(line: Line, width: number): boolean {
  return line.runs.some(
    ({ from, to }) => from > 0 && to - from >= line.page.settings.minGap && (to % width === 0 || from === width),
  );
}
