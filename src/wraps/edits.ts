// The edits that make a join. With the gutter and the decoration at its seam, they cover all between the two rows' text.
import { type Edit, nonBlanks } from '../page/finding.js';
import { afterBlanks, removal } from '../screen/edits.js';
import type { Row } from '../screen/row.js';
import type { Join } from './decide.js';
import type { ShownJoin } from './shown-joins.js';

/** What other edits take at the seam, whether or not the join is made. */
export interface Taken {
  readonly trailing: boolean;
  readonly gutter: number;
}

export const hasLeftStrip = ({ strips }: Row): boolean => strips.some(({ side, sure }) => sure && side === 'left');

export function joinEdit(join: Join | ShownJoin, taken: Taken, group?: number): Edit {
  const { row, next, sure, probability, width } = join;
  const { page, index } = row;
  const isAtLineEnd = index !== next.index;
  const rightStrip = isAtLineEnd && row.end < page.ends[index];
  const start = rightStrip ? page.ends[index] : taken.trailing ? row.end : row.textEnd;
  // Blanks that stay are part of the span, so that no other edit takes them for padding.
  const staying = join.keepsTrailing && !rightStrip ? page.text.slice(start, row.end) : '';
  const losesSpace = join.keepsTrailing && row.trailing > 0 && taken.trailing;
  const spaces = 'spaces' in join ? join.spaces : join.addsSpace || losesSpace ? 1 : 0;
  const nextStart = isAtLineEnd ? page.starts[next.index] : next.start;
  let end = next.textStart + next.barBytes;
  if (join.keepsIndent || hasLeftStrip(next)) end = nextStart;
  else if (taken.gutter > 0 && (next.barBytes === 0 || !sure))
    end = afterBlanks(next, nextStart, next.indent - taken.gutter);
  const escapes = (from: number, to: number): string => nonBlanks(page.text.slice(from, to));
  return {
    kind: 'join',
    sure,
    probability,
    width,
    index,
    start,
    end,
    replacement: staying + escapes(start + staying.length, nextStart) + ' '.repeat(spaces) + escapes(nextStart, end),
    startColumn: rightStrip ? page.line(index).cells : row.column + row.columnAt(start),
    boundary: row.column + width,
    reasons: join.reasons,
    group,
  };
}

/** The rest of a join: the blanks before its second row's text that lie between the edits for that row's decoration. */
export function indentEdits(row: Row, others: readonly Edit[], { sure, probability, width, group }: Edit): Edit[] {
  const edits: Edit[] = [];
  const textStart = row.textStart + row.barBytes;
  let start = row.page.starts[row.index];
  const before = others.filter((edit) => edit.start < textStart).sort((a, b) => a.start - b.start);
  for (const other of [...before, { start: textStart, end: textStart }]) {
    if (other.start > start) {
      const column = row.part(row.page.starts[row.index], start).cells;
      edits.push({
        ...removal(row, {
          kind: 'join',
          start,
          end: other.start,
          column,
          sure,
          group,
          reason: 'the indent of a wrapped row',
        }),
        probability,
        width,
      });
    }
    start = other.end;
  }
  return edits;
}
