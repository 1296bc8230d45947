// The edits that take a row's surroundings away.
import { NO_LIMIT } from '../cells/ruler.js';
import { counted, type Edit, type FindingKind, nonBlanks } from '../page/finding.js';
import type { Gutter } from './gutter.js';
import type { Row, Strip } from './row.js';

interface Span {
  readonly kind: FindingKind;
  readonly start: number;
  readonly end: number;
  /** Cells from the line's start. */
  readonly column: number;
  readonly reason: string;
  readonly boundary?: number;
  readonly sure?: boolean;
  readonly group?: number;
}

/** It keeps the escapes and NULs among what it removes. */
export function removal(
  { page, index }: Row,
  { kind, start, end, column, reason, boundary, sure = true, group }: Span,
): Edit {
  return {
    kind,
    sure,
    width: page.settings.width ?? 0,
    index,
    start,
    end,
    replacement: end <= page.plainEnds[index] ? '' : nonBlanks(page.text.slice(start, end)),
    startColumn: column,
    boundary: boundary ?? column + 1,
    reasons: () => [reason],
    group,
  };
}

/** The byte after so many blanks from `start`, or after as many as there are. */
export const afterBlanks = (row: Row, start: number, blanks: number): number =>
  blanks <= 0 ? start : row.ruler(start, row.page.ends[row.index]).skipBlanks(blanks).at;

/** `start` is past the blanks that a join has taken. In a frame, the gutter may lie on both sides of the border. */
export function gutterEdits(row: Row, start: number, { cells, sure }: Gutter, group: number): Edit[] {
  const edits: Edit[] = [];
  const add = (from: number, column: number, blanks: number): void => {
    if (blanks <= 0) return;
    const reason = `every line starts with ${counted(cells, 'space')}${sure ? '' : ', but they may be indentation'}`;
    const end = afterBlanks(row, from, blanks);
    edits.push(
      removal(row, { kind: 'gutter', start: from, end, column, boundary: column + blanks, sure, group, reason }),
    );
  };
  const isSetOff = row.has('bar') || row.has('number');
  const outer = isSetOff ? row.outerBlanks : Math.min(cells, row.outerBlanks);
  if (outer > 0) {
    const border = row.strips.find(({ kind }) => kind === 'frame');
    const before = row.strips.findLast((strip) => strip.side === 'left' && border && strip.end <= border.start);
    add(before?.end ?? row.page.starts[row.index], (border?.column ?? 0) - row.outerBlanks, outer);
  }
  if (row.barCells === 0 || !row.isDecorated) {
    const column = row.columnAt(start);
    add(start, row.column + column, Math.min(cells - outer, row.left - column));
  }
  return edits;
}

export function markEdit(row: Row, sure: boolean, group: number | undefined): Edit {
  const reason = sure ? 'it opens a message' : 'it may open a message, or be a bullet';
  // A variation selector makes the mark two cells wide.
  const end = afterBlanks(row, row.byteAt(row.left + 2), NO_LIMIT);
  return removal(row, { kind: 'mark', start: row.textStart, end, column: row.column + row.left, sure, group, reason });
}

export function trailingEdit(row: Row): Edit {
  const { textEnd: start, end, column, right, cells, trailing } = row;
  const reason = counted(trailing, 'space');
  return removal(row, { kind: 'trailing', start, end, column: column + right, boundary: column + cells, reason });
}

/** A strip that may stay leaves the bytes before `free`, and any trailing blanks, to edits of their own. */
export function stripEdits(row: Row, strip: Strip, free: number, group: number): Edit[] {
  const { page, index } = row;
  const { kind, sure, reason, side } = strip;
  const start = sure ? strip.start : Math.max(strip.start, free);
  const end = sure ? strip.end : Math.min(strip.end, row.textEnd);
  const column = start === strip.start ? strip.column : row.column + row.columnAt(start);
  const span = (from: number, to: number): Edit[] =>
    from < to ? [removal(row, { kind, sure, reason, group, column, start: from, end: to })] : [];
  if (side !== 'line') return span(start, end);
  if (end === page.ends[index]) return span(start, page.starts[index + 1]);
  return [...span(start, end), ...span(page.ends[index], page.starts[index + 1])];
}
