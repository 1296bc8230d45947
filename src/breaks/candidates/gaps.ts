import { isLetter } from '../../cells/ascii.js';
import { type Measure, NO_LIMIT, type Ruler } from '../../cells/ruler.js';
import type { Line } from '../../page/line.js';
import { promptAt } from '../../page/prompts.js';

/** Padding shorter than this that misses the boundary by a cell is not worth a look. */
const SHORTEST_SLIPPED_GAP = 4;

/** A way to lay a line on the terminal's grid. */
export interface Grid {
  readonly width: number;
  /** The terminal column of the line's first character. Negative if the line was indented after the copy. */
  readonly origin: number;
  readonly measure: Measure;
  /** Text that resumes a cell before or after a boundary shows a miscounted cell, which shifts the rest of the line. */
  readonly slips: boolean;
}

/** A run of blanks that reaches a boundary. */
export interface Gap {
  readonly start: number;
  readonly end: number;
  /** Cells from the line's start to the first blank. */
  readonly startColumn: number;
  readonly length: number;
  /** Blanks before the first boundary in the gap. */
  readonly padding: number;
  /** Whole rows of blanks after that boundary. */
  readonly blankRows: number;
  /** Blanks after the last boundary. */
  readonly indent: number;
  /** The text resumes a cell before the boundary (-1), or a cell after it for no reason (1). */
  readonly slip: number;
  /** Boundaries that fell in text since the previous gap. */
  readonly wraps: number;
  /** The row before the gap holds characters whose width a terminal could disagree on. */
  readonly afterNonAscii: boolean;
  readonly isLeading: boolean;
  readonly isTrailing: boolean;
}

/** The result for a line that ends before the first boundary. */
export const ONE_ROW: readonly Gap[] = [];

/** Lays the line out row by row, as the terminal did, and returns the gaps in order. */
export function findGaps(line: Line, grid: Grid): readonly Gap[] {
  const { width } = grid;
  const { minGap } = line.page.settings;
  const ruler = line.ruler(grid.measure).moveTo(line.start, grid.origin);
  if (ruler.advance(width - 1).atEnd) return line.changesCharset(ruler) ? findGaps(line, grid) : ONE_ROW;
  const gaps: Gap[] = [];
  // Not `-origin`: minus zero would make V8 hold every column that follows as a float.
  let rowColumn = 0 - grid.origin;
  let wraps = 0;

  for (let rowStart = line.start; !ruler.atEnd; ruler.advance(width - 1)) {
    const blanksSoFar = ruler.column - ruler.textColumn;
    const resumes = blanksSoFar > 0 && ruler.column === width - 1 && !atBlank(ruler);
    // A wide character that does not fit the last cell goes to the next row, and some terminals leave that cell out.
    const skipsCell = resumes && ruler.atWideCharacter;
    const slips = resumes && !skipsCell && grid.slips && blanksSoFar >= Math.min(minGap, SHORTEST_SLIPPED_GAP);
    if (!skipsCell && !slips && ruler.advance(width).atEnd && ruler.column < width) break;

    const { textEnd: start, textColumn } = ruler;
    const padding = ruler.column - textColumn;
    const length = ruler.skipBlanks(NO_LIMIT).column - textColumn;
    let blankRows = Math.floor((length - padding) / width);
    let indent = (length - padding) % width;
    let slip = slips ? -1 : 0;
    if (indent === width - 1 && !ruler.atEnd && (ruler.atWideCharacter || grid.slips)) {
      slip = ruler.atWideCharacter ? 0 : -1;
      blankRows++;
      indent = 0;
    } else if (grid.slips && indent === 1 && length > SHORTEST_SLIPPED_GAP && maySlipForward(line, ruler)) {
      slip = 1;
      indent = 0;
    }

    if (length > 1 || padding > 0) {
      gaps.push({
        start,
        end: ruler.at,
        startColumn: rowColumn + textColumn,
        length,
        padding,
        blankRows,
        indent,
        slip,
        wraps,
        afterNonAscii: ruler.sawNonAscii,
        isLeading: start === line.start,
        isTrailing: ruler.atEnd,
      });
      wraps = 0;
    } else {
      wraps++;
    }
    // Stuck: a cluster is wider than the whole row.
    if (ruler.atEnd || ruler.at === rowStart) break;
    rowColumn += textColumn + length - indent;
    ruler.sawNonAscii = false;
    rowStart = ruler.at;
    ruler.moveTo(rowStart, indent);
  }
  return line.changesCharset(ruler) ? findGaps(line, grid) : gaps;
}

/** Numbers, marks and single letters often stand one space in, so before those only odd characters explain a slip. */
function maySlipForward(line: Line, ruler: Ruler): boolean {
  if (ruler.atEnd) return false;
  const { bytes } = line.page;
  const isWord = isLetter(bytes[ruler.at]) && isLetter(bytes[ruler.at + 1]);
  return isWord || ruler.sawNonAscii || promptAt(line, ruler.at, line.end) === 'certain';
}

function atBlank(ruler: Ruler): boolean {
  const { at, column } = ruler;
  const isBlank = ruler.skipBlanks(1).column > column;
  ruler.at = at;
  ruler.column = column;
  return isBlank;
}
