import { enlarged } from '../base/buffers.js';
import type { Edit } from '../page/finding.js';
import type { Batch } from './scanner.js';

export function editsToApply({ page, edits }: Batch): readonly Edit[] {
  return page.settings.all ? edits : edits.filter((edit) => edit.sure);
}

/** Collects repaired batches in a buffer that it reuses, since fresh memory costs more than the copying. */
export class Repairer {
  private buffer = Buffer.alloc(0);
  private length = 0;

  add(batch: Batch): void {
    const { page, from, to } = batch;
    const edits = editsToApply(batch);
    // The source goes in far enough along that the result never overtakes it.
    let at = this.length;
    for (const { start, end, replacement } of edits) at += Math.max(0, replacement.length - (end - start));
    const shift = at - page.starts[from];
    const sourceEnd = page.starts[to] + shift;
    if (this.buffer.length < sourceEnd) this.buffer = enlarged(this.buffer, this.length, sourceEnd);
    const { buffer } = this;
    page.bytes.copy(buffer, at, page.starts[from], page.starts[to]);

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
