import { standardEncodingName } from '../../cells/charsets.js';
import { oneOf, userPattern, wholeNumber } from '../../base/checks.js';
import { UnpadError } from '../../base/errors.js';
import { type CutOptions, type CutRules, cutRulesOf } from '../../layout/cut-rules.js';
import { graphemes } from '../../layout/graphemes.js';
import { AMBIGUOUS_WIDTHS, type MeasureOptions } from '../../layout/metrics.js';
import { width } from '../../layout/sizing.js';
import type { FoldArguments } from './arguments.js';
import { fieldsFromColrm, fieldsFromCutList, type Widths, widthsFromList, withoutMargin } from './fields.js';
import { BOUNDARY_KINDS, LINEBREAK_MODES, TAB_STYLE_NAMES } from './manual.js';
import { character, oneCell, unescaped } from './values.js';

export interface FoldSettings {
  /** The room for text, which leaves out the margin. */
  readonly widths: Widths;
  readonly margin: number;
  /** A wide character that the edge of a field goes through becomes spaces. */
  readonly actsAsColrm: boolean;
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
  readonly joinsAtReturns: boolean;
  /** Nothing: tabs stay. */
  readonly tab: readonly [head: string, rest: string] | undefined;
  readonly encoding: string | undefined;
}

const DEFAULT_WIDTH = '72';
const DEFAULT_RUN = 4;
const DEFAULT_HALVES = '◖◗';
const TAB_STYLES = { space: '  ', dot: '..', symbol: '␉␠', shade: '▒░' } as const;

export function foldSettingsFrom(args: FoldArguments): FoldSettings {
  const tabSize = wholeNumber('tabstop', args.number(args.text('expand') ? 'expand' : 'tabstop') ?? 8, 1, 1000);
  const measure = { tabSize, ambiguous: oneOf('ambiguous', args.text('ambiguous') ?? 'narrow', AMBIGUOUS_WIDTHS) };
  const margin = args.number('margin') ?? 0;
  const widths = withoutMargin(widthsFrom(args), margin);
  const prefix = args.text('prefix') ?? '';
  if (typeof widths === 'number' && width(prefix, measure) >= widths)
    throw new UnpadError(`--prefix leaves no room in a width of ${widths}`);
  const label = args.text('autoindent');
  const fill = character('padding', fillFrom(args));
  const joinsAtReturns = args.lastOf('crmode', 'no-crmode') === 'crmode';
  const tab = tabFrom(args);
  return {
    widths,
    margin,
    actsAsColrm: args.has('colrm') && !args.has('splitwide'),
    measure,
    rules: cutRulesOf({ ...measure, ...cutOptionsFrom(args) }),
    fill: args.has('padding') ? fill : undefined,
    prefix,
    label: label === undefined ? undefined : userPattern('autoindent', label, 'y'),
    keepsLabel: args.lastOf('keepindent', 'no-keepindent') === 'keepindent',
    separator: separatorFrom(args, joinsAtReturns),
    emptyLines: args.all('paragraph').length,
    refills: args.has('refill'),
    joinsAtReturns,
    tab: args.has('expand') ? tab : undefined,
    encoding: standardEncodingName(args.text('encoding')),
  };
}

/** A bare `--padding` names no character, so it leaves an earlier one in force. */
function fillFrom(args: FoldArguments): string {
  const naming = args.given.findLast(({ name, value }) => name === 'padchar' || (name === 'padding' && value !== ''));
  return naming?.value ?? ' ';
}

function separatorFrom(args: FoldArguments, joinsAtReturns: boolean): string | undefined {
  const setter = joinsAtReturns ? args.lastOf('separate', 'nonewline', 'crmode') : args.lastOf('separate', 'nonewline');
  if (setter === 'separate') return unescaped(setter, args.text(setter) ?? '');
  return setter && { nonewline: '', crmode: '\r' }[setter];
}

function widthsFrom(args: FoldArguments): Widths {
  const given = (['width', 'cut', 'colrm'] as const).filter((name) => args.has(name));
  if (given.length > 1) throw new UnpadError(`--${given[0]} and --${given[1]} cannot be used together`);
  if (args.number('margin') && (args.has('cut') || args.has('colrm')))
    throw new UnpadError(`--${given[0]} and --margin cannot be used together`);
  if (args.has('cut')) return fieldsFromCutList(args.all('cut').join());
  if (args.has('colrm')) return fieldsFromColrm(args.all('colrm').join());
  return widthsFromList(args.has('width') ? args.all('width').join() : DEFAULT_WIDTH);
}

function cutOptionsFrom(args: FoldArguments): CutOptions {
  const chosen = (name: 'boundary' | 'linebreak', smart: string): string => {
    const setter = args.lastOf(name, 'smart', 'no-smart');
    return (setter === name ? args.text(name) : setter === 'smart' ? smart : undefined) ?? 'none';
  };
  const boundary = oneOf('boundary', chosen('boundary', 'word'), BOUNDARY_KINDS);
  const mode = oneOf('linebreak', chosen('linebreak', 'all'), LINEBREAK_MODES);
  const run = (name: 'runin' | 'runout'): number => {
    const cells = args.number(args.lastOf(name, 'runlen') ?? name) ?? DEFAULT_RUN;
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
  const [head, rest] = TAB_STYLES[oneOf('tabstyle', args.text('tabstyle') ?? 'space', TAB_STYLE_NAMES)];
  return [oneCell('tabhead', args.text('tabhead') ?? head), oneCell('tabspace', args.text('tabspace') ?? rest)];
}
