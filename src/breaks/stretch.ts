import type { Page } from '../page/page.js';
import { type Declaration, declaredWidths, ruleWidth } from '../page/stated-widths.js';
import { mixReadings, type Odds, oddsOf } from './mixture.js';
import { type Reading, readingsOf } from './readings.js';
import type { Care, Scorecards } from './scorecards.js';
import { shortlist } from './shortlist.js';
import type { Hint } from './signs/grid.js';

/** A stretch of huge lines is tried under fewer widths: its bytes times their number stay under this. */
const MOST_BYTES_WEIGHED = 4_000_000;
const FEWEST_WIDTHS = 2;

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

interface Hinted extends Declaration {
  readonly hint: Hint;
}

const NO_READINGS: readonly Reading[] = [[]];

/** The lines `from` to `to` (exclusive), weighed under each width that someone asks about. */
export class Stretch {
  private readonly weighed: { width: number; care: Care; evidence: Evidence[] }[] = [];
  private knownHints: Hinted[] | undefined = undefined;
  private proposed: number[] | undefined = undefined;

  constructor(
    readonly page: Page,
    readonly from: number,
    readonly to: number,
    private readonly cards: Scorecards,
  ) {}

  /** The widths that its own lines suggest. */
  get widths(): readonly number[] {
    if (this.proposed) return this.proposed;
    const { page, from, to } = this;
    const stated = this.hints.filter(({ hint }) => hint === 'statement').map(({ width }) => width);
    const most = Math.max(FEWEST_WIDTHS, MOST_BYTES_WEIGHED / (page.starts[to] - page.starts[from]));
    return (this.proposed = [...stated, ...shortlist(page, from, to).slice(0, most)]);
  }

  /** In order, for the lines that say anything. */
  evidenceFor(width: number, care: Care): readonly Evidence[] {
    for (const known of this.weighed)
      if (known.width === width && known.care === care) return known.evidence;
    // A program draws all its rules alike, so the first says all that they can.
    const hinted = care === 'full' ? this.hints.find((hint) => hint.width === width) : undefined;
    const evidence: Evidence[] = [];
    for (let index = this.from; index < this.to; index++) {
      const line = this.weighLine(index, width, care, hinted?.index === index ? hinted.hint : undefined);
      if (line) evidence.push(line);
    }
    this.weighed.push({ width, care, evidence });
    return evidence;
  }

  weighLine(index: number, width: number, care: Care, hint?: Hint): Evidence | undefined {
    const { cards } = this;
    const found = readingsOf(this.page, index, width);
    if (!found && !hint) return undefined;
    const readings: WeighedReading[] = [];
    for (const gaps of found ?? NO_READINGS) {
      for (const suspect of gaps) suspect.odds = oddsOf(cards.logOdds(suspect, care));
      readings.push({ gaps, logOdds: readings.length === 0 ? 0 : cards.grid.logOdds(gaps[0]) });
    }
    return { index, readings, hint, logs: mixReadings(readings, hint ? cards.hint.logOdds(hint) : 0) };
  }

  private get hints(): readonly Hinted[] {
    if (this.knownHints) return this.knownHints;
    const { page, from, to } = this;
    if (page.settings.width) return (this.knownHints = []);
    const hints = declaredWidths(page, from, to).map((stated): Hinted => ({ ...stated, hint: 'statement' }));
    for (let index = from; index < to; index++) {
      const width = ruleWidth(page, index);
      if (width) hints.push({ index, width, hint: 'rule' });
    }
    return (this.knownHints = hints);
  }
}
