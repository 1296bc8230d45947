import type { Page } from '../../page/page.js';
import { declaredWidths, ruleWidth } from '../../page/stated-widths.js';
import { type Alignment, alignmentsOf } from '../candidates/alignments.js';
import type { Candidate } from '../candidates/candidate.js';
import { mayHaveGap } from '../candidates/prefilter.js';
import { shortlist } from '../candidates/shortlist.js';
import type { Hint } from '../features/alignment.js';
import { type AlignmentOdds, mixAlignments, oddsOf } from '../hmm/emissions.js';
import type { BreakModel, Mode } from './model.js';

/** Lines are judged so many at a time, in the light of all before them and of as many after. */
export const BLOCK_LINES = 88;

export interface ScoredAlignment extends AlignmentOdds {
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

interface HintedWidth {
  readonly index: number;
  readonly width: number;
  readonly hint: Hint;
}

const NO_ALIGNMENTS: readonly Alignment[] = [[]];

const CLEAR_ODDS = 500;

/** Whether two gaps end just on a boundary, and every long run of the line is clearly padding. */
function isClearChain({ alignments: [{ gaps }] }: Emission): boolean {
  const clear = gaps.filter(({ odds }) => odds > CLEAR_ODDS);
  if (clear.filter(({ gap }) => gap.indent === 0).length < 2) return false;
  const { line, page } = clear[0];
  const starts = new Set(clear.map(({ gap }) => gap.start));
  return line.runs.every(({ start, from, to }) => to - from < 2 * page.settings.minGap || starts.has(start));
}

/** The lines `from` to `to` (exclusive), scored under each width that someone asks about. */
export class Block {
  private readonly scored: { width: number; mode: Mode; emissions: Emission[] }[] = [];
  private knownHints: HintedWidth[] | undefined = undefined;
  private knownSettled: Set<number> | undefined = undefined;
  private knownWidths: number[] | undefined = undefined;

  constructor(
    readonly page: Page,
    readonly from: number,
    readonly to: number,
    private readonly model: BreakModel,
  ) {}

  /** The widths that its own lines suggest, the best first. */
  get widths(): readonly number[] {
    const stated = (): number[] => this.hints.filter(({ hint }) => hint === 'statement').map(({ width }) => width);
    return (this.knownWidths ??= [...stated(), ...shortlist(this.page, this.from, this.to)]);
  }

  get fences(): number[] {
    const fences: number[] = [];
    for (let index = this.from; index < this.to; index++) if (this.page.isFence(index)) fences.push(index);
    return fences;
  }

  /** In order, for the lines that say anything. */
  emissionsUnder(width: number, wanted: Mode): readonly Emission[] {
    const mode = wanted === 'search' && !this.skipsSettledLines(width) ? 'full' : wanted;
    for (const known of this.scored) if (known.width === width && known.mode === mode) return known.emissions;
    const skipped = mode === 'search' ? this.settledLines : undefined;
    // A program draws all its rules alike, so the first says all that they can.
    const hinted = mode === 'fast' ? undefined : this.hints.find((hint) => hint.width === width);
    const emissions: Emission[] = [];
    for (let index = this.from; index < this.to; index++) {
      const hint = hinted?.index === index ? hinted.hint : undefined;
      if (skipped?.has(index) || (!hint && !mayHaveGap(this.page, index, width))) continue;
      const emission = this.scoreLine(index, width, mode, hint);
      if (emission) emissions.push(emission);
    }
    this.scored.push({ width, mode, emissions });
    return emissions;
  }

  /** How many gaps are scored under this width. It is the measure of work. */
  candidatesUnder(width: number, mode: Mode): number {
    let count = 0;
    for (const { alignments } of this.emissionsUnder(width, mode))
      for (const { gaps } of alignments) count += gaps.length;
    return count;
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

  /** A line's emission from fast mode, once the full classifier has scored these of its gaps. */
  rescored(fast: Emission, candidates: readonly Candidate[]): Emission {
    for (const candidate of candidates) candidate.odds = oddsOf(this.model.score(candidate, 'full'));
    return { ...fast, logs: mixAlignments(fast.alignments, 0) };
  }

  /** Only a multiple or a divisor of the best width shares its boundaries, and so can rival it on those lines. */
  private skipsSettledLines(width: number): boolean {
    const best = this.widths.at(0) ?? width;
    return width % best !== 0 && best % width !== 0 && this.settledLines.size > 0;
  }

  private get settledLines(): ReadonlySet<number> {
    return (this.knownSettled ??= new Set(
      this.emissionsUnder(this.widths[0], 'full')
        .filter(isClearChain)
        .map(({ index }) => index),
    ));
  }

  private get hints(): readonly HintedWidth[] {
    if (this.knownHints) return this.knownHints;
    const { page, from, to } = this;
    if (page.settings.width) return (this.knownHints = []);
    const hints = declaredWidths(page, from, to).map((stated): HintedWidth => ({ ...stated, hint: 'statement' }));
    for (let index = from; index < to; index++) {
      const width = ruleWidth(page, index);
      if (width) hints.push({ index, width, hint: 'rule' });
    }
    return (this.knownHints = hints);
  }
}
