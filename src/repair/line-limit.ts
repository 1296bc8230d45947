import { isUtf8 } from 'node:buffer';
import { refuseIfTooLong } from '../base/checks.js';
import { UnpadError } from '../base/errors.js';
import { SPACE } from '../cells/ascii.js';
import { utf8 } from '../cells/charsets.js';
import { NO_BREAK_SPACE } from '../cells/code-points.js';
import type { Settings } from '../page/settings.js';

// A line is judged whole, and a gap takes up to two kilobytes and a row one. These keep the heap under 2 GB.
const MOST_ROWS = 1_000_000;
const MOST_GAPS = 500_000;
const LONGEST_WITH_ANY_GAPS = 12 * 1024 * 1024;
/** The byte before 0xA0 in a no-break space. */
const UTF8_LEAD = 0xc2;

/** Throws if the line, without its line end, would take too much memory to judge. */
export function refuseIfTooLarge(line: Buffer, { width, charset = utf8 }: Settings): void {
  refuseIfTooLong(line.length);
  if (width !== undefined && line.length > MOST_ROWS * width)
    throw new UnpadError(`a line is longer than the limit of a million rows, which is ${width} MB at width ${width}`);
  if (line.length > LONGEST_WITH_ANY_GAPS && gapsIn(line, charset !== utf8 || !isUtf8(line)) > MOST_GAPS)
    throw new UnpadError('a line with over 500,000 gaps is longer than the limit of 12 MiB');
}

/** The runs of blanks, other than single spaces. A control after a blank may take no cell, so it goes with the run. */
function gapsIn(line: Buffer, isCodePage: boolean): number {
  const isNoBreakSpace = (at: number): boolean =>
    isCodePage ? line[at] === NO_BREAK_SPACE : line[at] === UTF8_LEAD && line[at + 1] === NO_BREAK_SPACE;
  let gaps = 0;
  for (let at = 0; at < line.length; at++) {
    if (!isNoBreakSpace(at) && !(line[at] === SPACE && line[at + 1] <= SPACE)) continue;
    gaps++;
    while (line[at + 1] <= SPACE || line[at + 1] === NO_BREAK_SPACE || isNoBreakSpace(at + 1)) at++;
  }
  return gaps;
}
