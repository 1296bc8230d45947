/** Bytes that can also be read as Latin-1 strings, for patterns, and four at a time, for speed. */
export class ByteText {
  readonly words: DataView;

  constructor(readonly bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  slice(start: number, end: number): string {
    return this.bytes.toString('latin1', start, end);
  }

  startsWith(ascii: string, at: number): boolean {
    for (let offset = 0; offset < ascii.length; offset++) if (this.bytes[at + offset] !== ascii.charCodeAt(offset)) return false;
    return true;
  }
}
