import type yargs from 'yargs';
import type { OptionTable, Shell } from '../flags/arguments.js';
import { terminalWidth } from '../io/terminal.js';

export interface Manual {
  readonly name: string;
  readonly summary: string;
  readonly groups: Readonly<Record<string, OptionTable>>;
  readonly examples: readonly (readonly [command: string, effect: string])[];
  readonly footer: string;
}

export const usageOf = ({ name }: Manual): string => `Usage: ${name} [options] [file...]`;

/** Where in dist/ the build puts the script. */
export const completionFile = ({ name }: Manual, shell: Shell): string => `completions/${name}.${shell}`;

export async function helpText(manual: Manual): Promise<string> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { default: createParser } = require('yargs') as { default: typeof yargs };
  const parser = createParser([])
    .detectLocale(false)
    .scriptName(manual.name)
    .help(false)
    .version(false)
    .wrap(Math.max(60, Math.min(100, terminalWidth() ?? 80)))
    .usage(`${usageOf(manual)}\n\n${manual.summary}`)
    .epilogue(manual.footer);
  for (const [group, table] of Object.entries(manual.groups)) {
    for (const [name, { describe, short = '', alias, value, isOptional }] of Object.entries(table)) {
      const operand = value === undefined ? '' : isOptional ? `[=${value}]` : ` ${value}`;
      parser.option(name + operand, { describe, group, alias: [...short, ...(alias ? [alias] : [])] });
    }
  }
  for (const [command, effect] of manual.examples) parser.example(command, effect);
  return `${await parser.getHelp()}\n`;
}
