// What a row would be to the shell, if it started a line.
import type { Row } from '../../screen/row.js';
import { proseTenths } from '../candidates/shapes.js';
import { isProgram, isWholeCommand, mayBeProgram } from '../../page/programs.js';

/** No command starts with one of these. */
const NO_COMMAND = ['an operator', 'an option', 'an address', 'a backslash'] as const;
/** Each of these could well be a command. */
const COMMAND = ['a program', 'a script', 'a tool in a folder', 'a setting', 'a reserved word'] as const;
/** The shell would try to run these too. */
const NAME = [
  'a name before options',
  'a name before words',
  'a name alone',
  'an absolute path',
  'a relative path',
  'a variable',
] as const;
const OTHER = ['a comment', 'prose', 'a file', 'a quotation', 'a name with a value', 'an argument', 'other'] as const;

export const OPENINGS = [...NO_COMMAND, ...COMMAND, ...NAME, ...OTHER];
export type Opening = (typeof OPENINGS)[number];

const among =
  (openings: readonly Opening[]) =>
  (opening: Opening): boolean =>
    openings.includes(opening);
export const startsNoCommand = among(NO_COMMAND);
export const couldBeCommand = among(COMMAND);
export const couldBeRun = among([...COMMAND, ...NAME]);

const RESERVED = new RegExp(
  [
    String.raw`^(?:then|do|else|fi|done|esac|;;|[{})])(?:$|;| [#<>|&\d])`,
    String.raw`^(?:if|elif|while|until) (?:[[!(]|.*; *(?:then|do)\b|\S+ -)`,
    String.raw`^for (?:\w+ in .*[$*{;]|\w+;|\(\()|^case \S+ in\b|^(?:function )?[\w-]+ ?\(\) ?(?:\{|$)|^\[\[? .* \]`,
  ].join('|'),
);
const LINK_WORD = /(?:^| )(?:an?|the|to|of|and|or|for|with|in|on|is|are|it|that|this|be|if|as|not|you|from|by)(?: |$)/;
const SHELL_SYNTAX = / (?:--?[a-zA-Z]|&&|\|\|? |\d?>)/;
const PATH = /^[\w.~$@{}"+-]*\/[\w./${}"@+-]*$/;
const EXECUTABLE = /\.(?:sh|bash|zsh|ps1|bat|cmd|exe|run|AppImage|out)$|(?:^|\/)\.?s?bin\/[^/]+$/;
/** Most other relative paths name an image, a branch or a package. */
const TOOL_FOLDER =
  /^(?:build|ci|cmd|contrib|dist|examples?|hack|libexec|out|scripts?|src|target|tests?|tools?|utils?|vendor)\//;
const SOURCE = /\.(?:py|pl|rb|[cm]?js)$/;
const EXTENSION = /[^/.]\.[a-zA-Z]\w*"?$|\/\.\w+$/;

export const hasShellSyntax = (text: string): boolean => SHELL_SYNTAX.test(text);

/** A comment at its end says nothing of the rest. */
export const isProse = (row: Row, leastTenths = 7): boolean =>
  LINK_WORD.test(row.text.split(' # ', 1)[0]) && proseTenths(row) >= leastTenths;

export function openingOf(row: Row): Opening {
  const { text, firstWord } = row;
  if (text === '\\') return 'a backslash';
  if (/^(?:&&|\|\|?(?: |$)|[\d&]?>>?(?:[ &/]|$)|<<|< |[&;]$)/.test(text)) return 'an operator';
  if (/^--?(?:[a-zA-Z]|\d+ )|^--(?: |$)/.test(text)) return 'an option';
  if (/^["']?[a-z][a-z\d+]*:\/\/|^[\w.-]+@[\w.-]+:[^$#]*$/.test(firstWord)) return 'an address';
  if (text[0] === '#') return 'a comment';
  if (RESERVED.test(text)) return 'a reserved word';
  const isAlone = firstWord === text;
  if (isProgram(firstWord) || isWholeCommand(firstWord) || (mayBeProgram(firstWord) && !isAlone))
    return firstWord === 'echo' || hasShellSyntax(text) || !isProse(row, isProgram(firstWord) ? 7 : 5)
      ? 'a program'
      : 'prose';
  if (/^[A-Z_][A-Z\d_]*\+?=|^\w+=["'$(]/.test(text)) return 'a setting';
  if (/^[\w.-]+=/.test(text)) return 'a name with a value';
  if (PATH.test(firstWord) || EXECUTABLE.test(firstWord)) return pathKind(firstWord, isAlone);
  if (/^"?\$[\w{(]/.test(text)) return 'a variable';
  if (/^["']/.test(text)) return 'a quotation';
  if (isProse(row)) return 'prose';
  if (/^[a-z][\w-]*$/.test(firstWord))
    return isAlone ? 'a name alone' : hasShellSyntax(text) ? 'a name before options' : 'a name before words';
  if (EXTENSION.test(firstWord)) return 'a file';
  return /^[a-z\d~/.*][^ ]*[^:]$/.test(firstWord) ? 'an argument' : 'other';
}

function pathKind(path: string, isAlone: boolean): Opening {
  const isHere = /^\.\.?\//.test(path);
  if (EXECUTABLE.test(path) || (SOURCE.test(path) && (isHere || !isAlone))) return 'a script';
  if (EXTENSION.test(path) || /\/\.*$/.test(path)) return 'a file';
  if (/^[\d.]+\/\d/.test(path)) return 'an argument';
  if (isHere || TOOL_FOLDER.test(path)) return isHere ? 'a script' : 'a tool in a folder';
  return /^[/~$"]/.test(path) ? 'an absolute path' : 'a relative path';
}
