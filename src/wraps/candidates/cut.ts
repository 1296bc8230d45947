import { NO_LIMIT } from '../../cells/ruler.js';
import type { Edit } from '../../page/finding.js';
import { COMMON_WIDTHS, NARROWEST, REACH, VERY_NARROW, WIDEST } from '../../page/norms.js';
import { type Declaration, declaredWidths, ruleWidth } from '../../page/stated-widths.js';
import type { Row } from '../../screen/row.js';
import type { Rows } from '../../screen/rows.js';
import { areAdjacent, type Seam, widestMargin } from './seam.js';
import { ruleAt } from './shapes.js';

/** How many rows away, on either side, the survey goes. */
export const CUT_REACH = 60;
/** More full rows than this on one side add no certainty. */
const ENOUGH = 4;
/** Text that was wrapped at words has many rows that end within this many cells of its margin. */
const RAG = 12;
/** A word this long can show a cut with no other row to confirm the width. */
const TELLING_WORD = 30;

/** How the row meets the width. */
export type CutForm = 'full' | 'short before a wide character' | 'last space trimmed' | 'padded';

/** A seam where a terminal may have cut a line at its last cell, and what the rows around say of that width. */
export class Cut implements Seam {
  /** No row in reach is longer. The survey ends at one that is. */
  isWall = true;
  /** Full rows that open unlike this one, and those that open like it. */
  peers = 0;
  twins = 0;
  /** The same text again has the same length at any width. */
  repeats = 0;
  rules = 0;
  /** Rows that end short of the width because the next word would not have fitted. */
  wordWraps = 0;
  /** Full rows that end in a space, and in many. */
  spaced = 0;
  padded = 0;
  rowsSeen = 0;
  /** A row is a cell longer, so this one may have lost its last space. */
  sawOneCellMore = false;
  readonly row: Row;
  readonly next: Row;

  constructor(
    { row, next }: Seam,
    readonly width: number,
    readonly form: CutForm,
    /** The width was given, or the text states it. */
    readonly isStated: boolean,
  ) {
    this.row = row;
    this.next = next;
    this.survey(true);
    this.survey(false);
  }

  /** Whether anything but this row speaks for the width. */
  get isConfirmed(): boolean {
    return this.isStated || this.peers + this.twins > 0;
  }

  /** Whether another row ends as this one does. */
  isFilledBy(row: Row | undefined): boolean {
    if (!row) return false;
    if (this.form === 'padded')
      return row.right === this.width || (row.right > this.width && row.leastRight === this.width);
    return (
      row.cells === this.width ||
      ((row.isDisputed || row.cells === this.width - 1) && widthsFilledBy(row).includes(this.width))
    );
  }

  private survey(isUp: boolean): void {
    const enough = this.peers + this.twins + this.repeats + ENOUGH;
    let { row } = this;
    for (let steps = 0; steps < CUT_REACH && this.peers + this.twins + this.repeats < enough; steps++) {
      const other = isUp ? row.above : row.below;
      if (!other || other.isFence) return;
      row = other;
      if (row.cells === this.width + 1) this.sawOneCellMore = true;
      if (row.passes(this.width)) {
        this.isWall = false;
        return;
      }
      this.rowsSeen++;
      if (row.right > this.width - RAG || row.cells === this.width) this.tally(row);
    }
  }

  private tally(row: Row): void {
    const { width } = this;
    if (this.isFilledBy(row)) {
      if (row.opening !== this.row.opening) this.peers++;
      else if (row.text === this.row.text) this.repeats++;
      else this.twins++;
      if (ruleWidth(row.page, row.index) === width || (row.right === width && ruleAt('end', row.text))) this.rules++;
      if (this.form === 'padded' || row.trailing === 0) return;
      if (row.trailing > 4) this.padded++;
      else this.spaced++;
    } else if (row.right < width - 1) {
      const next = row.below;
      if (next && !next.isBlank && widestMargin({ row, next }) >= width && readsOn({ row, next })) this.wordWraps++;
    }
  }
}

const readsOn = ({ row, next }: Seam): boolean =>
  next.firstKind === 'small letter' &&
  /^[\w'’]+[,.]? /.test(`${next.text.slice(0, 24)} `) &&
  /[a-z,]$/.test(row.lastWord);

/** The widths that the row could have filled, had the row below been part of its line. */
function widthsFilledBy(row: Row): number[] {
  const widths = [row.cells];
  if (row.isDisputed && row.page.settings.measure === 'auto') {
    const byCodePoint = row.ruler(row.start, row.end, 'wcwidth').advance(NO_LIMIT).column;
    if (byCodePoint !== row.cells && row.rowBelow === undefined) widths.push(byCodePoint);
  }
  const next = row.below;
  return next?.left === 0 && next.startsWide ? [...widths, ...widths.map((cells) => cells + 1)] : widths;
}

const NONE: readonly Cut[] = [];

/** Lists the seams of a page at which a cut is worth weighing. */
export class Cuts {
  private readonly declarations: Declaration[];

  constructor(private readonly rows: Rows) {
    this.declarations = declaredWidths(rows.page);
  }

  /** One for each width at which the line may have been cut at its end. `known` is the width of a break in it. */
  atLineEnd(seam: Seam, known: number | undefined): readonly Cut[] {
    const { row, next } = seam;
    const given = row.width ?? known;
    if (row.cells < (given ?? NARROWEST) - RAG || row.cells > Math.max(WIDEST, given ?? 0)) return NONE;
    if (next.passes(row.cells + 1 + (row.isPlain ? 0 : RAG)) || row.frameEdge > 0 || !areAdjacent(seam)) return NONE;
    const cuts: Cut[] = [];
    const widths = widthsFilledBy(row);
    const wideFrom = next.left === 0 && next.startsWide ? widths.length / 2 : widths.length;
    let mayBeTrimmed = given !== undefined || this.isDeclared(row.cells + 1, row.index);
    for (let at = 0; at < widths.length; at++) {
      const cut = this.cutAt(seam, widths[at], at < wideFrom ? 'full' : 'short before a wide character', given);
      if (cut && (cut.isConfirmed || cut.isWall)) cuts.push(cut);
      mayBeTrimmed ||= (cut?.sawOneCellMore ?? false) || next.cells === row.cells + 1;
    }
    if (mayBeTrimmed && row.trailing === 0 && next.left === 0 && !widths.includes(row.cells + 1)) {
      const cut = this.cutAt(seam, row.cells + 1, 'last space trimmed', given);
      if (cut?.isConfirmed) cuts.push(cut);
    }
    if (row.trailing >= row.page.settings.minGap && (!given || given === row.cells || given === row.right))
      cuts.push(...this.beforePadding(seam));
    return cuts.length > 0 && mayBeCut(seam) ? cuts : NONE;
  }

  private cutAt(seam: Seam, width: number, form: CutForm, given: number | undefined): Cut | undefined {
    if ((given ? width !== given : width < NARROWEST) || seam.next.passes(width)) return undefined;
    return new Cut(seam, width, form, given !== undefined || this.isDeclared(width, seam.row.index));
  }

  /** A program cut its text at one column, and the terminal padded each piece to its own, greater width. */
  withinLine(index: number, breaks: readonly Edit[]): readonly Cut[] {
    const { page } = this.rows;
    const { minGap, width: given } = page.settings;
    const whole = this.rows.whole(index);
    if (whole.leastRight === whole.right) return NONE;
    const { line } = whole;
    const gaps = line.runs.filter((run) => run.to - run.from >= minGap && line.isInner(run));
    const first = gaps.find(({ from }) => from >= VERY_NARROW);
    if (!first) return NONE;
    const window = breaks.find(({ start }) => start < first.start)?.width ?? first.to;
    const paddings = gaps.filter(({ to }) => to % window === 0);
    let width = 0;
    let column = 0;
    for (const { from, to } of paddings) [width, column] = [Math.max(width, from - column), to];
    if (window > WIDEST || width < VERY_NARROW || width > window || whole.right - column > width) return NONE;
    if (given !== undefined && given !== width && given !== window) return NONE;
    return this.rows
      .split(index, paddings)
      .flatMap((row) => (row.right === width && row.rowBelow ? this.beforePadding({ row, next: row.rowBelow }) : []));
  }

  private beforePadding(seam: Seam): readonly Cut[] {
    const { row, next } = seam;
    const width = row.right;
    if (width < VERY_NARROW || next.left > 1 || next.passes(width) || !areAdjacent(seam)) return NONE;
    const cut = new Cut(seam, width, 'padded', row.page.settings.width === width || this.isDeclared(width, row.index));
    const isTelling = cut.isConfirmed || COMMON_WIDTHS.includes(width) || row.lastWord.length >= TELLING_WORD;
    return isTelling && mayBeCut(seam) ? [cut] : NONE;
  }

  private isDeclared(width: number, index: number): boolean {
    return this.declarations.some(
      (other) => other.width === width && Math.abs(other.index - index) < REACH - CUT_REACH,
    );
  }
}

function mayBeCut({ row, next }: Seam): boolean {
  if (next.isFence || (next.left === 0 && next.prompt === 'certain')) return false;
  // A rule is cut only where it goes on.
  const goesOn = row.text.endsWith(next.text[0]);
  if (row.isDrawn || next.isDrawn)
    return (goesOn && '─━═'.includes(next.text[0])) || (!next.isDrawn && !/[\u2500-\u257f]$/.test(row.text));
  return goesOn || !(ruleAt('end', row.text) || (next.left === 0 && ruleAt('start', next.text)));
}
