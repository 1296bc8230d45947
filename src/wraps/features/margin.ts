// Whether the next row's first word would have fitted on this row.
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { COMMON_WIDTHS } from '../../page/norms.js';
import { isUnspaced } from '../../screen/characters.js';
import type { Margin } from '../candidates/margin.js';
import { isOneWord, proseTenths, sharedStart } from '../candidates/shapes.js';
import { shellKind, shellOpening } from './command.js';
import { setting } from './common.js';

const NO_ROOM = 'the next word would not have fitted';
const ROOM = 'the next word would have fitted';
const FIT = {
  'well past': 'the row passes the margin',
  'just past': '',
  'no room': NO_ROOM,
  'just room': '',
  room: ROOM,
  'much room': ROOM,
};

const LOG_CHANCES = [-12, -9, -7, -5.5, -4.5, -3.7, -3, -2.3, -1.6, -1, -0.5, -0.2];

function fitAt(column: number, { least, most }: Margin): keyof typeof FIT {
  if (column < least) return least - column > 3 ? 'well past' : 'just past';
  if (column <= most) return 'no room';
  return column - most <= 3 ? 'just room' : column - most <= 10 ? 'room' : 'much room';
}

/** Votes are counted in halves. */
const halves = (votes: number): number => Math.round(2 * votes);
const peers = (margin: Margin): number => halves(margin.peersInBlock + margin.peersOutside);

export function programOf({ programMark }: Margin): 'Codex' | 'other' | 'none' {
  return programMark === '' ? 'none' : '•›└'.includes(programMark) ? 'Codex' : 'other';
}

export function marginFeatures(): Feature<Margin>[] {
  const company = bucketed('peers', [0, 1, 4], peers);
  const wording = bucketed<Margin>('wording', [0, 3, 5, 7, 9], ({ row }) =>
    Math.max(0, Math.floor(row.wordingOdds + 5)),
  );
  const isLone = (margin: Margin): boolean => peers(margin) === 0;
  return [
    boolean('any seam', '', () => true),
    crossed(
      categorical('fit at the margin', FIT, (margin) => fitAt(margin.column, margin)),
      bucketed('its support', [0, 1, 4, 8], ({ support }) => halves(support)),
    ),
    crossed(
      categorical('fit in the window', FIT, (margin) =>
        margin.windowSource ? fitAt(margin.window, margin) : undefined,
      ),
      categorical('source', ['given', 'frame', 'padding', 'rule'], ({ windowSource }) => windowSource),
    ),
    crossed(wording, company),
    bucketed('log odds of the wording', [-5, -3, -2, -1, 0, 1, 2, 3, 4, 6], ({ row }) => row.wordingOdds),
    bucketed('no room by the block', LOG_CHANCES, (margin) => margin.logChanceOfNoRoom(0), NO_ROOM),
    bucketed('no room by all rows', LOG_CHANCES, (margin) => margin.logChanceOfNoRoom(1), NO_ROOM),
    shellKind(),
    shellOpening(),
    // A word that is too long for any row mostly starts in the row above.
    categorical('one word fills the next row', ['and its rest fits here', 'and its rest does not'], (margin) => {
      const { row, next, wall } = margin;
      if (next.right < wall || !isOneWord(next)) return undefined;
      return row.right + (next.below?.firstWordCells ?? 0) < wall ? 'and its rest fits here' : 'and its rest does not';
    }),
    categorical('word across a full row', ['too long for a row', 'long', 'short'], ({ row, next, wall }) => {
      const cells = row.lastWord.length + next.firstWordCells;
      if (row.right < wall) return undefined;
      return cells > wall - next.left ? 'too long for a row' : 2 * cells > wall ? 'long' : 'short';
    }),
    bucketed('shared start', [0, 1, 3, 8], ({ row, next }) => sharedStart(row, next)),
    bucketed('tenths of prose', [0, 3, 7, 9], ({ row }) => proseTenths(row)),
    bucketed('widest margin', [0, 35, 45, 55, 70, 90], ({ most }) => most),
    bucketed(
      'peers in the block',
      [1, 2, 4, 6],
      ({ peersInBlock }) => halves(peersInBlock),
      'other rows wrap at the same margin',
    ),
    bucketed(
      'peers outside',
      [1, 2, 4, 8],
      ({ peersOutside }) => halves(peersOutside),
      'other rows wrap at the same margin',
    ),
    bucketed('adjacent peers', [1, 2], ({ adjacentPeers }) => adjacentPeers),
    bucketed('wider wraps', [1, 2, 4, 8], ({ widerWraps }) => halves(widerWraps), 'other rows wrap further right'),
    bucketed(
      'narrower wraps',
      [1, 2, 4, 8],
      ({ narrowerWraps }) => halves(narrowerWraps),
      'other rows wrap further left',
    ),
    bucketed(
      'longer rows in the block',
      [1, 2, 4],
      ({ longerInBlock }) => longerInBlock,
      'a longer row nearby did not wrap',
    ),
    crossed(
      bucketed('longer rows outside', [0, 1, 2, 4, 8], ({ longerOutside }) => longerOutside),
      company,
    ),
    bucketed(
      'room under the longest row of the block',
      [1, 2, 4, 8, 16],
      ({ blockWall, most }) => blockWall - most,
      ROOM,
    ),
    bucketed('cells short of the longest row', [0, 1, 4, 10, 20, 40], ({ wall, least }) => wall - least),
    bucketed('rows seen by a lone wrap', [0, 3, 6, 12, 24], (margin) => (isLone(margin) ? margin.rowsSeen : -1)),
    bucketed('margin of a lone wrap', [0, 40, 55, 68, 82, 125], (margin) => (isLone(margin) ? margin.wall : -1)),
    bucketed('margin', [0, 35, 45, 60, 72, 100], ({ wall }) => wall),
    bucketed('first word', [0, 4, 8, 16, 32, 64], ({ next }) => next.firstWordCells),
    boolean('common width', 'the margin is a common width', ({ wall }) => COMMON_WIDTHS.includes(wall)),
    crossed(
      categorical(
        'row at the edge',
        {
          flush: 'rows end in the same column',
          'stray blank': 'a stray blank follows a full row',
          'stray blank after a short row': '',
        },
        (margin) => {
          const { row, next, wall, flushPeers } = margin;
          if (next.left === row.left + row.lead.markCells + 1)
            return row.right === wall ? 'stray blank' : 'stray blank after a short row';
          return row.right === wall && flushPeers > 0 ? 'flush' : undefined;
        },
      ),
      company,
    ),
    crossed(
      boolean<Margin>(
        'one word fills the row',
        'a long word fills the row',
        ({ row, wall }) => row.right === wall && isOneWord(row),
      ),
      bucketed('flush peers', [0, 1, 2], ({ flushPeers }) => flushPeers),
    ),
    // Such text can break anywhere, so it leaves a row short only where a program wraps at spaces alone.
    crossed(
      bucketed('cells left before unspaced text', [0, 2, 6], ({ next, wall, least }) =>
        isUnspaced(next.firstKind) ? wall - least : -1,
      ),
      categorical('program', ['Codex', 'other', 'none'], programOf),
    ),
    crossed<Margin>(setting(), company),
    // Each kind of block has a margin of its own, so rows outside it say more of some than of others.
    crossed(
      categorical('rows outside', ['longer', 'none longer'], ({ longerOutside }) =>
        longerOutside > 0 ? 'longer' : 'none longer',
      ),
      setting(),
    ),
  ];
}
