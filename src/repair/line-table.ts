import { CR, LF, TAB } from '../cells/ascii.js';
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
  tabs: Int32Array = new Int32Array(256);

  /** Lists the complete lines of `text`, and the unfinished last one if the input ends here. */
  fill(text: ByteText, isLast: boolean): void {
    const { bytes } = text;
    this.count = this.longest = 0;
    let tabs = 0;
    for (let at = nextControl(text, 0); at < bytes.length; at = nextControl(text, at)) {
      const end = at++;
      if (bytes[end] === TAB) tabs++;
      if (bytes[end] === CR) at = afterCr(bytes, end, isLast);
      else if (bytes[end] !== LF) continue;
      if (at > bytes.length) return;
      this.add(end, at, tabs);
      tabs = 0;
    }
    if (isLast && this.starts[this.count] < bytes.length) this.add(bytes.length, bytes.length, tabs);
  }

  private add(end: number, next: number, tabs: number): void {
    if (this.count + 2 > this.starts.length) {
      this.starts = doubled(this.starts);
      this.ends = doubled(this.ends);
      this.tabs = doubled(this.tabs);
    }
    this.longest = Math.max(this.longest, end - this.starts[this.count]);
    this.ends[this.count] = end;
    this.tabs[this.count] = tabs;
    this.starts[++this.count] = next;
  }
}

/** The next byte up to CR, or the length. Every byte of the input passes here, so it takes eight at a time. */
function nextControl({ bytes, words }: ByteText, from: number): number {
  const { length } = bytes;
  let at = from;
  for (; at + 8 <= length; at += 8) {
    const low = controlsIn(words.getInt32(at, true));
    const high = controlsIn(words.getInt32(at + 4, true));
    if (low | high) return low ? at + firstMarked(low) : at + 4 + firstMarked(high);
  }
  while (at < length && bytes[at] > CR) at++;
  return at;
}

/** Marks the first byte up to CR by its high bit. Later marks may be false. */
const controlsIn = (word: number): number => (word - 0x0e0e0e0e) & ~word & 0x80808080;
const firstMarked = (marks: number): number => (31 - Math.clz32(marks & -marks)) >> 3;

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
