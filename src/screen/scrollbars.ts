// A scrollbar is one cell at the right edge: a thumb on some rows, and perhaps a track on the others.
import { DEL } from '../cells/ascii.js';
import { isUpright } from './borders.js';
import type { Row } from './row.js';
import { characterAt, opensPaste, pasteAround, rightOf, runAround } from './runs.js';
import { withoutRight } from './strips.js';

const ENDS_IN_GLYPH = /(?:^|[^\u2580-\u259f─━═])[│┃║\u2580-\u2595▲▼]$/;
const ENDS_IN_THUMB = /[┃\u2580-\u2595]$/;
const ENDS_APART = /(?:^| {2}).$/;
const CORNERS = '┐┘╮╯┓┛╗╝┤┫╣┬┴┼';
const NARROWEST_WINDOW = 30;
/** Text that a program wrapped comes this near to its scrollbar. */
const RAG = 16;

const endsInGlyph = (row: Row): boolean =>
  !row.isPlain && row.page.bytes[row.textEnd - 1] > DEL && ENDS_IN_GLYPH.test(row.text.slice(-2));

/** Terminals disagree on emoji by a cell or two. */
const endsAt = (row: Row, edge: number): boolean => Math.abs(rightOf(row) - edge) <= (row.isDisputed ? 2 : 0);

export function peelScrollbars(rows: Row[]): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const edge = rightOf(row);
    if (edge < NARROWEST_WINDOW || !endsInGlyph(row)) continue;
    const isOnEdge = (other: Row): boolean => endsInGlyph(other) && endsAt(other, edge);
    const { from, to } = runAround(rows, at, isOnEdge);
    const sure = judge(rows, from, to, edge);
    at = to - 1;
    if (sure === undefined) continue;
    const first = opensPaste(rows[from - 1]) && endsInGlyph(rows[from - 1]) ? from - 1 : from;
    for (let each = first; each < to; each++) {
      const reason = sure ? 'it stands alone at the right edge' : 'it stands at the right edge, but it may be text';
      const column = rows[each].right - 1;
      rows[each] = withoutRight(rows[each], column, { kind: 'scrollbar', sure, reason });
      if (sure && each >= from) rows[each].margin = column;
    }
  }
}

/** Whether these rows surely end in a scrollbar. Nothing: they surely do not. */
function judge(rows: readonly Row[], from: number, to: number, edge: number): boolean | undefined {
  const run = rows.slice(from, to);
  if (!run.some(({ text }) => ENDS_IN_THUMB.test(text))) return undefined;
  if ([rows[from - 1], rows[to]].some((row) => CORNERS.includes(characterAt(row, edge - 1)))) return undefined;
  const isSide = (row: Row): boolean =>
    isUpright(row.firstCodePoint) && row.text.length > 1 && row.lastCharacter === row.text[0];
  if (run.some(isSide)) return undefined;

  const paste = pasteAround(rows, from);
  const others = rows.slice(paste.from, paste.to).filter((row) => !(endsInGlyph(row) && endsAt(row, edge)));
  // The longer bars of a chart pass the column of a short one.
  if (others.some((row) => rightOf(row) >= edge)) return undefined;
  if (others.some((row) => endsInGlyph(row) && !opensPaste(row) && ENDS_IN_THUMB.test(row.text))) return undefined;

  if (run.length > 1) return true;
  // A lone block just after the text is more likely a cursor.
  const isNearText = others.some((row) => edge - rightOf(row) <= RAG);
  if (ENDS_APART.test(run[0].text)) return isNearText || edge >= 2 * NARROWEST_WINDOW;
  const goesOn = to < paste.to && !rows[to].isBlank && edge >= 2 * NARROWEST_WINDOW;
  return goesOn || (isNearText ? false : undefined);
}
