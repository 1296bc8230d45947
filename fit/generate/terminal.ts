// How a terminal lays text out, and what a copy of it holds.

import stringWidth from 'string-width';
import type { Random } from './random.js';

/** Controls, marks and emoji, on whose width terminals disagree. */
export const DISPUTED = /[\p{C}\p{M}\p{Emoji_Presentation}\xa0]/u;

export function drawWidth(random: Random): number {
  const draw = random.next();
  if (draw < 0.28) return 80;
  if (draw < 0.46) return 120;
  if (draw < 0.66) return random.int(45, 79);
  if (draw < 0.87) return random.int(81, 160);
  if (draw < 0.98) return random.int(161, 280);
  return draw < 0.988 ? random.int(40, 44) : draw < 0.996 ? random.int(20, 39) : random.int(281, 420);
}

const knownCells = new Map<string, number>();
const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

function cellsOfCharacter(character: string): number {
  if (!knownCells.has(character)) knownCells.set(character, stringWidth(character));
  return knownCells.get(character) ?? 0;
}

export function cellsIn(text: string): number {
  if (isAscii(text)) return text.length;
  return text.includes('\ufe0f')
    ? stringWidth(text)
    : [...text].reduce((sum, character) => sum + cellsOfCharacter(character), 0);
}

export const padded = (text: string, cells: number): string => text + ' '.repeat(Math.max(0, cells - cellsIn(text)));

/** The rows that a terminal cuts a line into. A wide character that does not fit a row opens the next. */
export function atLastCell(text: string, width: number): string[] {
  const rows = [''];
  let used = 0;
  for (const character of text) {
    const cells = cellsOfCharacter(character);
    if (used + cells > width) [used, rows[rows.length]] = [0, ''];
    rows[rows.length - 1] += character;
    used += cells;
  }
  return rows;
}

/** The blank cells on the line's last row. */
export function spareCells(line: string, width: number): number {
  if (isAscii(line)) return line === '' ? width : width - 1 - ((line.length - 1) % width);
  return width - cellsIn(atLastCell(line, width).at(-1) ?? '');
}

/** What becomes of each line's end in the copy. */
export type Fate = 'kept' | 'lost' | 'padded';

/** Keeps the breaks whose loss would leave no trace that a reader could follow. */
export function traceable(
  lines: readonly string[],
  fates: readonly Fate[],
  width: number,
  leastBlanks: number,
): Fate[] {
  const settled = [...fates];
  for (let index = lines.length - 1; index >= 0; index--) {
    if (settled[index] !== 'lost') continue;
    const spare = spareCells(lines[index], width);
    const next = lines.at(index + 1);
    const blanks = spare + (next === '' ? width : (next?.search(/\S/) ?? 0));
    const isTraceless = blanks < leastBlanks || (spare === 0 && leastBlanks > 1);
    if (next === undefined || isTraceless || (next === '' && settled[index + 1] !== 'lost')) settled[index] = 'kept';
  }
  return settled;
}

/** `slip` gives the cells by which the terminal's count of a line is off. */
export function copyOf(
  lines: readonly string[],
  fates: readonly Fate[],
  width: number,
  slip: (line: string, index: number) => number = () => 0,
): string {
  return lines
    .map((line, index) => {
      const spare = spareCells(line, width);
      if (fates[index] === 'kept') return `${line}\n`;
      if (fates[index] === 'padded') return `${line}${' '.repeat(spare)}\n`;
      const maySlip = spare > 5 && /^\S/.test(lines[index + 1]);
      return line + ' '.repeat(spare + (maySlip ? slip(line, index) : 0));
    })
    .join('');
}

/** The line as a terminal shows it: with spaces for tabs, and none at the end. */
export function asOnScreen(line: string): string {
  if (!line.includes('\t')) return line.trimEnd();
  return line
    .split('\t')
    .reduce((done, text) => done + ' '.repeat(8 - (done.length % 8)) + text)
    .trimEnd();
}
