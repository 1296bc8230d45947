import { DEL, ESC } from '../cells/ascii.js';
import { codePointOf, sizeOf } from '../cells/charsets.js';
import { escapeEnd } from '../cells/escapes.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { WIDEST } from '../page/norms.js';
import type { Row } from './row.js';

const NONE: readonly number[] = [];
const DIVIDERS = '|│┃║├┤';
const HAS_DIVIDER = new RegExp(`[${DIVIDERS}]`);
const CODE_POINTS = new Set([...DIVIDERS].map((divider) => divider.charCodeAt(0)));

/** The columns of the line in which the row has an upright that could part two panes. */
export const dividersOf = (row: Row): readonly number[] =>
  (row.dividers ??= row.right <= WIDEST && HAS_DIVIDER.test(row.text) ? measure(row) : NONE);

function measure(row: Row): number[] {
  const { bytes } = row.page;
  const columns: number[] = [];
  let [measured, column] = [row.start, row.origin];
  for (let at = row.textStart, next; at < row.textEnd; at = next) {
    const byte = bytes[at];
    const character = byte > DEL ? row.line.charset.read(bytes, at, row.end) : undefined;
    next = byte === ESC ? escapeEnd(bytes, at, row.end) : at + (character === undefined ? 1 : sizeOf(character));
    if (!CODE_POINTS.has(character === undefined ? byte : codePointOf(character))) continue;
    column = row.ruler(measured, at).moveTo(measured, column).advance(NO_LIMIT).column;
    measured = at;
    columns.push(row.column + column);
  }
  return columns;
}
