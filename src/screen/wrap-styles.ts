// Where the screen shows that a row wraps, the other wrapped rows tell where the margin is and whether words were cut.
import { COMMON_WIDTHS } from '../page/norms.js';
import type { Look, Row, Wrap } from './row.js';
import { count, opensPaste, rightOf } from './runs.js';
import { withEnding, withoutBytesFrom } from './strips.js';

/** No editor has less room for its text. */
export const NARROWEST_TEXT = 16;

/** A word this long is more likely cut than just ended. */
export const LONG_WORD = 30;

/** Whether the next row's first word would not have fitted before the wall. */
export const isFull = (row: Row, next: Row, wall: number): boolean =>
  wall >= NARROWEST_TEXT &&
  !row.isBlank &&
  (opensPaste(row) || row.right + next.indent + next.firstWordCells + 1 >= wall);

/** `style` is the program's habit, if the program is known. `measureWraps` fills in the rest. */
export const unmeasuredWrap = (reason: string, style: Wrap['style']): Wrap => ({
  reason,
  style,
  room: 0,
  hanging: 0,
});

const isUnmeasured = ({ ending }: Row): boolean => typeof ending === 'object' && ending.style !== 'marked';

/** Vim puts `>` in the cell that a wide character skips. */
export const endsInFiller = ({ text }: Row): boolean => text.endsWith('>') && !/<[^<>]*>$|[-=]>$/.test(text);
export const FILLER: Look = { kind: 'wrap-mark', sure: true, reason: 'a wide character did not fit' };

export function measureWraps(rows: Row[]): void {
  if (!rows.some(isUnmeasured)) return;
  for (let from = 0, to; from < rows.length; from = to + 1) {
    for (to = from; to < rows.length && rows[to].ending !== undefined;) to++;
    const wrapped = rows
      .slice(from, Math.min(to, rows.length - 1))
      .flatMap((row, at) => (isUnmeasured(row) ? [from + at] : []));
    if (wrapped.length > 0) measureRun(rows, rows.slice(from, to), wrapped);
  }
}

function measureRun(rows: Row[], run: readonly Row[], wrapped: readonly number[]): void {
  const isClipped = (row: Row): boolean => opensPaste(row) && !row.has('number');
  const widest = run.reduce(
    (best, row) => (row.right > best.right && (row.isDecorated || isUnmeasured(row)) ? row : best),
    rows[wrapped[0]],
  );
  const { wall, isKnown } = wallAt(
    widest,
    count(run, ({ right }) => right === widest.right),
  );
  const roomIn = (at: number): number => {
    const room = wall - rows[at].right;
    return room === 1 && rows[at + 1].startsWide ? 0 : room;
  };
  // A clipped first row ends short of the margin by whatever it lost.
  const telling = wrapped.filter((at) => !isClipped(rows[at]) || roomIn(at) <= 1);
  const ragged = count(telling, (at) => roomIn(at) > 1);
  const habit = (rows[wrapped[0]].ending as Wrap).style;
  const isCut = habit === 'cut';
  const flush = count(telling, (at) => roomIn(at) === 0);
  const style =
    habit === 'at words' || (!isCut && 4 * ragged > telling.length)
      ? 'at words'
      : isKnown || flush > (isCut ? 1 : 2)
        ? 'cut'
        : 'unknown';

  let indent = 0;
  for (const at of wrapped) {
    let row = rows[at];
    const next = rows[at + 1];
    const wrap = row.ending as Wrap;
    if (typeof rows[at - 1]?.ending !== 'object') indent = row.indent;
    const isTelling = telling.includes(at);
    const room = isTelling ? roomIn(at) : 0;

    if (row.right === wall && next.startsWide && endsInFiller(row))
      row = withoutBytesFrom(row, row.byteAt(wall - 1), FILLER);
    const hanging = !isCut && next.indent >= indent ? indent : 0;
    rows[at] = withEnding(row, { reason: wrap.reason, style: isTelling ? style : 'unknown', room, hanging });
  }
}

/** The margin, given the widest row and how many rows are that wide. One alone may have lost a last blank in the copy. */
function wallAt(widest: Row, equals: number): { wall: number; isKnown: boolean } {
  const { right, width, lastWord } = widest;
  if (width !== undefined && width >= right) return { wall: width, isKnown: true };
  const isTrimmed = equals === 1 && lastWord.length < LONG_WORD && COMMON_WIDTHS.includes(rightOf(widest) + 1);
  return { wall: isTrimmed ? right + 1 : right, isKnown: isTrimmed || COMMON_WIDTHS.includes(rightOf(widest)) };
}
