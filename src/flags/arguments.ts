// yargs' own parser. The rest of yargs would add half again to start-up, so it is loaded for --help only.
import parse from 'yargs-parser';
import { UnpadError } from '../base/errors.js';

/** One option. Parsing, help, the manual pages, the editor commands and all completion read these. */
export interface OptionSpec {
  readonly describe: string;
  readonly short?: string;
  readonly alias?: string;
  /** The name of its value. Without one, the option is a switch. */
  readonly value?: string;
  /** The value may be left out, and so must be attached when it is given, unless an `Owner` claims it. */
  readonly isOptional?: boolean;
  /** Values to offer in completion. */
  readonly suggestions?: readonly string[];
}

export type OptionTable<Name extends string = string> = Readonly<Record<Name, OptionSpec>>;

export const ENCODING_OPTION = {
  encoding: {
    value: 'NAME',
    suggestions: ['auto', 'utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1251', 'shift_jis', 'gbk', 'big5'],
    describe: "The input's encoding, where it cannot be told from the bytes",
  },
} as const satisfies OptionTable;

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof SHELLS)[number];

export const STANDARD_OPTIONS = {
  completion: { value: 'SHELL', suggestions: SHELLS, describe: 'Print a completion script for bash, zsh or fish' },
  help: { short: 'h', describe: 'Show this help' },
  version: { short: 'V', describe: 'Show the version' },
} as const satisfies OptionTable;

/** An option with its value, or an operand, which has no name. */
export interface Given<Name extends string> {
  readonly name?: Name;
  readonly value: string;
}

/** Names the option, if any, that takes a word which would else be an operand. */
type Owner<Name extends string> = (word: string, earlier: readonly Given<Name>[]) => Name | undefined;

export class Arguments<Name extends string> {
  readonly given: readonly Given<Name>[];
  readonly operands: string[];
  private readonly values: Record<string, unknown>;

  constructor(args: readonly string[], table: OptionTable<Name>, ownerOf?: Owner<Name>) {
    const names = Object.keys(table);
    this.given = inOrder(args, table, ownerOf);
    this.operands = this.given.flatMap(({ name, value }) => (name ? [] : [value]));
    const spelledOut = this.given.flatMap(({ name, value }) => (name ? [`--${name}=${value}`] : []));
    this.values = parse(spelledOut, {
      string: names,
      narg: Object.fromEntries(names.map((name) => [name, 1])),
      configuration: { 'camel-case-expansion': false, 'nargs-eats-options': true },
    });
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

  /** Of options that set the same thing, the one that was given last. */
  lastOf<Rival extends Name>(...rivals: Rival[]): Rival | undefined {
    const last = this.given.findLast(({ name }) => rivals.some((rival) => rival === name));
    return rivals.find((rival) => rival === last?.name);
  }

  number(name: Name): number | undefined {
    const text = this.text(name);
    if (text !== undefined && !/^\d+$/.test(text))
      throw new UnpadError(`${name} must be a whole number, not '${text}'`);
    return text === undefined ? undefined : Number(text);
  }
}

/** Takes the words apart, since yargs misreads getopt's forms such as `-wterm` and `-x4w-1`, and forgets the order. */
function inOrder<Name extends string>(
  args: readonly string[],
  table: OptionTable<Name>,
  ownerOf?: Owner<Name>,
): Given<Name>[] {
  const specs = Object.entries(table) as [Name, OptionSpec][];
  const given: Given<Name>[] = [];
  const rest = [...args];
  const add = (flag: string, [name, spec]: [Name, OptionSpec], attached: string | undefined): void => {
    if (!spec.value && attached !== undefined) throw new UnpadError(`${flag} takes no value`);
    const value = attached ?? (spec.value && !spec.isOptional ? rest.shift() : '');
    if (value === undefined) throw new UnpadError(`${flag} needs a value`);
    given.push({ name, value });
  };

  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') return [...given, ...rest.map((value) => ({ value }))];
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
      given.push({ name: ownerOf?.(arg, given), value: arg });
    }
  }
  return given;
}

function unknown(flag: string): never {
  throw new UnpadError(`unknown option ${flag}`);
}
