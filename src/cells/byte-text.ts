/** V8 maps fresh memory for each string much larger than this, which costs more than scanning it. */
const BLOCK_BYTES = 32 * 1024;

/** Bytes that can also be read as Latin-1 strings, for patterns and fast searches, and four at a time. */
export class ByteText {
  readonly words: DataView;

  constructor(readonly bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  slice(start: number, end: number): string {
    return this.bytes.toString('latin1', start, end);
  }

  /** The bytes from `start` to `end` as consecutive strings, each with its offset. */
  *blocks(start: number, end: number, overlap = 0): Generator<[offset: number, block: string]> {
    for (let at = start; at < end; at += BLOCK_BYTES) yield [at, this.slice(at, Math.min(end, at + BLOCK_BYTES + overlap))];
  }

  startsWith(ascii: string, at: number): boolean {
    for (let offset = 0; offset < ascii.length; offset++) if (this.bytes[at + offset] !== ascii.charCodeAt(offset)) return false;
    return true;
  }

  /** Where a global pattern matches between `start` and `end`. No match may be longer than `longest`. */
  *search(pattern: RegExp, longest: number, start: number, end: number): Generator<number> {
    for (const [offset, block] of this.blocks(start, end, longest)) {
      for (const { index } of block.matchAll(pattern)) if (index < BLOCK_BYTES) yield offset + index;
    }
  }
}
