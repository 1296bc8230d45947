import type { Edit } from '../page/finding.js';
import { counted, nonBlanks } from '../page/finding.js';
import type { Line } from '../page/line.js';
import { NARROWEST, VERY_NARROW, WIDEST } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { POSSIBLE, reasons, SURE, total } from './weighing.js';
import { JOIN_EVIDENCE } from './evidence.js';
import { type Margin, Margins } from './margin.js';
import { Row } from './row.js';
import type { Seam } from './seam.js';

/** How many lines away a line's opening is compared. */
const OPENINGS_REACH = 30;

/** Finds the rows that a terminal wrapped. */
export class JoinFinder {
  private readonly margins: Margins;

  constructor(private readonly page: Page) {
    this.margins = new Margins(page);
  }

  /** Merges the joins of the lines `from` to `to` (exclusive) into their padding edits. */
  addTo(padding: readonly Edit[], from: number, to: number): Edit[] {
    const edits: Edit[] = [];
    for (let index = from, taken = 0; index < to; index++) {
      const first = taken;
      while (padding[taken]?.index === index) taken++;
      const own = padding.slice(first, taken);
      const joins = [...this.paddedSeams(this.margins.row(index).line), ...this.lineEndSeams(index, own)]
        .map(editFor)
        .filter((edit) => edit !== undefined);
      for (const edit of merged(own, joins)) edits.push(edit);
    }
    return edits;
  }

  /** At most one: the likeliest width at which the line's last row is full. */
  private lineEndSeams(index: number, padding: readonly Edit[]): Seam[] {
    const { page, margins } = this;
    if (!page.has(index + 1) || (page.endingOf(index) === '\r' && page.usualEnding !== '\r')) return [];
    const next = margins.row(index + 1);
    const lastBreak = padding.findLast(({ kind, sure }) => kind === 'break' && sure);
    const { line } = margins.row(index);
    const row = lastBreak ? new Row(line, lastBreak.end, line.end, lastBreak.boundary) : margins.row(index);
    const known = page.settings.width ?? lastBreak?.width;
    const filled = margins.widthsFilledBy(index).map((cells) => cells - row.column);
    const mayLackSpace = line.cells - row.column + 1;

    const seams: Seam[] = [];
    for (const width of new Set([...filled, mayLackSpace])) {
      if (known ? width !== known : width < NARROWEST || width > WIDEST) continue;
      if (row.text.trim() === '' || next.text.trim() === '') break;
      const isTrimmed = !filled.includes(width);
      if (isTrimmed && (row.text.endsWith(' ') || next.text.startsWith(' '))) continue;
      const margin = margins.survey(row, width);
      margin.stated ||= lastBreak !== undefined;
      if (isTrimmed && !margin.stated && margin.peers === 0) continue;
      const followsFullRow = !lastBreak && page.has(index - 1) && margins.fills(index - 1, width);
      const previous = followsFullRow ? margins.row(index - 1) : undefined;
      const form = isTrimmed ? 'trimmed space' : 'line end';
      const precedesFullRow = !isTrimmed && margins.fills(index + 1, width);
      seams.push({
        row,
        next,
        previous,
        width,
        margin,
        form,
        followsFullRow,
        precedesFullRow,
        lineStarts: () => this.lineStarts(index, width),
      });
    }
    return seams.length > 1
      ? seams.sort((a, b) => total(JOIN_EVIDENCE, b) - total(JOIN_EVIDENCE, a)).slice(0, 1)
      : seams;
  }

  /** A program cut its text at one column, and the terminal padded each piece to its own, greater width. */
  private paddedSeams(line: Line): Seam[] {
    const { minGap, width: given } = this.page.settings;
    const first = line.runs.findIndex(
      (run) => run.from >= VERY_NARROW && run.to - run.from >= minGap && line.isInner(run),
    );
    if (first < 0) return [];
    const { from: width, to: window } = line.runs[first];
    if (window > WIDEST || (given !== undefined && given !== width && given !== window)) return [];
    const pads = line.runs.filter(
      (run) => run.to % window === 0 && run.to - run.from >= minGap && run.from > 0 && line.isInner(run),
    );
    const rows = [undefined, ...pads].map((pad, rank) => new Row(line, pad?.end, pads.at(rank)?.start, pad?.to));
    const cellsOf = (rank: number): number => (pads.at(rank)?.from ?? line.cells) - rows[rank].column;
    if (rows.some((_, rank) => cellsOf(rank) > width)) return [];

    let margin: Margin | undefined;
    const isCut = (rank: number): boolean => rank >= 0 && rank < pads.length && cellsOf(rank) === width;
    return pads.flatMap((_, rank) =>
      !isCut(rank)
        ? []
        : {
            row: rows[rank],
            next: rows[rank + 1],
            previous: isCut(rank - 1) ? rows[rank - 1] : undefined,
            width,
            margin: (margin ??= this.margins.survey(rows[0], width)),
            form: 'padding',
            followsFullRow: isCut(rank - 1),
            precedesFullRow: isCut(rank + 1),
            lineStarts: () => this.lineStarts(line.index, width),
          },
    );
  }

  private lineStarts(index: number, width: number): Row[] {
    const { page, margins } = this;
    const starts: Row[] = [];
    for (let at = index - OPENINGS_REACH; at <= index + OPENINGS_REACH; at++) {
      if (page.has(at) && !(page.has(at - 1) && margins.fills(at - 1, width))) starts.push(margins.row(at));
    }
    return starts;
  }
}

function editFor(seam: Seam): Edit | undefined {
  const score = total(JOIN_EVIDENCE, seam);
  if (score < POSSIBLE) return undefined;
  const { row, next, width, form } = seam;
  const { page, index, cells } = row.line;
  const isPadded = form === 'padding';
  return {
    kind: 'join',
    sure: score >= SURE,
    width,
    index,
    start: row.end,
    end: next.start,
    replacement: isPadded ? nonBlanks(page.text.slice(row.end, next.start)) : form === 'trimmed space' ? ' ' : '',
    startColumn: isPadded ? row.column + width : cells,
    boundary: row.column + width,
    reasons: () => [
      isPadded ? `${counted(next.column - row.column - width, 'space')} cut the text` : 'the row fills the width',
      ...reasons(JOIN_EVIDENCE, seam),
    ],
  };
}

/** Where a join and a padding edit touch, only one can be right. A join wins only if it is sure. */
function merged(padding: readonly Edit[], joins: readonly Edit[]): readonly Edit[] {
  if (joins.length === 0) return padding;
  const edits: Edit[] = [];
  for (const edit of [...padding, ...joins].sort((a, b) => a.start - b.start)) {
    const last = edits.at(-1);
    if (!last || last.end < edit.start) edits.push(edit);
    else if (edit.kind === 'join' ? edit.sure : edit.sure && !last.sure) edits[edits.length - 1] = edit;
  }
  return edits;
}
