import { DEL, ESC } from '../cells/ascii.js';
import { codePointOf, sizeOf } from '../cells/charsets.js';
import { INVALID, NO_BREAK_SPACE } from '../cells/code-points.js';
import { escapeEnd } from '../cells/escapes.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { counted, type Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';

/** What the edits of one line share. */
type Place = Pick<Edit, 'index' | 'width' | 'group'>;

/** A line may have millions of these, so each holds only what it cannot work out. */
class NoBreakSpaces implements Edit {
  constructor(
    private readonly place: Place,
    readonly start: number,
    readonly end: number,
    readonly startColumn: number,
    /** The bytes of one space, negated if it may be a letter. */
    private readonly size: number,
  ) {}

  get kind(): 'nbsp' {
    return 'nbsp';
  }

  get sure(): boolean {
    return this.size > 0;
  }

  get width(): number {
    return this.place.width;
  }

  get index(): number {
    return this.place.index;
  }

  get group(): number | undefined {
    return this.place.group;
  }

  get boundary(): number {
    return this.startColumn + 1;
  }

  get replacement(): string {
    return ' '.repeat((this.end - this.start) / Math.abs(this.size));
  }

  reasons(): string[] {
    return [counted(this.replacement.length, 'no-break space'), ...(this.sure ? [] : ['but the encoding is unknown'])];
  }
}

/** An edit for each run of no-break spaces in the line that `taken` leaves free. That is asked of bytes in order. */
export function noBreakSpaceEdits(
  page: Page,
  index: number,
  taken: (at: number) => boolean,
  group: () => number,
): Edit[] {
  const { bytes, settings } = page;
  const edits: Edit[] = [];
  const line = page.line(index);
  // Measuring the line settles its charset.
  line.changesCharset(line.ruler().advance(NO_LIMIT));
  const { charset, end } = line;

  /** The bytes of the no-break space here, negated if it may be a letter: 0xA0 is one in the code pages of DOS. */
  const sizeAt = (at: number): number => {
    if (at >= end || bytes[at] <= DEL || taken(at)) return 0;
    const character = charset.read(bytes, at, end);
    if (codePointOf(character) === NO_BREAK_SPACE) return sizeOf(character);
    const isLone = bytes[at] === NO_BREAK_SPACE && (at === line.start || bytes[at - 1] <= DEL);
    return isLone && codePointOf(character) === INVALID && !settings.charset ? -1 : 0;
  };

  let place: Place | undefined;
  let measured = line.start;
  let column = 0;
  for (let at = page.plainEnds[index]; at < end;) {
    const start = at;
    const size = sizeAt(at);
    if (size === 0) {
      at =
        bytes[at] === ESC
          ? escapeEnd(bytes, at, end)
          : at + (bytes[at] <= DEL ? 1 : sizeOf(charset.read(bytes, at, end)));
      continue;
    }
    while (sizeAt(at) === size) at += Math.abs(size);
    column = page.ruler
      .load(measured, measured, start, charset, line.firstMeasure)
      .moveTo(measured, column)
      .advance(NO_LIMIT).column;
    measured = start;
    edits.push(
      new NoBreakSpaces((place ??= { index, width: settings.width ?? 0, group: group() }), start, at, column, size),
    );
  }
  return edits;
}
