import { NO_LIMIT } from '../cells/ruler.js';
import type { Edit } from '../page/finding.js';
import { COMMON_WIDTHS, NARROWEST, REACH, VERY_NARROW, WIDEST } from '../page/norms.js';
import { type Declaration, declaredWidths, ruleWidth } from '../page/stated-widths.js';
import type { Row } from './row.js';
import type { Rows } from './rows.js';
import { areAdjacent, type Seam, widestMargin } from './seam.js';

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
  rules = 0;
  /** Rows that end short of the width because the next word would not have fitted. */
  wordWraps = 0;
  /** Full rows that end in a space, and in many. */
  spaced = 0;
  padded = 0;
  rowsSeen = 0;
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

  /** Whether another row ends as this one does. */
  isFilledBy(row: Row | undefined): boolean {
    if (!row) return false;
    if (this.form === 'padded')
      return row.right === this.width || (row.right > this.width && row.leastRight === this.width);
    return (
      row.cells === this.width ||
      (row.cells < this.width && row.cells > this.width - RAG && widthsFilledBy(row).includes(this.width))
    );
  }

  private survey(isUp: boolean): void {
    const enough = this.peers + this.twins + ENOUGH;
    let { row } = this;
    for (let steps = 0; steps < CUT_REACH && this.peers + this.twins < enough; steps++) {
      const other = isUp ? row.above : row.below;
      if (!other || other.isFence) return;
      row = other;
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
      this[row.opening === this.row.opening ? 'twins' : 'peers']++;
      if (ruleWidth(row.page, row.index) === width) this.rules++;
      if (row.trailing > 0 && this.form !== 'padded') this[row.trailing > 4 ? 'padded' : 'spaced']++;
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
  if (!row.isPlain && row.page.settings.measure === 'auto') {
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
    const given = row.page.settings.width ?? known;
    if (row.cells < (given ?? NARROWEST) - RAG || row.cells > Math.max(WIDEST, given ?? 0)) return NONE;
    if (next.passes(row.cells + 1 + (row.isPlain ? 0 : RAG)) || row.frameEdge > 0 || !mayBeCut(seam)) return NONE;
    const cuts: Cut[] = [];
    const consider = (width: number, form: CutForm): void => {
      if ((given ? width !== given : width < NARROWEST) || next.passes(width)) return;
      const cut = new Cut(seam, width, form, given !== undefined || this.isDeclared(width, row.index));
      if (cut.isStated || cut.peers + cut.twins > 0 || (cut.isWall && form !== 'last space trimmed')) cuts.push(cut);
    };
    const widths = widthsFilledBy(row);
    const wideFrom = next.left === 0 && next.startsWide ? widths.length / 2 : widths.length;
    widths.forEach((width, rank) => consider(width, rank < wideFrom ? 'full' : 'short before a wide character'));
    if (row.trailing === 0 && next.left === 0 && !widths.includes(row.cells + 1))
      consider(row.cells + 1, 'last space trimmed');
    if (row.trailing >= row.page.settings.minGap && (!given || given === row.cells || given === row.right))
      cuts.push(...this.beforePadding(seam));
    return cuts.length > 0 && next.left === 0 && next.prompt === 'certain' ? NONE : cuts;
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
    if (width < VERY_NARROW || next.left > 1 || next.passes(width) || !mayBeCut(seam) || next.prompt === 'certain')
      return NONE;
    const cut = new Cut(seam, width, 'padded', row.page.settings.width === width || this.isDeclared(width, row.index));
    const isConfirmed = cut.isStated || cut.peers + cut.twins > 0 || COMMON_WIDTHS.includes(width);
    return isConfirmed || row.lastWord.length >= TELLING_WORD ? [cut] : NONE;
  }

  private isDeclared(width: number, index: number): boolean {
    return this.declarations.some(
      (other) => other.width === width && Math.abs(other.index - index) < REACH - CUT_REACH,
    );
  }
}

function mayBeCut(seam: Seam): boolean {
  const { row, next } = seam;
  if (!areAdjacent(seam) || next.isFence) return false;
  // A drawn row is cut only where its rule goes on.
  return row.isDrawn || next.isDrawn
    ? /^([─━═])\1$/.test(row.text.slice(-1) + next.text[0]) ||
        (row.isDrawn && !next.isDrawn && !/[\u2500-\u257f]$/.test(row.text))
    : true;
}
