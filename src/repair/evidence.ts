import { continuesNearby, isPaddedNearby } from './neighbours.js';
import { asBytes, LEFT_ONLY_PROMPT, promptAt, rowHead, startsWithIndentedPrompt } from './prompts.js';
import type { Suspect } from './suspect.js';

/** The score from which a gap is repaired, and from which it is offered for review. */
export const SURE = 6;
export const POSSIBLE = 1;

/** Indentation beyond this is rare, so a gap that runs this far past a boundary may cross it by chance. */
export const USUAL_INDENT = 8;
export const COMMON_WIDTHS: readonly number[] = [80, 120];
/** Windows under these widths are unusual, and rare. The columns of a table often repeat at such a step. */
export const NARROW = 70;
export const VERY_NARROW = 40;
const SHORT_TAIL_BYTES = 24;

const STATUS = new RegExp(
  String.raw`(?:^|[ \[(T])(?:\d\d?:\d\d|\d+(?:\.\d+)? ?(?:ms|[smh]|[kMG]i?B/s)\b|\d+/\d+\b|\d+%)|^\[.*\] *$|^[\w.-]+@[\w.-]+ *$|${asBytes('✔✓✘✗↵⏎')}`,
);
const REMARK = new RegExp(String.raw`^(?:#|//|/\*|\*/|<[-=!]|--+ |;|\{\{\{|[-*/>]{1,6} *$|" |\\ *$|\*\S+\* *$|${asBytes('←')})`);
const FRAME = `(?:\\||${asBytes('│┃║')})`;
const OPENS_WITH_FRAME = new RegExp(`^${FRAME}`);
const CLOSES_WITH_FRAME = new RegExp(`(?:${FRAME}|\\+|${asBytes('┐┘┤╮╯┓┛┩╗╝╣')})$`);

const isLong = (s: Suspect): boolean => s.filler >= s.line.page.settings.minGap;
const isVeryLong = (s: Suspect): boolean => isLong(s) && s.filler >= 30 && !s.gap.isTrailing;
const isMedium = (s: Suspect): boolean => !isLong(s) && s.gap.length >= 4;
const isShort = (s: Suspect): boolean => !isLong(s) && s.gap.length < 4;
const isSingleSpace = (s: Suspect): boolean => !isLong(s) && s.gap.length === 1 && !s.gap.isTrailing && (!precedesPrompt(s) || (s.chain === 0 && /^[$%]/.test(s.tail)));
const followsFullRow = (s: Suspect): boolean => s.filler === 0;
const landsOnBoundary = (s: Suspect): boolean => s.isExact;
const isOneCellOff = (s: Suspect): boolean => s.gap.slip !== 0;
const isDeeplyIndented = (s: Suspect): boolean => s.gap.indent > USUAL_INDENT;
const spansRows = (s: Suspect): boolean => s.gap.blankRows > 0;
const isIndentation = (s: Suspect): boolean => s.gap.isLeading && !s.gap.isTrailing;
const wrapsInText = (s: Suspect): boolean => s.gap.wraps > 0;
const isLostInText = (s: Suspect): boolean => s.gap.wraps > 4 && s.gap.length < 20;
const isShifted = (s: Suspect): boolean => s.grid.origin !== 0 && s.chain < 3 && !(-s.grid.origin === s.line.indent && startsWithIndentedPrompt(s.line));
const isShiftedFar = (s: Suspect): boolean => Math.abs(s.grid.origin) > USUAL_INDENT && s.chain < 2;
const isShiftedMidPaste = (s: Suspect): boolean => isShiftedFar(s) && !s.line.page.opensPaste(s.line.index);
const isChained = (s: Suspect): boolean => s.chain >= 1;
const isLongChain = (s: Suspect): boolean => s.chain >= 3;

const followsPrompt = (s: Suspect): boolean => !s.gap.isTrailing && s.promptBefore === 'certain';
const followsLikelyPrompt = (s: Suspect): boolean => !s.gap.isTrailing && s.promptBefore === 'likely';
const precedesPrompt = (s: Suspect): boolean => s.gap.indent === 0 && s.promptAfter === 'certain';
const isContinued = (s: Suspect): boolean => !s.gap.isTrailing && !s.likeness.table && continuesNearby(s);

/** zsh marks output that lacks a final newline with `%`, and pads the row itself. */
function followsZshMark({ line, gap }: Suspect): boolean {
  return gap.length >= 30 && /[^\d ]%$/.test(line.page.text.slice(gap.start - 2, gap.start));
}

export const touchesPrompt = (s: Suspect): boolean => s.isExact && (followsPrompt(s) || precedesPrompt(s));
const keepsIndent = ({ gap, line }: Suspect): boolean => gap.indent > 0 && (gap.indent === line.indent || gap.blankRows > 0);
const sharesColumn = (s: Suspect): boolean => s.likeness.aligned > 0 && !touchesPrompt(s);
const sharesColumnWidely = (s: Suspect): boolean => sharesColumn(s) && s.chain < 2 && (s.likeness.aligned > 1 || !s.isExact) && !keepsIndent(s);

export function isInTable(s: Suspect): boolean {
  const { aligned, table, sameColumns } = s.likeness;
  // On a shifted or narrow grid, every column of a table can pass for a boundary.
  if (aligned > 0 && Math.abs(s.grid.origin) > USUAL_INDENT) return true;
  if (precedesPrompt(s)) return false;
  return table || (aligned > 0 && !touchesPrompt(s) && s.grid.width < (sameColumns ? NARROW : VERY_NARROW));
}

const isFlushRight = (s: Suspect): boolean => s.likeness.flushRight && !precedesPrompt(s);

/** Padding stands out from the spacing in its rows. A column gap does not. */
export function isOneOfSeveral({ line, gap, rowStart, tailEnd }: Suspect): boolean {
  if (gap.isTrailing || gap.length > 40) return false;
  const alike = line.runsBetween(rowStart, tailEnd).filter((run) => run.start !== gap.start && 2 * (run.to - run.from) >= gap.length);
  return alike.length >= 2;
}

/** Source code inside a JSON string keeps its indentation after each `\n`. */
const followsEscapedBreak = ({ line, gap }: Suspect): boolean => gap.length < 40 && line.page.text.startsWith('\\n', gap.start - 2);

function isSentenceSpacing({ line, gap }: Suspect): boolean {
  return gap.length === 2 && !gap.isTrailing && '.?!:'.includes(line.page.text.slice(gap.start - 1, gap.start));
}

function hasShortTail(s: Suspect): boolean {
  return !s.gap.isTrailing && s.line.end - s.gap.end <= SHORT_TAIL_BYTES && s.promptAfter !== 'certain';
}

function hasStatusTail(s: Suspect): boolean {
  return !s.gap.isTrailing && s.line.end - s.gap.end <= 2 * SHORT_TAIL_BYTES && STATUS.test(s.tail) && s.promptAfter !== 'certain' && !isContinued(s);
}

const hasShortTailOffBoundary = (s: Suspect): boolean => (isDeeplyIndented(s) || isShifted(s)) && hasShortTail(s);
const precedesRemark = (s: Suspect): boolean => REMARK.test(s.tail) && s.head[0] !== s.tail[0];

function isInsideFrame(s: Suspect): boolean {
  return OPENS_WITH_FRAME.test(s.tail) && !CLOSES_WITH_FRAME.test(s.line.page.text.slice(Math.max(s.rowStart, s.gap.start - 3), s.gap.start));
}

const partsTwoRows = (s: Suspect): boolean => s.isExact && s.filler >= 40 && s.tailEnd - s.gap.end >= 2 * SHORT_TAIL_BYTES;

/** Aligned source code has many gaps that end in one column, but few like this. */
export function isTelling(s: Suspect): boolean {
  if (s.grid.width < VERY_NARROW) return s.gap.blankRows === 0 && s.grid.origin === 0 && !s.gap.isTrailing && touchesPrompt(s) && !s.head.startsWith('>>>');
  return s.gap.isTrailing || s.chain >= 3 || partsTwoRows(s) || (touchesPrompt(s) && !precedesRemark(s));
}

const isGuess = (s: Suspect): boolean => !s.backing.given && !s.backing.declared;
const isTrusted = (s: Suspect): boolean => !isGuess(s) || s.backing.established;
const hasSupport = (s: Suspect): boolean => s.backing.votes >= 1 && isTrusted(s);
const hasWideSupport = (s: Suspect): boolean => s.backing.votes >= 3 && isTrusted(s);
const isDeclared = (s: Suspect): boolean => s.backing.declared;
const isUnconfirmed = (s: Suspect): boolean => !isTrusted(s) && s.chain < (s.grid.width < NARROW && !touchesPrompt(s) ? 6 : 3);
const isCommonWidth = (s: Suspect): boolean => isUnconfirmed(s) && s.isExact && COMMON_WIDTHS.includes(s.grid.width);
const matchesRule = (s: Suspect): boolean => isUnconfirmed(s) && s.backing.ruled;
const isNarrowGuess = (s: Suspect): boolean => isGuess(s) && s.grid.width < NARROW;
const isVeryNarrowGuess = (s: Suspect): boolean => isGuess(s) && s.grid.width < VERY_NARROW;
const isOutvoted = (s: Suspect): boolean => isUnconfirmed(s) && s.backing.contested;
const isShiftedGuess = (s: Suspect): boolean => isUnconfirmed(s) && isShifted(s);
const precedesLongRow = (s: Suspect): boolean => isUnconfirmed(s) && partsTwoRows(s);
const hasOneWitness = (s: Suspect): boolean => isUnconfirmed(s) && s.backing.votes > 0 && s.backing.telling;
const mayBeRightPrompt = (s: Suspect): boolean => isUnconfirmed(s) && s.chain === 0 && !isCommonWidth(s) && hasShortTail(s) && !followsZshMark(s) && !LEFT_ONLY_PROMPT.test(s.head);
const endsLikeNeighbours = (s: Suspect): boolean => s.gap.isTrailing && isTrusted(s) && isPaddedNearby(s);

/**
 * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is
 * a lost break too, and the row after it was empty. Elsewhere it is only padding.
 */
export function hidesEmptyRow(s: Suspect): boolean {
  const { line, gap, backing } = s;
  if (!gap.isTrailing || !backing.inSession || isPaddedNearby(s)) return false;
  if (backing.breaks < Math.max(s.promptBefore === 'certain' ? 2 : 4, backing.votes - backing.breaks)) return false;
  if (!line.page.has(line.index + 1) || /[$#%>]$/.test(s.head)) return false;
  const next = line.page.line(line.index + 1);
  return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
}

interface Sign {
  readonly holds: (suspect: Suspect) => boolean;
  readonly weight: number;
  /** Its reason. A sign that only grades another has none. */
  readonly says?: string;
}

/** What the line and its neighbours show. A gap that is sure on these alone votes for its width. */
const OWN_SIGNS: readonly Sign[] = [
  { holds: isLong, weight: 6 },
  { holds: isVeryLong, weight: 1 },
  { holds: isMedium, weight: 3 },
  { holds: isShort, weight: -1 },
  { holds: isSingleSpace, weight: -8 },
  { holds: landsOnBoundary, weight: 2 },
  { holds: followsPrompt, weight: 3, says: 'follows a prompt' },
  { holds: followsLikelyPrompt, weight: 1, says: 'may follow a prompt' },
  { holds: precedesPrompt, weight: 6, says: 'a prompt comes next' },
  { holds: followsZshMark, weight: 3, says: "follows zsh's % mark" },
  { holds: isChained, weight: 3, says: 'other boundaries on the line are padded' },
  { holds: isLongChain, weight: 2 },
  { holds: isContinued, weight: 2, says: 'the next row resembles a line nearby' },

  { holds: followsFullRow, weight: -2, says: 'the row is full' },
  { holds: isOneCellOff, weight: -1, says: 'it is one cell off' },
  { holds: isDeeplyIndented, weight: -3, says: 'the text resumes far past the boundary' },
  { holds: spansRows, weight: -1 },
  { holds: isIndentation, weight: -5, says: 'it may be indentation' },
  { holds: wrapsInText, weight: -1 },
  { holds: isLostInText, weight: -5, says: 'the boundaries before it fall in text' },
  { holds: isShifted, weight: -5, says: 'the line starts off column 0' },
  { holds: isShiftedFar, weight: -2 },
  { holds: isShiftedMidPaste, weight: -2 },
  { holds: sharesColumn, weight: -2, says: 'a line nearby has the same column' },
  { holds: sharesColumnWidely, weight: -4 },
  { holds: isInTable, weight: -6, says: 'it looks like a table' },
  { holds: isFlushRight, weight: -4, says: 'a line nearby is just as long' },
  { holds: isOneOfSeveral, weight: -3, says: 'the line has other gaps like it' },
  { holds: followsEscapedBreak, weight: -8, says: 'it follows a written \\n' },
  { holds: isSentenceSpacing, weight: -1, says: 'it may be the space after a sentence' },
  { holds: hasStatusTail, weight: -4, says: 'a status follows' },
  { holds: hasShortTailOffBoundary, weight: -2, says: 'only a short tail follows' },
  { holds: precedesRemark, weight: -4, says: 'a comment follows' },
  { holds: isInsideFrame, weight: -7, says: 'a border follows' },
];

/** What the text around says of the width. */
const WIDTH_SIGNS: readonly Sign[] = [
  { holds: hasSupport, weight: 3, says: 'lines nearby are padded to the same width' },
  { holds: hasWideSupport, weight: 1 },
  { holds: endsLikeNeighbours, weight: 5 },
  { holds: isDeclared, weight: 2, says: 'the log states this width' },
  { holds: isCommonWidth, weight: 2 },
  { holds: precedesLongRow, weight: 3, says: 'a long row follows' },
  { holds: hasOneWitness, weight: 2, says: 'a line nearby is padded to the same width' },
  { holds: matchesRule, weight: 2, says: 'a rule nearby has this width' },

  { holds: isUnconfirmed, weight: -6, says: 'little confirms the width' },
  { holds: isOutvoted, weight: -3, says: 'lines nearby have another width' },
  { holds: isShiftedGuess, weight: -3 },
  { holds: isNarrowGuess, weight: -2 },
  { holds: isVeryNarrowGuess, weight: -6, says: 'few windows are this narrow' },
  { holds: mayBeRightPrompt, weight: -3, says: 'the tail may be right-aligned' },
];

function total(signs: readonly Sign[], suspect: Suspect): number {
  let score = 0;
  for (const sign of signs) if (sign.holds(suspect)) score += sign.weight;
  return score;
}

export const weighOwnSigns = (suspect: Suspect): number => total(OWN_SIGNS, suspect);
export const weighWidthSigns = (suspect: Suspect): number => total(WIDTH_SIGNS, suspect);

/** The signs for the gap and then those against it, in plain words. */
export function reasonsFor(suspect: Suspect): string[] {
  const spoken = [...OWN_SIGNS, ...WIDTH_SIGNS].filter((sign) => sign.says && sign.holds(suspect));
  const inFavour = spoken.filter(({ weight }) => weight > 0).map(({ says }) => `${says}`);
  const against = spoken.filter(({ weight }) => weight < 0).map(({ says }, rank) => `${rank === 0 ? 'but ' : ''}${says}`);
  return [...inFavour, ...against];
}
