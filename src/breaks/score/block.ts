import type { Page } from '../../page/page.js';
import { type Declaration, declaredWidths, isPlausible, ruleWidth } from '../../page/stated-widths.js';
import { SOME_LOST } from '../hmm/chain.js';
import { mixAlignments, type Odds, oddsOf } from '../hmm/emissions.js';
import { type Alignment, alignmentsOf } from '../candidates/alignments.js';
import type { Mode, BreakModel } from './model.js';
import { shortlist } from '../candidates/shortlist.js';
import { mayHaveGap } from '../candidates/prefilter.js';
import type { Hint } from '../features/alignment.js';
import type { Candidate } from '../candidates/candidate.js';

/** A block of huge lines is tried under fewer widths: its bytes times their number stay under this. */
const MOST_BYTES_WEIGHED = 4_000_000;
const FEWEST_WIDTHS = 2;
const LEAST_WITH_RIVALS = 4;
const RIVAL_STEPS = [-4, -3, -2, -1, 1, 2, 3, 4];

export interface ScoredAlignment extends Odds {
  readonly gaps: Alignment;
}

/** What one line says under one width. */
export interface Emission {
  readonly index: number;
  readonly alignments: readonly ScoredAlignment[];
  readonly hint: Hint | undefined;
  /** For each rate, the log likelihood of the line against the same line as typed. */
  readonly logs: readonly number[];
}

interface Hinted extends Declaration {
  readonly hint: Hint;
}

const NO_ALIGNMENTS: readonly Alignment[] = [[]];

/** The lines `from` to `to` (exclusive), weighed under each width that someone asks about. */
export class Block {
  private readonly weighed: { width: number; mode: Mode; emission: Emission[] }[] = [];
  private knownHints: Hinted[] | undefined = undefined;
  private proposed: number[] | undefined = undefined;

  constructor(
    readonly page: Page,
    readonly from: number,
    readonly to: number,
    private readonly model: BreakModel,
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
      this.emissionsUnder(width, 'full').reduce((sum, { logs }) => sum + logs[SOME_LOST], 0),
    );
    const most = Math.max(...totals);
    if (most < LEAST_WITH_RIVALS) return [];
    const best = widths[totals.indexOf(most)];
    return [...RIVAL_STEPS.map((step) => best + step), ...[2, 3].map((times) => best * times)].filter(isPlausible);
  }

  /** In order, for the lines that say anything. */
  emissionsUnder(width: number, mode: Mode): readonly Emission[] {
    for (const known of this.weighed) if (known.width === width && known.mode === mode) return known.emission;
    // A program draws all its rules alike, so the first says all that they can.
    const hinted = mode === 'full' ? this.hints.find((hint) => hint.width === width) : undefined;
    const emission: Emission[] = [];
    for (let index = this.from; index < this.to; index++) {
      const hint = hinted?.index === index ? hinted.hint : undefined;
      if (!hint && !mayHaveGap(this.page, index, width)) continue;
      const line = this.scoreLine(index, width, mode, hint);
      if (line) emission.push(line);
    }
    this.weighed.push({ width, mode, emission });
    return emission;
  }

  scoreLine(index: number, width: number, mode: Mode, hint?: Hint): Emission | undefined {
    const { model } = this;
    const found = alignmentsOf(this.page, index, width);
    if (!found && !hint) return undefined;
    const alignments: ScoredAlignment[] = [];
    for (const gaps of found ?? NO_ALIGNMENTS) {
      for (const candidate of gaps) candidate.odds = oddsOf(model.score(candidate, mode));
      alignments.push({ gaps, logOdds: alignments.length === 0 ? 0 : model.alignment.score(gaps[0]) });
    }
    return { index, alignments, hint, logs: mixAlignments(alignments, hint ? model.hint.score(hint) : 0) };
  }

  /** A line's emission from a glance, once these of its gaps are weighed in full. */
  lookCloser(glanced: Emission, candidates: readonly Candidate[]): Emission {
    for (const candidate of candidates) candidate.odds = oddsOf(this.model.score(candidate, 'full'));
    return { ...glanced, logs: mixAlignments(glanced.alignments, 0) };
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
