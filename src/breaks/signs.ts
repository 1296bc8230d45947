import { continuesNearby, isPaddedNearby } from './neighbours.js';
import { COMMON_WIDTHS, NARROW, USUAL_INDENT, VERY_NARROW } from '../page/norms.js';
import { asBytes, LEFT_ONLY_PROMPT, promptAt, rowHead, startsWithIndentedPrompt } from '../page/prompts.js';
import type { Suspect } from './suspect.js';

// Each sign is one question about a gap. evidence.ts gives them their weights.

const SHORT_TAIL_BYTES = 24;

const STATUS = new RegExp(
  String.raw`(?:^|[ \[(T])(?:\d\d?:\d\d|\d+(?:\.\d+)? ?(?:ms|[smh]|[kMG]i?B/s)\b|\d+/\d+\b|\d+%)|^\[.*\] *$|^[\w.-]+@[\w.-]+ *$|${asBytes('✔✓✘✗↵⏎')}`,
);
const LABEL = /^[A-Z][a-z]+: /;
const REMARK = new RegExp(
  String.raw`^(?:#|//|/\*|\*/|<[-=!]|--+ |;|\{\{\{|[-*/>]{1,6} *$|" |\\ *$|\*\S+\* *$|${asBytes('←')})`,
);
const FRAME = `(?:\\||${asBytes('│┃║')})`;
const OPENS_WITH_FRAME = new RegExp(`^${FRAME}`);
const CLOSES_WITH_FRAME = new RegExp(`(?:${FRAME}|\\+|${asBytes('┐┘┤╮╯┓┛┩╗╝╣')})$`);

// The gap itself.

export const isLong = (s: Suspect): boolean => s.filler >= s.line.page.settings.minGap;
export const isNotLong = (s: Suspect): boolean => !isLong(s);
export const isVeryLong = (s: Suspect): boolean => isLong(s) && s.filler >= 30;
export const isMedium = (s: Suspect): boolean => s.gap.length >= 4;
export const isShort = (s: Suspect): boolean => s.gap.length < 4;
export const followsFullRow = (s: Suspect): boolean => s.filler === 0;
export const landsOnBoundary = (s: Suspect): boolean => s.isExact;
export const missesBoundary = (s: Suspect): boolean => !s.isExact;
export const isOneCellOff = (s: Suspect): boolean => s.gap.slip !== 0;
export const isDeeplyIndented = (s: Suspect): boolean => s.gap.indent > USUAL_INDENT;
export const spansRows = (s: Suspect): boolean => s.gap.blankRows > 0;
export const isIndentation = (s: Suspect): boolean => s.gap.isLeading;
export const hasTextAfter = (s: Suspect): boolean => !s.gap.isTrailing;

export function isSingleSpace(s: Suspect): boolean {
  return s.gap.length === 1 && hasTextAfter(s) && (!precedesPrompt(s) || (s.chain === 0 && /^[$%]/.test(s.tail)));
}

export function isSentenceSpacing(s: Suspect): boolean {
  return s.gap.length === 2 && hasTextAfter(s) && /[.?!:]/.test(s.line.page.text.slice(s.gap.start - 1, s.gap.start));
}

// Its line.

export const wrapsInText = (s: Suspect): boolean => s.gap.wraps > 0;
export const isLostInText = (s: Suspect): boolean => s.gap.wraps > 4 && s.gap.length < 20;
export const isChained = (s: Suspect): boolean => s.chain >= 1;
export const isLongChain = (s: Suspect): boolean => s.chain >= 3;
export const isShiftedFar = (s: Suspect): boolean => Math.abs(s.grid.origin) > USUAL_INDENT && s.chain < 2;
export const isShiftedMidPaste = (s: Suspect): boolean => isShiftedFar(s) && !s.line.page.opensPaste(s.line.index);

export function isShifted({ grid: { origin }, chain, line }: Suspect): boolean {
  return origin !== 0 && chain < 3 && !(-origin === line.indent && startsWithIndentedPrompt(line));
}

/** Padding stands out from the spacing in its rows. A column gap does not. */
export function isOneOfSeveral({ line, gap, rowStart, tailEnd }: Suspect): boolean {
  if (gap.isTrailing || gap.length > 40 || gap.length === 1) return false;
  const { runs } = line;
  let alike = 0;
  for (let rank = line.firstRunAfter(rowStart); rank < runs.length && runs[rank].end < tailEnd && alike < 2; rank++) {
    if (runs[rank].start !== gap.start && 2 * (runs[rank].to - runs[rank].from) >= gap.length) alike++;
  }
  return alike === 2;
}

/** Tables with columns of one size, such as `docker ps`, run across the boundary without missing a step. */
export function keepsColumnStep({ line, gap, grid }: Suspect): boolean {
  if (gap.length > 40 || gap.length === 1 || gap.isTrailing) return false;
  const rank = line.firstRunAfter(gap.start) - 1;
  if (rank < 2) return false;
  const [first, second, own] = line.runs.slice(rank - 2, rank + 1);
  const step = own.to - second.to;
  return step === second.to - first.to && 2 * step < grid.width;
}

export const endsAtMargin = (s: Suspect): boolean => s.line.cells === s.grid.width;

// The rows before and after it.

export const followsPrompt = (s: Suspect): boolean => hasTextAfter(s) && s.promptBefore === 'certain';
export const followsLikelyPrompt = (s: Suspect): boolean => s.promptBefore === 'likely';
export const precedesPrompt = (s: Suspect): boolean => s.gap.indent === 0 && s.promptAfter === 'certain';
export const touchesPrompt = (s: Suspect): boolean => s.isExact && (followsPrompt(s) || precedesPrompt(s));
export const precedesOutput = (s: Suspect): boolean => hasTextAfter(s) && !precedesPrompt(s);
export const precedesRemark = (s: Suspect): boolean =>
  !s.resumesWithWord && REMARK.test(s.tail) && s.head[0] !== s.tail[0];
export const partsTwoRows = (s: Suspect): boolean =>
  s.isExact && s.filler >= 40 && s.tailEnd - s.gap.end >= 2 * SHORT_TAIL_BYTES;
export const hasShortTailOffBoundary = (s: Suspect): boolean =>
  (isDeeplyIndented(s) || isShifted(s)) && hasShortTail(s);
/** Source code inside a JSON string keeps its indentation after each `\n`. */
export const followsEscapedBreak = ({ line, gap }: Suspect): boolean =>
  gap.length < 40 && line.page.text.startsWith('\\n', gap.start - 2);

/** zsh marks output that lacks a final newline with `%`, and pads the row itself. */
export function followsZshMark({ line: { page }, gap }: Suspect): boolean {
  return (
    gap.length >= 30 &&
    page.text.startsWith('%', gap.start - 1) &&
    /[^\d ]%/.test(page.text.slice(gap.start - 2, gap.start))
  );
}

function hasShortTail(s: Suspect): boolean {
  return hasTextAfter(s) && s.line.end - s.gap.end <= SHORT_TAIL_BYTES && s.promptAfter !== 'certain';
}

export function hasStatusTail(s: Suspect): boolean {
  return (
    s.line.end - s.gap.end <= 2 * SHORT_TAIL_BYTES &&
    STATUS.test(s.tail) &&
    !LABEL.test(s.tail) &&
    s.promptAfter !== 'certain' &&
    !isContinued(s)
  );
}

export function isInsideFrame(s: Suspect): boolean {
  if (s.line.end - s.gap.end === 1 && s.isExact && s.tail === '*') return true;
  return (
    !s.resumesWithWord &&
    OPENS_WITH_FRAME.test(s.tail) &&
    !CLOSES_WITH_FRAME.test(s.line.page.text.slice(Math.max(s.rowStart, s.gap.start - 3), s.gap.start))
  );
}

// The lines around.

const keepsIndent = ({ gap, line }: Suspect): boolean =>
  gap.indent > 0 && (gap.indent === line.indent || gap.blankRows > 0);
export const isContinued = (s: Suspect): boolean => s.gap.length > 1 && !s.likeness.table && continuesNearby(s);
export const sharesColumn = (s: Suspect): boolean => s.likeness.aligned > 0 && !touchesPrompt(s);
export const sharesColumnWidely = (s: Suspect): boolean =>
  sharesColumn(s) && s.chain < 2 && (s.likeness.aligned > 1 || !s.isExact) && !keepsIndent(s);
export const isFlushRight = (s: Suspect): boolean => s.likeness.flushRight;

export function isInTable(s: Suspect): boolean {
  // On a shifted or narrow grid, every column of a table can pass for a boundary.
  if (Math.abs(s.grid.origin) > USUAL_INDENT && s.likeness.aligned > 0) return true;
  if (precedesPrompt(s)) return false;
  const { aligned, table, sameColumns } = s.likeness;
  return table || (aligned > 0 && s.grid.width < (sameColumns ? NARROW : VERY_NARROW) && !touchesPrompt(s));
}

/** Aligned source code has many gaps that end in one column, but few like this. */
export function isTelling(s: Suspect): boolean {
  // Python's prompt stands in aligned doctests as often as in sessions.
  if (s.grid.width < VERY_NARROW)
    return (
      s.gap.blankRows === 0 &&
      s.grid.origin === 0 &&
      touchesPrompt(s) &&
      ![s.head, s.tail].some((row) => row.startsWith('>>>'))
    );
  return s.gap.isTrailing || s.chain >= 3 || partsTwoRows(s) || (touchesPrompt(s) && !precedesRemark(s));
}

// The width.

export const isGuess = (s: Suspect): boolean => !s.backing.given && !s.backing.declared;
export const isTrusted = (s: Suspect): boolean => !isGuess(s) || s.backing.established;
export const isUnconfirmed = (s: Suspect): boolean =>
  !isTrusted(s) && s.chain < (s.grid.width < NARROW && !touchesPrompt(s) ? 6 : 3);
export const isDeclared = (s: Suspect): boolean => s.backing.declared;
export const hasSupport = (s: Suspect): boolean => s.backing.votes >= 1;
export const hasWideSupport = (s: Suspect): boolean => s.backing.votes >= 3;
export const hasOneWitness = (s: Suspect): boolean => s.backing.votes >= 1 && s.backing.telling;
export const isOutvoted = (s: Suspect): boolean => s.backing.contested;
export const matchesRule = (s: Suspect): boolean => s.backing.ruled;
export const isCommonWidth = (s: Suspect): boolean => s.isExact && COMMON_WIDTHS.includes(s.grid.width);
export const isNarrow = (s: Suspect): boolean => s.grid.width < NARROW;
export const isVeryNarrow = (s: Suspect): boolean => s.grid.width < VERY_NARROW;
export const endsLikeNeighbours = (s: Suspect): boolean => s.gap.isTrailing && isPaddedNearby(s);

export function mayBeRightPrompt(s: Suspect): boolean {
  return (
    s.chain === 0 &&
    !isCommonWidth(s) &&
    !matchesRule(s) &&
    hasShortTail(s) &&
    !followsZshMark(s) &&
    !LEFT_ONLY_PROMPT.test(s.head)
  );
}

/**
 * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is
 * a lost break too, and the row after it was empty. Elsewhere it is only padding.
 */
export function hidesEmptyRow(s: Suspect): boolean {
  const { line, gap, backing } = s;
  if (!gap.isTrailing || !backing.inSession || 2 * backing.breaks < backing.votes || isPaddedNearby(s)) return false;
  if (
    backing.breaks < (s.promptBefore === 'certain' ? 2 : 4) ||
    !line.page.has(line.index + 1) ||
    /[$#%>]$/.test(s.head)
  )
    return false;
  const next = line.page.line(line.index + 1);
  return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
}
