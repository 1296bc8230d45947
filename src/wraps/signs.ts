import { COMMON_WIDTHS, VERY_NARROW } from '../page/norms.js';
import type { Row } from './row.js';
import type { Seam } from './seam.js';

// Each sign is one question about a seam. evidence.ts gives them their weights.

const ENDS_IN_RULE = /([-=*_~#+.·─━═])\1{5}$|(?:[-=_*] ){5}[-=_*]?$/;
const ENDS_IN_TITLED_RULE = /^([-=*_!─━═])\1* .* \1+$/;
const HAS_LEADER = /(?:([-=*_.·─━═])\1{5}|(?:\. ){4}) ?\S.{0,14}$/;
const IS_FRAMED = /^\s*[|+│┃║┌└├┏┗┣┡╭╰╔╚╠╞╟].*[|+│┃║┐┘┤┓┛┫┩╮╯╗╝╣╡╢]$/;
const HAS_BAR = /[█▉▊▋▌▍▎▏▓▒░━■#]{5}|\[[=#]*>?[-. ]{5,}\]|[=#]{4}>?[-. ]*[\]|]|\d%\s?[|[]/;
const STATUS_TAIL =
  /(?: {2}\[ *[\w%!*/ ]{1,10}\]|\[ *\d+%\]| {3}(?:\d+\/\d+|\d\d:\d\d(?::\d\d)?|[\d.]+ ?(?:m?s|%)|[Dd]one|OK|ok))$/;
const LONG_GAP = 12;

// The width.

export const isStated = (s: Seam): boolean => s.margin.stated;
export const isGuess = (s: Seam): boolean => !s.margin.stated && s.form !== 'padding';
export const isWall = (s: Seam): boolean => s.margin.isWall && s.width >= VERY_NARROW;
export const hasPeer = (s: Seam): boolean => s.margin.peers >= 1;
export const hasNoPeer = (s: Seam): boolean => !hasPeer(s);
export const hasOnlyTwins = (s: Seam): boolean => s.margin.peers === 0 && s.margin.twins > 0;
export const hasManyPeers = (s: Seam): boolean => s.margin.peers >= 3 && (s.margin.isWall || s.margin.lines >= 15);
export const isUnwalled = (s: Seam): boolean => !isWall(s);
export const isCommonWidth = (s: Seam): boolean => COMMON_WIDTHS.includes(s.width);
export const isExceeded = (s: Seam): boolean => !s.margin.isWall && s.margin.peers < 2;
export const isFilledText = ({ margin }: Seam): boolean =>
  margin.ragged >= 3 && margin.ragged > 1.5 * (margin.peers + margin.twins + 1);
export const matchesRule = (s: Seam): boolean => s.margin.rules > 0;

// The cut.

export const isPadded = (s: Seam): boolean => s.form === 'padding' && !isStated(s);
export const isInChain = (s: Seam): boolean => s.followsFullRow || s.precedesFullRow;
export const lacksLastSpace = (s: Seam): boolean => s.form === 'trimmed space';
export const copyKeepsSpaces = (s: Seam): boolean => s.margin.spaced > 0;
export const cutsWord = (s: Seam): boolean =>
  /[^\s.!?;:]$/.test(s.row.text) && /^[\p{Ll}\p{Lo}\d,._)]/u.test(s.next.text);
export const endsSentence = (s: Seam): boolean =>
  /(?:\p{L}{2}[.!?]|[。！？])$/u.test(s.row.text) && /^[\p{Lu}\p{Lo}]/u.test(s.next.text);
export const startsSentence = (s: Seam): boolean =>
  /[\p{Ll}\d)'"]$/u.test(s.row.text) && /^(?:\p{Lu}\p{Ll}+:? |\p{Lu}{4,}:? )/u.test(s.next.text);
export const endsInPadding = (s: Seam): boolean =>
  s.row.text.endsWith('  ') && (s.row.gaps.length === 0 || s.row.text.endsWith(' '.repeat(2 * LONG_GAP)));
export const endsLikePaddedRows = ({ row, margin }: Seam): boolean =>
  row.text.endsWith(' ') && 2 * margin.padded > margin.lines;

// The row.

export const isRule = (s: Seam): boolean => ENDS_IN_RULE.test(s.row.text) || ENDS_IN_TITLED_RULE.test(s.row.text);
export const isFramed = (s: Seam): boolean => IS_FRAMED.test(s.row.text);
export const isProgressBar = (s: Seam): boolean => HAS_BAR.test(s.row.text);
export const isCommand = (s: Seam): boolean => s.row.startsWithPrompt && !isInChain(s);

export function isRightAligned({ row, width }: Seam): boolean {
  if (STATUS_TAIL.test(row.text) || HAS_LEADER.test(row.text)) return true;
  const { gaps } = row;
  const last = gaps.at(-1);
  if (!last) return row.text.search(/\S/) > width / 2;
  return gaps.length <= 2 && last.to - last.from >= LONG_GAP && !row.text.endsWith(' ');
}

// The rows around.

export const precedesPrompt = (s: Seam): boolean => s.next.startsWithPrompt;
export const precedesRule = (s: Seam): boolean => /^(?:```|([-=*_~─━═])\1{5}|[+┌└├╭╰][-─]{3})/.test(s.next.text);
export const isInTable = (s: Seam): boolean =>
  shareColumns(s.row, s.next) || (s.followsFullRow && s.previous !== undefined && shareColumns(s.row, s.previous));
export const precedesIndent = (s: Seam): boolean =>
  s.next.text.startsWith('  ') && s.row.gaps.length + s.next.gaps.length === 0;

export function precedesLineStart({ row, next, lineStarts }: Seam): boolean {
  // One character repeated says nothing of where a line starts.
  if (next.opening.trim().length < 3 || /^(.)\1+$/.test(next.opening)) return false;
  return next.opening === row.opening || lineStarts().some((other) => other !== next && other.opening === next.opening);
}

function shareColumns(row: Row, other: Row): boolean {
  const ours = row.gaps;
  const theirs = other.gaps;
  const edges = new Set(theirs.flatMap(({ from, to }) => [-from, to]));
  const shared = ours.filter(({ from, to }) => edges.has(-from) || edges.has(to)).length;
  return shared >= 3 || 2 * shared > Math.max(ours.length, theirs.length);
}
