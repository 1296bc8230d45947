import type { Edit } from '../../page/finding.js';
import { REACH } from '../../page/norms.js';

/** More than most pastes have, and too many to be chance. */
const BREAKS_THAT_SETTLE = 20;

/** The window's width, while a long series of lost breaks leaves no doubt of it. No other width is then tried. */
export class SettledWidth {
  private last = 0;
  private breaks = 0;
  private linesSince = 0;

  /** Takes each line's sure breaks in turn. */
  after(breaks: readonly Edit[]): number | undefined {
    if (++this.linesSince > REACH) this.breaks = 0;
    for (const { width } of breaks) {
      this.breaks = width === this.last ? this.breaks + 1 : 1;
      this.last = width;
      this.linesSince = 0;
    }
    return this.breaks >= BREAKS_THAT_SETTLE ? this.last : undefined;
  }
}
