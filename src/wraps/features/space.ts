// Whether a space stood where a program wrapped a line.
import { SPACE } from '../../cells/ascii.js';
import { NO_LIMIT } from '../../cells/ruler.js';
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { isLetter, isUnspaced, type Kind } from '../../screen/characters.js';
import { letterFeatures, piecesAt } from './letters.js';
import type { Lexicon } from './lexicon.js';
import type { Margin } from '../candidates/margin.js';
import { programOf } from './margin.js';
import { isJustified, isNumbered, isOneWord } from '../candidates/shapes.js';
import { shellKind, shellOpening } from './command.js';
import { byKind, setting } from './common.js';

/** How far short of the margin the row ends. A wide character needs two cells. */
const shortOf = (edge: number, { row, next }: Margin): number =>
  Math.max(0, edge - row.right - (next.startsWide ? 1 : 0));
const shortfall = (margin: Margin): number => shortOf(margin.edge, margin);
const isFlush = (margin: Margin): boolean => shortfall(margin) === 0;
/** Output and code have margins of their own, at which they may be cut like a terminal's rows. */
const mayBeCut = (margin: Margin): boolean => shortOf(margin.blockEdge, margin) === 0;

/** The cells that the word across the seam would take, less those of a whole row. */
function overrun({ row, next, edge }: Margin): number {
  let start = row.textEnd;
  while (start > row.textStart && row.page.bytes[start - 1] !== SPACE) start--;
  const before = row.ruler(start, row.textEnd).advance(NO_LIMIT).column;
  return before + next.firstWordCells - (edge - next.left - next.barCells);
}

function script(kind: Kind): 'ideograph' | 'wide mark' | 'hangul' | 'latin' | 'mark' {
  if (kind === 'ideograph' || kind === 'hangul') return kind;
  return isUnspaced(kind) ? 'wide mark' : isLetter(kind) || kind === 'digit' ? 'latin' : 'mark';
}

/** Whether the writer puts spaces between ideographs and Latin letters, at a seam between the two. */
function spacingHabit({ row, next }: Margin): 'spaced' | 'unspaced' | 'unknown' | undefined {
  if ((row.lastKind === 'ideograph') === (next.firstKind === 'ideograph')) return undefined;
  if (script(row.lastKind) === 'wide mark' || script(next.firstKind) === 'wide mark') return undefined;
  const text = [row.above, row, next, next.below].map((each) => each?.text).join('\n');
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const lead = count(/[\u3040-\u9fff] \w|\w [\u3040-\u9fff]/g) - count(/[\u3040-\u9fff]\w|\w[\u3040-\u9fff]/g);
  return lead > 0 ? 'spaced' : lead < 0 ? 'unspaced' : 'unknown';
}

export function spaceFeatures(lexicon: Lexicon): Feature<Margin>[] {
  const scripts = { ideograph: '', 'wide mark': '', hangul: '', latin: '', mark: '' };
  const fullness: Feature<Margin> = categorical('row', ['full', 'full for its block', 'short'], (margin) =>
    isFlush(margin) ? 'full' : mayBeCut(margin) ? 'full for its block' : 'short',
  );
  const wordLength = bucketed<Margin>('length of the word', [0, 1, 2, 3], (margin) => {
    const cells = overrun(margin);
    return cells > 0 ? 3 : cells > -20 ? 2 : margin.row.lastWord.length + margin.next.firstWordCells > 24 ? 1 : 0;
  });
  const program: Feature<Margin> = categorical('program', ['Codex', 'other', 'none'], programOf);
  const breakMark: Feature<Margin> = categorical('break after', ['hyphen', 'slash', 'bar', 'lone mark'], ({ row }) => {
    const { lastKind, lastWord } = row;
    if (/[^|]\|$/.test(lastWord)) return 'bar';
    if (lastKind !== 'hyphen' && lastKind !== 'slash') return undefined;
    return /^[-/]+$/.test(lastWord) ? 'lone mark' : lastKind;
  });
  return [
    boolean('any seam', '', () => true),
    crossed(bucketed('cells short', [0, 1, 2, 4], shortfall), wordLength),
    // A program that wraps at spaces cuts only a word that is too long for a row.
    crossed<Margin>(setting(), wordLength),
    boolean('whole option', '', ({ row }) => /^(?:-[a-zA-Z]|--[a-z][a-z-]*[a-z])$/.test(row.lastWord)),
    categorical('peers of a full row', ['all full', 'one full', 'most full', 'ragged', 'justified'], (margin) => {
      const { row, next, flushPeers, raggedPeers } = margin;
      if (!isFlush(margin)) return undefined;
      if (isJustified(row) || isJustified(next) || (row.above && isJustified(row.above))) return 'justified';
      if (raggedPeers > 0) return flushPeers > raggedPeers ? 'most full' : 'ragged';
      return flushPeers > 1 ? 'all full' : flushPeers > 0 ? 'one full' : undefined;
    }),
    crossed<Margin>(setting(), fullness),
    categorical('blank at the seam', ['after the row', 'before the next', 'only on other rows'], ({ row, next }) => {
      if (row.trailing === 1 && next.trailing !== 1) return 'after the row';
      if (next.left === row.left + row.lead.markCells + 1) return 'before the next';
      return row.trailing === 0 && row.above?.trailing === 1 ? 'only on other rows' : undefined;
    }),
    boolean('two halves of a word', '', (margin) => lexicon.areOneWord(piecesAt(margin))),
    crossed(
      boolean<Margin>('numbered line', '', ({ row }) => isNumbered(row)),
      fullness,
    ),
    boolean('one word fills the row', '', (margin) => isFlush(margin) && isOneWord(margin.row)),
    boolean('next row at the edge', '', ({ row, next }) => next.left === 0 && row.left + row.lead.markCells > 0),
    crossed(
      categorical('script before', scripts, ({ row }) => script(row.lastKind)),
      categorical('script after', scripts, ({ next }) => script(next.firstKind)),
    ),
    crossed(
      categorical('hangul', ['on both sides'], ({ row, next }) =>
        row.lastKind === 'hangul' && next.firstKind === 'hangul' ? 'on both sides' : undefined,
      ),
      program,
    ),
    crossed(categorical('spacing habit', ['spaced', 'unspaced', 'unknown'], spacingHabit), fullness),
    crossed(
      categorical('unspaced text', ['full row', 'short row'], (margin) => {
        if (!isUnspaced(margin.row.lastKind) && !isUnspaced(margin.next.firstKind)) return undefined;
        return shortfall(margin) <= 1 ? 'full row' : 'short row';
      }),
      program,
    ),
    byKind('last character', {}, ({ row }) => row.lastKind),
    byKind('first character', {}, ({ next }) => next.firstKind),
    crossed(breakMark, program),
    boolean(
      'bars on both sides',
      '',
      ({ row, next }) => /.\|$/.test(row.lastWord) && /^[^|]+[|)]/.test(next.firstWord),
    ),
    categorical('after a slash', ['plain word', 'more of a path', 'other'], (margin) => {
      const { row, next } = margin;
      if (row.lastKind !== 'slash' || row.lastWord === '/') return undefined;
      if (/^[\w.{*@[-]+[/._-]./.test(next.firstWord)) return 'more of a path';
      return /^(?:and|or|to|for|with|in|is|as|the|from|directory|folder|[-—→(&|].*)$/.test(next.firstWord) ||
        piecesAt(margin).right === ''
        ? 'plain word'
        : 'other';
    }),
    bucketed('cells short of the longest row', [0, 1, 2, 4], (margin) =>
      shortOf(Math.max(margin.blockWall, margin.least), margin),
    ),
    bucketed('last word', [0, 2, 4, 8, 16, 32, 64], ({ row }) => row.lastWord.length),
    bucketed('cells that the word overruns', [-40, -20, -10, -3, 1, 10], overrun),
    shellOpening(),
    shellKind(),
    ...letterFeatures(lexicon, mayBeCut),
  ];
}
