import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { isArmoured } from './candidates/armour.js';
import { Cuts } from './candidates/cut.js';
import { type Join, Decider } from './decide.js';
import type { WrapModel } from './model.js';
import type { Row } from './row.js';
import { Rows } from './rows.js';
import { type Seam, widestMargin } from './candidates/seam.js';

const LEAST_FILLED = 0.85;

/** Finds the joins of a page, line by line. */
export class Joins {
  readonly rows: Rows;
  readonly cuts: Cuts;
  readonly decider: Decider;

  constructor(
    private readonly page: Page,
    model: WrapModel,
  ) {
    this.rows = new Rows(page);
    this.cuts = new Cuts(this.rows);
    this.decider = new Decider(model);
  }

  /** The rows of a line, given its sure lost breaks. */
  rowsOf(index: number, breaks: readonly Edit[]): Row[] {
    return breaks.length === 0 ? [this.rows.whole(index)] : this.rows.split(index, breaks);
  }

  /** The joins across padding, in order. `window` is the width, if it is settled. */
  within(rows: readonly Row[], breaks: readonly Edit[], window?: number): Join[] {
    const joins: Join[] = [];
    for (const cut of this.cuts.withinLine(rows[0].index, breaks)) {
      const join = this.decider.bestCut([cut]);
      if (join) joins.push(join);
    }
    if (!this.page.settings.unwrap || breaks.length === 0) return joins;
    const cutAt = new Set(joins.filter(({ sure }) => sure).map(({ row }) => row.textEnd));
    breaks.forEach(({ replacement }, rank) => {
      const [row, next] = [rows[rank], rows[rank + 1]];
      // With no gutter to show a program at work, a lost break is far likelier than a lost wrap.
      const join = next.left === 0 || cutAt.has(row.textEnd) ? undefined : this.wordWrap({ row, next }, window);
      if (join?.sure && !holdsEmptyRow(replacement)) joins.push(join);
    });
    return joins.sort((a, b) => a.row.textEnd - b.row.textEnd);
  }

  /** The join of a line's last row with the next line. `known` is the width of a break in the line. */
  atLineEnd(row: Row, known?: number, window?: number): Join | undefined {
    const next = row.below;
    if (!next || this.isTitle(row) || this.isTitle(next) || isArmoured(row) || isArmoured(next)) return undefined;
    const seam = { row, next };
    const { unwrap } = this.page.settings;
    // A terminal starts its next row at the very edge, so behind a gutter a program did the wrapping.
    const isBehindGutter = unwrap && next.left > 0 && row.left + row.lead.markCells > 0;
    const cut = isBehindGutter ? undefined : this.decider.bestCut(this.cuts.atLineEnd(seam, known ?? window));
    if (!unwrap || (cut?.sure && next.left === 0)) return cut;
    const wrap = this.wordWrap(seam, window);
    return wrap?.sure || !cut ? wrap : cut;
  }

  /** Where the width is settled, the text is a long session: a program's rows fill the window, and a command's stay. */
  private wordWrap(seam: Seam, window: number | undefined): Join | undefined {
    const { row } = seam;
    if (window && (row.right > window || widestMargin(seam) < LEAST_FILLED * window || row.isInShell)) return undefined;
    return this.decider.wordWrap(seam);
  }

  private isTitle(row: Row): boolean {
    const part = row.frameEdge > 0 ? this.rows.framingOf(row.index)?.borders.at(-1)?.part : undefined;
    return part === 'top' || part === 'bottom';
  }
}

const holdsEmptyRow = (replacement: string): boolean => /\n[^]*\n|\r\r(?!\n)/.test(replacement);
