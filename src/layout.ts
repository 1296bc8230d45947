import type { Transform } from 'node:stream';
import { checkedText } from './base/checks.js';
import { standardEncodingName } from './cells/charsets.js';
import { LineFilter } from './io/line-filter.js';
import { streamOver } from './io/stream.js';
import { type WrapOptions, Wrapper } from './layout/wrap.js';

export { UnpadError } from './base/errors.js';
export { type Boundary, type LineBreak, lineBreaks } from './layout/breaks.js';
export { graphemes, graphemesReversed, hasNewline, isEmoji, isFlag, isWhitespace } from './layout/graphemes.js';
export type { MeasureOptions } from './layout/metrics.js';
export { expandTabs, padCenter, padLeft, type PadOptions, padRight, repeat, width } from './layout/sizing.js';
export { slice } from './layout/slice.js';
export { trim, trimEnd, trimStart, trimSuffix } from './layout/trim.js';
export { truncate, type TruncateOptions } from './layout/truncate.js';
export { type Row, type Span, split, wrap, type WrapOptions, wrapRows } from './layout/wrap.js';

export interface WrapStreamOptions extends WrapOptions {
  /** Default: `'auto'`. */
  encoding?: string;
}

/** A stream from bytes to wrapped bytes in the same encoding. It holds one line at a time. */
export function createWrapStream(width: number | null, options: WrapStreamOptions | null = {}): Transform {
  const wrapper = new Wrapper(width, options);
  const encoding = standardEncodingName(checkedText(options?.encoding ?? 'auto', 'encoding'));
  return streamOver(
    (output) => new LineFilter(encoding, { line: (line, ending) => wrapper.wrap(line + ending) }, output),
  );
}
