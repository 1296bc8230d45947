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
const BREAK_IN_WORD = /.[-/@]$/;
const BREAK_AT_DOT = /(?<!\be\.g|\bi\.e|\betc|\bvs|\.|^)\.$/;
/** From this score on, two runs of letters meet as words do more often than as the halves of one. */
const WORD_BOUNDARY = 13;
/** Set by hand, for a seam whose blank only the wording tells. */
const GUESSED_SEAM = 0.9;

export function shownJoin(row: Row, wrap: Wrap, lexicon: Lexicon): ShownJoin | undefined {
  const next = row.below;
  if (!next || next.isFence) return undefined;
  const keepsIndent = wrap.style === 'marked';
  const spaces = keepsIndent ? 0 : spacesAt({ row, next }, wrap, lexicon);
  const isGuess = wrap.style === 'unknown' && wrap.room === 0 && next.left === next.origin;
  const probability = isGuess ? GUESSED_SEAM : 1;
  row.page.settings.observer?.candidate({
    index: row.index,
    startColumn: row.column + row.right,
    subject: "the row's end as a wrap that the screen shows",
    probability,
    outcome: 'sure',
    contributions: [],
    override: wrap.reason,
  });
  return {
    row,
    next,
    sure: true,
    probability,
    width: row.cells + wrap.room,
    keepsTrailing: false,
    keepsIndent,
    addsSpace: spaces > 0,
    spaces,
    reasons: () => [wrap.reason, ...(isGuess ? ['but only the wording tells whether a blank stood here'] : [])],
  };
}

function spacesAt(seam: Seam, { style, room, hanging }: Wrap, lexicon: Lexicon): number {
  const { row, next } = seam;
  const leading = Math.max(0, next.left - next.origin - hanging);
  if (style === 'cut') return room + leading;
  if (leading > 0) return style === 'at words' ? 1 : room + leading;
  if (isUnspaced(row.lastKind) && isUnspaced(next.firstKind)) return 0;
  if (next.isBlank) return 0;
  if (style === 'unknown' && room <= 1) return room > 0 || row.trailing > 0 || partsWords(seam, lexicon) ? 1 : 0;
  if (BREAK_IN_WORD.test(row.lastWord) || (BREAK_AT_DOT.test(row.lastWord) && /^[a-z_]/.test(next.text))) return 0;
  // A program that wraps at words cuts only one that is longer than a row.
  const overruns = row.lastWord.length + next.firstWordCells > row.right - next.left;
  return room > 0 || !overruns ? 1 : 0;
}

/** The ends of two words, and the start of the second, between which people put a blank. */
const SPACED: readonly (readonly [lastWord: RegExp, firstWord: RegExp])[] = [
  [/[^\d][,;]$|\w:$/, /^[^/:)\]]/],
  [/^(?:[-=+*|<>#]|&&|\|\||[=!<>+]=|[-=]>)$/, /^[^-=+*|<>&]/],
  [/[\w"'`)\]}]$/, /^(?:--[a-z]|-[a-zA-Z]$|(?:[-=+*|<>{#]|&&|\|\||[=!<>+]=|[-=]>)$|https?:\/\/|["'`][\w$./-])/],
  [/[^\s(=[]["'`)\]}]$/, /^[a-zA-Z]/],
  [/[a-z)][.?!]$/, /^[A-Z][a-z]*,?$/],
  [/^-{0,2}[a-z][a-z-]*[a-z]$|^-[a-zA-Z]$/, /^(?:[$~]|\.{0,2}\/\w+\/|\.\/|\([a-z]+$)/],
];

/** Where the margin is in doubt: whether the text reads as if a blank was trimmed from the seam. */
function partsWords(seam: Seam, lexicon: Lexicon): boolean {
  const { lastWord } = seam.row;
  const { firstWord } = seam.next;
  if (SPACED.some(([before, after]) => before.test(lastWord) && after.test(firstWord))) return true;
  const pieces = piecesAt(seam);
  const { left, right } = pieces;
  if (left === '' || right === '' || lexicon.areOneWord(pieces)) return false;
  // Within an address or a name in camel case, words meet with no blank.
  if (/[/=_]/.test(lastWord) && /^[a-z]+[/=&_]/i.test(firstWord)) return false;
  if (/[a-z][A-Z]|[._(]/.test(lastWord + firstWord.slice(1)) && /^[A-Z]/.test(firstWord)) return false;
  const known = [left, right].filter((piece) => lexicon.hasFormOf(piece));
  if (known.length === 2) return !lexicon.hasFormOf(left + right) && left.length + right.length > 3;
  return known.some(({ length }) => length > 1) && lexicon.boundaryScore(pieces) >= WORD_BOUNDARY;
}
