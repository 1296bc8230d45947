import type { Charset } from '../cells/charsets.js';
import type { Measure, Metrics } from '../cells/ruler.js';

/** Options after checking, with every default filled in. */
export interface Settings extends Metrics {
  readonly width: number | undefined;
  readonly minGap: number;
  readonly classic: boolean;
  readonly all: boolean;
  readonly keepTrailing: boolean;
  /** Set by `unwrap` too. */
  readonly join: boolean;
  readonly unwrap: boolean;
  readonly nbsp: boolean;
  readonly prompt: RegExp | undefined;
  readonly measure: Measure | 'auto';
  /** The standard name of the encoding, if one was given. */
  readonly encoding: string | undefined;
  readonly charset: Charset | undefined;
}
