import type { Stats } from 'node:fs';
import { writeStandard } from '../io/console.js';
import { STDERR, STDOUT } from '../io/descriptors.js';
import { isTerminal, printable } from '../io/terminal.js';

const FIRST_DELAY_MS = 500;
const INTERVAL_MS = 200;
const LONGEST_LABEL = 30;
const ERASE_LINE = '\r\x1b[K';

/** One line on standard error that follows a long run over files, and only on a terminal. */
export class Progress {
  private dueAt = Date.now() + FIRST_DELAY_MS;
  private label = '';
  private size = 0;
  private done = 0;
  private isShown = false;

  begin(label: string, stats: Stats | undefined): void {
    this.label = label;
    this.size = stats?.isFile() ? stats.size : 0;
    this.done = 0;
  }

  advance(bytes: number): void {
    this.done += bytes;
    if (this.size === 0 || Date.now() < this.dueAt) return;
    this.dueAt = Date.now() + INTERVAL_MS;
    if (!isTerminal(STDERR)) return;
    const label = [...printable(this.label)].slice(-LONGEST_LABEL).join('');
    writeStandard(STDERR, `${ERASE_LINE}${label}: ${Math.min(100, Math.floor((100 * this.done) / this.size))}%`);
    this.isShown = true;
  }

  makeWayForOutput(): void {
    if (this.isShown && isTerminal(STDOUT)) this.clear();
  }

  clear(): void {
    if (this.isShown) writeStandard(STDERR, ERASE_LINE);
    this.isShown = false;
  }
}
