import { UnpadError } from './errors.js';

const LONGEST_LINE = 64 * 1024 * 1024;

export function refuseIfTooLong(lineBytes: number): void {
  if (lineBytes > LONGEST_LINE) throw new UnpadError('a line is longer than the limit of 64 MiB');
}

export function wholeNumber(name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most) return value;
  throw new UnpadError(`${name} must be a whole number from ${least} to ${most}, not '${String(value)}'`);
}

export function oneOf<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined)
    throw new UnpadError(`${name} must be one of ${choices.join(', ')}, not '${String(value)}'`);
  return choice;
}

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
