import { decodeWith } from '../cells/charsets.js';
import { withoutEscapes } from '../cells/escapes.js';
import type { Line, Run } from '../page/line.js';
import { promptAt } from '../page/prompts.js';

/** Rows that share this many first characters, digits aside, look alike. */
const OPENING = 6;

/** What was one row of the screen: a line, or the part of it between two stretches of padding. */
export class Row {
  private knownText: string | undefined;
  private knownOpening: string | undefined;

  constructor(
    readonly line: Line,
    readonly start: number = line.start,
    readonly end: number = line.end,
    /** Cells from the line's start to the row's. */
    readonly column: number = 0,
  ) {}

  get text(): string {
    return (this.knownText ??= withoutEscapes(
      decodeWith(this.line.charset, this.line.page.bytes, this.start, this.end),
    ).replaceAll('\xa0', ' '));
  }

  get opening(): string {
    return (this.knownOpening ??= this.text.slice(0, this.text.search(/\S|$/) + OPENING).replace(/\d/g, '0'));
  }

  get startsWithPrompt(): boolean {
    return !this.text.startsWith(' ') && promptAt(this.line, this.start, this.end) === 'certain';
  }

  get startsWide(): boolean {
    return this.line.ruler().moveTo(this.start, 0).skipBlanks(1).column === 0 && this.line.page.ruler.atWideCharacter;
  }

  /** Its gaps with text on both sides, in the row's own columns. */
  get gaps(): Pick<Run, 'from' | 'to'>[] {
    return this.line
      .runsBetween(this.start, this.end)
      .map(({ from, to }) => ({ from: from - this.column, to: to - this.column }));
  }
}
