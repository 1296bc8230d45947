import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { Cuts } from './cut.js';
import { type Join, Judge } from './judge.js';
import type { WrapModel } from './model.js';
import type { Row } from './row.js';
import { Rows } from './rows.js';

/** Finds the joins of a page, line by line. */
export class Joins {
  readonly rows: Rows;
  readonly cuts: Cuts;
  readonly judge: Judge;

  constructor(
    private readonly page: Page,
    model: WrapModel,
  ) {
    this.rows = new Rows(page);
    this.cuts = new Cuts(this.rows);
    this.judge = new Judge(model);
  }

  /** The rows of a line, given its sure lost breaks. */
  rowsOf(index: number, breaks: readonly Edit[]): Row[] {
    return breaks.length === 0 ? [this.rows.whole(index)] : this.rows.split(index, breaks);
  }

  /** The joins across padding, in order. */
  within(rows: readonly Row[], breaks: readonly Edit[]): Join[] {
    const joins: Join[] = [];
    for (const cut of this.cuts.withinLine(rows[0].index, breaks)) {
      const join = this.judge.bestCut([cut]);
      if (join) joins.push(join);
    }
    if (!this.page.settings.unwrap || breaks.length === 0) return joins;
    const cutAt = new Set(joins.filter(({ sure }) => sure).map(({ row }) => row.textEnd));
    breaks.forEach(({ replacement }, rank) => {
      const row = rows[rank];
      const join = cutAt.has(row.textEnd) ? undefined : this.judge.wordWrap({ row, next: rows[rank + 1] });
      if (join?.sure && !holdsEmptyRow(replacement)) joins.push(join);
    });
    return joins.sort((a, b) => a.row.textEnd - b.row.textEnd);
  }

  /** The join of a line's last row with the next line. `known` is the width of a break in the line. */
  atLineEnd(row: Row, known?: number): Join | undefined {
    const next = row.below;
    if (!next || this.isTitle(row) || this.isTitle(next)) return undefined;
    const seam = { row, next };
    const { unwrap } = this.page.settings;
    // A terminal starts its next row at the very edge, so behind a gutter a program did the wrapping.
    const isBehindGutter = unwrap && next.left > 0 && row.left + row.lead.markCells > 0;
    const cut = isBehindGutter ? undefined : this.judge.bestCut(this.cuts.atLineEnd(seam, known));
    if (!unwrap || (cut?.sure && next.left === 0)) return cut;
    const wrap = this.judge.wordWrap(seam);
    return wrap?.sure || !cut ? wrap : cut;
  }

  private isTitle(row: Row): boolean {
    const part = row.frameEdge > 0 ? this.rows.framingOf(row.index)?.borders.at(-1)?.part : undefined;
    return part === 'top' || part === 'bottom';
  }
}

const holdsEmptyRow = (replacement: string): boolean => /\n[^]*\n|\r\r(?!\n)/.test(replacement);
