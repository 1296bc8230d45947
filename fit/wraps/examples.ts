import { toSettings, type RepairOptions } from '../../src/repair/options.js';
import { type Batch, Scanner } from '../../src/repair/scanner.js';
import type { Cut } from '../../src/wraps/cut.js';
import { isTight } from '../../src/wraps/cut-signs.js';
import { Joins } from '../../src/wraps/joins.js';
import type { WrapModel } from '../../src/wraps/model.js';
import type { Seam } from '../../src/wraps/seam.js';
import { gapRanks, gapsOf } from './gaps.js';
import type { Paste } from './pastes.js';

/** Runs the break finder alone, on pages that carry these options. */
function scanPadding(input: string, options: RepairOptions, receive: (batch: Batch) => void): void {
  const settings = toSettings(options);
  const scanner = new Scanner({ ...settings, join: false }, receive);
  scanner.push(Buffer.from(input));
  scanner.end();
}

export interface Visitor {
  /** `wanted` is what should stand between the two rows' text. */
  seam?(seam: Seam, wanted: string, joins: Joins): void;
  cut?(cut: Cut, isRight: boolean): void;
}

/** Shows the visitor the places of a paste as the finder meets them, each with its answer. */
export function visitPlaces(paste: Paste, options: RepairOptions, model: WrapModel, visitor: Visitor): void {
  const ranks = gapRanks(paste.input);
  const gaps = gapsOf(paste.wanted);
  if (gaps.length !== ranks.size + 1) throw new Error(`${paste.id}: the wanted text has other letters than the input`);
  const wantedAt = ({ row }: Seam): string => gaps[ranks.get(row.textEnd) ?? -1] ?? '\n';
  const isRight = (cut: Cut): boolean => {
    const wanted = wantedAt(cut);
    if (wanted === '')
      return (
        cut.form !== 'last space trimmed' && cut.next.left === 0 && (cut.row.trailing < 2 || cut.form === 'padded')
      );
    return paste.isCut && !wanted.includes('\n') && (!isTight(cut) || cut.form === 'short before a wide character');
  };

  scanPadding(paste.input, options, ({ page, from, to, edits }) => {
    const joins = new Joins(page, model);
    for (let index = from; index < to; index++) {
      const breaks = edits.filter((edit) => edit.index === index && edit.kind === 'break' && edit.sure);
      const row = joins.rowsOf(index, breaks)[breaks.length];
      const seam = row.below && { row, next: row.below };
      if (seam) visitor.seam?.(seam, wantedAt(seam), joins);
      if (!visitor.cut) continue;
      const cuts = [
        ...joins.cuts.withinLine(index, breaks),
        ...(seam ? joins.cuts.atLineEnd(seam, breaks.at(-1)?.width) : []),
      ];
      for (const cut of cuts) visitor.cut(cut, isRight(cut));
    }
  });
}
