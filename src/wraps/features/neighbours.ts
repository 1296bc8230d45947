// Lines nearby show how a line of this text starts and ends, and which words stand within one.
import { bucketed, categorical, type Feature } from '../../model/features.js';
import type { Row } from '../../screen/row.js';
import type { Seam } from '../candidates/seam.js';
import { sharedEnd, sharedStart } from '../candidates/shapes.js';
import { shapeOf } from './lexicon.js';

const REACH = 8;
const SHARED = [0, 1, 2, 4, 8];

/** The rows with text around a seam, without its own two. */
function around({ row, next }: Seam): Row[] {
  const rows: Row[] = [];
  for (let other = row.above, steps = 0; other && steps < REACH; other = other.above, steps++)
    if (!other.isBlank) rows.push(other);
  for (let other = next.below, steps = 0; other && steps < REACH; other = other.below, steps++)
    if (!other.isBlank) rows.push(other);
  return rows;
}

let last: { readonly row: Row; readonly starts: Row[]; readonly ends: Row[]; readonly all: Row[] } | undefined;

/** Those rows, and the ones that start or end a line for sure, since a word would have fitted at their seam. */
function neighboursOf(seam: Seam): NonNullable<typeof last> {
  if (last?.row === seam.row) return last;
  const all = around(seam);
  const longest = Math.max(seam.row.right, seam.next.right, ...all.map(({ right }) => right));
  const isLineEnd = (row: Row | undefined, next: Row | undefined): boolean =>
    !row || !next || row.isBlank || next.isBlank || row.right + next.firstWordCells < longest;
  const starts = [seam.row, ...all].filter((row) => isLineEnd(row.above, row));
  const ends = [seam.next, ...all].filter((row) => isLineEnd(row, row.below));
  return (last = { row: seam.row, starts, ends, all });
}

function mostShared(row: Row, others: readonly Row[], shared: (one: Row, other: Row) => number): number {
  let most = -1;
  for (const other of others) if (other !== row) most = Math.max(most, shared(other, row));
  return most;
}

/** How many tenths of the other rows have a word of the same shape there. */
function tenthsAlike(row: Row, others: readonly Row[], word: 'firstWord' | 'lastWord'): number {
  const shape = shapeOf(row[word]);
  const rest = others.filter((other) => other !== row);
  const alike = rest.filter((other) => shapeOf(other[word]) === shape);
  return rest.length < 2 ? -1 : (10 * alike.length) / rest.length;
}

const hasWithin = (seam: Seam, text: string): boolean => neighboursOf(seam).all.some((row) => row.text.includes(text));

export function neighbourFeatures(): Feature<Seam>[] {
  const starts = (seam: Seam): Row[] => neighboursOf(seam).starts;
  const ends = (seam: Seam): Row[] => neighboursOf(seam).ends;
  return [
    bucketed('next row starts as a line does', SHARED, (seam) => mostShared(seam.next, starts(seam), sharedStart), ''),
    bucketed('row starts as a line does', SHARED, (seam) => mostShared(seam.row, starts(seam), sharedStart)),
    bucketed('row ends as a line does', SHARED, (seam) => mostShared(seam.row, ends(seam), sharedEnd)),
    bucketed('next row ends as a line does', SHARED, (seam) => mostShared(seam.next, ends(seam), sharedEnd)),
    bucketed('row after next starts as this one', SHARED, ({ row, next: { below } }) =>
      below && !below.isBlank ? sharedStart(row, below) : -1,
    ),
    bucketed('lines that start like the next row', [0, 0.1, 4, 8], (seam) =>
      tenthsAlike(seam.next, starts(seam), 'firstWord'),
    ),
    bucketed('lines that start like this row', [0, 0.1, 4, 8], (seam) =>
      tenthsAlike(seam.row, starts(seam), 'firstWord'),
    ),
    bucketed('lines that end like this row', [0, 0.1, 4, 8], (seam) => tenthsAlike(seam.row, ends(seam), 'lastWord')),
    categorical(
      'within a row nearby',
      {
        'both words': 'the two words stand together nearby',
        'each word': '',
        'the last word': '',
        'the next word': '',
      },
      (seam) => {
        const [before, after] = [seam.row.lastWord, seam.next.firstWord];
        const [hasBefore, hasAfter] = [hasWithin(seam, ` ${before} `), hasWithin(seam, ` ${after}`)];
        if (hasBefore && hasAfter) return hasWithin(seam, `${before} ${after}`) ? 'both words' : 'each word';
        return hasBefore ? 'the last word' : hasAfter ? 'the next word' : undefined;
      },
    ),
  ];
}
