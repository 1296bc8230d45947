import { charsetOf, standardEncodingName } from '../cells/charsets.js';
import type { Measure } from '../cells/ruler.js';
import { oneOf, userPattern, wholeNumber } from '../base/checks.js';
import { UnpadError } from '../base/errors.js';
import type { Settings } from '../page/settings.js';

export interface RepairOptions {
  /** The terminal's width in cells. Default: `'auto'`, which finds it from the text. */
  width?: number | 'auto';
  /** Padding this long needs no further evidence. Default: 10. */
  minGap?: number;
  /** Use the classic rule alone, at width 80 unless one is given. */
  classic?: boolean;
  /** Apply `possible` findings as well as `sure` ones. */
  all?: boolean;
  /** Leave padding before a real line end. */
  keepTrailing?: boolean;
  /** Also join rows that the terminal wrapped. */
  join?: boolean;
  /** As `join`, and also join rows that a program wrapped at words, and remove its gutter, padding and frames. */
  unwrap?: boolean;
  /** Also turn no-break spaces into spaces. */
  nbsp?: boolean;
  /** Matches an unusual prompt at the start of a row. */
  prompt?: RegExp | string;
  /** The width of East Asian ambiguous characters. Default: `'narrow'`. */
  ambiguous?: 'narrow' | 'wide';
  /** Default: 8. */
  tabstop?: number;
  /** Default: `'auto'`, which takes `'cluster'` or `'wcwidth'`, whichever lands on the boundary. */
  measure?: Measure | 'auto';
  /** The encoding of input given as bytes. Default: `'auto'`. */
  encoding?: string;
}

export const DEFAULT_MIN_GAP = 10;
export const DEFAULT_TABSTOP = 8;
export const MEASURES = ['auto', 'cluster', 'wcwidth', 'chars'] as const;
export const AMBIGUOUS_WIDTHS = ['narrow', 'wide'] as const;
const CLASSIC_WIDTH = 80;
const WIDEST = 100_000;

export function toSettings(options: RepairOptions): Settings {
  const { width = 'auto', classic = false, join = false, unwrap = false } = options;
  if (classic && (join || unwrap))
    throw new UnpadError(`--classic and --${join ? 'join' : 'unwrap'} cannot be used together`);
  const defaultWidth = classic ? CLASSIC_WIDTH : undefined;
  const encoding = standardEncodingName(options.encoding);
  return {
    width: width === 'auto' ? defaultWidth : wholeNumber('width', width, 2, WIDEST),
    minGap: wholeNumber('min-gap', options.minGap ?? DEFAULT_MIN_GAP, 1, WIDEST),
    classic,
    all: options.all ?? false,
    keepTrailing: options.keepTrailing ?? false,
    join: join || unwrap,
    unwrap,
    nbsp: options.nbsp ?? false,
    prompt: options.prompt === undefined ? undefined : promptPattern(options.prompt),
    ambiguousIsWide: oneOf('ambiguous', options.ambiguous ?? 'narrow', AMBIGUOUS_WIDTHS) === 'wide',
    tabstop: wholeNumber('tabstop', options.tabstop ?? DEFAULT_TABSTOP, 1, 1000),
    measure: oneOf('measure', options.measure ?? 'auto', MEASURES),
    encoding,
    charset: charsetOf(encoding),
  };
}

function promptPattern(prompt: RegExp | string): RegExp {
  if (prompt === '') throw new UnpadError('prompt must not be empty');
  // Sticky, so that it matches at the start of a row only.
  if (typeof prompt !== 'string') return new RegExp(prompt, `${prompt.flags.replace(/[gy]/g, '')}y`);
  return userPattern('prompt', prompt, 'y');
}
