import { CR, LF } from '../cells/ascii.js';

// The characters after which UAX #14 requires a break: LF, VT, FF, CR, NEL, and the line and paragraph separators.

const LINE = /([^\n-\r\x85\u2028\u2029]*)(\r\n|[^]?)/g;

export const isHardBreak = (code: number): boolean =>
  (code >= LF && code <= CR) || code === 0x85 || code === 0x2028 || code === 0x2029;

export function* linesOf(text: string): Generator<[line: string, ending: string]> {
  for (const [whole, line, ending] of text.matchAll(LINE)) if (whole !== '') yield [line, ending];
}
