import { enlarged } from '../base/buffers.js';
import type { Edit } from '../page/finding.js';
import type { Batch } from './scanner.js';

export function editsToApply({ page, edits }: Batch): readonly Edit[] {
  return page.settings.all ? edits : edits.filter((edit) => edit.sure);
}

/** Tells which bytes each batch in turn stands for. A join at its end takes the next line's first blanks with it. */
export class Extents {
  private overhang = 0;

  of({ page, from, to }: Batch, applied: readonly Edit[]): { start: number; end: number } {
    const start = page.starts[from] + this.overhang;
    this.overhang = Math.max(0, (applied.at(-1)?.end ?? 0) - page.starts[to]);
    return { start, end: page.starts[to] + this.overhang };
  }
}

/** Collects repaired batches in a buffer that it reuses, since fresh memory costs more than the copying. */
export class Repairer {
  private buffer = Buffer.alloc(0);
  private length = 0;
  private readonly extents = new Extents();

  add(batch: Batch): void {
    const edits = editsToApply(batch);
    const source = this.extents.of(batch, edits);
    // The source goes in far enough along that the result never overtakes it.
    let at = this.length;
    for (const { start, end, replacement } of edits) at += Math.max(0, replacement.length - (end - start));
    const shift = at - source.start;
    const sourceEnd = source.end + shift;
    if (this.buffer.length < sourceEnd) this.buffer = enlarged(this.buffer, this.length, sourceEnd);
    const { buffer } = this;
    batch.page.bytes.copy(buffer, at, source.start, source.end);

    let written = this.length;
    for (const { start, end, replacement } of edits) {
      buffer.copyWithin(written, at, start + shift);
      written += start + shift - at;
      for (let offset = 0; offset < replacement.length; offset++) buffer[written++] = replacement.charCodeAt(offset);
      at = end + shift;
    }
    if (written < at) buffer.copyWithin(written, at, sourceEnd);
    this.length = written + sourceEnd - at;
  }

  /** All that was added since the last call. It is valid until more is added. */
  take(): Buffer {
    const repaired = this.buffer.subarray(0, this.length);
    this.length = 0;
    return repaired;
  }
}
