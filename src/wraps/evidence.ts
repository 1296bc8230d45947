import { among, type Evidence, when } from './weighing.js';
import type { Seam } from './seam.js';
import * as sign from './signs.js';

export const JOIN_EVIDENCE: readonly Evidence<Seam>[] = [
  when(sign.isStated, 7, '', when(sign.isExceeded, -2, 'a longer line nearby did not wrap')),
  among(
    sign.isGuess,
    when(
      sign.isWall,
      2,
      'no line nearby is longer',
      when(sign.hasPeer, 5, 'other rows end in the same column'),
      when(sign.hasOnlyTwins, 3, 'rows like it end in the same column'),
      among(sign.hasNoPeer, when(sign.isCommonWidth, 3)),
    ),
    among(sign.isUnwalled, when(sign.hasManyPeers, 8, 'other rows end in the same column'), when(sign.cutsWord, -1)),
  ),
  when(
    sign.isPadded,
    -1,
    '',
    when(sign.matchesRule, 6, 'a rule nearby has this width'),
    when(sign.isInChain, 6, 'the line is cut again at the same width'),
    when(sign.hasOnlyTwins, 2, 'a line nearby is cut in the same column'),
    when(sign.isCommand, -3, 'the row is a command'),
    when(sign.isExceeded, -1),
  ),
  when(sign.cutsWord, 1, 'the text runs on'),
  when(sign.lacksLastSpace, -4, 'it is a cell short', when(sign.isInChain, 2), when(sign.copyKeepsSpaces, -8)),
  when(sign.isFilledText, -5, 'the text looks filled to this width'),
  when(sign.endsSentence, -2, 'a sentence ends here'),
  when(sign.startsSentence, -2, 'a sentence may start next'),
  when(sign.precedesIndent, -4, 'the next row is indented'),
  when(sign.precedesLineStart, -5, 'the next row opens like a line nearby'),
  when(sign.endsInPadding, -8, 'the row ends in padding'),
  when(sign.endsLikePaddedRows, -8, 'rows nearby are padded'),
  when(sign.isRightAligned, -8, 'its end is right-aligned'),
  when(sign.isInTable, -8, 'it looks like a table'),
  when(sign.isProgressBar, -12, 'it is a progress bar'),
  when(sign.isRule, -12, 'it is a rule'),
  when(sign.isFramed, -12, 'it is part of a box'),
  when(sign.precedesRule, -12, 'a rule comes next'),
  when(sign.precedesPrompt, -12, 'a prompt comes next'),
];
