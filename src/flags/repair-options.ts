import { UnpadError } from '../base/errors.js';
import { terminalWidth } from '../io/terminal.js';
import type { Flag } from '../page/settings.js';
import { DECLARATIONS, flagName, type RepairOptions } from '../repair/options.js';
import type { Arguments, OptionTable } from './arguments.js';

type Hyphenated<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : Name;
type FlagName = Hyphenated<Exclude<keyof RepairOptions, 'encoding'>>;
type RepairArguments = Pick<Arguments<FlagName>, 'has' | 'text' | 'number'>;

const FLAGS = DECLARATIONS.flatMap(([option, { flag }]) =>
  flag ? [{ option, name: flagName(option) as FlagName, flag }] : [],
);

/** The options that the filter and the editor commands share. */
export const REPAIR_OPTIONS = Object.fromEntries(FLAGS.map(({ name, flag }) => [name, flag])) as OptionTable<FlagName>;

/** The values are not checked yet: `toSettings` does that. */
export function repairOptionsFrom(args: RepairArguments): RepairOptions {
  return Object.fromEntries(FLAGS.map(({ option, name, flag }) => [option, valueOf(args, name, flag)]));
}

function valueOf(args: RepairArguments, name: FlagName, { value }: Flag): unknown {
  if (name === 'width') return widthFrom(args.text(name) ?? 'auto');
  if (value === undefined) return args.has(name);
  return value === 'N' ? args.number(name) : args.text(name);
}

function widthFrom(text: string): number | 'auto' {
  if (text === 'auto') return text;
  // Neovim gives a filter no terminal, and an error would replace the buffer.
  if (text === 'term') return terminalWidth() ?? 'auto';
  if (!/^\d+$/.test(text)) throw new UnpadError(`width must be a whole number, term or auto, not '${text}'`);
  return Number(text);
}
