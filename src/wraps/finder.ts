import type { Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { noBreakSpaceEdits } from '../screen/no-break-spaces.js';
import type { Row } from '../screen/row.js';
import { DECORATION_REACH, Rows } from '../screen/rows.js';
import { Surroundings } from '../screen/surroundings.js';
import { SettledWidth } from './candidates/settled-width.js';
import type { Join } from './decide.js';
import { hasLeftStrip, indentEdits, joinEdit } from './edits.js';
import { Joins } from './joins.js';
import { fittedModel, type WrapModel } from './model.js';
import { shownJoin } from './shown-joins.js';
import { spacerEdits } from './spacers.js';
import { withTraceChecked } from './traces.js';

/** Gives the edits of the lines `from` to `to` (exclusive), in order. Each call goes on where the last one ended. */
export type EditFinder = (from: number, to: number) => Edit[];

const NONE: readonly Edit[] = [];

/** The last line's join, as this line sees it. */
interface Arrival {
  /** It has a group if decoration parts this line's indent from the line end, so that the indent needs an edit of its own. */
  readonly edit: Edit;
  readonly keepsIndent: boolean;
  /** How many of this line's bytes it takes. */
  readonly bytes: number;
}

/** Adds the findings of `--join`, `--unwrap`, `--clean` and `--nbsp` to those of the padding. It serves one input, page by page. */
export class WrapFinder {
  private readonly settledWidth = new SettledWidth();
  private groups = 0;
  private readonly newGroup = (): number => ++this.groups;
  private readonly surroundings = new Surroundings(this.newGroup);
  /** The group of the last line's no-break spaces. */
  private spaceGroup: number | undefined;
  private arrival: Arrival | undefined;
  private linesDone = 0;

  constructor(private model?: WrapModel) {}

  over(page: Page, findPadding: EditFinder): EditFinder {
    const { join, nbsp, observer } = page.settings;
    let joins: Joins | undefined;
    return (from, to) => {
      if (join)
        joins ??= new Joins(page, (this.model ??= fittedModel()), observer, new Rows(page, this.linesDone - from));
      const padding = findPadding(from, to);
      const lines: (readonly Edit[])[] = [];
      for (let index = from, taken = 0; index < to; index++) {
        const first = taken;
        while (taken < padding.length && padding[taken].index === index) taken++;
        let own = taken > first ? padding.slice(first, taken) : NONE;
        const free = page.starts[index] + (this.arrival?.bytes ?? 0);
        if (joins) own = this.withJoins(joins, index, own, free);
        if (nbsp) own = this.withSpaces(page, index, own, free);
        if (own.length > 0) lines.push(own);
      }
      joins?.rows.forget(from - 2 * DECORATION_REACH, to - 2 * DECORATION_REACH);
      this.linesDone += to - from;
      return NONE.concat(...lines);
    };
  }

  private withJoins(joins: Joins, index: number, linePadding: readonly Edit[], free: number): readonly Edit[] {
    const { page } = joins.rows;
    const { unwrap } = page.settings;
    const whole = unwrap ? joins.rows.whole(index) : undefined;
    const isDrawn = whole !== undefined && (whole.strips.length > 0 || whole.ending !== undefined);
    // Blanks before a border or a divider are no lost break.
    const padding = whole?.isDecorated || (whole?.ending && whole.strips.length === 0) ? NONE : linePadding;
    const breaks =
      padding.length === 0
        ? NONE
        : padding.filter(({ kind, sure, start }) => kind === 'break' && sure && start >= free);
    const window = this.settledWidth.after(breaks);
    const { arrival } = this;
    if (window && !unwrap && !arrival && !page.mayReach(index, window - 1)) return padding;
    const rows = joins.rowsOf(index, breaks);
    const row = rows[rows.length - 1];
    const within = isDrawn ? [] : joins.within(rows, breaks);

    const edits: Edit[] = [];
    let trailing: Edit | undefined;
    if (unwrap) {
      this.addGutters(edits, joins, rows, within, free);
      this.surroundings.addStrips(edits, row);
      if (arrival?.edit.group) edits.push(...indentEdits(row, edits, arrival.edit));
      trailing = this.surroundings.trailingEdit(row);
    }
    for (const join of within) edits.push(joinEdit(join, { trailing: false, gutter: 0 }));
    this.arrival = undefined;
    const join = this.joinAtLineEnd(joins, row, breaks.at(-1)?.width, window);
    if (trailing && (!join?.sure || row.end < page.ends[index])) edits.push(trailing);
    if (join) edits.push(this.depart(join, trailing !== undefined && !join.sure));
    if (!isDrawn && page.plainEnds[index] < page.ends[index]) {
      const width = page.settings.width ?? breaks.at(0)?.width ?? window;
      for (const each of rows) for (const edit of spacerEdits(each, width)) edits.push(edit);
    }
    if (edits.length === 0 && !arrival) return padding;
    return withoutClashes([...padding, ...edits], free);
  }

  private addGutters(edits: Edit[], joins: Joins, rows: readonly Row[], within: readonly Join[], free: number): void {
    const { arrival, surroundings } = this;
    const joined = within.length === 0 ? undefined : new Set(within.map(({ next, sure }) => sure && next.textStart));
    for (const row of rows) {
      if (row.isBlank || joined?.has(row.textStart)) continue;
      const goesOn = row === rows[0] && arrival?.edit.sure === true;
      if (goesOn && arrival.keepsIndent && row.outerBlanks === 0) continue;
      if (!goesOn) surroundings.gutters.pass(row, (above) => joins.isWrapped(above));
      if (free <= row.textStart) surroundings.addGutter(edits, row, Math.max(row.start, free), goesOn);
    }
  }

  private joinAtLineEnd(
    joins: Joins,
    row: Row,
    known: number | undefined,
    window: number | undefined,
  ): Join | undefined {
    if (typeof row.ending === 'object') return shownJoin(row, row.ending, (this.model ??= fittedModel()).lexicon);
    const join = joins.atLineEnd(row, known ?? window);
    if (!join || !row.page.settings.clean) return join;
    return withTraceChecked(join, this.surroundings.hasGutter, known ?? window);
  }

  /** The edit for a join at this line's end. What it leaves to do is noted for the next line. */
  private depart(join: Join, isTrailingTaken: boolean): Edit {
    const { next, keepsIndent } = join;
    const { ahead } = this.surroundings.gutters;
    const group =
      hasLeftStrip(next) && !keepsIndent && (next.indent > 0 || next.barCells > 0) ? this.newGroup() : undefined;
    const edit = joinEdit(join, { trailing: isTrailingTaken, gutter: ahead.sure ? ahead.cells : 0 }, group);
    this.arrival = { edit, keepsIndent, bytes: edit.end - next.page.starts[next.index] };
    return edit;
  }

  private withSpaces(page: Page, index: number, others: readonly Edit[], free: number): readonly Edit[] {
    let spaces = NONE;
    if (page.plainEnds[index] < page.ends[index]) {
      const sure = others.filter((edit) => edit.sure);
      let next = 0;
      const taken = (at: number): boolean => {
        while (next < sure.length && sure[next].end <= at) next++;
        return at < free || (next < sure.length && sure[next].start <= at);
      };
      spaces = noBreakSpaceEdits(page, index, taken, () => (this.spaceGroup ??= this.newGroup()));
    }
    if (spaces.length > 0) return others.length === 0 ? spaces : withoutClashes(others.concat(spaces), free);
    this.spaceGroup = undefined;
    return others;
  }
}

/** What an edit counts for where two want the same bytes. */
function priority({ kind, sure, replacement, start }: Edit): number {
  if (!sure) return kind === 'join' ? 0 : 1;
  if (kind === 'join') return 5;
  // Padding that hides empty rows knows more than bare trailing blanks do.
  if (kind === 'trailing') return replacement !== '' && start > 0 ? 4 : 2;
  return kind === 'gutter' || kind === 'nbsp' ? 3 : 4;
}

/** The edits in order, without those that start before `free` or overlap one that counts for more. */
function withoutClashes(edits: Edit[], free: number): Edit[] {
  const kept: Edit[] = [];
  for (const edit of edits.sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (edit.start < free) continue;
    if (!last || last.end <= edit.start) kept.push(edit);
    else if (priority(edit) > priority(last)) kept[kept.length - 1] = edit;
  }
  return kept;
}
