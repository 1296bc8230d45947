import { ByteText } from '../../src/cells/byte-text.js';
import { LineTable } from '../../src/page/line-table.js';
import { Page } from '../../src/page/page.js';
import { toSettings, type RepairOptions } from '../../src/repair/options.js';
import type { Cut } from '../../src/wraps/candidates/cut.js';
import { isTight } from '../../src/wraps/features/cut.js';
import { Joins } from '../../src/wraps/joins.js';
import type { WrapModel } from '../../src/wraps/model.js';
import type { Seam } from '../../src/wraps/candidates/seam.js';
import { gapsByByte } from './gaps.js';
import type { Paste } from './pastes.js';

function pageOf(input: string, options: RepairOptions): Page {
  const text = new ByteText(Buffer.from(input));
  const table = new LineTable();
  table.fill(text, true);
  return new Page(text, table, 0, table.count, '\n', toSettings(options));
}

export interface Visitor {
  /** `wanted` is what should stand between the two rows' text. */
  seam?(seam: Seam, wanted: string, joins: Joins): void;
  cut?(cut: Cut, isRight: boolean, joins: Joins): void;
}

/** Shows the visitor the places of a paste, each with its answer. Lost breaks play no part, so neither fit depends on the other. */
export function visitPlaces(paste: Paste, options: RepairOptions, model: WrapModel, visitor: Visitor): void {
  const wantedGaps = gapsByByte(paste);
  const wantedAt = ({ row }: Seam): string => wantedGaps.get(row.textEnd) ?? '\n';
  const isRight = (cut: Cut): boolean => {
    const wanted = wantedAt(cut);
    if (wanted === '')
      return (
        cut.form !== 'last space trimmed' && cut.next.left === 0 && (cut.row.trailing < 2 || cut.form === 'padded')
      );
    return paste.isCut && !wanted.includes('\n') && (!isTight(cut) || cut.form === 'short before a wide character');
  };

  const page = pageOf(paste.input, options);
  const joins = new Joins(page, model);
  for (let index = 0; index < page.last; index++) {
    const row = joins.rows.whole(index);
    const seam = row.below && { row, next: row.below };
    if (seam) visitor.seam?.(seam, wantedAt(seam), joins);
    if (!visitor.cut) continue;
    for (const cut of [...joins.cuts.withinLine(index, []), ...(seam ? joins.cuts.atLineEnd(seam, undefined) : [])])
      visitor.cut(cut, isRight(cut), joins);
  }
}
