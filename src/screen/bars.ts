// A bar at the left sets off a quotation, a message or an input box.
import { sizeOf } from '../cells/charsets.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { isUpright } from './borders.js';
import type { Look, Row } from './row.js';
import { characterAt, leftOf, opensPaste, runAround } from './runs.js';
import { withoutLeft, withoutLine, withStrip } from './strips.js';

const BARS = new Set([...'│┃▌▍▎▏▐'].map((bar) => bar.charCodeAt(0)));
const LIGHT_BAR = 0x2502;
/** Those of Codex and of opencode. */
const MESSAGE_BARS = [0x258c, 0x2503];
/** A bar and its blank. The joins take them for a gutter of this width. */
const BAR_CELLS = 2;
/** Codex shows only the first few rows of a command. */
const MOST_BARRED_ROWS = 12;
/** Half a bar, with which some programs round off its ends. opencode adds a rule to the lower one. */
const CAP = /^[╷╵╻╹]▀*$/;
const DRAWN = /[\u2500-\u259f]/;
/** A branch of a tree or a graph, or the right side of a box. */
const GOES_ON_DRAWING = /^. *[\u2500-\u257f*●○◆◇]( |─|$)(?<!^. [*●○] )|. [│┃]$/;

const startsWithBar = (row: Row): boolean =>
  !row.isPlain && BARS.has(row.firstCodePoint) && !DRAWN.test(row.text[1] ?? '');

const touchesBar = ({ text }: Row): boolean => text.length > 1 && text[1] !== ' ';

export function peelBars(rows: Row[]): void {
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (!startsWithBar(row) || row.strips.some(({ sure }) => !sure)) continue;
    if (!touchesBar(row) && continuesCommand(row, (index) => rows[index - rows[0].index])) {
      const look = { kind: 'bar', sure: true, reason: 'it marks the rest of a command' } as const;
      rows[at] = withStrip(withBarPassed(row), row, 'left', row.start, row.byteAt(row.left + BAR_CELLS), look);
      continue;
    }
    const isSame = (other: Row): boolean => startsWithBar(other) && other.firstCodePoint === row.firstCodePoint;
    // A selection that starts at the bar leaves out the gutter before it.
    const column = leftOf(opensPaste(row) && rows[at + 1] && isSame(rows[at + 1]) ? rows[at + 1] : row);
    const from = at;
    const { to } = runAround(rows, at, (other) => isSame(other) && leftOf(other) === column);
    const sure = judge(rows, from, to, column);
    const cells = rows.slice(from, to).some(touchesBar) ? 1 : BAR_CELLS;
    at = to - 1;
    if (sure === undefined) continue;
    const reason = sure ? 'it stands before each row' : 'it stands before the row, but it may be a drawing';
    const isCap = (each: number): boolean => CAP.test(rows[each]?.text ?? '');
    const look = (each: number): Look => ({ kind: 'bar', sure, reason, opens: each === first });
    const first = isCap(from - 1) ? from - 1 : from;
    for (const each of [from - 1, to].filter(isCap)) rows[each] = withoutLine(rows[each], look(each));
    for (let each = from; each < to; each++)
      rows[each] = withoutLeft(rows[each], rows[each].left + cells, look(each), BAR_CELLS);
    // A quotation may hold another.
    if (sure) at = from - 1;
  }
}

/** Whether these rows surely start with a bar. Nothing: they surely do not. */
function judge(rows: readonly Row[], from: number, to: number, column: number): boolean | undefined {
  const run = rows.slice(from, to);
  if (run.every(({ text }) => text.length === 1)) return undefined;
  const around = [rows[from - 1], rows[to]].filter((row) => row && !CAP.test(row.text) && !row.isFence);
  if (around.some((row) => DRAWN.test(characterAt(row, column)))) return undefined;
  const isAlone = run.length === 1 && around.some((row) => !opensPaste(row));
  if (!isUpright(run[0].firstCodePoint)) return !(isAlone && touchesBar(run[0]));
  if (run.some(({ text }) => GOES_ON_DRAWING.test(text) || text.includes(text[0], 1))) return undefined;
  if (run[0].firstCodePoint !== LIGHT_BAR) return true;
  // Graphs and diagrams draw this line too, from one symbol to another.
  if (around.some((row) => /[^\p{L}\p{N} ]/u.test(characterAt(row, column)) && !opensPaste(row))) return undefined;
  return !isAlone && run.some(({ text }) => /^. {0,2}[^ ]/.test(text)) && !/^[*●○◆◇]/.test(rows[from - 1]?.text ?? '');
}

/** For `--unwrap`, which removes an assistant's bars only where it joins two rows. */
export function passBar(row: Row, rowAt: (index: number) => Row | undefined): Row {
  return (MESSAGE_BARS.includes(row.firstCodePoint) && !row.text.includes('┃', 1)) || continuesCommand(row, rowAt)
    ? withBarPassed(row)
    : row;
}

/** Whether the row has a bar, and the bars above it lead up to a command of Codex's. */
function continuesCommand({ index, firstCodePoint }: Row, rowAt: (index: number) => Row | undefined): boolean {
  for (let at = index - 1; firstCodePoint === LIGHT_BAR && index - at <= MOST_BARRED_ROWS; at--) {
    const row = rowAt(at);
    if (!row) break;
    if (row.barCells > 0) return true;
    if (!isUpright(row.firstCodePoint)) return row.lead.voice === 'call' || /^(?:Ran|Running) /.test(row.text);
  }
  return false;
}

function withBarPassed(outer: Row): Row {
  const row = outer.narrowed(outer.start, outer.end);
  const barEnd = row.textStart + sizeOf(row.line.charset.read(row.page.bytes, row.textStart, row.textEnd));
  const { at, column } = row.ruler(barEnd, row.textEnd).skipBlanks(NO_LIMIT);
  if (column === 0) return row;
  row.barBytes = at - row.textStart;
  row.barCells = 1 + column;
  return row;
}
