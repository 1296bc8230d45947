import { ANY_WIDTH, type Ballots } from './ballots.js';
import { NARROW } from './evidence.js';
import { widthPrior } from './fit.js';
import type { Page } from './page.js';
import { declaredWidths, ruleWidths, type WidthHint } from './width-hints.js';

/** How many lines away, on either side, evidence for a width counts. */
export const REACH = 200;
/** How many of the best-backed widths are tried on each line. Two lets the width change partway. */
const LEADERS = 2;

/** What speaks for a width at one line, apart from the line itself. */
export interface Backing {
  readonly given: boolean;
  readonly declared: boolean;
  readonly ruled: boolean;
  /** Sure lost breaks and padded line ends. */
  readonly votes: number;
  /** The lost breaks among those. */
  readonly breaks: number;
  /** One of those is beside a prompt. */
  readonly inSession: boolean;
  /** Some of the votes are of a kind that aligned source code would not cast. */
  readonly telling: boolean;
  /** The votes are too many, or too telling, to agree by chance. */
  readonly established: boolean;
  /** Another width is well established here. */
  readonly contested: boolean;
}

export const NO_BACKING: Backing = { given: false, declared: false, ruled: false, votes: 0, breaks: 0, inSession: false, telling: false, established: false, contested: false };

/** Sums, by width, the hints within reach of a line that moves down the page. */
class Tally {
  readonly byWidth = new Map<number, number>();
  private entered = 0;
  private left = 0;

  constructor(private readonly hints: readonly WidthHint[]) {}

  /** Returns whether anything changed. */
  moveTo(index: number): boolean {
    const { hints } = this;
    const before = this.entered + this.left;
    while (this.entered < hints.length && hints[this.entered].index <= index + REACH) this.add(hints[this.entered++], 1);
    while (this.left < this.entered && hints[this.left].index < index - REACH) this.add(hints[this.left++], -1);
    return this.entered + this.left !== before;
  }

  of(width: number): number {
    return this.byWidth.get(width) ?? 0;
  }

  private add({ width, weight }: WidthHint, sign: number): void {
    const sum = this.of(width) + sign * weight;
    if (sum === 0) this.byWidth.delete(width);
    else this.byWidth.set(width, sum);
  }
}

/** The evidence for each width around one line. Lines are visited in order. */
export class Support {
  /** The widths worth trying on any line here. */
  widths: readonly number[];
  private readonly votes: Tally;
  private readonly voters: Tally;
  private readonly breaks: Tally;
  private readonly prompts: Tally;
  private readonly telling: Tally;
  private readonly spacedLines: Tally;
  private readonly declarations: Tally;
  private readonly rules: Tally;
  private readonly given: number | undefined;

  constructor(page: Page, ballots: Ballots) {
    this.given = page.settings.width;
    this.widths = this.given ? [this.given] : [];
    this.votes = new Tally(ballots.votes);
    this.voters = new Tally(ballots.voters);
    this.prompts = new Tally(ballots.prompts);
    this.breaks = new Tally(ballots.breaks);
    this.telling = new Tally(ballots.telling);
    this.spacedLines = new Tally(ballots.spacedLines);
    this.declarations = new Tally(this.given ? [] : declaredWidths(page));
    this.rules = new Tally(this.given ? [] : ruleWidths(page));
  }

  moveTo(index: number): void {
    const votesChanged = this.votes.moveTo(index);
    this.breaks.moveTo(index);
    this.prompts.moveTo(index);
    if (this.given) return;
    this.voters.moveTo(index);
    this.telling.moveTo(index);
    this.spacedLines.moveTo(index);
    this.rules.moveTo(index);
    if (this.declarations.moveTo(index) || votesChanged) this.widths = this.leaders();
  }

  backingOf(width: number, ownVotes: number): Backing {
    const votes = this.votes.of(width) - ownVotes;
    return {
      given: this.given !== undefined,
      declared: this.declarations.of(width) > 0,
      ruled: this.rules.of(width) > 0,
      votes,
      breaks: this.breaks.of(width),
      inSession: this.prompts.of(width) > 0,
      telling: this.telling.of(width) > 0 && !this.isShadowed(width),
      established: !this.given && votes > 0 && this.isEstablished(width),
      contested: this.widths.some((other) => other !== width && (this.declarations.of(other) > 0 || this.isEstablished(other))),
    };
  }

  /** Whether a multiple of the width is established, and explains the text as well. */
  isOutranked(width: number): boolean {
    return this.widths.some((other) => other > width && other % width === 0 && this.isEstablished(other)) && this.isShadowed(width);
  }

  private isEstablished(width: number): boolean {
    const votes = this.votes.of(width);
    const telling = this.telling.of(width);
    if (votes < 2 || (width < NARROW && telling === 0) || this.isShadowed(width)) return false;
    // Aligned text seldom reaches far to the right.
    const byChance = this.spacedLines.of(ANY_WIDTH) / (width < 100 ? 2 : 8);
    return votes + telling >= (width < NARROW ? 4 : 2) + (telling > 0 ? Math.min(byChance, 2) : byChance);
  }

  /** What fits a width fits its divisors too. One of those counts only if it explains clearly more. */
  private isShadowed(width: number): boolean {
    const enough = Math.max(1, 0.8 * this.voters.of(width));
    for (let multiple = 2 * width; multiple <= 4 * width; multiple += width) {
      if (this.voters.of(multiple) >= enough && widthPrior(multiple) >= widthPrior(width)) return true;
    }
    return false;
  }

  private leaders(): number[] {
    const { votes } = this;
    const ranked = [...votes.byWidth.keys()].filter((width) => votes.of(width) + this.telling.of(width) >= 2 && !this.isShadowed(width));
    ranked.sort((a, b) => votes.of(b) - votes.of(a) || widthPrior(b) - widthPrior(a) || b - a);
    const declared = [...this.declarations.byWidth.keys()].sort((a, b) => a - b).slice(0, LEADERS);
    return [...new Set([...declared, ...ranked.slice(0, LEADERS)])];
  }
}
