import type { Manual } from '../help.js';
import { spelt, type SpeltOption } from './options.js';

/** What roff would take for a request, or set in a form that cannot be pasted into a shell. */
const ROFF_SPELLINGS: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
};

function escaped(text: string): string {
  const byCodePoint = (character: string): string =>
    `\\[u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
  return text
    .replace(/[-\\'`"^~]|[^\0-\x7f]/gu, (character) => ROFF_SPELLINGS[character] ?? byCodePoint(character))
    .replace(/^\./gm, '\\&.');
}

const bold = (text: string): string => `\\fB${escaped(text)}\\fR`;
const italic = (text: string): string => `\\fI${escaped(text)}\\fR`;
const entry = (term: string, meaning: string): string[] => ['.TP', term, `${escaped(meaning)}.`];

function optionEntry({ flags, value, isOptional, describe, suggestions = [] }: SpeltOption): string[] {
  const operand = value === undefined ? '' : isOptional ? `[=${italic(value)}]` : ` ${italic(value)}`;
  const isListed = value === 'N' || suggestions.every((suggestion) => describe.includes(suggestion));
  return entry(
    flags.map(bold).join(', ') + operand,
    isListed ? describe : `${describe}. For example: ${suggestions.join(', ')}`,
  );
}

export interface PageFacts {
  readonly version: string;
  /** The command's full manual, in the package's doc folder. */
  readonly document: string;
  readonly otherCommands: readonly string[];
}

export function manPage(manual: Manual, { version, document, otherCommands }: PageFacts): string {
  const { name, summary, groups, examples, footer } = manual;
  const purpose = summary.split('\n')[0].replace(/^(.)(.*)\.$/, (_, first, rest) => first.toLowerCase() + rest);
  return [
    `.TH ${name.toUpperCase()} 1 "" "vim-unpad ${version}" "User Commands"`,
    // A flag that is hyphenated at a line's end could not be searched for or copied.
    '.nh',
    '.ad l',
    '.SH NAME',
    `${name} \\- ${escaped(purpose)}`,
    '.SH SYNOPSIS',
    `${bold(name)} [${italic('options')}] [${italic('file')}...]`,
    '.SH DESCRIPTION',
    escaped(summary),
    '.SH OPTIONS',
    ...Object.entries(groups).flatMap(([title, table]) => [
      `.SS ${title.replace(/:$/, '')}`,
      ...Object.entries(table).map(spelt).flatMap(optionEntry),
    ]),
    '.SH EXIT STATUS',
    escaped(footer.replace(/^Exit status: /, '')),
    '.SH EXAMPLES',
    ...examples.flatMap(([command, effect]) => entry(bold(command), effect)),
    '.SH SHELL COMPLETION',
    ...entry(bold(`eval "$(${name} --completion bash)"`), 'In ~/.bashrc'),
    ...entry(bold(`eval "$(${name} --completion zsh)"`), 'In ~/.zshrc, after compinit'),
    ...entry(bold(`${name} --completion fish | source`), 'In ~/.config/fish/config.fish'),
    '.SH SEE ALSO',
    otherCommands.map((other) => `${bold(other)}(1)`).join(', '),
    '.PP',
    `The full manual is ${italic(`$(npm root -g)/vim-unpad/doc/${document}`)}.`,
    '',
  ].join('\n');
}
