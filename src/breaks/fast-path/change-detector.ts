// Where searching every block's widths would take too long, the change detector says which blocks need it.

import type { Line } from '../../page/line.js';
import { VERY_NARROW, WIDEST } from '../../page/norms.js';
import type { Page } from '../../page/page.js';
import { SOME_LOST } from '../hmm/chain.js';
import type { Block, Emission } from '../score/block.js';
import type { Mode } from '../score/model.js';

/** A run this long is worth a look even in a column that the next line has too. */
const VERY_LONG_RUN = 40;
/** The log odds from which a width raises its first alarm. */
const LEAST_ALARMING = 3;
/** The log odds from which a line confirms the known width. */
const CLEARLY_PADDED = 6;
/** After so many lines with no new width, a brief visit to another is no longer looked for between such lines. */
const LINES_THAT_SETTLE = 10_000;

/** A line that speaks for a rival width. */
interface Witness {
  readonly index: number;
  readonly logOdds: number;
}

/** The width that would end a row with the line's first long run, unless the known widths or a table explain it. */
function rivalWidth(page: Page, line: Line, known: readonly number[]): number | undefined {
  for (const run of line.runs) {
    const length = run.to - run.from;
    if (run.to > WIDEST) break;
    if (length < page.settings.minGap || run.to < VERY_NARROW) continue;
    // A gap over a whole row may be an empty line, or the padding of a window twice as wide.
    if (known.some((width) => run.to % width === 0 && length <= width)) break;
    if (length >= VERY_LONG_RUN || run.end === line.end) return run.to;
    if (!page.hasRunEndingAt(line.index - 1, run.to) && !page.hasRunEndingAt(line.index + 1, run.to)) return run.to;
  }
  return undefined;
}

/** A multiple differs from the known width only in the empty rows, which the cheap features do not see. */
const modeFor = (rival: number, known: readonly number[]): Mode =>
  known.some((width) => rival % width === 0) ? 'full' : 'rough';

/** A wider window's padding reaches this width's boundaries too. Only a first row that ends just there tells them apart. */
function confirms({ logs, alignments }: Emission, width: number): boolean {
  return logs[SOME_LOST] > CLEARLY_PADDED && alignments[0].gaps.at(0)?.column === width;
}

/** The line after the last one that confirms the width. Up to there the window was not resized for good. */
function afterLastPadding(block: Block, width: number): number {
  const last = block.emissionsUnder(width, 'fast').findLast((emission) => confirms(emission, width));
  return last ? last.index + 1 : block.from;
}

/** Looks for lines that another width explains better than the known ones. */
export class ChangeDetector {
  /** For each width, the most that spoke for it in an alarm that proved false. Look-alikes recur. */
  private readonly falseAlarms = new Map<number, number>();
  private alarms: [width: number, logOdds: number][] = [];
  private linesSinceResize = 0;
  /** Whether the last block had a long gap that the known widths do not explain. */
  sawWitness = false;

  isAlarmed(block: Block, known: readonly number[]): boolean {
    const { page } = block;
    const isSettled = this.linesSinceResize >= LINES_THAT_SETTLE && known.length === 1;
    this.linesSinceResize += block.to - block.from;
    this.sawWitness = false;
    const logOddsOf = (index: number, width: number, mode: Mode): number =>
      block.scoreLine(index, width, mode)?.logs[SOME_LOST] ?? 0;
    const witnesses = new Map<number, Witness[]>();
    for (let index = isSettled ? afterLastPadding(block, known[0]) : block.from; index < block.to; index++) {
      if (!page.mayReach(index, VERY_NARROW)) continue;
      if (!page.mayHaveRun(index, page.settings.minGap) && !page.mayBeIndented(index, VERY_NARROW)) continue;
      const rival = rivalWidth(page, page.line(index), known);
      if (rival === undefined) continue;
      this.sawWitness = true;
      const logOdds = logOddsOf(index, rival, modeFor(rival, known));
      if (logOdds > 1) witnesses.set(rival, [...(witnesses.get(rival) ?? []), { index, logOdds }]);
    }

    this.alarms = [];
    for (const [width, lines] of witnesses) {
      const least = this.falseAlarms.get(width) ?? LEAST_ALARMING;
      if (lines.reduce((sum, { logOdds }) => sum + logOdds, 0) <= least) continue;
      const mode = modeFor(width, known);
      const gain = lines
        .map(({ index, logOdds }) => logOdds - Math.max(0, ...known.map((other) => logOddsOf(index, other, mode))))
        .reduce((sum, lead) => (lead > 1 ? sum + lead : sum), 0);
      if (gain > least) this.alarms.push([width, gain]);
    }
    return this.alarms.length > 0;
  }

  /** Look-alikes far back say nothing about the text here. */
  forget(): void {
    this.falseAlarms.clear();
  }

  /** Takes the outcome of trying all widths: whether that led to a repair at a new one. */
  learn(wasResized: boolean): void {
    if (wasResized) this.linesSinceResize = 0;
    else for (const [width, gain] of this.alarms) this.falseAlarms.set(width, gain + 1);
    this.alarms = [];
  }
}
