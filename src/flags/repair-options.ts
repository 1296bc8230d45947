import { oneOf } from '../base/checks.js';
import { UnpadError } from '../base/errors.js';
import { AMBIGUOUS_WIDTHS, DEFAULT_MIN_GAP, DEFAULT_TABSTOP, MEASURES, type RepairOptions } from '../repair/options.js';
import type { Arguments, OptionTable } from './arguments.js';
import { terminalWidth } from '../io/terminal.js';

/** The options that the filter and the editor commands share. */
export const REPAIR_OPTIONS = {
  width: {
    short: 'w',
    value: 'N',
    suggestions: ['auto', 'term', '80', '120'],
    describe: "The terminal's width; term takes the current one's, auto (default) finds it from the text",
  },
  all: { short: 'a', describe: 'Apply possible findings as well as sure ones' },
  join: { describe: 'Also join rows that the terminal wrapped' },
  unwrap: { describe: 'As --join, and also join rows wrapped at words, and remove gutters and frames' },
  nbsp: { describe: 'Also turn no-break spaces into spaces' },
  'min-gap': { value: 'N', describe: `Padding this long needs no further evidence (${DEFAULT_MIN_GAP})` },
  classic: { describe: 'The classic rule alone, at width 80 unless one is given' },
  'keep-trailing': { describe: 'Leave padding before a real line end' },
  prompt: { value: 'REGEX', describe: 'Matches an unusual prompt at the start of a row' },
  ambiguous: {
    value: 'SIZE',
    suggestions: AMBIGUOUS_WIDTHS,
    describe: 'East Asian ambiguous characters: narrow (default) or wide',
  },
  tabstop: { value: 'N', describe: `Cells between tab stops (${DEFAULT_TABSTOP})` },
  measure: {
    value: 'HOW',
    suggestions: MEASURES,
    describe: 'How the terminal counted: auto (default), cluster, wcwidth or chars',
  },
} as const satisfies OptionTable;

type RepairArguments = Pick<Arguments<keyof typeof REPAIR_OPTIONS>, 'has' | 'text' | 'number'>;

export function repairOptionsFrom(args: RepairArguments): RepairOptions {
  return {
    width: widthFrom(args.text('width') ?? 'auto'),
    all: args.has('all'),
    join: args.has('join'),
    unwrap: args.has('unwrap'),
    nbsp: args.has('nbsp'),
    minGap: args.number('min-gap'),
    classic: args.has('classic'),
    keepTrailing: args.has('keep-trailing'),
    prompt: args.text('prompt'),
    ambiguous: oneOf('ambiguous', args.text('ambiguous') ?? 'narrow', AMBIGUOUS_WIDTHS),
    tabstop: args.number('tabstop'),
    measure: oneOf('measure', args.text('measure') ?? 'auto', MEASURES),
  };
}

function widthFrom(text: string): number | 'auto' {
  if (text === 'auto') return text;
  // Neovim gives a filter no terminal, and an error would replace the buffer.
  if (text === 'term') return terminalWidth() ?? 'auto';
  if (!/^\d+$/.test(text)) throw new UnpadError(`width must be a whole number, term or auto, not '${text}'`);
  return Number(text);
}
