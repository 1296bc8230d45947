import type { Line } from '../../page/line.js';
import type { Page } from '../../page/page.js';
import { promptAt, type PromptLook, rowHead } from '../../page/prompts.js';
import type { Gap, Grid } from './gaps.js';

/** A gap this long marks off a row when features look at the text around another gap. */
const ROW_SEPARATOR = 3;

/** A gap that may be padding, with the rows that it would part. Costly facts are worked out on demand. */
export class Candidate {
  /** The odds of padding against typed blanks. */
  odds = 0;
  /** What the fast classifier took it for, if those odds are its own. */
  fastLabel: 'padding' | 'typed' | undefined = undefined;
  /** The gap that opens the row before this one, and the one that closes the row after it. */
  before: Candidate | undefined = undefined;
  after: Candidate | undefined = undefined;
  private knownPromptAfter: PromptLook | undefined = undefined;
  private knownPromptBefore: PromptLook | undefined = undefined;
  private knownTail: string | undefined = undefined;

  constructor(
    readonly page: Page,
    readonly line: Line,
    readonly grid: Grid,
    readonly gap: Gap,
  ) {}

  /** One candidate for each gap, each knowing its rows. */
  static all(page: Page, line: Line, grid: Grid, gaps: readonly Gap[]): Candidate[] {
    const candidates: Candidate[] = [];
    let separator: Candidate | undefined;
    let open = 0;
    for (const gap of gaps) {
      const candidate = new Candidate(page, line, grid, gap);
      candidate.before = separator;
      if (gap.length >= ROW_SEPARATOR) {
        while (open < candidates.length) candidates[open++].after = candidate;
        separator = candidate;
      }
      candidates.push(candidate);
    }
    return candidates;
  }

  get isTrailing(): boolean {
    return this.gap.isTrailing;
  }

  /** The blanks that a repair would remove. */
  get filler(): number {
    return this.gap.length - this.gap.indent;
  }

  /** Cells from the line's start to the text after the gap. */
  get column(): number {
    return this.gap.startColumn + this.gap.length;
  }

  /** The first byte of the row before the gap, with its indentation. */
  get rowStart(): number {
    return this.before ? this.before.tailStart : this.rowText - this.rowIndent;
  }

  /** The indentation that the lines got after the copy. */
  get margin(): number {
    return this.grid.origin < 0 ? -this.grid.origin : 0;
  }

  /** A line's indentation as the terminal showed it, or `NO_TEXT`. */
  indentOf(index: number): number {
    const indent = this.page.indentOf(index);
    return indent >= this.margin ? indent - this.margin : indent;
  }

  get rowIndent(): number {
    if (this.before) return this.before.gap.indent;
    return Math.max(0, this.page.indentOf(this.line.index) - this.margin);
  }

  /** The first byte of text in the row before the gap. */
  get rowText(): number {
    return this.before ? this.before.gap.end : this.line.start + Math.max(0, this.page.indentOf(this.line.index));
  }

  /** The first byte of the row after the gap, with its indentation. */
  get tailStart(): number {
    return this.gap.end - this.gap.indent;
  }

  get tailEnd(): number {
    return this.after ? this.after.gap.start : this.line.end;
  }

  /** No more text follows the row after the gap. */
  get isLast(): boolean {
    return !this.after || this.after.gap.isTrailing;
  }

  get promptBefore(): PromptLook {
    return (this.knownPromptBefore ??=
      this.before?.promptAfter ?? promptAt(this.line, this.line.start, this.gap.start));
  }

  get promptAfter(): PromptLook {
    return (this.knownPromptAfter ??= this.gap.isTrailing ? 'none' : promptAt(this.line, this.gap.end, this.tailEnd));
  }

  get head(): string {
    return rowHead(this.line, this.rowStart, this.gap.start);
  }

  get tail(): string {
    return (this.knownTail ??= rowHead(this.line, this.gap.end, this.tailEnd));
  }
}
