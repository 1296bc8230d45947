import { promptAt, rowHead } from '../page/prompts.js';
import { paddedLinesAround } from './signs/line-end.js';
import type { Suspect } from './suspect.js';
import type { Verdict } from './verdicts.js';

/** What the sure findings of a stretch show of how its terminal copies. */
export class Habits {
  breaks = 0;
  paddedEnds = 0;
  isSession = false;

  constructor(verdicts: readonly Verdict[]) {
    for (const { suspect, isSure } of verdicts) {
      if (!isSure) continue;
      if (suspect.isTrailing) this.paddedEnds++;
      else this.breaks++;
      this.isSession ||= suspect.promptBefore === 'certain' || suspect.promptAfter === 'certain';
    }
  }

  /**
   * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is a lost
   * break too, and the row after it was empty. Elsewhere it is only padding.
   */
  hidesEmptyRow(suspect: Suspect): boolean {
    const { page, line } = suspect;
    if (!this.isSession || this.breaks < this.paddedEnds || paddedLinesAround(suspect, true, 2) > 0) return false;
    if (this.breaks < (suspect.promptBefore === 'certain' ? 2 : 4)) return false;
    if (!page.has(line.index + 1) || /[$#%>]$/.test(suspect.head)) return false;
    const next = page.line(line.index + 1);
    return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
  }
}
