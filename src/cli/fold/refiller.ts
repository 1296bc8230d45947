import { withoutEscapes } from '../../cells/escapes.js';
import { refuseIfTooLong } from '../../base/checks.js';
import type { LineRewriter } from '../../io/line-filter.js';
import { isIdeographic } from '../../layout/breaks.js';
import { trimEnd, trimStart } from '../../layout/trim.js';

/** Joins the lines of each paragraph, and hands the result on as one line. */
export class Refiller implements LineRewriter {
  private lines: string[] = [];
  private length = 0;
  private ending = '';
  private newline = '';

  constructor(private readonly next: LineRewriter) {}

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
    const parts = lines.map((line, rank) => (rank < lines.length - 1 ? trimEnd(line) : line));
    const joined = parts
      .map((part, rank) => (rank === 0 ? part : glue(parts[rank - 1], part) + trimStart(part)))
      .join('');
    return this.next.line(joined, this.ending, this.newline);
  }
}

/** Chinese and Japanese have no spaces between words. Korean has. */
function glue(before: string, after: string): string {
  const edges = [[...withoutEscapes(before).slice(-2)].at(-1), withoutEscapes(after).trimStart()];
  return edges.every((edge) => isIdeographic(edge?.codePointAt(0) ?? 0)) ? '' : ' ';
}
