import * as sign from './signs.js';
import type { Suspect } from './suspect.js';
import { among, type Evidence, reasons, total, when } from './weighing.js';

/** What the line and its neighbours show. A gap that is sure on these alone votes for its width. */
const OWN_EVIDENCE: readonly Evidence<Suspect>[] = [
  when(sign.isLong, 6),
  among(
    sign.isNotLong,
    when(sign.isMedium, 3),
    when(sign.isShort, -1),
    when(sign.isSingleSpace, -8),
    when(sign.isSentenceSpacing, -1, 'it may be the space after a sentence'),
    when(sign.followsFullRow, -2, 'the row is full'),
  ),
  when(sign.landsOnBoundary, 2),
  among(
    sign.missesBoundary,
    when(sign.isOneCellOff, -1, 'it is one cell off'),
    when(sign.isDeeplyIndented, -3, 'the text resumes far past the boundary'),
  ),
  among(
    sign.hasTextAfter,
    when(sign.isVeryLong, 1),
    when(sign.followsPrompt, 3, 'follows a prompt'),
    when(sign.followsLikelyPrompt, 1, 'may follow a prompt'),
    when(sign.precedesPrompt, 6, 'a prompt comes next'),
    when(sign.isIndentation, -5, 'it may be indentation'),
  ),
  when(sign.followsZshMark, 3, "follows zsh's % mark"),
  when(sign.isChained, 3, 'other boundaries on the line are padded', when(sign.isLongChain, 2)),
  among(
    sign.precedesOutput,
    when(sign.isContinued, 2, 'the next row resembles a line nearby'),
    when(sign.sharesColumn, -2, 'a line nearby has the same column', when(sign.sharesColumnWidely, -4)),
    when(sign.isFlushRight, -4, 'a line nearby is just as long'),
    when(sign.isOneOfSeveral, -3, 'the line has other gaps like it'),
    when(sign.keepsColumnStep, -11, 'it keeps the step of the columns before it'),
    when(sign.followsEscapedBreak, -8, 'it follows a written \\n'),
    when(sign.hasStatusTail, -4, 'a status follows'),
    when(sign.hasShortTailOffBoundary, -2, 'only a short tail follows'),
    when(sign.precedesRemark, -4, 'a comment follows'),
    when(sign.isInsideFrame, -7, 'a border follows'),
  ),
  when(sign.isInTable, -6, 'it looks like a table'),
  when(sign.spansRows, -1),
  when(sign.wrapsInText, -1, '', when(sign.isLostInText, -5, 'the boundaries before it fall in text')),
  when(
    sign.isShifted,
    -5,
    'the line starts off column 0',
    when(sign.isShiftedFar, -2),
    when(sign.isShiftedMidPaste, -2),
    when(sign.endsAtMargin, -4),
  ),
];

/** What the text around says of the width. */
const WIDTH_EVIDENCE: readonly Evidence<Suspect>[] = [
  among(
    sign.isTrusted,
    when(sign.hasSupport, 3, 'lines nearby are padded to the same width', when(sign.hasWideSupport, 1)),
    when(sign.endsLikeNeighbours, 5),
    when(sign.isDeclared, 2, 'the log states this width'),
  ),
  among(
    sign.isGuess,
    when(
      sign.isUnconfirmed,
      -6,
      'little confirms the width',
      when(sign.isCommonWidth, 2),
      when(sign.partsTwoRows, 3, 'a long row follows'),
      when(sign.hasOneWitness, 2, 'a line nearby is padded to the same width'),
      when(sign.matchesRule, 3, 'a rule nearby has this width'),
      when(sign.isOutvoted, -3, 'lines nearby have another width'),
      when(sign.isShifted, -3),
      when(sign.mayBeRightPrompt, -3, 'the tail may be right-aligned'),
    ),
    when(sign.isNarrow, -2, '', when(sign.isVeryNarrow, -6, 'few windows are this narrow')),
  ),
];

const ALL_EVIDENCE = [...OWN_EVIDENCE, ...WIDTH_EVIDENCE];

export const weighOwnSigns = (suspect: Suspect): number => total(OWN_EVIDENCE, suspect);
export const weighWidthSigns = (suspect: Suspect): number => total(WIDTH_EVIDENCE, suspect);
export const reasonsFor = (suspect: Suspect): string[] => reasons(ALL_EVIDENCE, suspect);
