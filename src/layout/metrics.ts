import { clusterCells, LONGEST_CLUSTER } from '../cells/clusters.js';
import { cellsOf, JOINS_BACK, JOINS_FORWARD, traitsOf } from '../cells/code-points.js';
import { oneOf, wholeNumber, wrongType } from '../base/checks.js';
import { unitsOf } from './graphemes.js';

export interface MeasureOptions {
  /** Cells between tab stops. Default: 8. */
  tabSize?: number;
  /** The width of East Asian ambiguous characters. Default: `'narrow'`. */
  ambiguous?: 'narrow' | 'wide';
  /** Gives the cells of each grapheme, in place of the built-in measure. It is not asked about controls or escapes. */
  widthOf?: (grapheme: string) => number;
}

export interface TextMetrics {
  readonly tabSize: number;
  readonly ambiguousIsWide: boolean;
  readonly widthOf: ((grapheme: string) => number) | undefined;
}

export const AMBIGUOUS_WIDTHS = ['narrow', 'wide'] as const;
export const MOST_CELLS = 1 << 28;

/** A width that is a limit. With `null` there is none. */
export const limitOf = (cells: number | null, name: string = 'width'): number =>
  cells === null || cells === Infinity ? Infinity : wholeNumber(name, cells, 0, MOST_CELLS);

export function metricsOf(options: MeasureOptions | null): TextMetrics {
  // A function that is handed to `map` gets an index in their place.
  if (options && typeof options !== 'object' && typeof options !== 'number')
    throw wrongType('the options', 'an object', options);
  const { tabSize, ambiguous, widthOf } = options ?? {};
  if (widthOf && typeof widthOf !== 'function') throw wrongType('widthOf', 'a function', widthOf);
  return {
    tabSize: wholeNumber('tabSize', tabSize ?? 8, 1, 1000),
    ambiguousIsWide: oneOf('ambiguous', ambiguous ?? 'narrow', AMBIGUOUS_WIDTHS) === 'wide',
    widthOf: widthOf && ((grapheme) => wholeNumber('the result of widthOf', widthOf(grapheme), 0, MOST_CELLS)),
  };
}

/** The cells of the grapheme from `start` to `end`, whose first code point is given. */
export function graphemeCells(
  text: string,
  start: number,
  end: number,
  codePoint: number,
  { ambiguousIsWide, widthOf }: TextMetrics,
): number {
  if (widthOf) return widthOf(text.slice(start, end));
  // Half a surrogate pair is drawn as U+FFFD.
  if ((codePoint & ~0x7ff) === 0xd800) return 1;
  const traits = traitsOf(codePoint);
  if (end - start === unitsOf(codePoint) && !(traits & (JOINS_BACK | JOINS_FORWARD)))
    return cellsOf(traits, ambiguousIsWide);
  return clusterCells(text.slice(start, Math.min(end, start + 2 * LONGEST_CLUSTER)), ambiguousIsWide);
}
