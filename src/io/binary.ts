import { Transcoder } from './transcoder.js';

const SAMPLE = 8192;
/** Controls that text and terminal logs do not use. */
const FOREIGN = /[\x01-\x06\x10-\x1a\x1c-\x1f]/g;

/** Judges a file by its first bytes. A NUL alone proves nothing: UTF-16 and logs from `script` have them. */
export function looksBinary(head: Buffer, encoding: string | undefined): boolean {
  const sample = new Transcoder(encoding).decode(head.subarray(0, SAMPLE), true).toString('latin1');
  const share = (pattern: RegExp): number => (sample.match(pattern)?.length ?? 0) / sample.length;
  const nuls = share(/\0/g);
  return nuls > 0.3 || share(FOREIGN) > (nuls > 0 ? 0.005 : 0.05);
}
