import type { Margin } from './margin.js';
import type { Row } from './row.js';

/** A place where the terminal may have cut one line into two rows. */
export interface Seam {
  readonly row: Row;
  readonly next: Row;
  readonly previous: Row | undefined;
  readonly width: number;
  readonly margin: Margin;
  /** What parts the rows: a line end, a line end in place of a last space, or padding up to a wider window. */
  readonly form: 'line end' | 'trimmed space' | 'padding';
  /** The row before is full too. */
  readonly followsFullRow: boolean;
  readonly precedesFullRow: boolean;
  /** Rows nearby that surely start a line, since the row before each is not full. */
  readonly lineStarts: () => Row[];
}
