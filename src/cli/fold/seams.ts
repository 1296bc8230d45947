import { cellsOf, traitsOf } from '../../cells/code-points.js';
import { withoutEscapes } from '../../cells/escapes.js';
import { isIdeographic } from '../../layout/breaks.js';
import { graphemes, graphemesReversed, isEmoji } from '../../layout/graphemes.js';
import { trimEnd, trimStart } from '../../layout/trim.js';

/** Makes one line of these, with at most one space at each seam. */
export function joined(lines: readonly string[]): string {
  const parts: string[] = [];
  let last: string | undefined;
  for (const [index, line] of lines.entries()) {
    const kept = index < lines.length - 1 ? trimEnd(line) : line;
    const part = index > 0 ? trimStart(kept) : kept;
    const visible = withoutEscapes(part);
    if (visible !== '') {
      const [first] = graphemes(visible);
      if (last !== undefined && needsSpace(last, first)) parts.push(' ');
      [last] = graphemesReversed(visible);
    }
    parts.push(part);
  }
  return parts.join('');
}

/** Full-width punctuation brings its own space, whatever follows it. */
const needsSpace = (before: string, after: string): boolean =>
  !(isUnspaced(before) && (isUnspaced(after) || /^\p{P}/u.test(before)));

/** Chinese and Japanese have no spaces between words. Korean has. */
function isUnspaced(grapheme: string): boolean {
  const code = grapheme.codePointAt(0) ?? 0;
  const isWide = cellsOf(traitsOf(code), false) === 2;
  return isIdeographic(code) || (isWide && !/^\p{sc=Hangul}/u.test(grapheme) && !isEmoji(grapheme));
}
