import type { Edit, FindingKind } from '../page/finding.js';
import type { Batch } from './scanner.js';

/** Totals over the batches of one input. */
export class Counts {
  readonly applied: Record<FindingKind, number> = {
    break: 0,
    trailing: 0,
    join: 0,
    gutter: 0,
    frame: 0,
    nbsp: 0,
    bar: 0,
    mark: 0,
    scrollbar: 0,
    number: 0,
    pane: 0,
    'wrap-mark': 0,
  };
  /** Findings that were not applied. */
  toReview = 0;
  private readonly appliedByWidth = new Map<number, number>();

  batch({ page, edits }: Batch): void {
    for (const edit of edits) {
      if (edit.sure || page.settings.all) this.add(edit);
      else this.toReview++;
    }
  }

  get changes(): number {
    return Object.values(this.applied).reduce((sum, count) => sum + count);
  }

  /** The widths at which repairs were made, the most used first. */
  get widths(): number[] {
    return [...this.appliedByWidth].sort((a, b) => b[1] - a[1]).map(([width]) => width);
  }

  private add({ kind, width }: Edit): void {
    this.applied[kind]++;
    if (width > 0) this.appliedByWidth.set(width, (this.appliedByWidth.get(width) ?? 0) + 1);
  }
}
