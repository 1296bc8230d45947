// A wide character that does not fit a row's last cell skips it. Some terminals copy that cell as a space.
import { SPACE } from '../cells/ascii.js';
import type { Edit } from '../page/finding.js';
import { COMMON_WIDTHS } from '../page/norms.js';
import type { Cut } from './candidates/cut.js';
import type { Row } from '../screen/row.js';

const WIDE = '[\\u2e80-\\ud7a3\\ud83c-\\ud83e\\uff01-\\uff60]';
const IDEOGRAPH = '[\\u3001-\\u9fff\\uff01-\\uff60]';
const SPACE_BEFORE_WIDE = new RegExp(` ${WIDE}`, 'g');
const SPACE_BETWEEN_IDEOGRAPHS = new RegExp(`${IDEOGRAPH} (?=${IDEOGRAPH})`, 'g');

const count = (pattern: RegExp, text: string): number => text.match(pattern)?.length ?? 0;
const isBetweenIdeographs = (before: Row, after: Row): boolean =>
  count(SPACE_BETWEEN_IDEOGRAPHS, `${before.text.slice(-1)} ${after.text[0]}`) > 0;

/** Whether the writer put no space like this one anywhere else in these rows. */
function isOutOfPlace(before: Row, after: Row): boolean {
  const pattern = isBetweenIdeographs(before, after) ? SPACE_BETWEEN_IDEOGRAPHS : SPACE_BEFORE_WIDE;
  return count(pattern, before.text) + count(pattern, after.text) === 0;
}

export const endsInSpacer = ({ row, next, form }: Cut): boolean =>
  form === 'full' && row.trailing === 1 && next.left === 0 && next.startsWide && isOutOfPlace(row, next);

/** The spacers within a line that the terminal itself joined. With no width known, only the common ones are tried. */
export function spacerEdits(line: Row, known: number | undefined): Edit[] {
  for (const width of known ? [known] : COMMON_WIDTHS) {
    const edits = spacersAt(line, width, known !== undefined);
    if (edits.length > 0) return edits;
  }
  return [];
}

function spacersAt(line: Row, width: number, isKnown: boolean): Edit[] {
  const edits: Edit[] = [];
  const { bytes } = line.page;
  for (let start = line.start, column = 0; column + width < line.right; column += width) {
    const ruler = line.ruler(start, line.end).advance(width);
    const { at } = ruler;
    if (at === start) break;
    if (bytes[at - 1] === SPACE && bytes[at - 2] !== SPACE && ruler.column === width && ruler.atWideCharacter) {
      const before = line.part(start, at);
      const after = line.part(at, line.ruler(at, line.end).advance(width).at);
      if ((isKnown || isBetweenIdeographs(before, after)) && isOutOfPlace(before, after)) {
        edits.push({
          kind: 'join',
          sure: true,
          width,
          index: line.index,
          start: at - 1,
          end: at,
          replacement: '',
          startColumn: line.column + column + width - 1,
          boundary: line.column + column + width,
          reasons: () => ['a wide character skipped the last cell'],
        });
      }
    }
    start = at;
  }
  return edits;
}
