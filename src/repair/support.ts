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
  /** Another width is well established here. */
  readonly contested: boolean;
}

export const NO_BACKING: Backing = { given: false, declared: false, ruled: false, votes: 0, breaks: 0, contested: false };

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

  private add({ width, weight }: WidthHint, sign: number): void {
    const sum = (this.byWidth.get(width) ?? 0) + sign * weight;
    if (sum === 0) this.byWidth.delete(width);
    else this.byWidth.set(width, sum);
  }
}

/** The evidence for each width around one line. Lines are visited in order. */
export class Support {
  /** The widths worth trying on any line here. */
  widths: readonly number[];
  private readonly votes: Tally;
  private readonly breaks: Tally;
  private readonly declarations: Tally;
  private readonly rules: Tally;
  private readonly given: number | undefined;

  constructor(page: Page, votes: readonly WidthHint[], breaks: readonly WidthHint[]) {
    this.given = page.settings.width;
    this.widths = this.given ? [this.given] : [];
    this.votes = new Tally(votes);
    this.breaks = new Tally(breaks);
    this.declarations = new Tally(this.given ? [] : declaredWidths(page));
    this.rules = new Tally(this.given ? [] : ruleWidths(page));
  }

  moveTo(index: number): void {
    const votesChanged = this.votes.moveTo(index);
    this.breaks.moveTo(index);
    if (this.given) return;
    this.rules.moveTo(index);
    if (this.declarations.moveTo(index) || votesChanged) this.widths = this.leaders();
  }

  backingOf(width: number, ownVotes: number): Backing {
    return {
      given: this.given !== undefined,
      declared: this.declarations.byWidth.has(width),
      ruled: this.rules.byWidth.has(width),
      votes: (this.votes.byWidth.get(width) ?? 0) - ownVotes,
      breaks: this.breaks.byWidth.get(width) ?? 0,
      contested: this.widths.some((other) => other !== width && (this.declarations.byWidth.has(other) || (this.votes.byWidth.get(other) ?? 0) >= 3)),
    };
  }

  private leaders(): number[] {
    const ranked = [...this.votes.byWidth].sort(([width, votes], [otherWidth, otherVotes]) => otherVotes - votes || widthPrior(otherWidth) - widthPrior(width) || otherWidth - width);
    const declared = [...this.declarations.byWidth.keys()].sort((a, b) => a - b).slice(0, LEADERS);
    return [...new Set([...declared, ...ranked.slice(0, LEADERS).map(([width]) => width)])];
  }
}
