import { type Charset, guessCharset, utf8 } from '../cells/charsets.js';
import { type Measure, NO_LIMIT, type Ruler } from '../cells/ruler.js';
import { NEIGHBOURHOOD } from './norms.js';
import type { Sheet } from './sheet.js';

/** Two or more blanks in a row: the bytes `start` to `end`, in the cells `from` to `to`. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

/** One line, measured without regard to any width, and only as far as someone asks. */
export class Line {
  readonly start: number;
  readonly end: number;
  charset: Charset;
  /** Kept for `startsWithPrompt`. */
  hasPrompt: boolean | undefined = undefined;
  private measuredRuns: Run[] | undefined = undefined;
  private measuredCells = 0;
  private measuredIndent = -1;
  private knownFirst = -1;
  private knownLast = -1;

  constructor(
    readonly page: Sheet,
    readonly index: number,
  ) {
    this.start = page.starts[index];
    this.end = page.ends[index];
    this.charset = page.settings.charset ?? utf8;
  }

  get firstMeasure(): Measure {
    const { measure } = this.page.settings;
    return measure === 'auto' ? 'cluster' : measure;
  }

  /** The page's ruler, set to the start of this line. */
  ruler(measure: Measure = this.firstMeasure): Ruler {
    return this.page.ruler.load(this.start, this.page.plainEnds[this.index], this.end, this.charset, measure);
  }

  /** After a walk: whether it met bytes that show the line is not UTF-8, so that it must be walked again. */
  changesCharset(ruler: Ruler): boolean {
    if (!ruler.sawInvalid || this.charset !== utf8 || this.page.settings.charset) return false;
    this.charset = guessCharset(this.page.bytes, this.start, this.end);
    return this.charset !== utf8;
  }

  get runs(): readonly Run[] {
    return this.measuredRuns ?? this.measure();
  }

  get cells(): number {
    if (this.page.plainEnds[this.index] === this.end) return this.end - this.start;
    if (!this.measuredRuns) this.measure();
    return this.measuredCells;
  }

  /** The blanks before the first text. */
  get indent(): number {
    if (this.measuredIndent < 0) this.measuredIndent = this.ruler().skipBlanks(NO_LIMIT).column;
    return this.measuredIndent;
  }

  /** The first line that this one is compared with. What lies beyond a fence belongs to another text. */
  get firstNeighbour(): number {
    return this.knownFirst < 0 ? (this.knownFirst = this.furthestNeighbour(-1)) : this.knownFirst;
  }

  get lastNeighbour(): number {
    return this.knownLast < 0 ? (this.knownLast = this.furthestNeighbour(1)) : this.knownLast;
  }

  hasNeighbour(index: number): boolean {
    return index >= this.firstNeighbour && index <= this.lastNeighbour;
  }

  private furthestNeighbour(step: number): number {
    const { page } = this;
    if (!page.mayHaveFences) return Math.max(page.first, Math.min(page.last - 1, this.index + step * NEIGHBOURHOOD));
    let index = this.index;
    for (let left = NEIGHBOURHOOD; left > 0 && page.has(index + step) && !page.isFence(index + step); left--)
      index += step;
    return index;
  }

  /** Whether the run has text on both sides. */
  isInner(run: Run): boolean {
    return run.from > 0 && run.end < this.end;
  }

  private measure(): Run[] {
    const runs: Run[] = [];
    const ruler = this.ruler();
    while (ruler.passNextRun())
      runs.push({ start: ruler.textEnd, end: ruler.at, from: ruler.textColumn, to: ruler.column });
    if (this.changesCharset(ruler)) return this.measure();
    this.measuredCells = ruler.column;
    return (this.measuredRuns = runs);
  }
}
