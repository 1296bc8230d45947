// Tests on four bytes at once, read as a little-endian word. A mark is the high bit of a byte.

export const FOUR_SPACES = 0x20202020;
const HIGH_BITS = 0x80808080 | 0;

/** Marks the first byte that is not printable ASCII. Later marks may be false. */
export const unprintablesIn = (word: number): number => ((word - FOUR_SPACES) | (word + 0x01010101)) & HIGH_BITS;

/** Marks the first byte up to CR. Later marks may be false. */
export const controlsIn = (word: number): number => (word - 0x0e0e0e0e) & ~word & HIGH_BITS;

/** Marks each space, up to the first byte that is not printable. */
export const spacesIn = (word: number): number => ~(word + 0x5f5f5f5f) & HIGH_BITS;

export const firstMarked = (marks: number): number => (31 - Math.clz32(marks & -marks)) >> 3;
