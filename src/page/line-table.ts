import { CR, LF, TAB } from '../cells/ascii.js';
import type { ByteText } from '../cells/byte-text.js';
import { controlsIn, firstMarked, FOUR_SPACES, unprintablesIn } from '../cells/words.js';

/** This many spaces in a row fill a word, wherever they start. */
export const SURE_RUN = 7;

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
  /** Up to here the line is printable ASCII, and needs no measuring. */
  plainEnds: Int32Array = new Int32Array(256);
  /** Up to here the line has no `SURE_RUN` spaces in a row. */
  unpaddedEnds: Int32Array = new Int32Array(256);

  /** Lists the complete lines of `text`, and the unfinished last one if the input ends here. */
  fill(text: ByteText, isLast: boolean): void {
    const { bytes } = text;
    this.count = this.longest = 0;
    for (let start = 0, next; start < bytes.length; start = next) {
      if (this.count + 2 > this.starts.length) this.grow();
      let end = this.passPlain(text, start);
      let tabs = 0;
      for (; end < bytes.length && bytes[end] !== LF && bytes[end] !== CR; end = nextControl(text, end + 1))
        if (bytes[end] === TAB) tabs++;
      if (end === bytes.length) next = isLast ? end : end + 1;
      else next = bytes[end] === LF ? end + 1 : afterCr(bytes, end, isLast);
      if (next > bytes.length) return;
      if (end - start > this.longest) this.longest = end - start;
      this.ends[this.count] = end;
      this.tabs[this.count] = tabs;
      this.starts[++this.count] = next;
    }
  }

  /** Notes the next line's printable start, and returns its end. Most bytes pass here, so it takes eight at a time. */
  private passPlain({ bytes, words }: ByteText, start: number): number {
    let at = start;
    let firstSpaces = bytes.length;
    for (const last = bytes.length - 8; at <= last; at += 8) {
      const low = words.getInt32(at, true);
      const high = words.getInt32(at + 4, true);
      if ((low === FOUR_SPACES || high === FOUR_SPACES) && at < firstSpaces) firstSpaces = at;
      const lowMarks = unprintablesIn(low);
      const highMarks = unprintablesIn(high);
      if (lowMarks | highMarks) {
        at += lowMarks ? firstMarked(lowMarks) : 4 + firstMarked(highMarks);
        break;
      }
    }
    this.plainEnds[this.count] = at;
    this.unpaddedEnds[this.count] = Math.min(at, firstSpaces);
    return at;
  }

  private grow(): void {
    this.starts = doubled(this.starts);
    this.ends = doubled(this.ends);
    this.tabs = doubled(this.tabs);
    this.plainEnds = doubled(this.plainEnds);
    this.unpaddedEnds = doubled(this.unpaddedEnds);
  }
}

/** The next byte up to CR, or the length. */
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
