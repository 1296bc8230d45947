import { UnpadError } from './errors.js';

const LONGEST_LINE = 64 * 1024 * 1024;

export function refuseIfTooLong(lineBytes: number): void {
  if (lineBytes > LONGEST_LINE) throw new UnpadError('a line is longer than the limit of 64 MiB');
}

export function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new UnpadError(`${name} must be a whole number from ${least} to ${most}, not ${shown(value)}`);
}

export function oneOf<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new UnpadError(`${name} must be one of ${choices.join(', ')}, not ${shown(value)}`);
  return choice;
}

export function checkedText(value: unknown, name: string = 'the text'): string {
  if (typeof value !== 'string') throw wrongType(name, 'a string', value);
  return value;
}

export function wrongType(name: string, wanted: string, value: unknown): UnpadError {
  return new UnpadError(`${name} must be ${wanted}, not ${value === null ? 'null' : `of type ${typeof value}`}`);
}

/** Not every object can be turned into a string. */
const shown = (value: unknown): string => (Object(value) === value ? `of type ${typeof value}` : `'${String(value)}'`);

/** Compiles a pattern from an option: in Unicode mode if it can, since that mode rejects habits such as `\>`. */
export function userPattern(name: string, source: string, flags: string): RegExp {
  let cause = '';
  for (const mode of ['u', '']) {
    try {
      return new RegExp(source, flags + mode);
    } catch (error) {
      cause = String(error).replace(/^.*: /s, '');
    }
  }
  throw new UnpadError(`${name} is not a valid regular expression: ${cause}`);
}
