// Whether the next row goes on with a shell command or starts another. A paste of two rows has no margin to tell.
import { categorical, crossed, type Feature } from '../../model/features.js';
import { isProgram } from '../../page/programs.js';
import type { Row } from '../../screen/row.js';
import type { Seam } from '../candidates/seam.js';
import { hasOpenQuote, proseTenths } from '../candidates/shapes.js';

const PROGRAM = /^(?:[$!] |\w+\()?(?:sudo )?([^ ]+)/;
const SHELL_SYNTAX = / (?:--?[a-zA-Z]|&&|\|\|? )/;
/** In tenths. Prose may name a program or an option too. */
const MOST_PROSE = 7;
const RUNS_ON = 'the command runs on';
const NEW_COMMAND = 'a command comes next';

const programOf = ({ text, lead }: Row): string => PROGRAM.exec(text.slice(lead.markCells))?.[1] ?? '';

export function isCommand(row: Row): boolean {
  if (row.lead.isItem) return false;
  const [hasSyntax, isNamed] = [SHELL_SYNTAX.test(row.text), isProgram(programOf(row))];
  if (!hasSyntax && !isNamed) return false;
  return (hasSyntax && isNamed) || proseTenths(row) < (isNamed ? MOST_PROSE + 2 : MOST_PROSE);
}

const ENDINGS = { 'an operator': RUNS_ON, 'a quotation': RUNS_ON, 'an option': '', 'a word': '' };

function endingOf({ text, lastWord }: Row): keyof typeof ENDINGS {
  if (/^(?:&&|\|\|?|\d?>>?|<|--|sudo|xargs)$/.test(lastWord)) return 'an operator';
  if (hasOpenQuote(text) || /(?:^|[ =])'[^']*$/.test(text)) return 'a quotation';
  return /^--?[a-zA-Z][\w-]*$/.test(lastWord) ? 'an option' : 'a word';
}

const OPENINGS = {
  'the same program': NEW_COMMAND,
  'a program': NEW_COMMAND,
  'a program alone': '',
  'a setting': '',
  'a name with a value': '',
  'a script': '',
  'an option or operator': RUNS_ON,
  'a quotation': RUNS_ON,
  'a name before options': '',
  'a name before words': '',
  'a name alone': '',
  'an argument': RUNS_ON,
  other: '',
};

function openingOf({ row, next }: Seam): keyof typeof OPENINGS {
  const { text, firstWord } = next;
  const isAlone = firstWord === text;
  if (!isAlone && programOf(next) === programOf(row)) return 'the same program';
  if (isProgram(firstWord)) return isAlone ? 'a program alone' : 'a program';
  if (/^(?:--?[a-zA-Z]|&&|\||\d?>)/.test(text)) return 'an option or operator';
  if (/^[A-Z][A-Z\d_]+=/.test(text)) return 'a setting';
  if (/^\w+=/.test(text)) return 'a name with a value';
  if (text.startsWith('./')) return 'a script';
  if (/^["']/.test(text)) return 'a quotation';
  if (/^[a-z][a-z\d]*$/.test(firstWord))
    return isAlone
      ? 'a name alone'
      : text[firstWord.length + 1] === '-'
        ? 'a name before options'
        : 'a name before words';
  return /^[a-z\d~/$.][^ ]*[^:]$/.test(firstWord) ? 'an argument' : 'other';
}

export function commandFeatures(): Feature<Seam>[] {
  const opening: Feature<Seam> = categorical('after a command', OPENINGS, (seam) =>
    isCommand(seam.row) ? openingOf(seam) : undefined,
  );
  return [
    opening,
    crossed(
      opening,
      categorical('its end', ENDINGS, ({ row }) => endingOf(row)),
    ),
  ];
}
