import type { OptionSpec } from '../../flags/arguments.js';
import type { Manual } from '../help.js';

/** An option with all its spellings. */
export interface SpeltOption extends OptionSpec {
  readonly letters: readonly string[];
  readonly names: readonly string[];
  /** Both, with their hyphens. */
  readonly flags: readonly string[];
}

export function spelt([name, spec]: [string, OptionSpec]): SpeltOption {
  const letters = [...(spec.short ?? '')];
  const names = spec.alias ? [name, spec.alias] : [name];
  const flags = [...letters.map((letter) => `-${letter}`), ...names.map((long) => `--${long}`)];
  return { ...spec, letters, names, flags };
}

export const optionsOf = ({ groups }: Manual): SpeltOption[] =>
  Object.values(groups).flatMap((table) => Object.entries(table).map(spelt));
