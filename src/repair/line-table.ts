import { CR, LF } from '../cells/ascii.js';

/** Where the lines of a text start and end. A lone CR ends a line too, since it returns to column 0. */
export class LineTable {
  count = 0;
  /** One entry more than there are lines: the last is where the next line will start. */
  starts: Int32Array = new Int32Array(256);
  /** Without the line end. */
  ends: Int32Array = new Int32Array(256);

  /** Lists the complete lines of `text`, and the unfinished last one if the input ends here. */
  fill(text: string, isLast: boolean): void {
    this.count = 0;
    let start = 0;
    let nextCr = -1;
    let nextLf = -1;
    while (start < text.length) {
      if (nextCr < start) nextCr = indexOrLength(text, '\r', start);
      if (nextLf < start) nextLf = indexOrLength(text, '\n', start);
      const end = Math.min(nextCr, nextLf);
      const next = end === nextCr ? afterCr(text, end, isLast) : end + 1;
      if (next > text.length && !isLast) break;
      start = Math.min(next, text.length);
      this.add(end, start);
    }
  }

  private add(end: number, next: number): void {
    if (this.count + 2 > this.starts.length) {
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
    }
    this.ends[this.count] = end;
    this.starts[++this.count] = next;
  }
}

/** A pty turns a program's CRLF into CR CR LF, which is still one line end. Past the text: too early to tell. */
function afterCr(text: string, at: number, isLast: boolean): number {
  const second = at + 1 < text.length && text.charCodeAt(at + 1) === CR ? at + 2 : at + 1;
  if (second >= text.length) return isLast ? at + 1 : text.length + 1;
  return text.charCodeAt(second) === LF ? second + 1 : at + 1;
}

function indexOrLength(text: string, sought: string, from: number): number {
  const index = text.indexOf(sought, from);
  return index < 0 ? text.length : index;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
