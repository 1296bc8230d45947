import { eastAsianWidth } from 'get-east-asian-width';

export const NO_BREAK_SPACE = 0xa0;
/** Stands for a byte that is no character. Terminals give it one cell. */
export const INVALID = 0x110000;

// A code point's traits, packed into a byte. The low two bits hold its cells.
const CELLS = 0b11;
/** Takes two cells where ambiguous characters are wide. */
const AMBIGUOUS = 0b100;
/** May merge with the character before it, so the two are measured together. */
export const JOINS_BACK = 0b1000;
/** May merge with the character after it. */
export const JOINS_FORWARD = 0b10000;
const KNOWN = 0b100000;

const traitsByCodePoint = new Uint8Array(INVALID + 1);
traitsByCodePoint[INVALID] = KNOWN | 1;

export function traitsOf(codePoint: number): number {
  return traitsByCodePoint[codePoint] || (traitsByCodePoint[codePoint] = classify(codePoint) | KNOWN);
}

/** The cells that `wcwidth` gives a code point with these traits. */
export function cellsOf(traits: number, ambiguousIsWide: boolean): number {
  return ambiguousIsWide && traits & AMBIGUOUS ? 2 : traits & CELLS;
}

function classify(codePoint: number): number {
  // Common letters skip the Unicode property patterns, which are slow to compile.
  if (codePoint < 0xa0) return codePoint >= 0x20 && codePoint < 0x7f ? 1 : 0;
  if (codePoint === 0xad) return 1 | JOINS_BACK;
  if (codePoint < 0x300 || (codePoint >= 0x4e00 && codePoint <= 0x9fff)) return visibleTraits(codePoint);
  if (codePoint < 0x370) return 0;

  if (isLeadingJamo(codePoint)) return 2 | JOINS_FORWARD;
  if (isFollowingJamo(codePoint)) return JOINS_BACK;
  const character = String.fromCodePoint(codePoint);
  // An accent takes no cell by any measure, so it need not be measured with its base.
  if (codePoint < 0x900 && /\p{Mn}/u.test(character)) return 0;
  if (/[\p{Mn}\p{Me}\p{Cf}\p{DI}\p{Cs}]/u.test(character)) {
    return codePoint === 0x200d || isVirama(codePoint) ? JOINS_BACK | JOINS_FORWARD : JOINS_BACK;
  }
  const joins = /[\p{Mc}\p{Emoji_Modifier}\u0e33\u0eb3\uff9e\uff9f]/u.test(character);
  return visibleTraits(codePoint) | (joins ? JOINS_BACK : 0) | (isRegionalIndicator(codePoint) ? JOINS_FORWARD : 0);
}

function visibleTraits(codePoint: number): number {
  const cells = eastAsianWidth(codePoint);
  return eastAsianWidth(codePoint, { ambiguousAsWide: true }) > cells ? cells | AMBIGUOUS : cells;
}

function isLeadingJamo(codePoint: number): boolean {
  return (codePoint >= 0x1100 && codePoint <= 0x115f) || (codePoint >= 0xa960 && codePoint <= 0xa97c);
}

function isFollowingJamo(codePoint: number): boolean {
  return (codePoint >= 0x1160 && codePoint <= 0x11ff) || (codePoint >= 0xd7b0 && codePoint <= 0xd7fb);
}

/** The Indic scripts from Devanagari to Malayalam all keep their virama at the same place in their block. */
function isVirama(codePoint: number): boolean {
  return codePoint >= 0x900 && codePoint < 0xd80 && (codePoint & 0x7f) === 0x4d;
}

export function isRegionalIndicator(codePoint: number): boolean {
  return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
}
