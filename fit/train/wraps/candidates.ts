// The candidates of a paste, each with its answer. Lost breaks play no part, so neither model's fit depends on the other.
import { pageOf } from '../../../src/page/page.js';
import { toSettings } from '../../../src/repair/options.js';
import { Rows } from '../../../src/screen/rows.js';
import { type Cut, Cuts } from '../../../src/wraps/candidates/cut.js';
import type { Seam } from '../../../src/wraps/candidates/seam.js';
import { isTight } from '../../../src/wraps/features/cut.js';
import { align, BLANKS_AND_DRAWING } from '../../generate/spacing.js';
import type { Paste } from '../../generate/wraps/pastes.js';

function rowsOf({ input, widths, isWidthGiven }: Paste, unwrap: boolean): Rows {
  const settings = toSettings({ unwrap, width: isWidthGiven ? widths[0] : undefined });
  return new Rows(pageOf(input, '\n', settings));
}

const known = new WeakMap<Paste, ReadonlyMap<number, string>>();

/** What should stand between the two rows' text. */
function wantedAt(paste: Paste, { row }: Seam): string {
  if (!known.has(paste)) {
    const places = align(paste.input, paste.wanted, BLANKS_AND_DRAWING).filter(
      ({ given }) => given !== ' ' && given !== '',
    );
    known.set(paste, new Map(places.map(({ start, other }) => [start, other])));
  }
  return known.get(paste)?.get(row.textEnd) ?? '\n';
}

function* seamsOf(rows: Rows): Generator<Seam> {
  for (let row = rows.at(0); row?.below; row = row.below) yield { row, next: row.below };
}

export function* labelledSeams(paste: Paste): Generator<{ seam: Seam; wanted: string }> {
  for (const seam of seamsOf(rowsOf(paste, true))) yield { seam, wanted: wantedAt(paste, seam) };
}

function isRightCut(paste: Paste, cut: Cut): boolean {
  const { row, next, form } = cut;
  const wanted = wantedAt(paste, cut);
  if (wanted === '') return form !== 'last space trimmed' && next.left === 0 && (row.trailing < 2 || form === 'padded');
  return paste.isCut && !wanted.includes('\n') && (!isTight(cut) || form === 'short before a wide character');
}

export function labelledCuts(paste: Paste): { cut: Cut; isRight: boolean }[] {
  const rows = rowsOf(paste, !paste.isRunWithJoin);
  const cuts = new Cuts(rows);
  return [
    ...Array.from({ length: rows.page.last }, (_, index) => cuts.withinLine(index, [])),
    ...Array.from(seamsOf(rows), (seam) => cuts.atLineEnd(seam, undefined)),
  ]
    .flat()
    .map((cut) => ({ cut, isRight: isRightCut(paste, cut) }));
}
