import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UnpadError } from '../../base/errors.js';
import { graphemes } from '../../layout/graphemes.js';
import { width } from '../../layout/sizing.js';

const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|(?:x\{|N\{U\+)([\da-fA-F]+)\}|([0-7]{1,3})|N\{([^}]*)\}|([abefnrt\\]))/g;
const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};
const LAST_CODE_POINT = 0x10ffff;

/** Reads Perl's backslash escapes. A backslash that starts none stays. */
export function unescaped(option: string, text: string): string {
  return text.replace(ESCAPE, (escape, byte?: string, hex?: string, octal?: string, name?: string, letter = '') => {
    if (letter) return CONTROLS[letter] ?? letter;
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? hex ?? '', 16);
    const character = name !== undefined ? named(name) : code <= LAST_CODE_POINT && String.fromCodePoint(code);
    if (!character || !character.isWellFormed())
      throw new UnpadError(`--${option} has an unknown character, ${escape}`);
    return character;
  });
}

/** The build writes the table: ASCII, and the blanks, punctuation and symbols up to U+FFFF. */
export function named(name: string): string | undefined {
  const names: [string, string][] = JSON.parse(readFileSync(join(__dirname, 'character-names.json'), 'utf8'));
  const loose = (spelling: string): string => spelling.toUpperCase().replace(/[ _]/g, '');
  return names.find(([known]) => loose(known) === loose(name))?.[1];
}

export const lengthOf = (text: string): number => [...graphemes(text)].length;

/** One character, given as itself, as an escape or by its Unicode name. */
export function character(option: string, text: string): string {
  const spelled = unescaped(option, text);
  const found = lengthOf(spelled) === 1 ? spelled : named(text);
  if (found === undefined) throw new UnpadError(`--${option} needs a single character or its name, not '${text}'`);
  return found;
}

export function oneCell(option: string, text: string): string {
  const found = character(option, text);
  if (width(found) !== 1) throw new UnpadError(`--${option} needs a character one cell wide, not '${text}'`);
  return found;
}
