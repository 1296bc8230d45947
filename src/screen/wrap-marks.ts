// Editors mark a wrapped line: Emacs in the last column of a row, and Vim's 'showbreak' at the start of the next.
import { COMMON_WIDTHS, NARROWEST, VERY_NARROW } from '../page/norms.js';
import type { Look, Row } from './row.js';
import { count, opensPaste, pasteAround, rightOf } from './runs.js';
import { withEnding, withoutBytesFrom, withoutLeft } from './strips.js';
import { isFull, unmeasuredWrap } from './wrap-styles.js';

const CLOSING = '\\↩↵';
const OPENING = /^(?:[↪↳⤷⮑➥][\ufe0e\ufe0f]?|\+\+\+)/;
/** Behind a blank line number, there is no doubt that the row goes on from another. */
const OPENING_IN_WRAP = /^(?:[↪↳⤷⮑➥…»][\ufe0e\ufe0f]?|(?:\+\+\+|>>>|\.\.\.|>)(?= ))/;
const PLUS = 0x2b;
/** Logs and trees use the other marks too. */
const ONLY_FOR_WRAPS = '↪';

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
  eachPaste(rows, (row) => row.right >= NARROWEST && endsInMark(row), peelClosingMarksOf);
}

function peelClosingMarksOf(rows: Row[]): void {
  let edge = 0;
  for (const row of rows) if (endsInMark(row)) edge = Math.max(edge, row.right);
  // A row that was not wrapped leaves the last column empty, but a mode line fills it.
  if (rows.some((row) => row.right > edge)) return;
  const marked = rows.flatMap((row, at) => (row.right === edge && endsInMark(row) ? [at] : []));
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
    if (sure) rows[at].ending = { reason: 'a mark in the last column', style: 'marked', room: 0, hanging: 0 };
  });
}

/** A script puts a blank before its backslash, or an escape or a quote, and mostly indents the next line. */
const cutsWord = (row: Row, next: Row | undefined): boolean =>
  next !== undefined &&
  !next.isBlank &&
  next.indent === 0 &&
  !next.isFence &&
  !/(?:[\s;]|\\n|"""|'''|&&|\|)\\$|^\\$/.test(row.text) &&
  (next.startsWide || !/\\\\$|\b[A-Z]:\\/.test(row.text));

/** Whether the marks at the end of these rows surely show wraps. Nothing: they surely do not. */
function judgeClosingMarks(rows: readonly Row[], marked: readonly number[]): boolean | undefined {
  const cuts = marked.filter((at) => cutsWord(rows[at], rows[at + 1]));
  const row = rows[marked[0]];
  if (marked.some((at) => rows[at].ending !== undefined && rows[at].ending !== 'real')) return true;
  if (cuts.length === 0 || count(marked, (at) => /\s\s.$/.test(rows[at].text)) > cuts.length) return undefined;
  const isOffEdge = (other: Row, at: number): boolean =>
    other.right < row.right && endsInMark(other) && !opensPaste(other) && cutsWord(other, rows[at + 1]);
  if (rows.some(isOffEdge) || marked.some((at) => rows[at].has('number'))) return undefined;
  if (marked.length > 1 || isKnownEdge(row)) return true;
  if (row.right < VERY_NARROW) return undefined;
  return /[\p{L}\p{N}]\\*.$/u.test(row.text) && /^[\p{L}\p{N}]/u.test(rows[cuts[0] + 1].text);
}

const mayStartWithMark = (row: Row): boolean => (!row.isPlain || row.firstCodePoint === PLUS) && OPENING.test(row.text);

export function peelOpeningMarks(rows: Row[]): void {
  eachPaste(rows, (row) => mayStartWithMark(row) || typeof row.ending === 'object', peelOpeningMarksOf);
}

function peelOpeningMarksOf(rows: Row[]): void {
  const wrapped = rows.flatMap((_, at) => (typeof rows[at - 1]?.ending === 'object' ? [at] : []));
  const markIn = (at: number): string | undefined =>
    (wrapped.length > 0 ? OPENING_IN_WRAP : OPENING).exec(rows[at].text)?.[0];
  const marked =
    wrapped.length > 0 ? wrapped : rows.flatMap((row, at) => (at > 0 && mayStartWithMark(row) ? [at] : []));
  const mark = marked.length > 0 && markIn(marked[0]);
  if (!mark || marked.some((at) => markIn(at) !== mark)) return;
  const sure = wrapped.length > 0 || judgeOpeningMarks(rows, marked, mark);
  if (sure === undefined) return;
  const blanks = Math.min(1, ...marked.map((at) => rows[at].text.slice(mark.length).search(/[^ ]|$/)));
  if (sure && wrapped.length === 0) rows.forEach((row, at) => (rows[at] = withEnding(row, 'real')));
  for (const at of marked) {
    const column = rows[at].left + mark.replace(/[\ufe0e\ufe0f]/, '').length + blanks;
    rows[at] = withoutLeft(rows[at], column, lookOf(sure, 'it follows a full row'), column);
    if (sure && wrapped.length === 0) rows[at - 1].ending = unmeasuredWrap('a mark opens the next row', false);
  }
}

/** Whether the marks at the start of these rows surely show wraps. Nothing: they surely do not. */
function judgeOpeningMarks(rows: readonly Row[], marked: readonly number[], mark: string): boolean | undefined {
  const above = marked.map((at) => rows[at - 1]).filter((row, at) => !opensPaste(row) || marked.length === 1 || at > 0);
  const wall = Math.max(...above.map(({ right }) => right));
  // A status line may be as wide as the window, and so a little wider than any row of text.
  if (count(rows, ({ right }) => right > wall + 1) > 1 && above.length < 2) return undefined;
  const after = (row: Row): Row => rows[row.index - rows[0].index + 1];
  const textAfterMark = (row: Row): Row => row.narrowed(row.byteAt(row.left + mark.length), row.end, 0);
  if (!above.every((row) => isFull(row, textAfterMark(after(row)), wall) && !row.text.startsWith('--- ')))
    return undefined;
  if (mark[0] === ONLY_FOR_WRAPS) return true;
  const flush = above.filter(({ right }) => right >= wall - 1);
  return flush.length === above.length && (flush.length > 1 || isKnownEdge(flush[0]));
}
