import type { Gap, Grid } from './gaps.js';
import type { Line } from '../page/line.js';
import { compareWithNeighbours, type Likeness } from './neighbours.js';
import { promptAt, type PromptLook, rowHead } from '../page/prompts.js';
import { type Backing, NO_BACKING } from './support.js';

/** A gap this long marks off a row when signs look at the text around another gap. */
const ROW_SEPARATOR = 4;

/** A gap under examination, with all that the signs ask about it. Costly facts are worked out on demand. */
export class Suspect {
  /** What the line and its direct neighbours say. */
  ownScore = 0;
  /** With what is known about the width added. */
  score = 0;
  backing: Backing = NO_BACKING;
  /** The other gaps on the line that look like padding: exact ones count 2, indented ones 1. */
  chain = 0;

  /** The row before the gap starts here, and the row after it ends at `tailEnd`. */
  rowStart: number;
  rowColumn = 0;
  tailEnd: number;
  private previous: Suspect | undefined = undefined;
  private knownPromptAfter: PromptLook | undefined = undefined;
  private knownPromptBefore: PromptLook | undefined = undefined;
  private knownTail: string | undefined = undefined;
  private knownLikeness: Likeness | undefined = undefined;

  constructor(
    readonly line: Line,
    readonly grid: Grid,
    readonly gap: Gap,
  ) {
    this.rowStart = line.start;
    this.tailEnd = line.end;
  }

  /** One suspect for each gap, each knowing its rows. */
  static all(line: Line, grid: Grid, gaps: readonly Gap[]): Suspect[] {
    if (gaps.length === 1) return [new Suspect(line, grid, gaps[0])];
    const suspects: Suspect[] = [];
    let previous: Suspect | undefined;
    let open = 0;
    for (const gap of gaps) {
      const suspect = new Suspect(line, grid, gap);
      if (previous) {
        suspect.previous = previous;
        suspect.rowStart = previous.gap.end;
        suspect.rowColumn = previous.gap.startColumn + previous.gap.length - previous.gap.indent;
      }
      if (gap.length >= ROW_SEPARATOR) {
        while (open < suspects.length) suspects[open++].tailEnd = gap.start;
        previous = suspect;
      }
      suspects.push(suspect);
    }
    return suspects;
  }

  /** The blanks that a repair would remove. */
  get filler(): number {
    return this.gap.length - this.gap.indent;
  }

  get isExact(): boolean {
    return this.gap.indent === 0 && this.gap.slip === 0;
  }

  get promptBefore(): PromptLook {
    return (this.knownPromptBefore ??=
      this.previous?.promptAfter ?? promptAt(this.line, this.rowStart, this.gap.start));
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

  /** Lets signs that look for a symbol skip most rows without making a string of them. */
  get resumesWithWord(): boolean {
    const letter = this.line.page.bytes[this.gap.end] | 0x20;
    return letter >= 0x61 && letter <= 0x7a;
  }

  get likeness(): Likeness {
    return (this.knownLikeness ??= compareWithNeighbours(this));
  }
}
