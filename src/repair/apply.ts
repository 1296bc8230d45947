import type { Edit } from './finding.js';
import type { Batch } from './scanner.js';

export function editsToApply({ page, edits }: Batch): readonly Edit[] {
  return page.settings.all ? edits : edits.filter((edit) => edit.sure);
}

/** The batch's lines, repaired, in a buffer of their own. */
export function repairedBytes(batch: Batch): Buffer {
  const { page, from, to } = batch;
  const edits = editsToApply(batch);
  const end = page.starts[to];
  let at = page.starts[from];

  let size = end - at;
  for (const edit of edits) size += edit.replacement.length - (edit.end - edit.start);
  const output = Buffer.allocUnsafe(size);
  let written = 0;
  for (const { start, end: editEnd, replacement } of edits) {
    written += page.bytes.copy(output, written, at, start);
    for (let offset = 0; offset < replacement.length; offset++) output[written++] = replacement.charCodeAt(offset);
    at = editEnd;
  }
  page.bytes.copy(output, written, at, end);
  return output;
}
