// Rows of one table, log or listing have their words in the same columns. A row's shape is where its spaces are.

import { isDigit, SPACE } from '../../cells/ascii.js';
import type { ByteText } from '../../cells/byte-text.js';
import { FOUR_SPACES } from '../../cells/words.js';

const LOW_BITS = 0x7f7f7f7f;
/** Multiplying by this gathers the lowest bit of each byte into the top byte. */
const GATHER = 0x01020408;

/** A bit for each of up to 32 bytes, set for a space. */
function spaceBits({ bytes, words }: ByteText, start: number, count: number): number {
  let bits = 0;
  let offset = 0;
  for (; offset + 4 <= count; offset += 4) {
    const word = words.getInt32(start + offset, true) ^ FOUR_SPACES;
    const marks = ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    bits |= (Math.imul(marks >>> 7, GATHER) >>> 24) << offset;
  }
  for (; offset < count; offset++) if (bytes[start + offset] === SPACE) bits |= 1 << offset;
  return bits;
}

function countBits(word: number): number {
  let bits = word - ((word >>> 1) & 0x55555555);
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

const COMPARED_BYTES = 62;

/**
 * How alike two pieces of text are over their first `length` bytes: two for each place where both start or both end a
 * word, less one for every two places where only one does. Unrelated prose comes to about zero or less.
 */
export function likeness(text: ByteText, first: number, second: number, length: number): number {
  let shared = 0;
  let unshared = 0;
  const end = Math.min(length, COMPARED_BYTES);
  for (let offset = 0; offset + 1 < end; offset += 31) {
    const count = Math.min(32, end - offset);
    const ours = spaceBits(text, first + offset, count);
    const theirs = spaceBits(text, second + offset, count);
    const inside = -1 >>> (33 - count);
    const ourEdges = (ours ^ (ours >>> 1)) & inside;
    const theirEdges = (theirs ^ (theirs >>> 1)) & inside;
    const both = ourEdges & theirEdges & ~(ours ^ theirs);
    shared += countBits(both);
    unshared += countBits((ourEdges | theirEdges) & ~both);
  }
  return Math.max(0, 2 * shared - (unshared >> 1));
}

const LONGEST_OPENING = 8;

/** How many first bytes two pieces of text share, any digit matching any other. */
export function sharedOpening(bytes: Buffer, first: number, second: number, length: number): number {
  const most = Math.min(length, LONGEST_OPENING);
  let count = 0;
  for (; count < most; count++) {
    const ours = bytes[first + count];
    const theirs = bytes[second + count];
    if (ours !== theirs && !(isDigit(ours) && isDigit(theirs))) break;
  }
  return count;
}
