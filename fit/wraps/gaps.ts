// A repair changes only blanks, line ends and frames, so what follows the Nth other character can be compared directly.

const LETTER = /[^ \xa0\t\r\n\u2500-\u259f]/gu;

/** What stands before each letter, and after the last. */
export const gapsOf = (text: string): string[] => text.split(LETTER);

/** For each byte at which a letter ends, the rank of the gap that follows. */
export function gapRanks(text: string): Map<number, number> {
  const ranks = new Map<number, number>();
  let bytes = 0;
  let at = 0;
  for (const { 0: letter, index } of text.matchAll(LETTER)) {
    bytes += Buffer.byteLength(text.slice(at, index + letter.length));
    at = index + letter.length;
    ranks.set(bytes, ranks.size + 1);
  }
  return ranks;
}
