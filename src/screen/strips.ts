// Takes strips of decoration off a row. Other blocks share the row, so each function returns a new one.
import type { Look, Row, Strip } from './row.js';

const copyOf = (row: Row): Row => row.narrowed(row.start, row.end);

/** Notes on `text`, which must be new, that these bytes of `outer` are decoration. */
export function withStrip(text: Row, outer: Row, side: Strip['side'], start: number, end: number, look: Look): Row {
  if (start < end) {
    const { kind, sure, reason, opens } = look;
    const column = outer.column + outer.columnAt(start);
    text.strips = [...text.strips, { kind, sure, reason, opens, side, start, end, column }];
  }
  return text;
}

/** Takes off all that lies before a column, which then counts as column `origin`. */
export function withoutLeft(row: Row, column: number, look: Look, origin = 0): Row {
  const start = row.byteAt(column);
  const text = look.sure ? row.narrowed(start, row.end, origin) : copyOf(row);
  if (look.sure) text.frameEdge = 0;
  return withStrip(text, row, 'left', row.start, start, look);
}

/** Takes off all from a column on, and the blanks before it. */
export function withoutRight(row: Row, column: number, look: Look): Row {
  const before = row.narrowed(row.start, row.byteAt(column));
  return withoutBytesFrom(row, before.isBlank ? row.start : before.textEnd, look);
}

export function withoutBytesFrom(row: Row, end: number, look: Look): Row {
  return withStrip(look.sure ? row.narrowed(row.start, end) : copyOf(row), row, 'right', end, row.end, look);
}

export function withoutLine(row: Row, look: Look): Row {
  const text = look.sure ? row.narrowed(row.start, row.start) : copyOf(row);
  return withStrip(text, row, 'line', row.start, row.end, look);
}

export function withEnding(row: Row, ending: Row['ending']): Row {
  const copy = copyOf(row);
  copy.ending = ending;
  return copy;
}
