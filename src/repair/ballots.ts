import { isTelling, SURE, touchesPrompt } from './evidence.js';
import type { Reading } from './reading.js';
import type { Suspect } from './suspect.js';
import { FIT_MARGIN, type WidthHint } from './width-hints.js';

/** Stands in for the width in `spacedLines`, which are counted whatever their width. */
export const ANY_WIDTH = 0;

/** What the lines of a page, each read on its own, say of the width. Every list is in line order. */
export class Ballots {
  /** Sure lost breaks and padded line ends. */
  readonly votes: WidthHint[] = [];
  readonly breaks: WidthHint[] = [];
  /** Lost breaks beside a prompt. */
  readonly prompts: WidthHint[] = [];
  /** One for each line, however many votes it casts. */
  readonly voters: WidthHint[] = [];
  /** The votes that aligned source code would not cast. */
  readonly telling: WidthHint[] = [];
  /** Lines with a long gap that vote for no width. The more there are, the more votes agree by chance. */
  readonly spacedLines: WidthHint[] = [];

  cast(index: number, readings: readonly Reading[]): void {
    const before = this.votes.length;
    for (const reading of frontRunners(readings)) {
      const { width } = reading.grid;
      let breaks = 0;
      let telling = 0;
      for (const suspect of reading.suspects) {
        if (!isVoter(suspect)) continue;
        reading.votes++;
        if (!suspect.gap.isTrailing) breaks++;
        if (isTelling(suspect)) telling++;
      }
      if (reading.votes === 0) continue;
      this.votes.push({ index, width, weight: reading.votes });
      this.voters.push({ index, width, weight: 1 });
      if (breaks > 0) this.breaks.push({ index, width, weight: breaks });
      if (reading.suspects.some((suspect) => isVoter(suspect) && touchesPrompt(suspect))) this.prompts.push({ index, width, weight: 1 });
      if (telling > 0) this.telling.push({ index, width, weight: telling });
    }
    if (this.votes.length === before) this.spacedLines.push({ index, width: ANY_WIDTH, weight: 1 });
  }
}

function frontRunners(readings: readonly Reading[]): readonly Reading[] {
  if (readings.length <= 1) return readings;
  const best = Math.max(...readings.map(({ fit }) => fit));
  return readings.filter(({ fit }) => fit >= best - FIT_MARGIN);
}

function isVoter({ ownScore, gap, grid, chain, isExact, line }: Suspect): boolean {
  // Blank lines with blanks in them are left by editors as often as by terminals.
  if (ownScore < SURE || gap.isLeading) return false;
  if (line.page.settings.width) return true;
  // With the origin free too, a single gap fits any width.
  return (grid.origin === 0 || chain >= 2) && (isExact || gap.indent === line.indent || ownScore >= SURE + 3);
}
