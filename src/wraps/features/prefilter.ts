// What can be told of a seam at little cost. Most seams of a log get no closer look.
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import type { Row } from '../../screen/row.js';
import { type Seam, widestMargin } from '../candidates/seam.js';
import { byKind, setting } from './common.js';

const NEARBY = 5;

/** The rows close by that pass every margin at which this seam would be a wrap. */
function longerRows(seam: Seam): number {
  const column = widestMargin(seam) + 1;
  let count = 0;
  let above: Row | undefined = seam.row;
  let below: Row | undefined = seam.next;
  for (let steps = 0; steps < NEARBY; steps++) {
    if ((above = above?.above)?.passes(column)) count++;
    if ((below = below?.below)?.passes(column)) count++;
  }
  return count;
}

export function prefilterFeatures(): Feature<Seam>[] {
  const nextRow: Feature<Seam> = categorical('next row', ['at the edge', 'level', 'in', 'out'], ({ row, next }) =>
    next.left === 0 ? 'at the edge' : next.left > row.left ? 'in' : next.left < row.left - 1 ? 'out' : 'level',
  );
  return [
    boolean('any seam', '', () => true),
    crossed(bucketed('longer rows', [0, 1, 2, 3, 5], longerRows), nextRow),
    crossed(setting(), nextRow),
    bucketed('widest margin', [0, 35, 45, 60, 72], widestMargin),
    byKind('last character', {}, ({ row }) => row.lastKind),
    byKind('first character', {}, ({ next }) => next.firstKind),
    boolean('same opening', '', ({ row, next }) => row.opening === next.opening),
    boolean('gaps in both rows', '', ({ row, next }) => row.text.includes('  ') && next.text.includes('  ')),
  ];
}
