// Whether a terminal cut a line at its last cell.
import { boolean, bucketed, categorical, crossed, matching, type Feature } from '../../model/features.js';
import { COMMON_WIDTHS } from '../../page/norms.js';
import type { Cut } from '../candidates/cut.js';
import { letterFeatures } from './letters.js';
import type { Lexicon } from './lexicon.js';
import type { Row } from '../../screen/row.js';
import * as shape from '../candidates/shapes.js';
import { byKind } from './common.js';
import { bracketsAcross, endAndStart, nextRowOpening, quotesAcross } from './wording.js';

const NEARBY = 20;
const INDENTED = 'both rows are indented';
const SAME_COLUMN = 'other rows end in the same column';

/** No blank parts the two rows' text. */
export const isTight = ({ row, next, form }: Cut): boolean =>
  next.left === 0 && (form === 'padded' || (row.trailing === 0 && form !== 'last space trimmed'));

export const isBeforeFigure = ({ next }: Cut): boolean => /^[\d.,:/]+ ?(?:%|[a-zA-Z]{1,3})?$/.test(next.text);

const fullRows = ({ peers, twins }: Cut): number => peers + twins;

/** The row ends in a run of one mark, and the next row opens with more of it. */
function runOfOneMark(cut: Cut): 'ends' | 'fills the next row' | 'goes on' | undefined {
  const mark = cut.next.text[0];
  if (!cut.row.text.endsWith(mark.repeat(4)) || !isTight(cut) || /\w/.test(mark)) return undefined;
  const isRun = (row: Row | undefined): row is Row =>
    row?.left === 0 && !row.isBlank && row.text === mark.repeat(row.text.length);
  let row: Row | undefined = cut.next;
  if (!isRun(row)) return 'goes on';
  for (let steps = 0; steps < NEARBY && isRun(row); steps++, row = row.below) if (row.cells < cut.width) return 'ends';
  return 'fills the next row';
}

const isRunOfOneLetter = (cut: Cut): boolean =>
  isTight(cut) && cut.row.text.endsWith(cut.next.text[0].repeat(12)) && /^\w/.test(cut.next.text);

/** Whether the line before or after this one was a row of the same table, and was cut as this one is. */
function isCutTable(cut: Cut): boolean {
  const { row, next } = cut;
  const isAlike = (other: Row | undefined): boolean =>
    !!other && cut.isFilledBy(other) && shape.shareColumns(row, other);
  return !cut.isFilledBy(next) && (isAlike(next.below) || (!cut.isFilledBy(row.above) && isAlike(row.above?.above)));
}

/** The features that cost little. */
export function cutPrefilterFeatures(): Feature<Cut>[] {
  const form: Feature<Cut> = categorical(
    'form',
    {
      full: '',
      'short before a wide character': 'a wide character did not fit',
      'last space trimmed': 'it is a cell short',
      padded: '',
    },
    (cut) => cut.form,
  );
  const knowledge: Feature<Cut> = categorical(
    'width',
    {
      stated: '',
      'stated but passed': 'a longer line nearby did not wrap',
      wall: 'no line nearby is longer',
      passed: 'a longer line nearby did not wrap',
    },
    ({ isStated, isWall }) => (isStated ? (isWall ? 'stated' : 'stated but passed') : isWall ? 'wall' : 'passed'),
  );
  const isGuess = (cut: Cut): boolean => !cut.isStated;
  return [
    boolean('any seam', '', () => true),
    crossed(form, knowledge),
    crossed(
      bucketed('peers', [0, 1, 2, 4, 8], ({ peers }) => peers),
      knowledge,
    ),
    boolean('repeated', '', ({ repeats }) => repeats > 0),
    bucketed('twins', [1, 2, 5], ({ twins }) => twins, 'rows like it end in the same column'),
    bucketed(
      'full rows in ten',
      [1, 2, 5, 9],
      (cut) => (cut.rowsSeen < 4 ? -1 : Math.floor((10 * fullRows(cut)) / cut.rowsSeen)),
      SAME_COLUMN,
    ),
    bucketed('rows seen by a lone cut', [0, 2, 5, 12, 30], (cut) =>
      isGuess(cut) && fullRows(cut) === 0 ? cut.rowsSeen : -1,
    ),
    bucketed('rows seen up to a longer one', [0, 3, 8, 20], ({ isWall, rowsSeen }) => (isWall ? -1 : rowsSeen)),
    bucketed('guessed width', [0, 40, 50, 60, 70, 80], (cut) => (isGuess(cut) ? cut.width : -1)),
    crossed(
      boolean('common width', 'the width is a common one', (cut) => isGuess(cut) && COMMON_WIDTHS.includes(cut.width)),
      form,
    ),
    boolean('rule of this width', 'a rule nearby has this width', ({ rules }) => rules > 0),
    categorical('chain', { above: SAME_COLUMN, below: SAME_COLUMN, both: SAME_COLUMN }, (cut) => {
      const [above, below] = [cut.isFilledBy(cut.row.above), cut.isFilledBy(cut.next)];
      return above ? (below ? 'both' : 'above') : below ? 'below' : undefined;
    }),
    crossed(
      bucketed('word wraps', [1, 2, 4], ({ wordWraps }) => wordWraps, 'the rows around end at words'),
      bucketed('full rows', [0, 1, 4], fullRows),
    ),
    boolean(
      'the copy keeps spaces',
      'other rows keep their last space',
      (cut) => cut.form === 'last space trimmed' && cut.spaced > 0,
    ),
    boolean(
      'padded like the others',
      'rows nearby are padded',
      ({ row, padded, rowsSeen, form }) => form === 'full' && row.trailing > 0 && 2 * padded > rowsSeen,
    ),
    crossed(
      bucketed(
        'blanks at the seam',
        [1, 2, 3, 5, 12, 24],
        ({ row, next, form }) => next.left + (form === 'padded' ? 0 : row.trailing),
        'blanks part the rows',
      ),
      categorical('gaps in the row', ['none', 'some'], ({ row }) => (row.text.includes('  ') ? 'some' : 'none')),
    ),
    categorical('same gutter', { nearly: INDENTED, exactly: INDENTED, 'and no other blank': INDENTED }, (cut) => {
      const { row, next } = cut;
      const step = next.left - row.left - row.lead.markCells;
      if (next.left === 0 || Math.abs(step) > 1) return undefined;
      // The row may start with a space only because the one above was cut there.
      if (row.above?.left === 0 && cut.isFilledBy(row.above)) return undefined;
      return step !== 0 ? 'nearly' : row.text.includes(' ') ? 'exactly' : 'and no other blank';
    }),
    byKind(
      'last character',
      { 'full stop': 'a sentence may end here', 'wide stop': 'a sentence ends here' },
      ({ row }) => row.lastKind,
    ),
    byKind('first character', { capital: 'a sentence may start next' }, ({ next }) => next.firstKind),
    crossed(
      categorical('one word', ['fills the row', 'fills the row above too'], (cut) => {
        const { row } = cut;
        if (!isTight(cut) || !shape.isOneWord(row)) return undefined;
        const isChain = row.above && cut.isFilledBy(row.above) && shape.isOneWord(row.above);
        return isChain ? 'fills the row above too' : 'fills the row';
      }),
      categorical('next row', ['full', 'short'], (cut) => (cut.isFilledBy(cut.next) ? 'full' : 'short')),
    ),
    boolean('run of one letter', 'a long word runs on', isRunOfOneLetter),
    boolean(
      'same opening',
      'the two rows open alike',
      (cut) => cut.row.opening === cut.next.opening && !isRunOfOneLetter(cut),
    ),
    boolean(
      'last mark repeated',
      '',
      ({ row: { text } }) => /\W/.test(text[text.length - 1]) && text.at(-1) === text.at(-2),
    ),
  ];
}

export function cutFeatures(lexicon: Lexicon): Feature<Cut>[] {
  return [
    ...cutPrefilterFeatures(),
    endAndStart(),
    nextRowOpening(),
    bracketsAcross(),
    quotesAcross(),
    ...letterFeatures(lexicon, isTight),
    bucketed('long word', [12, 24, 48], (cut) => (isTight(cut) ? cut.row.lastWord.length : -1), 'a long word runs on'),
    crossed(
      categorical(
        'run of one mark',
        { ends: 'a run of one mark goes on', 'fills the next row': '', 'goes on': '' },
        runOfOneMark,
      ),
      categorical('width', ['stated', 'guessed'], (cut) => (cut.isStated ? 'stated' : 'guessed')),
    ),
    matching(
      'row is',
      {
        rule: [/([-=*_~#+.·─━═])\1{5}$|(?:[-=_*] ){5}[-=_*]?$|^([-=*_!─━═])\2* .* \2+$/, 'it is a rule'],
        boxed: [/^[|+].*[|+]$/, 'it is part of a box'],
        'progress bar': [
          /[█▉▊▋▌▍▎▏▓▒░━■#]{5}|\[[=#]*>?[-. ]{5,}\]|[=#]{4}>?[-. ]*[\]|]|\d%\s?[|[]/,
          'it is a progress bar',
        ],
        status: [
          /(?: {2}\[ *[\w%!*/ ]{1,10}\]|\[ *\d+%\]| {3}(?:\d+\/\d+|\d\d:\d\d(?::\d\d)?|[\d.]+ ?(?:m?s|%)|[Dd]one|OK|ok))$/,
          'its end is right-aligned',
        ],
        leader: [/(?:([-=*_.·─━═])\1{5}|(?:\. ){4}) ?\S.{0,14}$/, 'its end is right-aligned'],
        'two far ends': [/^(?:\S+ {1,2})*\S+ {12,}\S+(?: \S+)*$/, 'its end is right-aligned'],
        'cut short': [/(?:\.\.\.|[…>+$])$/, ''],
      },
      ({ row }) => row.text,
    ),
    categorical('cut table', { 'with a rest': 'every row of a table is cut here', 'with a like row': '' }, (cut) => {
      if (!isCutTable(cut)) return undefined;
      return shape.shareColumns(cut.row, cut.next) ? 'with a like row' : 'with a rest';
    }),
    categorical(
      'within a line',
      {
        'with a rule': 'a rule nearby has this width',
        'in an address': 'an address runs on',
        'with peers': SAME_COLUMN,
        alone: '',
      },
      (cut) => {
        if (cut.row.index !== cut.next.index) return undefined;
        if (cut.row.lastWord.includes('://')) return 'in an address';
        return cut.rules > 0 ? 'with a rule' : cut.peers > 0 ? 'with peers' : 'alone';
      },
    ),
    // Whoever asks for `--join` has a terminal's wraps. The other options are also run on text that has none.
    crossed(
      boolean<Cut>('with --unwrap', '', ({ row }) => row.page.settings.unwrap),
      categorical('width', ['confirmed', 'lone'], (cut) => (cut.isConfirmed ? 'confirmed' : 'lone')),
    ),
    boolean('figure', 'a figure follows', isBeforeFigure),
    boolean('right-aligned', 'it is right-aligned', ({ row, width }) => row.left > width / 2),
    boolean('justified', 'the row is justified', ({ row }) => shape.isJustified(row)),
    categorical(
      'columns',
      {
        'shared with the next row': 'it looks like a table',
        'shared with the row above': 'it looks like a table',
        'in the next row alone': '',
      },
      (cut) => {
        const { row, next } = cut;
        if (shape.shareColumns(row, next)) return 'shared with the next row';
        const { above } = row;
        if (above && shape.shareColumns(row, above)) return 'shared with the row above';
        return !row.text.includes('  ') && next.text.includes('  ') ? 'in the next row alone' : undefined;
      },
    ),
    bucketed(
      'shared start',
      [1, 2, 4, 8],
      (cut) => (runOfOneMark(cut) || isRunOfOneLetter(cut) ? -1 : shape.sharedStart(cut.row, cut.next)),
      'the two rows open alike',
    ),
    bucketed(
      'shared end',
      [2, 4],
      (cut) => (runOfOneMark(cut) || isRunOfOneLetter(cut) ? -1 : shape.sharedEnd(cut.row, cut.next)),
      'the two rows end alike',
    ),
    boolean('opens like others', 'the next row opens like a line nearby', (cut) =>
      shape.opensLikeOthers(cut.next, NEARBY, (other) => !cut.isFilledBy(other.above)),
    ),
    bucketed('tenths of the next row filled', [0, 1, 3, 6, 9], ({ next, width }) =>
      Math.floor((10 * next.leastRight) / width),
    ),
    categorical(
      'prompt',
      { 'on this row': 'the row is a command', 'likely on the next': 'a prompt may come next' },
      ({ row, next }) =>
        next.left === 0 && next.prompt === 'likely'
          ? 'likely on the next'
          : row.prompt === 'certain'
            ? 'on this row'
            : undefined,
    ),
  ];
}
