// Trying many widths with all features is too slow for input that is dense with candidates. The planner gives each
// block as much as the work done lately allows. Lines without candidates cost nothing, and win some of it back.

import type { Plan } from '../hmm/smoother.js';
import type { Block } from '../score/block.js';
import { searchWidths } from '../score/width-search.js';
import { ChangeDetector } from './change-detector.js';

const MOST_DEBT = 500;
const PER_QUIET_LINE = 20;

/** A token bucket, counted in gaps scored. */
class Allowance {
  private tokens: number;
  /** Quiet lines refill the bucket from here. That bounds the work on a long log in which quiet and busy stretches take turns. */
  private reserve: number;

  constructor(
    private readonly capacity: number,
    /** What each line earns: at once in a busy block, and for the reserve in a quiet one. */
    private readonly perLine: number,
  ) {
    this.tokens = this.reserve = capacity;
  }

  get isLeft(): boolean {
    return this.tokens > 0;
  }

  spend(work: number): void {
    // One huge line must not run up a debt for the rest of the input.
    this.tokens = Math.max(-MOST_DEBT, this.tokens - work);
  }

  earn(tokens: number): void {
    this.tokens = Math.min(this.capacity, this.tokens + tokens);
  }

  pass(lines: number, isQuiet: boolean): void {
    if (!isQuiet) return this.earn(lines * this.perLine);
    const drawn = Math.min(lines * PER_QUIET_LINE, this.capacity - this.tokens, this.reserve);
    this.tokens += drawn;
    this.reserve = Math.min(this.capacity, this.reserve - drawn + lines * this.perLine);
  }
}

/** A search that found a new width was worth its work, and gets this much back. */
const USUAL_SEARCH = 1000;

/** Chooses the widths and the mode for each block of one input. */
export class Planner {
  /** For searching every block's widths; for searching where the change detector asks; and for the full classifier. */
  private readonly routineSearch = new Allowance(16_000, 0.002);
  private readonly alarmedSearch = new Allowance(8000, 0.05);
  private readonly fullMode = new Allowance(5000, 0.002);
  private readonly changes = new ChangeDetector();

  planFor(block: Block, ahead: Block, known: readonly number[]): Plan {
    const given = block.page.settings.width;
    const search = given ? undefined : this.allowanceForSearch(block, known);
    const widths = given ? [given] : search ? searchWidths(known, block, ahead) : known;
    // The fast classifier cannot tell one width from another.
    const mode = search ? 'search' : this.fullMode.isLeft || widths.length > 1 ? 'full' : 'fast';
    const work = widths.reduce((sum, width) => sum + block.candidatesUnder(width, mode), 0);
    if (mode !== 'fast') (search ?? this.fullMode).spend(work);
    const isQuiet = work === 0 && (search === this.routineSearch || !this.changes.sawWitness);
    for (const allowance of [this.routineSearch, this.alarmedSearch, this.fullMode])
      allowance.pass(block.to - block.from, isQuiet);
    if (isQuiet && this.routineSearch.isLeft) this.changes.forget();
    return { widths, mode };
  }

  /** Takes the outcome of a plan: whether it led to a repair at a width that was not known. */
  learn({ mode }: Plan, wasResized: boolean): void {
    // An alarm that no search followed was not proved false.
    if (mode !== 'search') return;
    this.changes.learn(wasResized);
    if (wasResized) this.alarmedSearch.earn(USUAL_SEARCH);
  }

  private allowanceForSearch(block: Block, known: readonly number[]): Allowance | undefined {
    if (this.routineSearch.isLeft) return this.routineSearch;
    return this.changes.isAlarmed(block, known) && this.alarmedSearch.isLeft ? this.alarmedSearch : undefined;
  }
}
