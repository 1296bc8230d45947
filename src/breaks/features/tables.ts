// If the row after a gap belongs to a table, its inner columns meet those of the next row at one indentation only.

import { SPACE } from '../../cells/ascii.js';
import { categorical, crossed, type Feature } from '../../model/features.js';
import { USUAL_INDENT } from '../../page/norms.js';
import type { Candidate } from '../candidates/candidate.js';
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

function columnsBelow(c: Candidate): number[] {
  const { page, after } = c;
  if (after && !c.isLast) return innerColumns(page.bytes, after.tailStart, after.tailEnd);
  const below = lineBelow(c);
  return below < 0 ? [] : innerColumns(page.bytes, page.starts[below] + c.margin, page.ends[below]);
}

const MEET = "the next row's columns meet those of a row beside it";
const MEETINGS = { one: '', two: MEET, more: MEET, 'one if moved': '', 'two if moved': '', 'more if moved': '' };

function meetingOf(c: Candidate): keyof typeof MEETINGS | undefined {
  const own = innerColumns(c.page.bytes, c.tailStart, c.tailEnd);
  if (own.length === 0) return undefined;
  let [inPlace, moved] = [0, 0];
  for (const other of [columnsBelow(c), innerColumns(c.page.bytes, c.rowStart, c.gap.start)]) {
    for (let shift = -USUAL_INDENT; shift <= USUAL_INDENT && other.length > 0; shift++) {
      let met = 0;
      for (const column of own) if (other.includes(column + shift)) met++;
      if (shift === 0) inPlace = Math.max(inPlace, met);
      else moved = Math.max(moved, met);
    }
  }
  if (inPlace > 0 && inPlace >= moved) return inPlace === 1 ? 'one' : inPlace === 2 ? 'two' : 'more';
  if (moved === 0) return undefined;
  return moved === 1 ? 'one if moved' : moved === 2 ? 'two if moved' : 'more if moved';
}

export const TABLE_FEATURES: readonly Feature<Candidate>[] = [
  crossed(categorical('inner columns that meet', MEETINGS, meetingOf), landing),
];
