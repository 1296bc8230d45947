import { UnpadError } from '../base/errors.js';
import { charsetOf } from '../cells/charsets.js';
import { type CheckedOptions, type Option, OPTIONS, type RepairOptions, type Settings } from '../page/settings.js';

export type { RepairOptions };

const CLASSIC_WIDTH = 80;

export const DECLARATIONS = Object.entries(OPTIONS) as [keyof RepairOptions, Option<unknown, unknown>][];

/** `minGap` becomes `min-gap`, as it is called on a command line and in errors. */
export const flagName = (name: string): string => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** `null` stands for the default, in place of the options or of any one of them. */
export function toSettings(options: RepairOptions | null): Settings {
  const values: Record<string, unknown> = {};
  for (const [name, { check }] of DECLARATIONS) values[name] = check(options?.[name] ?? undefined, flagName(name));
  for (const [name, { implies = [] }] of DECLARATIONS.filter(([name]) => values[name])) {
    if (values.classic && [name, ...implies].includes('join'))
      throw new UnpadError(`--classic and --${name} cannot be used together`);
    for (const implied of implies) values[implied] = true;
  }
  const checked = values as CheckedOptions;
  return {
    ...checked,
    width: checked.width ?? (checked.classic ? CLASSIC_WIDTH : undefined),
    ambiguousIsWide: checked.ambiguous === 'wide',
    charset: charsetOf(checked.encoding),
  };
}
