import { escapeEnd, LONGEST_ESCAPE } from './escapes.js';

const BLOCK_BITS = 16;
const BLOCK_BYTES = 1 << BLOCK_BITS;

/**
 * Bytes that can also be read as Latin-1 strings, for patterns and fast searches.
 * The strings are kept in blocks: V8 maps fresh memory for each large string, which costs more than the scan.
 */
export class ByteText {
  private readonly blocks: string[] = [];

  constructor(readonly bytes: Buffer) {
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES) this.blocks.push(bytes.toString('latin1', at, at + BLOCK_BYTES));
  }

  slice(from: number, end: number): string {
    const start = Math.max(0, from);
    if (start >= end) return '';
    const block = start >> BLOCK_BITS;
    if (block !== (end - 1) >> BLOCK_BITS) return this.bytes.toString('latin1', start, end);
    return this.blocks[block].slice(start % BLOCK_BYTES, end - block * BLOCK_BYTES);
  }

  startsWith(ascii: string, at: number): boolean {
    for (let offset = 0; offset < ascii.length; offset++) if (this.bytes[at + offset] !== ascii.charCodeAt(offset)) return false;
    return true;
  }

  /** Where the next such character is, or the text's length. */
  find(character: string, from: number): number {
    for (let block = from >> BLOCK_BITS, offset = from % BLOCK_BYTES; block < this.blocks.length; block++, offset = 0) {
      const found = this.blocks[block].indexOf(character, offset);
      if (found >= 0) return block * BLOCK_BYTES + found;
    }
    return this.bytes.length;
  }

  /** Where a global pattern matches between `start` and `end`. No match may be longer than `longest`. */
  *search(pattern: RegExp, longest: number, start: number, end: number): Generator<number> {
    for (let at = start; at < end; at += BLOCK_BYTES) {
      for (const { index } of this.slice(at, Math.min(end, at + BLOCK_BYTES + longest)).matchAll(pattern)) {
        if (index < BLOCK_BYTES) yield at + index;
      }
    }
  }

  escapeEnd(at: number, end: number): number {
    return at + escapeEnd(this.slice(at, Math.min(end, at + LONGEST_ESCAPE)), 0);
  }
}
