import { oneOf, userPattern, wholeNumber } from '../base/checks.js';
import { UnpadError } from '../base/errors.js';
import { type Charset, standardEncodingName } from '../cells/charsets.js';
import type { Metrics } from '../cells/ruler.js';
import type { Observer } from './explanation.js';

const DEFAULT_MIN_GAP = 10;
const DEFAULT_TABSTOP = 8;
const MOST_CELLS = 100_000;

/** How an option is given on a command line, where `minGap` is spelt `--min-gap`. */
export interface Flag {
  readonly describe: string;
  readonly short?: string;
  /** The name of its value, which is `N` for a number. Without one, the option is a switch. */
  readonly value?: string;
  /** Values to offer in completion. */
  readonly suggestions?: readonly string[];
}

export interface Option<Given, Checked> {
  readonly flag?: Flag;
  /** The switches that are on whenever this option is set. */
  readonly implies?: readonly string[];
  /** Fills in the default, and throws an error that has `name` in it if the value is bad. */
  check(given: Given | undefined, name: string): Checked;
}

const option = <Given, Checked>(declaration: Option<Given, Checked>): Option<Given, Checked> => declaration;

const toggle = (flag: Flag, implies?: readonly string[]): Option<boolean, boolean> => ({
  flag,
  implies,
  check: Boolean,
});

const count = (describe: string, usual: number, most: number): Option<number, number> => ({
  flag: { value: 'N', describe: `${describe} (${usual})` },
  check: (given, name) => wholeNumber(name, given ?? usual, 1, most),
});

/** The first choice is the default. */
const choice = <Choice extends string>(flag: Flag, choices: readonly Choice[]): Option<Choice, Choice> => ({
  flag: { ...flag, suggestions: choices },
  check: (given, name) => oneOf(name, given ?? choices[0], choices),
});

/**
 * Each repair option is declared here and nowhere else. The library's `RepairOptions` and its doc comments, `Settings`,
 * the flags, the help and the editors' completion all come from this table.
 */
export const OPTIONS = {
  /** The terminal's width in cells. Default: `'auto'`, which finds it from the text. */
  width: option<number | 'auto', number | undefined>({
    flag: {
      short: 'w',
      value: 'N',
      suggestions: ['auto', 'term', '80', '120'],
      describe: "The terminal's width; term takes the current one's, auto (default) finds it from the text",
    },
    check: (given = 'auto', name) => (given === 'auto' ? undefined : wholeNumber(name, given, 2, MOST_CELLS)),
  }),
  /** Apply `possible` findings as well as `sure` ones. */
  all: toggle({ short: 'a', describe: 'Apply possible findings as well as sure ones' }),
  /** For anything copied off a screen: also remove its decoration and no-break spaces, and join the rows that it wrapped. */
  clean: toggle({ describe: "Also remove a screen's decoration and no-break spaces, and join the rows it wrapped" }, [
    'unwrap',
    'join',
    'nbsp',
  ]),
  /** As `clean`, and of panes that stand side by side keep only this one, counted from 1 at the left. */
  pane: option<number, number | undefined>({
    flag: {
      value: 'N',
      suggestions: ['1', '2'],
      describe: 'As --clean, and of panes side by side keep only this one, counted from the left',
    },
    implies: ['clean', 'unwrap', 'join', 'nbsp'],
    check: (given, name) => (given === undefined ? given : wholeNumber(name, given, 1, 100)),
  }),
  /** Also join rows that the terminal wrapped. */
  join: toggle({ describe: 'Also join rows that the terminal wrapped' }),
  /** As `join`, and also join rows that a program wrapped at words, and remove its gutter, padding and frames. */
  unwrap: toggle({ describe: 'As --join, and also join rows wrapped at words, and remove gutters and frames' }, [
    'join',
  ]),
  /** Also turn no-break spaces into spaces. */
  nbsp: toggle({ describe: 'Also turn no-break spaces into spaces' }),
  /** Padding this long needs no further evidence. Default: 10. */
  minGap: count('Padding this long needs no further evidence', DEFAULT_MIN_GAP, MOST_CELLS),
  /** Use the classic rule alone, at width 80 unless one is given. */
  classic: toggle({ describe: 'The classic rule alone, at width 80 unless one is given' }),
  /** Leave padding before a real line end. */
  keepTrailing: toggle({ describe: 'Leave padding before a real line end' }),
  /** Matches an unusual prompt at the start of a row. */
  prompt: option<RegExp | string, RegExp | undefined>({
    flag: { value: 'REGEX', describe: 'Matches an unusual prompt at the start of a row' },
    check: (given) => (given === undefined ? given : promptPattern(given)),
  }),
  /** The width of East Asian ambiguous characters. Default: `'narrow'`. */
  ambiguous: choice({ value: 'SIZE', describe: 'East Asian ambiguous characters: narrow (default) or wide' }, [
    'narrow',
    'wide',
  ]),
  /** Default: 8. */
  tabstop: count('Cells between tab stops', DEFAULT_TABSTOP, 1000),
  /** Default: `'auto'`, which takes `'cluster'` or `'wcwidth'`, whichever lands on the boundary. */
  measure: choice({ value: 'HOW', describe: 'How the terminal counted: auto (default), cluster, wcwidth or chars' }, [
    'auto',
    'cluster',
    'wcwidth',
    'chars',
  ]),
  // It has no flag here, since the editors do not take it: they hold decoded text.
  /** The encoding of input given as bytes. Default: `'auto'`. */
  encoding: option<string, string | undefined>({ check: standardEncodingName }),
};

type Options = typeof OPTIONS;

export type RepairOptions = { [Name in keyof Options]?: Parameters<Options[Name]['check']>[0] };

export type CheckedOptions = { readonly [Name in keyof Options]: ReturnType<Options[Name]['check']> };

/** Options after checking, with every default filled in and every implied switch on. `encoding` is its standard name. */
export interface Settings extends CheckedOptions, Metrics {
  readonly charset: Charset | undefined;
  /** Told how each candidate was decided, for `--explain`. */
  readonly observer?: Observer;
}

function promptPattern(prompt: RegExp | string): RegExp {
  if (prompt === '') throw new UnpadError('prompt must not be empty');
  // Sticky, so that it matches at the start of a row only.
  if (typeof prompt !== 'string') return new RegExp(prompt, `${prompt.flags.replace(/[gy]/g, '')}y`);
  return userPattern('prompt', prompt, 'y');
}
