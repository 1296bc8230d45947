// In a long input, trying every width on every stretch would take too long. The watch says when it is needed.

import type { Line, Run } from '../page/line.js';
import { VERY_NARROW, WIDEST } from '../page/norms.js';
import type { Page } from '../page/page.js';
import { SOME_LOST } from './lattice.js';
import type { Stretch } from './stretch.js';

/** A run this long is worth a look even in a column that the next line has too. */
const VERY_LONG_RUN = 40;
/** The log odds from which a width raises its first alarm. */
const LEAST_ALARMING = 3;

function sharesColumn(page: Page, index: number, { to }: Run): boolean {
  if (!page.has(index) || !page.mayReach(index, to)) return false;
  return page.line(index).runs.some((run) => run.to === to);
}

/** The width that would end a row with the line's first long run, unless the known widths or a table explain it. */
function rivalWidth(page: Page, line: Line, known: readonly number[]): number | undefined {
  for (const run of line.runs) {
    const length = run.to - run.from;
    if (run.to > WIDEST) break;
    if (length < page.settings.minGap || run.to < VERY_NARROW) continue;
    if (known.some((width) => run.to % width === 0)) break;
    if (length >= VERY_LONG_RUN || run.end === line.end) return run.to;
    if (!sharesColumn(page, line.index - 1, run) && !sharesColumn(page, line.index + 1, run)) return run.to;
  }
  return undefined;
}

/** Looks for lines that another width explains better than the known ones. */
export class Watch {
  /** For each width, the most that spoke for it in an alarm that proved false. Look-alikes recur. */
  private readonly falseAlarms = new Map<number, number>();
  private alarms: [width: number, logOdds: number][] = [];

  isAlarmed(stretch: Stretch, known: readonly number[]): boolean {
    const { page } = stretch;
    let gains: Map<number, number> | undefined;
    for (let index = stretch.from; index < stretch.to; index++) {
      if (!page.mayReach(index, VERY_NARROW)) continue;
      if (!page.mayHaveRun(index, page.settings.minGap) && !page.mayBeIndented(index, VERY_NARROW)) continue;
      const rival = rivalWidth(page, page.line(index), known);
      if (rival === undefined) continue;
      const logOddsUnder = (width: number): number => stretch.weighLine(index, width, 'rough')?.logs[SOME_LOST] ?? 0;
      let gain = logOddsUnder(rival);
      if (gain > 1) gain -= Math.max(0, ...known.map(logOddsUnder));
      if (gain > 1) (gains ??= new Map()).set(rival, (gains.get(rival) ?? 0) + gain);
    }
    this.alarms = gains
      ? [...gains].filter(([width, gain]) => gain > (this.falseAlarms.get(width) ?? LEAST_ALARMING))
      : [];
    return this.alarms.length > 0;
  }

  /** The last alarm led to no repair at a new width. */
  dismiss(): void {
    for (const [width, gain] of this.alarms) this.falseAlarms.set(width, gain + 1);
    this.alarms = [];
  }
}
