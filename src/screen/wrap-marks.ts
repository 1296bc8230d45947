// Editors mark a wrapped line: Emacs in the last column of a row, and Vim's 'showbreak' at the start of the next.
import { COMMON_WIDTHS, NARROWEST, VERY_NARROW } from '../page/norms.js';
import type { Look, Row, Wrap } from './row.js';
import { count, indexesWhere, opensPaste, pasteAround, rightOf } from './runs.js';
import { withEnding, withoutBytesFrom, withoutLeft } from './strips.js';
import { endsInFiller, FILLER, isFull, NARROWEST_TEXT, unmeasuredWrap } from './wrap-styles.js';

const CLOSING = '\\↩↵';
const OPENING = /^(?:[↪↳⤷⮑➥…][\ufe0e\ufe0f]?|\+\+\+|>(?= ))/;
/** Behind a blank line number, there is no doubt that the row goes on from another. */
const OPENING_IN_WRAP = /^(?:[↪↳⤷⮑➥…»][\ufe0e\ufe0f]?|(?:\+\+\+|>>>|\.\.\.|>)(?= ))/;
const OPENING_CODE_POINTS = new Set([...'↪↳⤷⮑➥…+>'].map((mark) => mark.charCodeAt(0)));
/** Logs and trees use the other arrows too. */
const ONLY_FOR_WRAPS = '↪';
/** These far more often open a quotation. */
const SELDOM_FOR_WRAPS = '>…';
/** `+++` in a diff, a shell's trace and strace's last line, and Copilot's arrow before a count of lines. */
const OTHER_USES = /^(?:---|\+\+?) | \+\+\+$|^\+\+\+ [ab]\/|^↪ \d+ \w+(?: \w+)?(?:\.\.\.)?$/;

/** Rows that were wrapped at words end within this many cells of the margin. */
const RAG = 12;

const MARKED: Wrap = { reason: 'a mark in the last column', style: 'marked', room: 0, hanging: 0 };

const lookOf = (sure: boolean, reason: string): Look => ({
  kind: 'wrap-mark',
  sure,
  reason: sure ? reason : `${reason}, but it may be text`,
});

const isKnownEdge = (row: Row): boolean => row.right === row.width || COMMON_WIDTHS.includes(rightOf(row));

/** Calls `peel` with the rows of each paste that has a candidate, and puts back what it leaves in that list. */
function eachPaste(rows: Row[], isCandidate: (row: Row) => boolean, peel: (paste: Row[]) => void): void {
  for (let at = 0; at < rows.length; at++) {
    if (!isCandidate(rows[at]) || rows[at].isFence) continue;
    const { from, to } = pasteAround(rows, at);
    const paste = rows.slice(from, to);
    peel(paste);
    rows.splice(from, paste.length, ...paste);
    at = to;
  }
}

const endsInMark = (row: Row): boolean => !row.isBlank && CLOSING.includes(row.lastCharacter);

export function peelClosingMarks(rows: Row[]): void {
  for (let at = 0; at < rows.length - 1; at++) {
    const row = rows[at];
    if (row.margin === 0 || row.right !== row.margin || row.ending || !rows[at + 1].startsWide || !endsInFiller(row))
      continue;
    rows[at] = withoutBytesFrom(row, row.byteAt(row.right - 1), FILLER);
    rows[at].ending = { ...MARKED, reason: FILLER.reason };
  }
  eachPaste(rows, (row) => row.right >= NARROWEST && endsInMark(row), peelClosingMarksOf);
}

function peelClosingMarksOf(rows: Row[]): void {
  let edge = 0;
  for (const row of rows) if (endsInMark(row)) edge = Math.max(edge, row.right);
  // A row that was not wrapped leaves the last column empty, but a mode line fills it.
  if (rows.some((row) => row.right > edge)) return;
  const marked = indexesWhere(rows, (row) => row.right === edge && endsInMark(row));
  const sure = judgeClosingMarks(rows, marked);
  if (sure === undefined) return;
  if (sure && marked[0] > 0 && opensPaste(rows[0]) && endsInMark(rows[0]) && cutsWord(rows[0], rows[1]))
    marked.unshift(0);
  const isMarked = new Set(marked);
  rows.forEach((row, at) => {
    if (!isMarked.has(at)) {
      if (sure && !row.ending) rows[at] = withEnding(row, 'real');
      return;
    }
    // A wide character that does not fit leaves a cell, which Emacs fills with a second mark.
    const cells = row.text.endsWith('\\\\') && rows[at + 1]?.startsWide ? 2 : 1;
    rows[at] = withoutBytesFrom(row, row.byteAt(row.right - cells), lookOf(sure, 'it stands in the last column'));
    if (sure) rows[at].ending = MARKED;
  });
}

/** A script puts a blank before its backslash, or an escape or a quote, and mostly indents the next line. */
const cutsWord = (row: Row, next: Row | undefined): boolean =>
  next !== undefined &&
  !next.isBlank &&
  next.indent <= 1 &&
  !next.isFence &&
  !/(?:[\s;]|\\n|"""|'''|&&|\|).$|^.$/.test(row.text) &&
  (next.startsWide || !/\\\\$|\b[A-Z]:\\/.test(row.text));

/** Whether the marks at the end of these rows surely show wraps. Nothing: they surely do not. */
function judgeClosingMarks(rows: readonly Row[], marked: readonly number[]): boolean | undefined {
  const cuts = marked.filter((at) => cutsWord(rows[at], rows[at + 1]));
  const row = rows[marked[0]];
  if (marked.some((at) => rows[at].ending !== undefined && rows[at].ending !== 'real')) return true;
  // To a shell, a backslash and the line end after it are nothing too.
  const next = rows.at(marked[0] + 1);
  const isOnlyOne = count(rows, endsInMark) === 1 && next?.indent === 0 && !next.isBlank && /\S \\$/.test(row.text);
  if (isOnlyOne && isKnownEdge(row)) return true;
  if (cuts.length === 0 || count(marked, (at) => /\s\s.$/.test(rows[at].text)) > cuts.length) return undefined;
  const isOffEdge = (other: Row, at: number): boolean =>
    other.right < row.right && endsInMark(other) && !opensPaste(other) && cutsWord(other, rows[at + 1]);
  if (rows.some(isOffEdge) || marked.some((at) => rows[at].has('number'))) return undefined;
  if (marked.length > 1 || isKnownEdge(row)) return true;
  if (row.right < VERY_NARROW) return undefined;
  return !/[,({[]\\$|\\.*\\$/.test(row.lastWord) || rows[cuts[0] + 1].startsWide;
}

const startsWithMark = (row: Row | undefined): boolean =>
  row !== undefined && OPENING_CODE_POINTS.has(row.firstCodePoint) && OPENING.test(row.text);

export function peelOpeningMarks(rows: Row[]): void {
  eachPaste(
    rows,
    (row) =>
      typeof row.ending === 'object' ||
      (row.right >= NARROWEST_TEXT && startsWithMark(rows[row.index - rows[0].index + 1])),
    peelOpeningMarksOf,
  );
}

function peelOpeningMarksOf(rows: Row[]): void {
  const where = (test: (at: number) => boolean): number[] => indexesWhere(rows, (_, at) => at > 0 && test(at));
  const wrapped = where((at) => typeof rows[at - 1].ending === 'object');
  if (wrapped.length > 0) {
    const [mark, ...others] = wrapped.map((at) => OPENING_IN_WRAP.exec(rows[at].text)?.[0]);
    const mayBeText = others.length === 0 && (mark === '>' || mark === '...');
    if (mark && !mayBeText && others.every((other) => other === mark)) takeOpeningMarks(rows, wrapped, mark, true);
    return;
  }
  const marks = rows.map((row) => (startsWithMark(row) ? OPENING.exec(row.text)?.[0] : undefined));
  for (const mark of new Set(marks)) {
    const marked = where((at) => marks[at] === mark);
    const sure = mark && marked.length > 0 ? judgeOpeningMarks(rows, marked, mark) : undefined;
    if (!mark || sure === undefined) continue;
    if (sure) rows.forEach((row, at) => (rows[at] = withEnding(row, 'real')));
    if (sure) for (const at of marked) rows[at - 1].ending = unmeasuredWrap('a mark opens the next row', 'unknown');
    return takeOpeningMarks(rows, marked, mark, sure);
  }
}

function takeOpeningMarks(rows: Row[], marked: readonly number[], mark: string, sure: boolean): void {
  const blanks = marked.every((at) => (rows[at].text[mark.length] ?? ' ') === ' ') ? 1 : 0;
  for (const at of marked) {
    const column = rows[at].left + mark.replace(/[\ufe0e\ufe0f]/, '').length + blanks;
    rows[at] = withoutLeft(rows[at], column, lookOf(sure, 'it follows a full row'), column);
  }
}

/** Whether the marks at the start of these rows surely show wraps. Nothing: they surely do not. */
function judgeOpeningMarks(rows: readonly Row[], marked: readonly number[], mark: string): boolean | undefined {
  const wall = Math.max(...marked.map((at) => rows[at - 1].right));
  // A status line may be as wide as the window, and so a little wider than any row of text.
  if (marked.length < 2 && count(rows, ({ right }) => right > wall + RAG) > 1) return undefined;
  const isWrap = (at: number): boolean => {
    const [above, row] = [rows[at - 1], rows[at]];
    const text = row.narrowed(row.byteAt(row.left + mark.length), row.end, 0);
    return isFull(above, text, wall) && !OTHER_USES.test(above.text) && !OTHER_USES.test(row.text);
  };
  if (!marked.every(isWrap)) return undefined;
  if (mark[0] === ONLY_FOR_WRAPS) return true;
  const above = marked.map((at) => rows[at - 1]);
  if (SELDOM_FOR_WRAPS.includes(mark[0])) {
    const isCut =
      wall >= VERY_NARROW &&
      !above[0].text.startsWith(mark) &&
      above.every(({ right, text }) => right === wall && !/[:.\\]$/.test(text));
    return (isCut && (above.length > 1 || (isKnownEdge(above[0]) && above[0].lastWord.length > RAG))) || undefined;
  }
  const isFlush =
    wall >= VERY_NARROW && rows.every(({ right }) => right <= wall + 1) && marked.every((at) => rows[at].indent === 0);
  return isFlush || isKnownEdge(above[0]) || (above.length > 1 && above.every(({ right }) => right >= wall - 1));
}
