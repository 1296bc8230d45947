// The edits that take a row's surroundings away.
import { SPACE } from '../cells/ascii.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { counted, type Edit, type FindingKind, nonBlanks } from '../page/finding.js';
import type { Framing } from '../screen/frames.js';
import type { Join } from './decide.js';
import type { Row } from '../screen/row.js';

/** The escapes and NULs between two bytes, which every edit keeps. */
function kept(row: Row, start: number, end: number): string {
  return row.isPlain && end <= row.end ? '' : nonBlanks(row.page.text.slice(start, end));
}

function columnAt(row: Row, at: number): number {
  if (at === row.textEnd) return row.column + row.right;
  return (
    row.column + (row.isPlain || at === row.start ? at - row.start : row.ruler(row.start, at).advance(NO_LIMIT).column)
  );
}

interface Span {
  readonly kind: FindingKind;
  readonly start: number;
  readonly end: number;
  readonly reason: string;
  readonly boundary?: number;
  readonly sure?: boolean;
  readonly spaces?: number;
  readonly group?: number;
}

function removal(row: Row, { kind, start, end, reason, boundary, sure = true, spaces = 0, group }: Span): Edit {
  const startColumn = columnAt(row, start);
  return {
    kind,
    sure,
    width: row.page.settings.width ?? 0,
    index: row.index,
    start,
    end,
    replacement: ' '.repeat(spaces) + kept(row, start, end),
    startColumn,
    boundary: boundary ?? startColumn + 1,
    reasons: () => [reason],
    group,
  };
}

/** The byte after so many of the row's first blanks. */
const afterBlanks = (row: Row, blanks: number): number =>
  row.isPlain ? row.start + Math.min(blanks, row.left) : row.ruler(row.start, row.end).skipBlanks(blanks).at;

export function gutterEdit(row: Row, start: number, gutter: number, group: number): Edit | undefined {
  const { at: end, column } = row.ruler(start, row.end).skipBlanks(gutter);
  if (column === 0) return undefined;
  const reason = `every line starts with ${counted(gutter, 'space')}`;
  return removal(row, { kind: 'gutter', start, end, boundary: row.column + gutter, group, reason });
}

export function trailingEdit(row: Row): Edit {
  const boundary = row.column + row.cells;
  return removal(row, {
    kind: 'trailing',
    start: row.textEnd,
    end: row.end,
    boundary,
    reason: counted(row.trailing, 'space'),
  });
}

/**
 * A sure join takes all that lies between the two rows' text. A possible one may never be made, so it leaves the
 * trailing blanks and the gutter to their own edits. Neither takes a frame's sides, which go whether or not it is made.
 */
export function joinEdit(join: Join, gutter: number, group?: number): Edit {
  const { row, next, sure, width } = join;
  const leavesBlanks = !sure && row.page.settings.unwrap && row.index !== next.index;
  const isFramed = row.frameEdge > 0;
  const start = isFramed || (leavesBlanks && !row.page.settings.keepTrailing) ? row.end : row.textEnd;
  // Blanks that stay are part of the span, so that no other edit takes them for padding.
  const staying = join.keepsTrailing ? row.page.text.slice(start, row.end) : '';
  const losesSpace = join.keepsTrailing && row.trailing > 0 && start === row.end;
  const space = join.addsSpace || losesSpace ? ' ' : '';
  const escapes = (from: number, to: number): string => nonBlanks(row.page.text.slice(from, to));
  let end = next.textStart + next.barBytes;
  if (join.keepsIndent || (leavesBlanks && isFramed)) end = next.start;
  else if (isFramed) end = afterBlanks(next, NO_LIMIT);
  else if (leavesBlanks && gutter > 0) end = afterBlanks(next, Math.max(0, next.left - gutter));
  return {
    kind: 'join',
    sure,
    width,
    index: row.index,
    start,
    end,
    replacement: staying + escapes(start + staying.length, next.start) + space + escapes(next.start, end),
    startColumn: columnAt(row, start),
    boundary: row.column + width,
    reasons: join.reasons,
    group,
  };
}

/** The rest of a sure join in a frame: the indent of its second row, which the frame's left side parts from the line end. */
export function withIndentJoined(edits: readonly Edit[], row: Row, group: number): Edit[] {
  return edits.flatMap((edit) => {
    if (edit.end !== row.textStart) return edit;
    const escapes = edit.replacement.replace(/^ +/, '');
    let start = edit.end;
    while (edit.end - start < edit.replacement.length - escapes.length && row.page.bytes[start - 1] === SPACE) start--;
    const side = { ...edit, end: start, replacement: escapes };
    const reason = 'the indent of a wrapped row';
    return start === edit.end ? side : [side, removal(row, { kind: 'join', start, end: edit.end, reason, group })];
  });
}

/** Whether the frame takes the whole line: a top or bottom row with no title. */
export function takesLine({ borders }: Framing): boolean {
  const { part, innerStart, innerEnd } = borders[borders.length - 1];
  return (part === 'top' || part === 'bottom') && innerStart === innerEnd;
}

/** The edits for a line's share of a frame. `inside` is the row of what it encloses. */
export function frameEdits(row: Row, inside: Row, framing: Framing, gutter: number, group: number): Edit[] {
  const { sure, borders } = framing;
  const { page, index } = row;
  const edge = (start: number, end: number, reason: string, spaces = 0): Edit[] =>
    start < end
      ? [
          removal(row, {
            kind: 'frame',
            start,
            end,
            reason: sure ? reason : `${reason}, but it may be a drawing`,
            sure,
            spaces,
            group,
          }),
        ]
      : [];
  // The blanks around a box that stays have edits of their own.
  const [first, last] = sure ? [row.start, row.end] : [afterBlanks(row, gutter), row.textEnd];
  if (takesLine(framing)) {
    const reason = `its ${borders[borders.length - 1].part} row`;
    if (last === row.end) return edge(first, page.starts[index + 1], reason);
    return [...edge(first, last, reason), ...edge(row.end, page.starts[index + 1], reason)];
  }
  if (inside.isBlank) return edge(first, last, 'its sides');
  const outerBlanks = columnAt(row, borders[0].start) - row.column;
  const innerBlanks = Math.max(0, inside.indent - Math.max(outerBlanks, gutter));
  return [
    ...edge(borders[0].start, inside.textStart, 'its left side', innerBlanks),
    ...edge(inside.textEnd, last, 'its right side'),
  ];
}
