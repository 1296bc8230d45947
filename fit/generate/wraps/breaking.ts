// The ways in which programs break a line into rows of at most so many cells.
import wrapAnsi from 'wrap-ansi';
import { lineBreaks } from '../../../src/layout/breaks.js';
import { atLastCell, cellsIn } from '../terminal.js';

export type Breaker = (text: string, cells: number) => string[];

export const nowhere: Breaker = (text) => [text];

/** As Ink does, on which Claude Code and Gemini CLI are built. The space at a seam stays on one of the rows. */
export const likeInk: Breaker = (text, cells) =>
  cellsIn(text) <= cells
    ? [text]
    : wrapAnsi(text, cells, { trim: false, hard: true })
        .split('\n')
        .filter((row) => row.trim() !== '');

export const atSpaces: Breaker = (text, cells) =>
  likeInk(text, cells).map((row, at) => (at > 0 ? row.trim() : row.trimEnd()));

/** At spaces too, but a word that is too long for any row starts in this one. */
export const fillingEachRow: Breaker = (text, cells) => {
  const rows: string[] = [];
  for (const word of text.split(/(?<=\S) (?=\S)/)) {
    const used = rows.length === 0 ? cells : cellsIn(rows[rows.length - 1]) + 1;
    const startsHere = used < cells && (used + cellsIn(word) <= cells || cellsIn(word) > cells);
    rows.push(...atLastCell(startsHere ? `${rows.pop()} ${word}` : word, cells));
  }
  return rows.filter((row) => row.trim() !== '');
};

function firstFit(pieces: Iterable<string>, cells: number): string[] {
  const rows = [''];
  for (const piece of pieces) {
    const last = rows[rows.length - 1];
    if (cellsIn((last + piece).trimEnd()) <= cells) rows[rows.length - 1] += piece;
    else rows.push(...(last.trim() === '' ? atLastCell((rows.pop() ?? '') + piece, cells) : atLastCell(piece, cells)));
  }
  return rows.map((row) => row.trimEnd()).filter((row, at) => at === 0 || row !== '');
}

/** As Codex does: also after a hyphen or a slash, and anywhere in CJK text. */
export const byUnicodeRules: Breaker = (text, cells) => {
  if (cellsIn(text) <= cells) return [text];
  const ends = [...lineBreaks(text)].map(({ index }) => index);
  return firstFit(
    ends.map((end, at) => text.slice(ends[at - 1] ?? 0, end)),
    cells,
  );
};

/** As Python's textwrap does. */
export const atSpacesAndHyphens: Breaker = (text, cells) =>
  firstFit(text.split(/(?<= )(?! )|(?<=[a-z]{2}-)(?=[a-z]{2})/), cells);
