// What the shell's grammar says of a row's end.
import type { Row } from '../../screen/row.js';
import type { Seam } from '../candidates/seam.js';
import { proseTenths } from '../candidates/shapes.js';
import { delimiterIn, isRedirection, lex, type Syntax } from './lexer.js';
import { couldBeRun, hasShellSyntax, isProse, type Opening, openingOf, startsNoCommand } from './opening.js';
import { isDestructive, isProgram, isWholeCommand, mayBeProgram, operandsOf } from '../../page/programs.js';

/** How many rows above the start of a command is looked for, and that of a here-document. */
const COMMAND_REACH = 8;
const HERE_DOCUMENT_REACH = 40;
/** In tenths. Prose may name a program or an option too. */
const MOST_PROSE = 7;

/** A prompt, or what an assistant puts before a command. */
const BEFORE_COMMAND = /^(?:(?:[^ ]{0,80} ?\$|[^ ]{1,80}#|\[[^\]]{1,80}\] ?#|[!%]|Ran|Running) |[A-Z][a-z]+\()/;
const PREFIX = /^(?:sudo|time|nohup|exec|xargs|then|do|else|if|!|\w+=.*)$/;
/** Options that take a value in nearly every program that has them. */
const TAKES_VALUE = /^(?:-[eo]|--(?:[\w-]+-)?(?:arg|config|dir|env|file|from|image|name|output|path|set|to|volume))$/;

export const ENDINGS = [
  'a comment',
  'a backslash',
  'a quotation',
  'a redirection',
  'a pipe or a list',
  'a missing operand',
  'an option before its value',
  'an open bracket',
  'a here-document',
  'a terminator',
  'an option',
  'a word',
] as const;
export type Ending = (typeof ENDINGS)[number];

const INCOMPLETE: readonly Ending[] = [
  'a quotation',
  'a redirection',
  'a pipe or a list',
  'a missing operand',
  'an option before its value',
];

/** A row's end, read as part of a shell script. */
export interface LineEnd {
  /** Nothing: the row does not look like part of one. */
  readonly kind: 'a command' | 'a comment' | undefined;
  /** The command or the comment started on a row above. */
  readonly isContinued: boolean;
  readonly program: string;
  readonly ending: Ending;
  /** The command cannot end here. */
  readonly isIncomplete: boolean;
  readonly isDestructive: boolean;
  /** How the next row opens. */
  readonly opening: Opening;
}

const commandText = ({ text, lead }: Row): string => text.slice(lead.markCells).replace(BEFORE_COMMAND, '');
export const programOf = (row: Row): string => /^(?:sudo )?([^ ]*)/.exec(commandText(row))?.[1] ?? '';
export const endsInBackslash = ({ text }: Row): boolean => text === '\\' || text.endsWith(' \\');
const isComment = (row: Row): boolean => row.text[row.lead.markCells] === '#';

export function isCommand(row: Row): boolean {
  if (row.lead.isItem) return false;
  const program = programOf(row);
  const [hasSyntax, isNamed] = [hasShellSyntax(row.text), mayBeProgram(program) || /^\.\/|^\w+=/.test(program)];
  if (row.text === program) return isProgram(program) || isWholeCommand(program) || operandsOf(program) > 0;
  if (hasSyntax) return isNamed || proseTenths(row) < MOST_PROSE;
  return (
    isNamed && (isProgram(program) || row.text.includes(' # ') || proseTenths(row) < MOST_PROSE + 2) && !isProse(row)
  );
}

/** The row, after those above it that seem to be part of its command. */
function rowsUpTo(row: Row): Row[] {
  const rows = [row];
  for (let first = row, { above } = row; above && rows.length <= COMMAND_REACH; first = above, { above } = above) {
    const startsLine = isComment(first) || first.lead.cells > 0 || (isCommand(first) && couldStart(first));
    const mayHaveWrapped = !startsLine && above.right + first.firstWordCells >= row.right;
    if (above.isBlank || !(endsInBackslash(above) || mayHaveWrapped)) break;
    rows.unshift(above);
  }
  return isComment(rows[0]) || isCommand(rows[0]) ? rows : [row];
}

const couldStart = (row: Row): boolean => BEFORE_COMMAND.test(row.text) || couldBeRun(openingOf(row));

function operandsIn({ words }: Syntax): string[] {
  const start = words.findIndex((word, index) => index === words.length - 1 || !PREFIX.test(word));
  return words.slice(Math.max(0, start)).filter((word) => word[0] !== '-');
}

function endingOf(row: Row, syntax: Syntax): Ending {
  const { operator } = syntax;
  if (syntax.hasComment) return 'a comment';
  if (endsInBackslash(row)) return 'a backslash';
  if (syntax.quote !== '') return 'a quotation';
  if (isRedirection(operator)) return 'a redirection';
  if (/^(?:&&|\|)/.test(operator) || /^(?:then|else|do|\{)$/.test(row.lastWord)) return 'a pipe or a list';
  if (/^[;&]/.test(operator)) return 'a terminator';
  const [program = '', ...operands] = operandsIn(syntax);
  if (operands.length < operandsOf(program))
    return row.lastWord[0] === '-' ? 'an option before its value' : 'a missing operand';
  if (TAKES_VALUE.test(row.lastWord)) return 'an option before its value';
  if (syntax.delimiter !== undefined) return 'a here-document';
  if (syntax.depth > 0) return 'an open bracket';
  return /^--?[a-zA-Z][\w-]*$/.test(row.lastWord) ? 'an option' : 'a word';
}

function read({ row, next }: Seam): LineEnd {
  const rows = rowsUpTo(row);
  const kind = isComment(rows[0]) ? 'a comment' : isCommand(rows[0]) ? 'a command' : undefined;
  const pieces = rows.map((each, index) => (index === 0 ? commandText(each) : each.text).replace(/\\$/, ''));
  const syntax = lex(kind ? pieces.join(' ') : '');
  const ending = endingOf(row, syntax);
  return {
    kind,
    isContinued: rows.length > 1 || startsNoCommand(openingOf(row)),
    program: programOf(rows[0]),
    ending,
    isIncomplete: INCOMPLETE.includes(ending),
    isDestructive: operandsIn(syntax).slice(0, 3).some(isDestructive),
    opening: openingOf(next),
  };
}

const known = new WeakMap<Row, LineEnd>();

export function lineEndAt(seam: Seam): LineEnd {
  let lineEnd = known.get(seam.row);
  if (!lineEnd) known.set(seam.row, (lineEnd = read(seam)));
  return lineEnd;
}

/** The word that ends the here-document in which the row stands, if it stands in one. */
export function delimiterOver(row: Row): string | undefined {
  const passed: string[] = [];
  for (let other = row.above; other && !other.isFence && passed.length < HERE_DOCUMENT_REACH; other = other.above) {
    const delimiter = delimiterIn(other.text);
    if (delimiter !== undefined) return passed.includes(delimiter) ? undefined : delimiter;
    passed.push(other.text);
  }
  return undefined;
}

/** The selection may have begun below the row that opened it. */
export const endsHereDocument = (row: Row): boolean =>
  /^[\w-]+$/.test(row.text) && (/^EO[A-Z]$/.test(row.text) || delimiterOver(row) === row.text);
