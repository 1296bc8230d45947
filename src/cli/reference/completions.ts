import type { Shell } from '../../flags/arguments.js';
import type { Manual } from '../help.js';
import { optionsOf, type SpeltOption } from './options.js';

export const COMPLETIONS: Readonly<Record<Shell, (manual: Manual) => string>> = { bash, zsh, fish };

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** It does not need the bash-completion package. */
function bash(manual: Manual): string {
  const options = optionsOf(manual);
  const completer = `_${manual.name.replaceAll('-', '_')}`;
  const valueCases = options
    .filter(({ value }) => value !== undefined)
    .map(({ flags, isOptional, suggestions = [] }) => {
      const attached = flags.filter((flag) => flag.startsWith('--')).map((flag) => `${flag}=`);
      return `    ${[...(isOptional ? [] : flags), ...attached].join('|')}) words=${quoted(suggestions.join(' '))} ;;`;
    });
  return `${completer}() {
  local current=$2 before=$3 words word
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do [[ $word == -- ]] && return; done
  # Bash makes three words of --name=value.
  if [[ \${COMP_WORDS[COMP_CWORD]} == = ]]; then
    before+== current=
  elif [[ $before == = ]]; then
    before=\${COMP_WORDS[COMP_CWORD-2]}=
  fi
  case $before in
${valueCases.join('\n')}
    *)
      [[ $current == -* ]] || return
      words=${quoted(options.flatMap(({ flags }) => flags).join(' '))}
      ;;
  esac
  compopt +o default +o bashdefault 2>/dev/null
  local IFS=$' \\n'
  COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -o bashdefault -F ${completer} ${manual.name}
`;
}

/** It may be evaluated, or saved as _NAME in a folder of $fpath. */
function zsh(manual: Manual): string {
  const { name } = manual;
  const specs = optionsOf(manual).flatMap((option) => option.flags.map((flag) => quoted(zshSpec(flag, option))));
  return `#compdef ${name}

_${name}() {
  _arguments -s -S \\
${specs.map((spec) => `    ${spec} \\\n`).join('')}    '*:file:_files'
}

if [[ $funcstack[1] == _${name} ]]; then _${name} "$@"; else compdef _${name} ${name}; fi
`;
}

function zshSpec(flag: string, { describe, value, isOptional, suggestions }: SpeltOption): string {
  const description = `[${describe.replace(/[[\]\\:]/g, '\\$&')}]`;
  if (value === undefined) return `*${flag}${description}`;
  const [afterLetter, afterName] = isOptional ? ['-', '=-'] : ['+', '='];
  const operand = `${isOptional ? '::' : ':'}${value}:${suggestions ? `(${suggestions.join(' ')})` : ' '}`;
  return `*${flag}${flag.startsWith('--') ? afterName : afterLetter}${description}${operand}`;
}

function fish(manual: Manual): string {
  const fishQuoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
  const lines = optionsOf(manual).map(({ letters, names, value, isOptional, suggestions, describe }) => [
    `complete -c ${manual.name}`,
    ...letters.map((letter) => `-s ${letter}`),
    ...names.map((name) => `-l ${name}`),
    ...(value === undefined || isOptional ? [] : ['-x']),
    ...(suggestions ? [`-a ${fishQuoted(suggestions.join(' '))}`] : []),
    `-d ${fishQuoted(describe)}`,
  ]);
  return lines.map((words) => `${words.join(' ')}\n`).join('');
}
