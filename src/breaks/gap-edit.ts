import { SPACE } from '../cells/ascii.js';
import { escapeEnd } from '../cells/escapes.js';
import type { Edit } from '../page/finding.js';
import type { Gap, Grid } from './gaps.js';
import type { Line } from '../page/line.js';

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The edit that turns a gap's padding into line ends. The indentation and the escapes after it stay as they are. */
export function gapEdit(line: Line, grid: Grid, gap: Gap, sure: boolean, signs: () => string[]): Edit {
  const filler = gap.length - gap.indent;
  const breaks = line.page.settings.classic ? 1 : gap.blankRows + (gap.isTrailing ? 0 : 1);
  const isPlain = gap.end - gap.start === gap.length && line.page.bytes[gap.start] === SPACE;
  const end = isPlain ? gap.start + filler : line.ruler().moveTo(gap.start, 0).skipBlanks(filler).at;
  const kept = isPlain ? '' : nonBlanks(line.page.text.slice(gap.start, end));
  return {
    kind: gap.isTrailing ? 'trailing' : 'break',
    sure,
    width: grid.width,
    index: line.index,
    start: gap.start,
    end,
    replacement: breaks === 0 ? kept : kept + line.page.breakFor(line.index).repeat(breaks),
    startColumn: gap.startColumn,
    boundary: gap.startColumn + (gap.slip > 0 ? filler - 1 : filler - gap.slip),
    reasons: () => [counted(filler, 'space'), ...signs()],
  };
}

/** The escapes and NULs among the blanks. */
export function nonBlanks(text: string): string {
  let kept = '';
  for (let at = 0; at < text.length;) {
    const next = text[at] === '\x1b' ? escapeEnd(text, at) : at + 1;
    if (text[at] === '\x1b' || text[at] === '\0') kept += text.slice(at, next);
    at = next;
  }
  return kept;
}
