import type { Page } from '../page/page.js';
import { type Declaration, declaredWidths, isPlausible, ruleWidth } from '../page/stated-widths.js';
import { SOME_LOST } from './lattice.js';
import { mixReadings, type Odds, oddsOf } from './mixture.js';
import { type Reading, readingsOf } from './readings.js';
import type { Care, Scorecards } from './scorecards.js';
import { shortlist } from './shortlist.js';
import { mayHaveGap } from './sieve.js';
import type { Hint } from './signs/grid.js';
import type { Suspect } from './suspect.js';

/** A stretch of huge lines is tried under fewer widths: its bytes times their number stay under this. */
const MOST_BYTES_WEIGHED = 4_000_000;
const FEWEST_WIDTHS = 2;
const LEAST_WITH_RIVALS = 4;
const RIVAL_STEPS = [-4, -3, -2, -1, 1, 2, 3, 4];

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
    return (this.proposed = [...stated, ...shortlist(page, from, to).slice(0, this.mostWidths)]);
  }

  /** The shortlist is rough. If one of these widths has much for it, those that are close to it or a multiple may have more. */
  rivalsOf(widths: readonly number[]): number[] {
    if (this.mostWidths < widths.length + RIVAL_STEPS.length) return [];
    const totals = widths.map((width) =>
      this.evidenceFor(width, 'full').reduce((sum, { logs }) => sum + logs[SOME_LOST], 0),
    );
    const most = Math.max(...totals);
    if (most < LEAST_WITH_RIVALS) return [];
    const best = widths[totals.indexOf(most)];
    return [...RIVAL_STEPS.map((step) => best + step), ...[2, 3].map((times) => best * times)].filter(isPlausible);
  }

  /** In order, for the lines that say anything. */
  evidenceFor(width: number, care: Care): readonly Evidence[] {
    for (const known of this.weighed) if (known.width === width && known.care === care) return known.evidence;
    // A program draws all its rules alike, so the first says all that they can.
    const hinted = care === 'full' ? this.hints.find((hint) => hint.width === width) : undefined;
    const evidence: Evidence[] = [];
    for (let index = this.from; index < this.to; index++) {
      const hint = hinted?.index === index ? hinted.hint : undefined;
      if (!hint && !mayHaveGap(this.page, index, width)) continue;
      const line = this.weighLine(index, width, care, hint);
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

  /** A line's evidence from a glance, once these of its gaps are weighed in full. */
  lookCloser(glanced: Evidence, suspects: readonly Suspect[]): Evidence {
    for (const suspect of suspects) suspect.odds = oddsOf(this.cards.logOdds(suspect, 'full'));
    return { ...glanced, logs: mixReadings(glanced.readings, 0) };
  }

  private get mostWidths(): number {
    const { starts } = this.page;
    return Math.max(FEWEST_WIDTHS, MOST_BYTES_WEIGHED / (starts[this.to] - starts[this.from]));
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
