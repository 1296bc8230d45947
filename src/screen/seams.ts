// What decoration says of the seam between two rows.
import { isDigit } from '../cells/ascii.js';
import type { Row, Strip } from './row.js';
import type { Rows } from './rows.js';
import { opensPaste } from './runs.js';

/** The blanks with which Markdown ends a line. */
const HARD_BREAK = 2;

/** Whether a model may weigh the seam: no decoration parts the two rows, or settles the question. */
export function mayJoin(row: Row, next: Row): boolean {
  if (row.ending !== undefined || (next.ending === 'real' && next.frameEdge > 0)) return false;
  if (!row.page.settings.clean || (row.strips.length === 0 && next.strips.length === 0)) return true;
  if (row.strips.some(isDoubtful) || next.strips.some(isDoubtful) || next.ending === 'real' || next.has('number'))
    return false;
  if (next.barCells > 0) return true;
  if (row.has('bar') !== next.has('bar')) return opensPaste(row) && next.has('bar');
  return opensPaste(row) || row.has('frame') === next.has('frame');
}

const isDoubtful = ({ sure }: Strip): boolean => !sure;

/** `--join` and `--unwrap` leave most decoration, so a join across it would put it in the middle of a line. */
export function leavesDecoration(row: Row, next: Row, rows: Rows): boolean {
  if (row.page.settings.clean) return false;
  if (row.isPlain && next.isPlain && row.lastCharacter !== '\\' && !isDigit(next.firstCodePoint)) return false;
  const [upper, lower] = [rows.undecorated(row.index), rows.undecorated(next.index)];
  const holds = (text: Row, { start, end }: Strip): boolean =>
    end > text.textStart + text.barBytes && start < text.textEnd;
  const isBesidePane = upper.ending === 'real' && upper.strips.length === 0 && /[│┃║]/.test(upper.text);
  return (
    isBesidePane ||
    upper.strips.some((strip) => strip.side === 'right' && strip.kind !== 'frame' && holds(row, strip)) ||
    lower.strips.some((strip) => strip.side === 'left' && strip.kind !== 'frame' && holds(next, strip))
  );
}

/** Whether the row's own surroundings show that it came from a screen. A gutter shows it too. */
export function showsScreen(row: Row): boolean {
  if (row.isDecorated || row.rowAbove || row.rowBelow) return true;
  const isPadded = (other: Row | undefined): boolean =>
    other?.cells === row.cells &&
    !other.isBlank &&
    other.right !== row.right &&
    (other.trailing > 0 || row.trailing > HARD_BREAK);
  return (
    (row.trailing >= row.page.settings.minGap && !row.isBlank) ||
    (row.trailing > 0 && (isPadded(row.above) || isPadded(row.below)))
  );
}
