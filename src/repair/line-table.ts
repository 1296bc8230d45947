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
    for (const [offset, block] of text.blocks(0, length)) {
      let nextCr = -1;
      let nextLf = -1;
      for (let at = Math.max(0, start - offset); ; at = start - offset) {
        if (nextCr < at) nextCr = indexOrLength(block, '\r', at);
        if (nextLf < at) nextLf = indexOrLength(block, '\n', at);
        const end = offset + Math.min(nextCr, nextLf);
        if (end === offset + block.length) break;
        start = nextCr < nextLf ? afterCr(text.bytes, end, isLast) : end + 1;
        if (start > length) return;
        this.add(end, start);
      }
    }
    if (isLast && start < length) this.add(length, length);
  }

  private add(end: number, next: number): void {
    if (this.count + 2 > this.starts.length) {
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
    }
    this.longest = Math.max(this.longest, end - this.starts[this.count]);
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

function indexOrLength(text: string, sought: string, from: number): number {
  const index = text.indexOf(sought, from);
  return index < 0 ? text.length : index;
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}
