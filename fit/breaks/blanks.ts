// A repair changes only blanks, so the blanks after the Nth word can be compared in the input, the wanted text and a result.

const BLANKS = /((?:[ \t\r\n]|\xc2\xa0)+)/;

export interface Parts {
  /** As Latin-1. Each follows the word of the same rank. */
  readonly blanks: string[];
  readonly words: string[];
}

export function partsOf(bytes: Uint8Array): Parts {
  // A word at each end, so that blanks there keep their rank if they come or go.
  const pieces = `. ${Buffer.from(bytes).toString('latin1')} .`.split(BLANKS);
  return { blanks: pieces.filter((_, rank) => rank % 2 === 1), words: pieces.filter((_, rank) => rank % 2 === 0) };
}

export const lineEndsIn = (blanks: string): number => blanks.split('\n').length - 1;
export const indentOf = (blanks: string): number =>
  blanks.slice(blanks.lastIndexOf('\n') + 1).replaceAll('\xc2', '').length;
