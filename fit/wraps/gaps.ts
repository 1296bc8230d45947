// A repair changes only blanks, line ends and frames, so what follows the Nth other character can be compared directly.
import type { Paste } from './pastes.js';

const LETTER = /[^ \xa0\t\r\n\u2500-\u259f]/gu;

/** What stands before each letter, and after the last. */
export const gapsOf = (text: string): string[] => text.split(LETTER);

const known = new WeakMap<Paste, ReadonlyMap<number, string>>();

/** For each byte of the input at which a row may end, the gap that should follow. */
export function gapsByByte(paste: Paste): ReadonlyMap<number, string> {
  const gaps = known.get(paste) ?? findGaps(paste);
  known.set(paste, gaps);
  return gaps;
}

function findGaps({ id, input, wanted }: Paste): Map<number, string> {
  const [before, after] = [gapsOf(input), gapsOf(wanted)];
  if (before.length !== after.length) throw new Error(`${id}: the wanted text has other letters than the input`);
  const gaps = new Map<number, string>();
  let bytes = Buffer.byteLength(before[0]);
  input.match(LETTER)?.forEach((letter, index) => {
    const gap = before[index + 1];
    bytes += Buffer.byteLength(letter);
    if (gap !== '' && gap !== ' ') gaps.set(bytes, after[index + 1]);
    bytes += Buffer.byteLength(gap);
  });
  return gaps;
}
