// Where a wrap mark or a blank line number shows a wrap, only the blanks at its seam are left to work out.
import { isUnspaced } from '../screen/characters.js';
import type { Row, Wrap } from '../screen/row.js';
import type { Seam } from './candidates/seam.js';
import type { Join } from './decide.js';
import { piecesAt } from './features/letters.js';
import type { Lexicon } from './features/lexicon.js';

export interface ShownJoin extends Join {
  /** All that stands at the seam, where the second row's indent goes. */
  readonly spaces: number;
}

/** Vim's 'linebreak' also breaks after these, with no blank. */
const BREAK_IN_WORD = /[^ -][-/@]$|^--?$/;
/** From this score on, two runs of letters meet as words do more often than as the halves of one. */
const WORD_BOUNDARY = 19;

export function shownJoin(row: Row, wrap: Wrap, lexicon: Lexicon): ShownJoin | undefined {
  const next = row.below;
  if (!next || next.isFence) return undefined;
  const keepsIndent = wrap.style === 'marked';
  const spaces = keepsIndent ? 0 : spacesAt({ row, next }, wrap, lexicon);
  return {
    row,
    next,
    sure: true,
    probability: 1,
    width: row.cells + wrap.room,
    keepsTrailing: false,
    keepsIndent,
    addsSpace: spaces > 0,
    spaces,
    reasons: () => [wrap.reason],
  };
}

function spacesAt(seam: Seam, { style, room, hanging }: Wrap, lexicon: Lexicon): number {
  const { row, next } = seam;
  const leading = Math.max(0, next.left - next.origin - hanging);
  if (style === 'cut') return room + leading;
  if (leading > 0) return style === 'at words' ? 1 : room + leading;
  if (isUnspaced(row.lastKind) && isUnspaced(next.firstKind)) return 0;
  if (style === 'unknown') return room > 0 || row.trailing > 0 || partsWords(seam, lexicon) ? 1 : 0;
  if (row.lastWord !== '-' && BREAK_IN_WORD.test(row.lastWord)) return 0;
  if (
    /\w[.:]$/.test(row.lastWord) &&
    /^[a-z\d/]/.test(next.text) &&
    /[./]/.test(row.lastWord.slice(0, -1) + next.firstWord)
  )
    return 0;
  // A program that wraps at words cuts only one that is longer than a row.
  const overruns = row.lastWord.length + next.firstWordCells > row.right - next.left;
  return room > 0 || !overruns ? 1 : 0;
}

/** For a lone wrap at an unknown margin: whether the text reads as if a blank was trimmed from the seam. */
function partsWords(seam: Seam, lexicon: Lexicon): boolean {
  const { lastWord } = seam.row;
  const { firstWord } = seam.next;
  if (/^(?:--[a-z]|-[a-zA-Z]$|(?:[=+|<>{]|&&|\|\||[=!<>+]=|=>)$|https?:\/\/)/.test(firstWord))
    return /[\w"')\]]$/.test(lastWord);
  if (/[,;]$|^(?:[=+|<>]|&&|\|\||[=!<>+]=|=>)$/.test(lastWord)) return !/^\d/.test(firstWord) || !/\d,$/.test(lastWord);
  if (/[a-z][.:?!]$/.test(lastWord)) return /^[A-Z][a-z]*,?$/.test(firstWord);
  const pieces = piecesAt(seam);
  if (pieces.left === '' || pieces.right === '' || lexicon.areOneWord(pieces)) return false;
  if (lexicon.areTwoWords(pieces) && pieces.left.length > 1 && pieces.right.length > 1) return true;
  return pieces.left.length > 2 && pieces.right.length > 2 && lexicon.boundaryScore(pieces) >= WORD_BOUNDARY;
}
