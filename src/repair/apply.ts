import type { Edit } from './finding.js';
import type { Batch } from './scanner.js';

const SPARE_BYTES = 16 * 1024;

export function editsToApply({ page, edits }: Batch): readonly Edit[] {
  return page.settings.all ? edits : edits.filter((edit) => edit.sure);
}

/** Applies edits in a buffer that it reuses, since fresh memory costs more than the copying. */
export class Repairer {
  private buffer = Buffer.alloc(0);

  /** The batch's lines, repaired. They are valid for as long as the batch is. */
  repair(batch: Batch): Buffer {
    const { page, from, to } = batch;
    const edits = editsToApply(batch);
    const source = page.bytes.subarray(page.starts[from], page.starts[to]);
    if (edits.length === 0) return source;

    // The source goes in after enough room that the result never overtakes it.
    let room = 0;
    for (const { start, end, replacement } of edits) room += Math.max(0, replacement.length - (end - start));
    if (this.buffer.length < room + source.length) this.buffer = Buffer.allocUnsafeSlow(room + source.length + SPARE_BYTES);
    const { buffer } = this;
    buffer.set(source, room);
    const shift = room - page.starts[from];
    let at = room;
    let written = 0;
    for (const { start, end, replacement } of edits) {
      buffer.copyWithin(written, at, start + shift);
      written += start + shift - at;
      for (let offset = 0; offset < replacement.length; offset++) buffer[written++] = replacement.charCodeAt(offset);
      at = end + shift;
    }
    buffer.copyWithin(written, at, room + source.length);
    return buffer.subarray(0, written + room + source.length - at);
  }
}
