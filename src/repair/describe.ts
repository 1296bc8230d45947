import { decodeWith } from '../cells/charsets.js';
import type { Edit, Finding, FindingKind } from '../page/finding.js';
import type { Page } from '../page/page.js';
import { Positions } from './positions.js';
import type { Batch } from './scanner.js';

const NAMES: Record<FindingKind, string> = {
  break: 'lost line break at',
  trailing: 'trailing padding up to',
  join: 'wrapped row at',
  gutter: 'gutter up to',
  frame: 'frame at',
  nbsp: 'no-break space at',
  bar: 'bar at',
  mark: 'message mark at',
  scrollbar: 'scrollbar at',
  number: 'line number at',
  pane: 'other pane at',
  'wrap-mark': 'wrap mark at',
};

/** Puts edits into words and gives them the line numbers an editor shows. It must see every batch, in order. */
export class Describer {
  private readonly positions = new Positions();

  *describe(batch: Batch): Generator<Finding> {
    for (const { spot, line, column } of this.positions.of(batch, batch.edits))
      yield this.finding(batch.page, spot, line, column);
  }

  private finding(page: Page, edit: Edit, line: number, column: number): Finding {
    const reasons = edit.reasons();
    const { charset } = page.line(edit.index);
    const replacement = Buffer.from(edit.replacement, 'latin1');
    return {
      line,
      column,
      displayColumn: edit.startColumn + 1,
      blanks: decodeWith(charset, page.bytes, edit.start, edit.end),
      replacement: decodeWith(charset, replacement, 0, replacement.length),
      kind: edit.kind,
      width: edit.width,
      confidence: edit.sure ? 'sure' : 'possible',
      probability: Math.round(1000 * (edit.probability ?? (edit.sure ? 1 : 0.5))) / 1000,
      reasons,
      message: messageOf(edit, reasons),
      ...(edit.group === undefined ? {} : { group: edit.group }),
    };
  }
}

export const messageOf = ({ sure, kind, boundary }: Edit, reasons: readonly string[]): string =>
  `${sure ? '' : 'possible '}${NAMES[kind]} column ${boundary} (${reasons.join(', ')})`;
