import { standardEncodingName } from '../../cells/charsets.js';
import { oneOf, userPattern, wholeNumber } from '../../base/checks.js';
import { UnpadError } from '../../base/errors.js';
import { type CutOptions, type CutRules, cutRulesOf } from '../../layout/cut-rules.js';
import { graphemes } from '../../layout/graphemes.js';
import type { MeasureOptions } from '../../layout/metrics.js';
import { width } from '../../layout/sizing.js';
import { Arguments } from '../../flags/arguments.js';
import { fieldsFromColrm, fieldsFromCutList, type Widths, widthsFromList } from './fields.js';
import { FOLD_OPTIONS } from './manual.js';

export type FoldArguments = Arguments<keyof typeof FOLD_OPTIONS>;

export interface FoldSettings {
  readonly widths: Widths;
  readonly measure: MeasureOptions;
  readonly rules: CutRules;
  /** Nothing: rows are not padded. */
  readonly fill: string | undefined;
  readonly prefix: string;
  readonly label: RegExp | undefined;
  readonly keepsLabel: boolean;
  /** Nothing: the line's own line end. */
  readonly separator: string | undefined;
  readonly emptyLines: number;
  readonly refills: boolean;
  /** Nothing: tabs stay. */
  readonly tab: readonly [head: string, rest: string] | undefined;
  readonly encoding: string | undefined;
}

const DEFAULT_WIDTH = '72';
const DEFAULT_RUN = 4;
const DEFAULT_HALVES = '◖◗';
const TAB_STYLES = { space: '  ', dot: '..', symbol: '␉␠', shade: '▒░' } as const;

/** `--colrm` takes all the numbers that follow it. */
export function foldArguments(args: readonly string[]): FoldArguments {
  const gathered: string[] = [];
  for (const arg of args) {
    const last = gathered.at(-1) ?? '';
    if (/^\d+$/.test(arg) && /^--colrm(?:=|$)/.test(last) && !gathered.includes('--'))
      gathered[gathered.length - 1] += (last.includes('=') ? ',' : '=') + arg;
    else gathered.push(arg);
  }
  return new Arguments(gathered, FOLD_OPTIONS);
}

export function foldSettingsFrom(args: FoldArguments): FoldSettings {
  const tabSize = wholeNumber(
    'tabstop',
    (args.text('expand') ? args.number('expand') : args.number('tabstop')) ?? 8,
    1,
    1000,
  );
  const measure = { tabSize, ambiguous: oneOf('ambiguous', args.text('ambiguous') ?? 'narrow', ['narrow', 'wide']) };
  const widths = widthsFrom(args);
  const prefix = args.text('prefix') ?? '';
  if (typeof widths === 'number' && width(prefix, measure) >= widths)
    throw new UnpadError(`--prefix leaves no room in a width of ${widths}`);
  const label = args.text('autoindent');
  const fill = character('padding', args.text('padding') || (args.text('padchar') ?? ' '));
  const tab = tabFrom(args);
  return {
    widths,
    measure,
    rules: cutRulesOf({ ...measure, ...cutOptionsFrom(args) }),
    fill: args.has('padding') ? fill : undefined,
    prefix,
    label: label === undefined ? undefined : userPattern('autoindent', label, 'y'),
    keepsLabel: args.has('keepindent'),
    separator: args.has('nonewline') ? '' : args.text('separate'),
    emptyLines: args.all('paragraph').length,
    refills: args.has('refill'),
    tab: args.has('expand') ? tab : undefined,
    encoding: standardEncodingName(args.text('encoding')),
  };
}

function widthsFrom(args: FoldArguments): Widths {
  const given = (['width', 'cut', 'colrm'] as const).filter((name) => args.has(name));
  if (given.length > 1) throw new UnpadError(`--${given[0]} and --${given[1]} cannot be used together`);
  if (args.has('cut')) return fieldsFromCutList(args.all('cut').join());
  if (args.has('colrm')) return fieldsFromColrm(args.all('colrm').join());
  return widthsFromList(args.has('width') ? args.all('width').join() : DEFAULT_WIDTH);
}

function cutOptionsFrom(args: FoldArguments): CutOptions {
  const isSmart = args.has('smart');
  const boundary = oneOf('boundary', args.text('boundary') ?? (isSmart ? 'word' : 'none'), ['word', 'space', 'none']);
  const mode = oneOf('linebreak', args.text('linebreak') ?? (isSmart ? 'all' : 'none'), [
    'all',
    'runin',
    'runout',
    'none',
  ]);
  const run = (name: 'runin' | 'runout'): number => {
    const cells = args.number(name) ?? args.number('runlen') ?? DEFAULT_RUN;
    return mode === 'all' || mode === name ? cells : 0;
  };
  const [left, right = left] = graphemes(args.text('splitwide') || DEFAULT_HALVES);
  return {
    boundary: boundary === 'none' ? 'anywhere' : boundary,
    blanks: 'keep',
    runIn: run('runin'),
    runOut: run('runout'),
    splitWide: args.has('splitwide') ? [oneCell('splitwide', left), oneCell('splitwide', right)] : undefined,
  };
}

function tabFrom(args: FoldArguments): [string, string] {
  const [head, rest] =
    TAB_STYLES[oneOf('tabstyle', args.text('tabstyle') ?? 'space', ['dot', 'symbol', 'shade', 'space'])];
  return [oneCell('tabhead', args.text('tabhead') ?? head), oneCell('tabspace', args.text('tabspace') ?? rest)];
}

function character(option: string, text: string): string {
  if ([...graphemes(text)].length !== 1) throw new UnpadError(`--${option} needs a single character, not '${text}'`);
  return text;
}

function oneCell(option: string, text: string): string {
  if (width(character(option, text)) !== 1)
    throw new UnpadError(`--${option} needs a character one cell wide, not '${text}'`);
  return text;
}
