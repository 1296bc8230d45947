import type { Reading } from './reading.js';
import { isTelling, touchesPrompt } from './signs.js';
import type { Suspect } from './suspect.js';
import { SURE } from './weighing.js';
import { FIT_MARGIN } from './width-hints.js';

/** The width on the ballot of a line that has a long gap and votes for nothing. */
export const NO_WIDTH = 0;

/** What one line says for a width, or the sum of what several say. */
export class Ballot {
  lines = 0;
  /** Sure lost breaks and padded line ends. */
  votes = 0;
  breaks = 0;
  besidePrompts = 0;
  /** Votes that aligned source code would not cast. */
  telling = 0;
  /** Answers to `tput cols` and its like. */
  declarations = 0;
  rules = 0;

  constructor(
    readonly width: number,
    readonly index: number,
  ) {}

  /** `| 0` rules out minus zero, which would make V8 hold the counts as floats. */
  add(other: Ballot, sign: number): void {
    this.lines += (sign * other.lines) | 0;
    this.votes += (sign * other.votes) | 0;
    this.breaks += (sign * other.breaks) | 0;
    this.besidePrompts += (sign * other.besidePrompts) | 0;
    this.telling += (sign * other.telling) | 0;
    this.declarations += (sign * other.declarations) | 0;
    this.rules += (sign * other.rules) | 0;
  }

  get isBlank(): boolean {
    return this.lines + this.declarations + this.rules === 0;
  }
}

/** Adds the ballots of a line, read on its own at each width that it proposes. */
export function castBallots(index: number, readings: readonly Reading[], ballots: Ballot[]): void {
  const before = ballots.length;
  const leastFit = readings.length > 1 ? Math.max(...readings.map(({ fit }) => fit)) - FIT_MARGIN : undefined;
  for (const reading of readings) {
    if (!reading.suspects.some(isVoter) || (leastFit !== undefined && reading.fit < leastFit)) continue;
    const ballot = new Ballot(reading.grid.width, index);
    ballot.lines = 1;
    for (const suspect of reading.suspects) {
      if (!isVoter(suspect)) continue;
      ballot.votes++;
      if (!suspect.gap.isTrailing) ballot.breaks++;
      if (touchesPrompt(suspect)) ballot.besidePrompts++;
      if (isTelling(suspect)) ballot.telling++;
    }
    reading.votes = ballot.votes;
    ballots.push(ballot);
  }
  if (ballots.length === before) ballots.push(abstention(index));
}

export function abstention(index: number): Ballot {
  const ballot = new Ballot(NO_WIDTH, index);
  ballot.lines = 1;
  return ballot;
}

function isVoter({ ownScore, gap, grid, chain, isExact, line }: Suspect): boolean {
  // Blank lines with blanks in them are left by editors as often as by terminals.
  if (ownScore < SURE || gap.isLeading) return false;
  if (line.page.settings.width) return true;
  // With the origin free too, a single gap fits any width.
  return (grid.origin === 0 || chain >= 2) && (isExact || gap.indent === line.indent || ownScore >= SURE + 3);
}
