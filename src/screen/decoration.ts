import { peelBars } from './bars.js';
import { Frames } from './frames.js';
import { peelLineNumbers } from './line-numbers.js';
import { peelPanes } from './panes.js';
import type { Row } from './row.js';
import { peelScrollbars } from './scrollbars.js';
import { peelClosingMarks, peelOpeningMarks } from './wrap-marks.js';
import { measureWraps } from './wrap-styles.js';

/** Replaces each of some consecutive rows by the text within its decoration, which comes off from the outside in. */
export function peelDecoration(rows: Row[]): void {
  peelScrollbars(rows);
  peelPanes(rows);
  peelFrames(rows);
  if (rows.some((row) => row.isDecorated)) peelScrollbars(rows);
  peelBars(rows);
  peelLineNumbers(rows);
  peelOpeningMarks(rows);
  peelClosingMarks(rows);
  measureWraps(rows);
}

function peelFrames(rows: Row[]): void {
  const framed = [...rows];
  const frames = new Frames((index) => framed[index - framed[0].index]);
  for (let at = 0; at < rows.length; at++) rows[at] = frames.peel(framed[at]);
}
