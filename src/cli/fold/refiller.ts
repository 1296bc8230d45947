import { withoutEscapes } from '../../cells/escapes.js';
import { refuseIfTooLong } from '../../base/checks.js';
import type { LineRewriter } from '../../io/line-filter.js';
import { joined } from './seams.js';

/** Joins the lines of each paragraph, and hands the result on as one line. */
export class Refiller implements LineRewriter {
  private lines: string[] = [];
  private length = 0;
  private ending = '';
  private newline = '';

  constructor(private readonly next: LineRewriter) {}

  get takesReturns(): boolean | undefined {
    return this.next.takesReturns;
  }

  line(line: string, ending: string, newline: string): string {
    if (withoutEscapes(line).trim() === '') return this.end() + line + ending;
    refuseIfTooLong((this.length += line.length));
    this.lines.push(line);
    this.ending = ending;
    this.newline = newline;
    return '';
  }

  end(): string {
    const { lines } = this;
    if (lines.length === 0) return '';
    this.lines = [];
    this.length = 0;
    return this.next.line(joined(lines), this.ending, this.newline);
  }
}
