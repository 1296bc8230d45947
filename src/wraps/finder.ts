import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { CUT_REACH } from './candidates/cut.js';
import { frameEdits, gutterEdit, joinEdit, trailingEdit, withIndentJoined } from './edits.js';
import type { Framing } from '../screen/frames.js';
import { commonGutter } from './gutter.js';
import { Joins } from './joins.js';
import type { Join } from './decide.js';
import { fittedModel, type WrapModel } from './model.js';
import { noBreakSpaceEdits } from '../screen/no-break-spaces.js';
import type { Row } from '../screen/row.js';
import { SettledWidth } from './candidates/settled-width.js';
import { spacerEdits } from './spacers.js';

/** Gives the edits of the lines `from` to `to` (exclusive), in order. Each call goes on where the last one ended. */
export type EditFinder = (from: number, to: number) => Edit[];

const NONE: readonly Edit[] = [];

/** Adds the findings of `--join`, `--unwrap` and `--nbsp` to those of the padding. It serves one input, page by page. */
export class WrapFinder {
  private readonly settledWidth = new SettledWidth();
  private groups = 0;
  /** The groups that the last line had edits in. */
  private frameGroup: number | undefined;
  private spaceGroup: number | undefined;
  private gutter: number | undefined;
  private gutterGroup: number | undefined;
  /** The last line's join, and how many of this line's bytes it takes. */
  private arrival: { readonly sure: boolean; readonly bytes: number; readonly group?: number } | undefined;

  constructor(private readonly model?: WrapModel) {}

  over(page: Page, findPadding: EditFinder): EditFinder {
    const { join, nbsp } = page.settings;
    const joins = join ? new Joins(page, this.model ?? fittedModel()) : undefined;
    return (from, to) => {
      const padding = findPadding(from, to);
      const edits: Edit[] = [];
      for (let index = from, taken = 0; index < to; index++) {
        const first = taken;
        while (taken < padding.length && padding[taken].index === index) taken++;
        let own = taken > first ? padding.slice(first, taken) : NONE;
        const free = page.starts[index] + (this.arrival?.bytes ?? 0);
        if (joins) own = this.withJoins(joins, index, own);
        if (nbsp) own = this.withSpaces(page, index, own, free);
        for (const edit of own) edits.push(edit);
      }
      joins?.rows.forget(from - CUT_REACH, to - CUT_REACH);
      return edits;
    };
  }

  private withJoins(joins: Joins, index: number, linePadding: readonly Edit[]): readonly Edit[] {
    const { page } = joins.rows;
    const { unwrap } = page.settings;
    const framing = unwrap ? joins.rows.framingOf(index) : undefined;
    const { arrival } = this;
    const free = page.starts[index] + (arrival?.bytes ?? 0);
    const padding = framing?.sure ? NONE : linePadding;
    const breaks =
      padding.length === 0
        ? NONE
        : padding.filter(({ kind, sure, start }) => kind === 'break' && sure && start >= free);
    const window = this.settledWidth.after(breaks);
    if (window && !unwrap && !arrival && !page.mayReach(index, window - 1)) return padding;
    const rows = joins.rowsOf(index, breaks);
    const found = framing ? [] : joins.within(rows, breaks, window);
    const last = joins.atLineEnd(rows[rows.length - 1], breaks.at(-1)?.width, window);
    if (last) found.push(last);

    const edits: Edit[] = [];
    if (unwrap) this.addSurroundings(edits, joins, rows, found, framing);
    const group = last?.sure && framing?.sure ? ++this.groups : undefined;
    for (const join of found) edits.push(joinEdit(join, this.gutter ?? 0, group));
    this.arrival = last && { sure: last.sure, bytes: edits[edits.length - 1].end - page.starts[index + 1], group };
    if (!framing && page.plainEnds[index] < page.ends[index]) {
      const width = page.settings.width ?? breaks.at(0)?.width ?? window;
      for (const row of rows) for (const edit of spacerEdits(row, width)) edits.push(edit);
    }
    if (edits.length === 0 && !arrival) return padding;
    return withoutClashes([...padding, ...edits], free);
  }

  /** Adds the edits for the gutter, the frame and the trailing blanks that no sure join takes. */
  private addSurroundings(
    edits: Edit[],
    joins: Joins,
    rows: readonly Row[],
    found: readonly Join[],
    framing: Framing | undefined,
  ): void {
    const { arrival } = this;
    const goingOn = found.length === 0 ? undefined : new Set(found.map(({ next, sure }) => sure && next.textStart));
    for (const row of rows) {
      if (row.isBlank || (row === rows[0] ? arrival?.sure : goingOn?.has(row.textStart))) continue;
      this.narrowGutter(row, joins);
      if (!this.gutter) continue;
      // A possible join may have taken the row's first blanks.
      const start = row.start + (row === rows[0] ? (arrival?.bytes ?? 0) : 0);
      const edit = gutterEdit(row, start, this.gutter, (this.gutterGroup ??= ++this.groups));
      if (edit) edits.push(edit);
    }

    const row = rows[rows.length - 1];
    if (row.trailing > 0 && !row.page.settings.keepTrailing && !row.page.isRedrawn(row.index))
      edits.push(trailingEdit(row));
    if (!framing || framing.borders[0].part === 'top') this.frameGroup = undefined;
    if (!framing) return;
    const inside = framing.sure ? row : joins.rows.inside(row.index, framing);
    const sides = frameEdits(
      joins.rows.whole(row.index),
      inside,
      framing,
      this.gutter ?? 0,
      (this.frameGroup ??= ++this.groups),
    );
    edits.push(...(arrival?.group ? withIndentJoined(sides, row, arrival.group) : sides));
    if (framing.borders[0].part === 'bottom') this.frameGroup = undefined;
  }

  private narrowGutter(row: Row, joins: Joins): void {
    if (this.gutter === undefined) this.gutter = commonGutter(row, joins);
    else if (row.indent < this.gutter) [this.gutter, this.gutterGroup] = [row.indent, undefined];
  }

  private withSpaces(page: Page, index: number, others: readonly Edit[], free: number): readonly Edit[] {
    let spaces = NONE;
    if (page.plainEnds[index] < page.ends[index]) {
      const sure = others.filter((edit) => edit.sure);
      let rank = 0;
      const taken = (at: number): boolean => {
        while (rank < sure.length && sure[rank].end <= at) rank++;
        return at < free || (rank < sure.length && sure[rank].start <= at);
      };
      spaces = noBreakSpaceEdits(page, index, taken, () => (this.spaceGroup ??= ++this.groups));
    }
    if (spaces.length > 0) return withoutClashes([...others, ...spaces], free);
    this.spaceGroup = undefined;
    return others;
  }
}

/** What an edit counts for where two want the same bytes. */
function rank({ kind, sure, replacement, start }: Edit): number {
  if (!sure) return kind === 'join' ? 0 : 1;
  if (kind === 'join') return 5;
  // Padding that hides empty rows knows more than bare trailing blanks do.
  return kind === 'frame' || kind === 'break' || (kind === 'trailing' && replacement !== '' && start > 0)
    ? 4
    : kind === 'trailing'
      ? 2
      : 3;
}

/** The edits in order, without those that start before `free` or overlap one that counts for more. */
function withoutClashes(edits: Edit[], free: number): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (edit.start < free) continue;
    if (!last || last.end <= edit.start) kept.push(edit);
    else if (rank(edit) > rank(last)) kept[kept.length - 1] = edit;
  }
  return kept;
}
