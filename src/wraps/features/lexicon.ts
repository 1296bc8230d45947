import { DEL, isDigit, isLetter } from '../../cells/ascii.js';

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
  /** How often a word starts a line, and how often it ends one. */
  readonly starts: GradedWords;
  readonly ends: GradedWords;
}

export type PairTable = Readonly<Record<string, string | undefined>>;

/** For each grade from 0 (never) to 9 (always), the words and the shapes that have it, with a space between. */
export interface GradedWords {
  readonly words: readonly (readonly string[])[];
  readonly shapes: readonly (readonly string[])[];
}

const LONGEST_SHAPE = 6;

/** A word with one sign for each run of small letters, capitals or digits, and without its middle if that is long. */
export function shapeOf(word: string): string {
  let shape = '';
  let last = '';
  for (let at = 0; at < word.length; at++) {
    const unit = word.charCodeAt(at);
    const sign = isDigit(unit) ? '0' : isLetter(unit) ? (unit > 0x5a ? 'a' : 'A') : unit > DEL ? 'é' : word[at];
    if (sign !== last) shape += last = sign;
  }
  return shape.length > LONGEST_SHAPE ? `${shape.slice(0, 3)}…${shape.slice(-2)}` : shape;
}

function gradesOf(lists: GradedWords['words']): Map<string, number> {
  const grades = new Map<string, number>();
  lists.forEach((lines, grade) => {
    for (const line of lines) for (const word of line.split(' ')) grades.set(word, grade);
  });
  return grades;
}

/** Looks up a word's grade, which is -1 for an unknown one. */
class Grades {
  private words: Map<string, number> | undefined;
  private shapes: Map<string, number> | undefined;

  constructor(private readonly data: GradedWords) {}

  ofWord(word: string): number {
    return (this.words ??= gradesOf(this.data.words)).get(word) ?? -1;
  }

  ofShape(word: string): number {
    return (this.shapes ??= gradesOf(this.data.shapes)).get(shapeOf(word)) ?? -1;
  }
}

export const ALPHABET = 'abcdefghijklmnopqrstuvwxyz_';

/** The letters on either side of a seam, in lower case. */
export interface Pieces {
  readonly left: string;
  readonly right: string;
}

export function piecesAround(before: string, after: string): Pieces {
  let start = before.length;
  while (start > 0 && isLetter(before.charCodeAt(start - 1))) start--;
  let end = 0;
  while (end < after.length && isLetter(after.charCodeAt(end))) end++;
  return { left: before.slice(start).toLowerCase(), right: after.slice(0, end).toLowerCase() };
}

/** Tells the two halves of a word from two words, and the words at a line's ends from those within it. */
export class Lexicon {
  readonly starts: Grades;
  readonly ends: Grades;
  private readonly words: ReadonlySet<string>;

  constructor(private readonly data: LexiconData) {
    this.starts = new Grades(data.starts);
    this.ends = new Grades(data.ends);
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
    return this.hasFormOf(left) && this.hasFormOf(right) && !this.hasFormOf(left + right);
  }

  /** Whether it is a known word, or one with an English ending. */
  hasFormOf(word: string): boolean {
    if (this.has(word)) return true;
    const stem = word.replace(ENDING, '');
    return stem !== word && stem.length > 2 && (this.has(stem) || this.has(`${stem}e`));
  }
}

const ENDING = /(?:s|ed|ing|ly)$/;

const grade = (table: PairTable, first: string, second: string): number =>
  Number(table[first]?.[ALPHABET.indexOf(second)] ?? 0);
