import { checkedText, oneOf, wholeNumber, wrongType } from '../base/checks.js';
import { BOUNDARIES, type Boundary } from './breaks.js';
import { type MeasureOptions, metricsOf, MOST_CELLS, type TextMetrics } from './metrics.js';

const LONG_WORDS = ['split', 'hyphenate', 'keep', 'fill'] as const;
const BLANKS = ['fit', 'trim', 'keep'] as const;

export interface CutOptions extends MeasureOptions {
  /** Where a row may end. Default: `'space'`. */
  boundary?: Boundary;
  /**
   * For a word wider than a row. `'keep'` lets it overflow. `'fill'` hyphenates it, and any other word at the margin.
   * Default: `'split'`.
   */
  longWords?: (typeof LONG_WORDS)[number];
  /** For blanks at a cut: `'fit'` (the default) drops those that do not fit, `'trim'` drops all, `'keep'` none. */
  blanks?: (typeof BLANKS)[number];
  /** How many cells of spaces and closing punctuation may follow a row's end rather than start the next. Default: 0. */
  runIn?: number;
  /** How many cells of opening punctuation may move from a row's end to the next. Default: 0. */
  runOut?: number;
  /** Two one-cell characters that stand in for a wide one which the margin cuts through. */
  splitWide?: readonly [left: string, right: string];
}

/** Options after checking, with every default filled in. */
export interface CutRules
  extends Required<Omit<CutOptions, keyof MeasureOptions | 'splitWide'>>, Pick<CutOptions, 'splitWide'> {
  readonly metrics: TextMetrics;
}

export function cutRulesOf(options: CutOptions | null): CutRules {
  const metrics = metricsOf(options);
  const { boundary, longWords, blanks, runIn, runOut, splitWide } = options ?? {};
  return {
    metrics,
    boundary:
      typeof boundary === 'object' && boundary !== null
        ? { after: checkedText(boundary.after, 'boundary.after') }
        : oneOf('boundary', boundary ?? 'space', BOUNDARIES),
    longWords: oneOf('longWords', longWords ?? 'split', LONG_WORDS),
    blanks: oneOf('blanks', blanks ?? 'fit', BLANKS),
    runIn: wholeNumber('runIn', runIn ?? 0, 0, MOST_CELLS),
    runOut: wholeNumber('runOut', runOut ?? 0, 0, MOST_CELLS),
    splitWide: splitWide ? halvesOf(splitWide) : undefined,
  };
}

function halvesOf(pair: readonly [string, string]): [string, string] {
  if (!Array.isArray(pair) && typeof pair !== 'string') throw wrongType('splitWide', 'a pair of strings', pair);
  const [left, right] = pair;
  return [checkedText(left, "splitWide's left half"), checkedText(right, "splitWide's right half")];
}
