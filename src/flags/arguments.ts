// yargs' own parser. The rest of yargs would add half again to start-up, so it is loaded for --help only.
import parse from 'yargs-parser';
import { UnpadError } from '../base/errors.js';

/** One option. Parsing, help, the editor commands and their completion all read these. */
export interface OptionSpec {
  readonly describe: string;
  readonly short?: string;
  readonly alias?: string;
  /** The name of its value. Without one, the option is a switch. */
  readonly value?: string;
  /** The value may be left out, and so must be attached when it is given. */
  readonly isOptional?: boolean;
  /** Values to offer in completion. */
  readonly suggestions?: readonly string[];
}

export type OptionTable<Name extends string = string> = Readonly<Record<Name, OptionSpec>>;

export const ENCODING_OPTION = {
  encoding: { value: 'NAME', describe: "The input's encoding, where it cannot be told from the bytes" },
} as const satisfies OptionTable;

export const STANDARD_OPTIONS = {
  help: { short: 'h', describe: 'Show this help' },
  version: { short: 'V', describe: 'Show the version' },
} as const satisfies OptionTable;

export class Arguments<Name extends string> {
  readonly operands: string[];
  private readonly values: Record<string, unknown>;

  constructor(args: readonly string[], table: OptionTable<Name>) {
    const names = Object.keys(table);
    const { _: operands, ...values } = parse(spelledOut(args, table), {
      string: names,
      narg: Object.fromEntries(names.map((name) => [name, 1])),
      configuration: { 'camel-case-expansion': false, 'nargs-eats-options': true, 'parse-positional-numbers': false },
    });
    this.operands = operands.map(String);
    this.values = values;
  }

  /** Every value given for the option. A switch has an empty one for each time it was given. */
  all(name: Name): string[] {
    return [this.values[name] ?? []].flat().map(String);
  }

  has(name: Name): boolean {
    return this.all(name).length > 0;
  }

  text(name: Name): string | undefined {
    return this.all(name).at(-1);
  }

  number(name: Name): number | undefined {
    const text = this.text(name);
    if (text !== undefined && !/^\d+$/.test(text))
      throw new UnpadError(`${name} must be a whole number, not '${text}'`);
    return text === undefined ? undefined : Number(text);
  }
}

/** Rewrites every option as `--name=value`, since yargs misreads getopt's forms such as `-wterm` and `-x4w-1`. */
function spelledOut(args: readonly string[], table: OptionTable): string[] {
  const specs = Object.entries(table);
  const spelled: string[] = [];
  const rest = [...args];
  const add = (flag: string, [name, spec]: [string, OptionSpec], attached: string | undefined): void => {
    if (!spec.value && attached !== undefined) throw new UnpadError(`${flag} takes no value`);
    const value = attached ?? (spec.value && !spec.isOptional ? rest.shift() : '');
    if (value === undefined) throw new UnpadError(`${flag} needs a value`);
    spelled.push(`--${name}=${value}`);
  };

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') return [...spelled, arg, ...rest];
    if (arg.startsWith('--')) {
      const [flag, attached] = arg.split(/=(.*)/s);
      add(
        flag,
        specs.find(([name, { alias }]) => flag === `--${name}` || flag.slice(2) === alias) ?? unknown(flag),
        attached,
      );
    } else if (arg.startsWith('-') && arg !== '-') {
      for (let letters = arg.slice(1); letters !== '';) {
        const [letter] = letters;
        const entry = specs.find(([, { short }]) => short?.includes(letter)) ?? unknown(`-${letter}`);
        const following = letters.slice(letter.length);
        const attached = entry[1].isOptional ? following.replace(/\D.*/s, '') : entry[1].value ? following : '';
        add(`-${letter}`, entry, attached || undefined);
        letters = following.slice(attached.length);
      }
    } else {
      spelled.push(arg);
    }
  }
  return spelled;
}

function unknown(flag: string): never {
  throw new UnpadError(`unknown option ${flag}`);
}
