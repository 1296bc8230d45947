// If the row after a gap belongs to a table, its inner columns meet those of the next row at one indentation only.

import { SPACE } from '../../cells/ascii.js';
import { choice, pair, type Sign, SILENT } from '../../model/signs.js';
import { USUAL_INDENT } from '../../page/norms.js';
import type { Suspect } from '../suspect.js';
import { landing } from './gap.js';
import { lineBelow } from './indent.js';

const COMPARED_BYTES = 120;
const MOST_COLUMNS = 5;

/** Where text resumes after two or more spaces, in bytes from the row's start. Its indentation does not count. */
function innerColumns(bytes: Buffer, start: number, end: number): number[] {
  const columns: number[] = [];
  const last = Math.min(end, start + COMPARED_BYTES);
  let at = start;
  while (at < last && bytes[at] === SPACE) at++;
  for (at += 3; at < last && columns.length < MOST_COLUMNS; at++) {
    if (bytes[at - 1] === SPACE && bytes[at - 2] === SPACE && bytes[at] !== SPACE) columns.push(at - start);
  }
  return columns;
}

function columnsBelow(s: Suspect): number[] {
  const { page, after } = s;
  if (after && !s.isLast) return innerColumns(page.bytes, after.tailStart, after.tailEnd);
  const below = lineBelow(s);
  return below < 0 ? [] : innerColumns(page.bytes, page.starts[below] + s.margin, page.ends[below]);
}

function meetingOf(s: Suspect): number {
  const own = innerColumns(s.page.bytes, s.tailStart, s.tailEnd);
  if (own.length === 0) return SILENT;
  let [inPlace, moved] = [0, 0];
  for (const other of [columnsBelow(s), innerColumns(s.page.bytes, s.rowStart, s.gap.start)]) {
    for (let shift = -USUAL_INDENT; shift <= USUAL_INDENT && other.length > 0; shift++) {
      let met = 0;
      for (const column of own) if (other.includes(column + shift)) met++;
      if (shift === 0) inPlace = Math.max(inPlace, met);
      else moved = Math.max(moved, met);
    }
  }
  if (inPlace > 0 && inPlace >= moved) return Math.min(inPlace, 3) - 1;
  return moved > 0 ? 2 + Math.min(moved, 3) : SILENT;
}

const MEET = "the next row's columns meet those of a row beside it";

export const TABLE_SIGNS: readonly Sign<Suspect>[] = [
  pair(
    choice(
      'inner columns that meet',
      { one: '', two: MEET, more: MEET, 'one if moved': '', 'two if moved': '', 'more if moved': '' },
      meetingOf,
    ),
    landing,
  ),
];
