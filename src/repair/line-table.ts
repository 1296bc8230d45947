import { CR, LF } from '../cells/ascii.js';
import type { ByteText } from '../cells/byte-text.js';

/** Where the lines of a text start and end. A lone CR ends a line too, since it returns to column 0. */
export class LineTable {
  count = 0;
  /** The bytes in the longest line. */
  longest = 0;
  /** One entry more than there are lines: the last is where the next line will start. */
  starts: Int32Array = new Int32Array(256);
  /** Without the line end. */
  ends: Int32Array = new Int32Array(256);

  /** Lists the complete lines of `text`, and the unfinished last one if the input ends here. */
  fill(text: ByteText, isLast: boolean): void {
    const { length } = text.bytes;
    this.count = this.longest = 0;
    let start = 0;
    let nextCr = -1;
    let nextLf = -1;
    while (start < length) {
      if (nextCr < start) nextCr = text.find('\r', start);
      if (nextLf < start) nextLf = text.find('\n', start);
      const end = Math.min(nextCr, nextLf);
      const next = end === nextCr ? afterCr(text.bytes, end, isLast) : end + 1;
      if (next > length && !isLast) break;
      if (end - start > this.longest) this.longest = end - start;
      start = Math.min(next, length);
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
function afterCr(bytes: Buffer, at: number, isLast: boolean): number {
  const second = at + 1 < bytes.length && bytes[at + 1] === CR ? at + 2 : at + 1;
  if (second >= bytes.length) return isLast ? at + 1 : bytes.length + 1;
  return bytes[second] === LF ? second + 1 : at + 1;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
