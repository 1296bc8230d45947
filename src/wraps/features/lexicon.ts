import { isAsciiLetter } from '../../screen/characters.js';

/** Counted from text by the fit. */
export interface LexiconData {
  /** The commonest words, with a space between. */
  readonly words: readonly string[];
  /**
   * How likely a word boundary is after two letters, between them and before them, from 0 (never) to 9 (always).
   * The first letter picks the string and the second the digit. `_` stands for no letter.
   */
  readonly after: PairTable;
  readonly between: PairTable;
  readonly before: PairTable;
}

export type PairTable = Readonly<Record<string, string | undefined>>;

export const ALPHABET = 'abcdefghijklmnopqrstuvwxyz_';

/** The letters on either side of a seam, in lower case. */
export interface Pieces {
  readonly left: string;
  readonly right: string;
}

export function piecesAround(before: string, after: string): Pieces {
  let start = before.length;
  while (start > 0 && isAsciiLetter(before.charCodeAt(start - 1))) start--;
  let end = 0;
  while (end < after.length && isAsciiLetter(after.charCodeAt(end))) end++;
  return { left: before.slice(start).toLowerCase(), right: after.slice(0, end).toLowerCase() };
}

/** Tells the two halves of a word from two words. */
export class Lexicon {
  private readonly words: ReadonlySet<string>;

  constructor(private readonly data: LexiconData) {
    this.words = new Set(data.words.flatMap((line) => line.split(' ')));
  }

  has(word: string): boolean {
    return this.words.has(word);
  }

  /** From 0, where no words meet like this, to 27. Both pieces must have letters. */
  boundaryScore({ left, right }: Pieces): number {
    const { after, between, before } = this.data;
    const last = left[left.length - 1];
    return (
      grade(after, left.at(-2) ?? '_', last) +
      grade(between, last, right[0]) +
      grade(before, right[0], right.at(1) ?? '_')
    );
  }

  areOneWord({ left, right }: Pieces): boolean {
    return left !== '' && right !== '' && this.hasFormOf(left + right) && !(this.has(left) && this.has(right));
  }

  areTwoWords({ left, right }: Pieces): boolean {
    return this.has(left) && this.has(right) && !this.hasFormOf(left + right);
  }

  /** Whether it is a known word, or one with an English ending. */
  hasFormOf(word: string): boolean {
    if (this.has(word)) return true;
    const stem = word.replace(ENDING, '');
    return stem !== word && stem.length > 3 && (this.has(stem) || this.has(`${stem}e`));
  }
}

const ENDING = /(?:s|ed|ing|ly)$/;

const grade = (table: PairTable, first: string, second: string): number =>
  Number(table[first]?.[ALPHABET.indexOf(second)] ?? 0);
