// The ways in which programs and terminals break a line into rows of at most so many cells.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { lineBreaks } from '../../src/layout/breaks.js';

export type Breaker = (text: string, cells: number) => string[];

const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);
const known = new Map<string, number>();

function cellsOfCharacter(character: string): number {
  if (!known.has(character)) known.set(character, stringWidth(character));
  return known.get(character) ?? 0;
}

export function cellsIn(text: string): number {
  if (isAscii(text)) return text.length;
  return text.includes('\ufe0f')
    ? stringWidth(text)
    : [...text].reduce((sum, character) => sum + cellsOfCharacter(character), 0);
}

export const padded = (text: string, cells: number): string => text + ' '.repeat(Math.max(0, cells - cellsIn(text)));

export const nowhere: Breaker = (text) => [text];

/** As a terminal does. */
export const atLastCell: Breaker = (text, cells) => {
  const rows = [''];
  let used = 0;
  for (const character of text) {
    const size = cellsIn(character);
    if (used + size > cells) [used, rows[rows.length]] = [0, ''];
    rows[rows.length - 1] += character;
    used += size;
  }
  return rows;
};

/** As Ink does, on which Claude Code and Gemini CLI are built. The space at a seam stays on one of the rows. */
export const likeInk: Breaker = (text, cells) =>
  cellsIn(text) <= cells
    ? [text]
    : wrapAnsi(text, cells, { trim: false, hard: true })
        .split('\n')
        .filter((row) => row.trim() !== '');

export const atSpaces: Breaker = (text, cells) =>
  likeInk(text, cells).map((row, rank) => (rank > 0 ? row.trim() : row.trimEnd()));

function firstFit(pieces: Iterable<string>, cells: number): string[] {
  const rows = [''];
  for (const piece of pieces) {
    const last = rows[rows.length - 1];
    if (cellsIn((last + piece).trimEnd()) <= cells) rows[rows.length - 1] += piece;
    else rows.push(...(last.trim() === '' ? atLastCell((rows.pop() ?? '') + piece, cells) : atLastCell(piece, cells)));
  }
  return rows.map((row) => row.trimEnd()).filter((row, rank) => rank === 0 || row !== '');
}

/** As Codex does: also after a hyphen or a slash, and anywhere in CJK text. */
export const byUnicodeRules: Breaker = (text, cells) => {
  if (cellsIn(text) <= cells) return [text];
  const ends = [...lineBreaks(text)].map(({ index }) => index);
  return firstFit(
    ends.map((end, rank) => text.slice(ends[rank - 1] ?? 0, end)),
    cells,
  );
};

/** As Python's textwrap does. */
export const atSpacesAndHyphens: Breaker = (text, cells) =>
  firstFit(text.split(/(?<= )(?! )|(?<=[a-z]{2}-)(?=[a-z]{2})/), cells);
