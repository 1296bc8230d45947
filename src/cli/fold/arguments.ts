import { statSync } from 'node:fs';
import { Arguments, type Given } from '../../flags/arguments.js';
import { FOLD_OPTIONS } from './manual.js';
import { lengthOf, named } from './values.js';

export type FoldOption = keyof typeof FOLD_OPTIONS;
export type FoldArguments = Arguments<FoldOption>;

export const foldArguments = (args: readonly string[]): FoldArguments => new Arguments(args, FOLD_OPTIONS, ownerOf);

const isNumber = (word: string): boolean => /^\d+$/.test(word);

/** What each optional value looks like. Any other word is a file, so that a mistyped name is still reported. */
const OPTIONAL_VALUES: Partial<Record<FoldOption, (word: string) => boolean>> = {
  expand: isNumber,
  padding: (word) => lengthOf(word) <= 1 || /^\\./.test(word) || named(word) !== undefined,
  splitwide: (word) => lengthOf(word) <= 2,
};

/** The option whose value this bare word is, if it is no file. */
function ownerOf(word: string, earlier: readonly Given<FoldOption>[]): FoldOption | undefined {
  const last = earlier.at(-1);
  if (last?.name === 'colrm' && isNumber(word)) return 'colrm';
  if (last?.name && last.value === '' && OPTIONAL_VALUES[last.name]?.(word) && !isFile(word)) return last.name;
  // Other flags may stand between --colrm and its columns, but no file.
  const awaitsColumns = earlier.findLast(({ name }) => name === 'colrm' || name === undefined)?.name;
  return awaitsColumns && isNumber(word) && !isFile(word) ? 'colrm' : undefined;
}

/** A folder is none, so `--padding .` pads with dots. */
function isFile(word: string): boolean {
  try {
    return word === '-' || !statSync(word).isDirectory();
  } catch {
    return false;
  }
}
