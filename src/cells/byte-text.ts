interface Latin1Slicer {
  latin1Slice(start: number, end: number): string;
}

/** Bytes that can also be read as Latin-1 strings, for patterns, and four at a time, for speed. */
export class ByteText {
  readonly words: DataView;

  constructor(readonly bytes: Buffer) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  slice(start: number, end: number): string {
    const from = Math.min(Math.max(0, start), this.bytes.length);
    // What `toString` calls, once it has spent as long again on its arguments.
    return (this.bytes as Buffer & Latin1Slicer).latin1Slice(from, Math.max(from, Math.min(end, this.bytes.length)));
  }

  startsWith(ascii: string, at: number): boolean {
    for (let offset = 0; offset < ascii.length; offset++)
      if (this.bytes[at + offset] !== ascii.charCodeAt(offset)) return false;
    return true;
  }
}
