import { DEL, ESC, SPACE } from '../cells/ascii.js';
import { codePointOf, sizeOf } from '../cells/charsets.js';
import { NO_BREAK_SPACE } from '../cells/code-points.js';
import { escapeEnd } from '../cells/escapes.js';
import { isBoxDrawing } from './characters.js';
import type { Row } from './row.js';

/** One box's share of a line. A side may lack one border, where the selection began or ended. */
export interface Border {
  readonly part: 'top' | 'side' | 'bottom' | 'left side' | 'right side' | 'other';
  readonly isRounded: boolean;
  /** Its first byte, and the bytes that it encloses: the text of a side, or a title. */
  readonly start: number;
  readonly innerStart: number;
  readonly innerEnd: number;
  /** How many more uprights stand between the two borders. */
  readonly uprights: number;
  /** The box within this one. */
  readonly inner: Border | undefined;
}

const UPRIGHTS = '│┃║';
const LEVELS = '─━═';
const CORNERS = { top: ['╭╮', '┌┐', '┏┓', '╔╗'], bottom: ['╰╯', '└┘', '┗┛', '╚╝'] };
const DEEPEST = 3;
/** A pane's frame may have a status at the right as well as a title. */
const MOST_TITLES = 2;

export const isUpright = (codePoint: number): boolean =>
  codePoint === 0x2502 || codePoint === 0x2503 || codePoint === 0x2551;

const isBlock = (codePoint: number): boolean => codePoint >= 0x2580 && codePoint <= 0x2595;

/** A visible character, or for the levels of a top or bottom row a run of them. Text is one piece up to the next drawn character. */
interface Piece {
  readonly drawn: string;
  readonly start: number;
  end: number;
}

/** The outermost box in the row, if the row has drawn characters at either end. */
export function borderOf(row: Row): Border | undefined {
  return parse(piecesOf(row), 1);
}

function piecesOf({ page: { bytes, settings }, line: { charset }, start, end, textEnd }: Row): Piece[] {
  const pieces: Piece[] = [];
  let last: Piece | undefined;
  let lastCode = -1;
  for (let at = start, next; at < end; at = next) {
    const byte = bytes[at];
    next = byte === ESC ? escapeEnd(bytes, at, end) : at + 1;
    if (byte === SPACE || byte === ESC) continue;
    let code = 0;
    if (byte > DEL) {
      const character = charset.read(bytes, at, end);
      next = at + sizeOf(character);
      if (codePointOf(character) === NO_BREAK_SPACE) continue;
      if (isBoxDrawing(codePointOf(character))) code = codePointOf(character);
      // Some programs draw a scrollbar's thumb on the right side.
      else if (
        settings.clean &&
        next === textEnd &&
        isUpright(pieces[0]?.drawn.charCodeAt(0)) &&
        isBlock(codePointOf(character))
      )
        code = pieces[0].drawn.charCodeAt(0);
    }
    if (last && code === lastCode && (code === 0 || code === 0x2500 || code === 0x2501 || code === 0x2550))
      last.end = next;
    else pieces.push((last = { drawn: code === 0 ? '' : String.fromCharCode(code), start: at, end: next }));
    lastCode = code;
  }
  return pieces;
}

const isOneOf = (characters: string, piece: Piece): boolean => piece.drawn !== '' && characters.includes(piece.drawn);

function parse(pieces: readonly Piece[], depth: number): Border | undefined {
  if (pieces.length === 0) return undefined;
  const first = pieces[0];
  const last = pieces[pieces.length - 1];
  if (first.drawn === '' && last.drawn === '') return undefined;
  const between = pieces.slice(1, -1);
  const border = (part: Border['part'], innerStart: number, innerEnd: number, inner?: Border): Border => ({
    part,
    isRounded: isOneOf('╭╰', first),
    start: first.start,
    innerStart,
    innerEnd,
    uprights: between.filter((piece) => isOneOf(UPRIGHTS, piece)).length,
    inner,
  });

  const opens = isOneOf(UPRIGHTS, first);
  const closes = pieces.length > 1 && isOneOf(UPRIGHTS, last);
  if (opens && closes)
    return border('side', first.end, last.start, depth < DEEPEST ? parse(between, depth + 1) : undefined);
  if (pieces.length === 2 && opens && last.drawn === '') return border('left side', first.end, last.end);
  if (pieces.length === 2 && closes && first.drawn === '') return border('right side', first.start, last.start);

  const part = (['top', 'bottom'] as const).find((each) => CORNERS[each].includes(first.drawn + last.drawn));
  const titles = between.filter((piece) => !isOneOf(LEVELS, piece));
  if (!part || between.length === 0 || titles.length > MOST_TITLES || titles.some(({ drawn }) => drawn))
    return border('other', first.start, last.end);
  return titles.length > 0
    ? border(part, titles[0].start, titles[titles.length - 1].end)
    : border(part, last.end, last.end);
}
