import type { Observer } from '../page/explanation.js';
import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { Cuts } from './candidates/cut.js';
import { type Join, Decider } from './decide.js';
import type { WrapModel } from './model.js';
import type { Row } from '../screen/row.js';
import { Rows } from '../screen/rows.js';
import { leavesDecoration, mayJoin } from '../screen/seams.js';

/** Finds the joins of a page, line by line. */
export class Joins {
  readonly cuts: Cuts;
  private readonly decider: Decider;
  /** For a look ahead, which `--explain` does not hear of. */
  private readonly silentDecider: Decider;

  constructor(
    private readonly page: Page,
    model: WrapModel,
    observer?: Observer,
    readonly rows = new Rows(page),
  ) {
    this.cuts = new Cuts(this.rows);
    this.decider = new Decider(model, observer);
    this.silentDecider = new Decider(model);
  }

  /** The rows of a line, given its sure lost breaks. */
  rowsOf(index: number, breaks: readonly Edit[]): Row[] {
    return breaks.length === 0 ? [this.rows.whole(index)] : this.rows.split(index, breaks);
  }

  /** The joins across padding, in order. */
  within(rows: readonly Row[], breaks: readonly Edit[]): Join[] {
    const joins: Join[] = [];
    for (const cut of this.cuts.withinLine(rows[0].index, breaks)) {
      const join = this.decider.bestCut([cut]);
      if (join) joins.push(join);
    }
    if (!this.page.settings.unwrap || breaks.length === 0) return joins;
    const cutAt = new Set(joins.filter(({ sure }) => sure).map(({ row }) => row.textEnd));
    breaks.forEach(({ replacement }, at) => {
      const [row, next] = [rows[at], rows[at + 1]];
      // With no gutter to show a program at work, a lost break is far likelier than a lost wrap.
      const join = next.left === 0 || cutAt.has(row.textEnd) ? undefined : this.decider.wordWrap({ row, next });
      if (join?.sure && !holdsEmptyRow(replacement)) joins.push(join);
    });
    return joins.sort((a, b) => a.row.textEnd - b.row.textEnd);
  }

  /** The join of a line's last row with the next line. `known` is the width of a break in the line, or a settled one. */
  atLineEnd(row: Row, known?: number): Join | undefined {
    return this.joinBelow(row, this.decider, known);
  }

  /** Whether the next line surely goes on from this row. */
  isWrapped(row: Row): boolean {
    return this.joinBelow(row, this.silentDecider)?.sure ?? false;
  }

  private joinBelow(row: Row, decider: Decider, known?: number): Join | undefined {
    const join = this.weigh(row, decider, known);
    return join && leavesDecoration(row, join.next, this.rows) ? undefined : join;
  }

  private weigh(row: Row, decider: Decider, known?: number): Join | undefined {
    const next = row.below;
    if (!next || !mayJoin(row, next)) return undefined;
    const seam = { row, next };
    const { unwrap } = this.page.settings;
    // A terminal starts its next row at the very edge, so behind a gutter a program did the wrapping.
    const isBehindGutter = next.barCells > 0 || (unwrap && next.left > 0 && row.left + row.lead.markCells > 0);
    const cut = isBehindGutter ? undefined : decider.bestCut(this.cuts.atLineEnd(seam, known));
    if (!unwrap || (cut?.sure && next.left === 0)) return cut;
    const wrap = decider.wordWrap(seam);
    return wrap?.sure || !cut ? wrap : cut;
  }
}

const holdsEmptyRow = (replacement: string): boolean => /\n[^]*\n|\r\r(?!\n)/.test(replacement);
