// Panes stand side by side, with a divider in the same column of every row.
import { UnpadError } from '../base/errors.js';
import { counted } from '../page/finding.js';
import { WIDEST } from '../page/norms.js';
import { dividerNear, dividersOf, isEdge, NARROWEST_PANE, type Split, splitAround } from './dividers.js';
import type { Look, Row } from './row.js';
import { characterAt, leftOf, opensPaste, rightOf } from './runs.js';
import { withEnding, withoutLeft, withoutLine, withoutRight } from './strips.js';

/** So many rows show a pane even amid other text. */
const TELLING_ROWS = 4;
/** tmux fills what no pane covers with dots, and Vim marks the rows past a buffer's end. */
const EMPTY = /^(?:~?|·+)$/;
/** The lower edge of a window that is smaller than tmux's terminal, and the rows under it. */
const WINDOW_BOTTOM = /^(?:─+┘)?·+$/;
const JUNCTIONS = '┌┐└┘╭╮╰╯┏┓┗┛╔╗╚╝┬┴┼├┤╋╬╪╫┳┻╦╩+';

/** The columns of the line between two dividers. */
interface Pane {
  readonly left: number;
  readonly right: number;
}

export function peelPanes(rows: Row[]): void {
  for (let at = 0; at < rows.length; at++) {
    // Only a whole paste is taken for panes that `|` parts.
    if (rows[at].isPlain && !isEdge(rows[at - 1]) && !opensPaste(rows[at - 1])) continue;
    const split = splitAround(rows, at);
    if (!split) continue;
    at = split.to - 1;
    peelSplit(rows, split);
  }
}

/** A border at the very edge, or next to another, has no pane on that side. */
function panesOf({ columns }: Split): Pane[] {
  const edges = [-1, ...columns, WIDEST];
  const panes = edges.slice(1).map((right, at) => ({ left: edges[at] + 1, right }));
  return panes.filter(({ left, right }) => right - left >= NARROWEST_PANE);
}

function textIn(row: Row, { left, right }: Pane): Row {
  const start = left === 0 ? row.origin : (dividerNear(row, left - 1) ?? 0) + 1 - row.column;
  return row.narrowed(row.byteAt(start), row.byteAt((dividerNear(row, right) ?? WIDEST) - row.column));
}

function peelSplit(rows: Row[], split: Split): void {
  const { from, to, isWhole, isAscii } = split;
  const run = rows.slice(from, to);
  const panes = panesOf(split);
  const chosen = run[0].page.settings.pane;
  if (chosen !== undefined && isWhole && panes.length > 1) {
    if (chosen > panes.length)
      throw new UnpadError(`there is no pane ${chosen}: the text has ${counted(panes.length, 'pane')}`);
    return keepPane(rows, split, panes[chosen - 1], { kind: 'pane', sure: true, reason: `pane ${chosen} was chosen` });
  }
  if (isAscii && (!isWhole || !run.some(({ text }) => /^[|~]| {2}\|~?$/.test(text)))) return;
  if (isDrawing(rows, split)) return;
  const filled = panes.filter((pane) => run.some((row) => !EMPTY.test(textIn(row, pane).text)));

  if (filled.length > 1 && !isAscii && run.length > 1)
    for (let at = from; at < to; at++) rows[at] = withEnding(rows[at], 'real');
  if (filled.length !== 1 || panes.length !== split.columns.length + 1) return;
  const isTelling = isWhole ? run.length > 1 || isBetweenClippedRows(rows, split) : run.length >= TELLING_ROWS;

  const sure = isTelling && (!isAscii || (split.columns[0] >= 2 * NARROWEST_PANE && isNoPipeline(rows, split)));
  if (!isTelling && (!isWhole || isAscii)) return;
  const reason = sure ? 'it is empty' : 'it is empty, but the divider may be text';
  keepPane(rows, split, filled[0], { kind: 'pane', sure, reason });
}

/** Scripts align their pipes too, but put blanks around them and a command on both sides. */
function isNoPipeline(rows: readonly Row[], { from, to, columns: [column] }: Split): boolean {
  const run = rows.slice(from, to);
  const touches = (row: Row): boolean =>
    /\w/.test(characterAt(row, column + 1)) || /\w/.test(characterAt(row, column - 1));
  const endsInPipe = run.length > 2 && to === rows.length && rightOf(rows[to - 1]) === column + 1;
  const isPadded = run.some(({ text }) => /^\|| {2}\|$/.test(text));
  return endsInPipe || (isPadded && run.some(touches)) || run.some(({ text }) => /^~ +\||\|~$|^\|$/.test(text));
}

/** A selection of two or three rows has only one whole divider, with the rest of a pane's width in blanks beside it. */
const isBetweenClippedRows = (rows: readonly Row[], { from, to, columns }: Split): boolean =>
  columns[0] >= 2 * NARROWEST_PANE && (from > 0 || to < rows.length);

/** A table, a tree or a box, whose uprights meet other lines. */
function isDrawing(rows: readonly Row[], { from, to, columns }: Split): boolean {
  const meets = (row: Row | undefined): boolean =>
    columns.some((column) => `${JUNCTIONS}▼▲↓↑`.includes(characterAt(row, column)));
  if (meets(rows[from - 1]) || (meets(rows[to]) && !WINDOW_BOTTOM.test(rows[to].text))) return true;
  const run = rows.slice(from, to);
  const isBoxed = (row: Row): boolean =>
    columns.length > 1 && leftOf(row) === columns[0] && rightOf(row) - 1 === columns.at(-1);
  const isBranch = (row: Row): boolean => columns.some((column) => '├┤'.includes(characterAt(row, column)));
  return run.some(isBranch) || (run.every(isBoxed) && columns[0] < 2 * NARROWEST_PANE);
}

function keepPane(rows: Row[], split: Split, pane: Pane, look: Look): void {
  const { from, to, columns } = split;
  const margin = marginOf(
    rows.slice(from, to),
    pane,
    split.isWhole && opensPaste(rows[from - 1]) ? rows[from - 1].right : 0,
  );
  const leftDivider = columns.indexOf(pane.left - 1);
  const rightDivider = columns.indexOf(pane.right);
  /** `dividers` are the row's own columns for the split's. A selection may have left some out. */
  const narrow = (row: Row, dividers: readonly (number | undefined)[], isClipped = false): Row => {
    const [left, right] = [dividers[leftDivider], dividers[rightDivider]];
    let text = right === undefined ? row : withoutRight(row, right - row.column, look);
    if (left !== undefined) text = withoutLeft(text, left + 1 - row.column, look);
    if (!look.sure) return text;
    // A first row that starts within the pane still ends at its edge.
    const lost = isClipped && left === undefined && right !== undefined ? Math.max(0, margin - right) : 0;
    text = text.narrowed(text.start, text.end, lost);
    text.margin = margin;
    return text;
  };
  for (let at = from; at < to; at++)
    rows[at] = narrow(
      rows[at],
      columns.map((column) => dividerNear(rows[at], column)),
    );
  let below = to;
  for (; WINDOW_BOTTOM.test(rows[below]?.text ?? ''); below++) rows[below] = withoutLine(rows[below], look);
  if (!split.isWhole) return;

  // What a clipped row has of another pane goes only if the user chose one.
  const mayDrop = rows[from].page.settings.pane !== undefined;
  const replace = (at: number, text: Row): void => {
    if (mayDrop || wordsOf(text) === wordsOf(rows[at])) rows[at] = text;
  };
  const first = rows[from - 1];
  if (opensPaste(first)) {
    const own = dividersOf(first)
      .filter((column) => split.isAscii || characterAt(first, column) !== '|')
      .slice(-columns.length);
    const missing = columns.length - own.length;
    const isInPane = rightDivider < 0 || rightDivider >= missing;
    replace(
      from - 1,
      isInPane ? narrow(first, [...Array<undefined>(missing), ...own], true) : withoutLine(first, look),
    );
  }
  const last = below === to ? rows.at(to) : undefined;
  if (last && !last.isBlank && !last.isFence && rightOf(last) <= pane.right) {
    const own = columns.map((column) => dividerNear(last, column));
    if (leftDivider < 0 || own[leftDivider] !== undefined) replace(to, narrow(last, own));
    else if (rightOf(last) < pane.left) replace(to, withoutLine(last, look));
  }
}

/** What a row has besides blanks, dividers and the filling of an empty pane. A strip that may go counts as gone. */
function wordsOf(row: Row): string {
  const doubtful = row.strips.filter(({ sure }) => !sure);
  const start = doubtful.find(({ side }) => side === 'left')?.end ?? row.start;
  const end = doubtful.find(({ side }) => side !== 'left')?.start ?? row.end;
  return row.part(start, Math.max(start, end)).text.replace(/[ |│┃║~·]/g, '');
}

/** The pane's width, or 0. The last pane has no divider to show it, but most windows are split in halves. */
function marginOf(run: readonly Row[], { left, right }: Pane, clippedCells: number): number {
  if (right < WIDEST) return right - left;
  const given = run[0].page.settings.width;
  const widest = Math.max(clippedCells < left ? clippedCells : 0, ...run.map((row) => rightOf(row) - left));
  if (given !== undefined && given - left >= widest) return given - left;
  return widest === left - 1 || widest === left - 2 ? widest : 0;
}
