import { CR, LF } from '../cells/ascii.js';
import { charsetOf } from '../cells/charsets.js';
import { usualEndingOf } from '../cells/line-ends.js';
import { refuseIfTooLong } from '../base/checks.js';
import { TextCodec } from './text-codec.js';
import { Transcoder } from './transcoder.js';
import { fromWtf8, toWtf8 } from './wtf8.js';

export interface LineRewriter {
  /** A lone CR is part of a line, even in a file that has no other line end. */
  readonly takesReturns?: boolean;
  /** What to write for a line. `ending` is empty at the end of the input, and `newline` is then the last one seen. */
  line(line: string, ending: string, newline: string): string;
  /** What was held back. */
  end?(): string;
}

/** Rewrites a file line by line as strings, and writes it back in its own encoding. */
export class LineFilter {
  private readonly transcoder: Transcoder;
  private readonly codec: TextCodec;
  private readonly held: Buffer[] = [];
  private heldBytes = 0;
  private usualEnding: string | undefined;
  private newline = '';
  private isMarkWritten = false;

  constructor(
    encoding: string | undefined,
    private readonly rewriter: LineRewriter,
    private readonly output: (bytes: Buffer) => void,
  ) {
    this.transcoder = new Transcoder(encoding);
    this.codec = new TextCodec(charsetOf(encoding));
  }

  /** The chunk may be reused once this returns. */
  write(chunk: Buffer): void {
    this.take(this.transcoder.decode(chunk, false), false);
  }

  pause(): void {
    this.take(this.transcoder.decodeHeld(), false);
  }

  end(): void {
    this.take(this.transcoder.decode(Buffer.alloc(0), true), true);
    this.emit(this.rewriter.end?.() ?? '');
    if (this.transcoder.leftover.length > 0) this.output(this.transcoder.leftover);
  }

  private take(chunk: Buffer, isLast: boolean): void {
    const bytes = this.usualEnding === undefined ? Buffer.concat([...this.release(), chunk]) : chunk;
    this.usualEnding ??= usualEndingOf(bytes, isLast);
    if (this.usualEnding === '\r' && this.rewriter.takesReturns) this.usualEnding = '\n';
    const complete = isLast ? bytes.length : this.usualEnding === undefined ? 0 : this.afterLastLine(bytes);
    if (complete > 0 || isLast) this.rewrite(Buffer.concat([...this.release(), bytes.subarray(0, complete)]));
    this.held.push(Buffer.from(bytes.subarray(complete)));
    refuseIfTooLong((this.heldBytes += bytes.length - complete));
  }

  private afterLastLine(bytes: Buffer): number {
    // A CR at the very end may be half of a CRLF.
    return 1 + Math.max(bytes.lastIndexOf(LF), this.usualEnding === '\r' ? bytes.subarray(0, -1).lastIndexOf(CR) : -1);
  }

  private release(): Buffer[] {
    this.heldBytes = 0;
    return this.held.splice(0);
  }

  private rewrite(bytes: Buffer): void {
    let rewritten = '';
    for (const [line, ending] of linesOf(this.decode(bytes), this.usualEnding === '\r')) {
      refuseIfTooLong(line.length);
      this.newline = ending || this.newline || (this.usualEnding ?? '\n');
      rewritten += this.rewriter.line(line, ending, this.newline);
    }
    this.emit(rewritten);
  }

  private decode(bytes: Buffer): string {
    const { codec } = this;
    if (this.transcoder.isUtf16) return fromWtf8(bytes);
    if (codec.isPlain(bytes)) return codec.decode(bytes);
    return bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => codec.decode(Buffer.from(line, 'latin1')));
  }

  private emit(text: string): void {
    const { transcoder } = this;
    if (!this.isMarkWritten && transcoder.byteOrderMark.length > 0) this.output(transcoder.byteOrderMark);
    this.isMarkWritten = true;
    if (text !== '') this.output(transcoder.encode(transcoder.isUtf16 ? toWtf8(text) : this.codec.encode(text)));
  }
}

function* linesOf(text: string, crEndsLine: boolean): Generator<[line: string, ending: string]> {
  let start = 0;
  for (const { 0: ending, index } of text.matchAll(crEndsLine ? /\r\n?|\n/g : /\r{0,2}\n/g)) {
    yield [text.slice(start, index), ending];
    start = index + ending.length;
  }
  if (start < text.length) yield [text.slice(start), ''];
}
