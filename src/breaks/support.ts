import { REACH } from '../page/norms.js';
import { NO_LIMIT } from '../cells/ruler.js';
import { Ballot, NO_WIDTH } from './ballots.js';
import { widthPrior } from './fit.js';
import { NARROW } from '../page/norms.js';

/** How many of the best-backed widths are tried on each line. Two lets the width change partway. */
const LEADERS = 2;
const BLANK_BALLOT = new Ballot(NO_WIDTH, 0);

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

export const NO_BACKING: Backing = {
  given: false,
  declared: false,
  ruled: false,
  votes: 0,
  breaks: 0,
  inSession: false,
  telling: false,
  established: false,
  contested: false,
};

/** Sums, by width, the ballots within reach of a line that moves down the page. */
export class Support {
  /** In line order, and complete as far as `REACH` past the line. */
  readonly ballots: Ballot[] = [];
  /** The widths worth trying on any line here. */
  leaders: readonly number[] = [];
  narrowestLeader = NO_LIMIT;
  private readonly totals = new Map<number, Ballot>();
  private entered = 0;
  private left = 0;
  private nextChange = 0;
  private isRanked = true;

  constructor(private readonly given: number | undefined) {}

  moveTo(index: number): void {
    const { ballots } = this;
    if (index < this.nextChange) return;
    while (this.entered < ballots.length && ballots[this.entered].index <= index + REACH)
      this.count(ballots[this.entered++], 1);
    while (this.left < this.entered && ballots[this.left].index < index - REACH) this.count(ballots[this.left++], -1);
    const nextLeaves = this.left < this.entered ? ballots[this.left].index + REACH + 1 : NO_LIMIT;
    this.nextChange = Math.min(nextLeaves, this.entered < ballots.length ? ballots[this.entered].index - REACH : 0);
    if (!this.isRanked) {
      this.leaders = this.rank();
      this.narrowestLeader = Math.min(NO_LIMIT, ...this.leaders);
      this.isRanked = true;
    }
  }

  backingOf(width: number, ownVotes: number): Backing {
    const total = this.of(width);
    const votes = total.votes - ownVotes;
    const isGuess = this.given === undefined;
    return {
      given: !isGuess,
      declared: total.declarations > 0,
      ruled: total.rules > 0,
      votes,
      breaks: total.breaks,
      inSession: total.besidePrompts > 0,
      telling: isGuess && total.telling > 0 && !this.isShadowed(width),
      established: isGuess && votes > 0 && this.isEstablished(width),
      contested:
        isGuess &&
        this.leaders.some((other) => other !== width && (this.of(other).declarations > 0 || this.isEstablished(other))),
    };
  }

  /** Whether a multiple of the width is established, and explains the text as well. */
  isOutranked(width: number): boolean {
    return (
      !this.given &&
      this.leaders.some((other) => other > width && other % width === 0 && this.isEstablished(other)) &&
      this.isShadowed(width)
    );
  }

  private count(ballot: Ballot, sign: number): void {
    const { width } = ballot;
    let total = this.totals.get(width);
    if (!total) this.totals.set(width, (total = new Ballot(width, 0)));
    total.add(ballot, sign);
    if (total.isBlank && width !== NO_WIDTH) this.totals.delete(width);
    if (!this.given && ballot.votes + ballot.declarations > 0) this.isRanked = false;
  }

  private of(width: number): Ballot {
    return this.totals.get(width) ?? BLANK_BALLOT;
  }

  private isEstablished(width: number): boolean {
    const { votes, telling } = this.of(width);
    if (votes < 2 || (width < NARROW && telling === 0) || this.isShadowed(width)) return false;
    // The more lines have gaps, the more agree by chance. But aligned text seldom reaches far to the right.
    const byChance = this.of(NO_WIDTH).lines / (width < 100 ? 2 : 8);
    return votes + telling >= (width < NARROW ? 4 : 2) + (telling > 0 ? Math.min(byChance, 2) : byChance);
  }

  /** What fits a width fits its divisors too. One of those counts only if it explains clearly more. */
  private isShadowed(width: number): boolean {
    const enough = Math.max(1, 0.8 * this.of(width).lines);
    for (let multiple = 2 * width; multiple <= 4 * width; multiple += width) {
      if (this.of(multiple).lines >= enough && widthPrior(multiple) >= widthPrior(width)) return true;
    }
    return false;
  }

  private rank(): number[] {
    const declared: number[] = [];
    const voted: Ballot[] = [];
    for (const total of this.totals.values()) {
      if (total.declarations > 0) declared.push(total.width);
      else if (total.votes + total.telling >= 2 && !this.isShadowed(total.width)) voted.push(total);
    }
    voted.sort((a, b) => b.votes - a.votes || widthPrior(b.width) - widthPrior(a.width) || b.width - a.width);
    return [...declared.sort((a, b) => a - b).slice(0, LEADERS), ...voted.slice(0, LEADERS).map(({ width }) => width)];
  }
}
