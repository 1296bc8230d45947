import type { Page } from '../page/page.js';
import { type Declaration, ruleWidth } from '../page/stated-widths.js';
import { mixReadings, type Odds } from './mixture.js';
import { type Reading, readingsOf } from './readings.js';
import type { Scorecards } from './scorecards.js';
import { shortlist } from './shortlist.js';
import type { Hint } from './signs/grid.js';

/** No one gap counts for more, so that products of odds stay in range. */
const MOST_LOG_ODDS = 60;

export interface WeighedReading extends Odds {
  readonly gaps: Reading;
}

/** What one line says under one width. */
export interface Evidence {
  readonly index: number;
  readonly readings: readonly WeighedReading[];
  readonly hint: Hint | undefined;
  /** For each rate, the log likelihood of the line against the same line as typed. */
  readonly logs: readonly number[];
}

/** The lines `from` to `to` (exclusive), weighed under each width that someone asks about. */
export class Stretch {
  private readonly byWidth = new Map<number, Evidence[]>();
  private readonly hints: (Declaration & { hint: Hint })[] = [];
  private proposed: number[] | undefined = undefined;

  constructor(
    private readonly page: Page,
    readonly from: number,
    readonly to: number,
    private readonly cards: Scorecards,
    declarations: readonly Declaration[],
  ) {
    if (page.settings.width) return;
    for (const { index, width } of declarations)
      if (index >= from && index < to) this.hints.push({ index, width, hint: 'statement' });
    for (let index = from; index < to; index++) {
      const width = ruleWidth(page, index);
      if (width) this.hints.push({ index, width, hint: 'rule' });
    }
  }

  /** The widths that its own lines suggest. */
  get widths(): readonly number[] {
    const stated = this.hints.filter(({ hint }) => hint === 'statement').map(({ width }) => width);
    return (this.proposed ??= [...stated, ...shortlist(this.page, this.from, this.to)]);
  }

  /** In order, for the lines that say anything. */
  evidenceFor(width: number): readonly Evidence[] {
    let evidence = this.byWidth.get(width);
    if (!evidence) this.byWidth.set(width, (evidence = this.weigh(width)));
    return evidence;
  }

  private weigh(width: number): Evidence[] {
    const { page, cards } = this;
    const evidence: Evidence[] = [];
    // A program draws all its rules alike, so the first says all that they can.
    const hinted = this.hints.find((hint) => hint.width === width);
    for (let index = this.from; index < this.to; index++) {
      const found = readingsOf(page, index, width);
      const hint = hinted?.index === index ? hinted.hint : undefined;
      if (!found && !hint) continue;
      const readings = (found ?? [[]]).map((gaps, rank) => {
        for (const suspect of gaps)
          suspect.odds = Math.exp(Math.min(MOST_LOG_ODDS, cards.for(suspect).logOdds(suspect)));
        return { gaps, logOdds: rank === 0 ? 0 : cards.grid.logOdds(gaps[0]) };
      });
      evidence.push({ index, readings, hint, logs: mixReadings(readings, hint ? cards.hint.logOdds(hint) : 0) });
    }
    return evidence;
  }
}
