import { CR, LF } from '../cells/ascii.js';
import { type Form, recognise } from './unicode-form.js';
import { fromWtf8, toWtf8 } from './wtf8.js';

const EMPTY: Buffer = Buffer.alloc(0);

/**
 * Turns a file's bytes into bytes in which ASCII stands for itself, and back, without loss.
 * The file is `byteOrderMark`, then `encode` of all that `decode` gave, then `leftover`.
 */
export class Transcoder {
  byteOrderMark = EMPTY;
  private form: Form | undefined;
  private held = EMPTY;

  /** `encoding` is a standard name, or nothing to go by the file's first bytes. */
  constructor(private readonly encoding: string | undefined) {}

  /** After the last chunk: the odd byte of a UTF-16 file that was cut short. */
  get leftover(): Buffer {
    return this.held;
  }

  get isUtf16(): boolean {
    return this.form !== 'bytes';
  }

  /** The input has paused. If a line is held for want of bytes to tell the encoding by, it is given up. */
  decodeHeld(): Buffer {
    const hasLine = this.held.includes(LF) || this.held.includes(CR);
    return this.form === undefined && hasLine ? this.decode(EMPTY, false, false) : EMPTY;
  }

  decode(chunk: Buffer, isLast: boolean, mayWait = !isLast): Buffer {
    let bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    this.held = EMPTY;
    if (this.form === undefined) {
      const recognised = recognise(bytes, this.encoding, mayWait);
      if (!recognised) return this.hold(bytes, 0);
      this.form = recognised.form;
      this.byteOrderMark = recognised.byteOrderMark;
      bytes = bytes.subarray(this.byteOrderMark.length);
    }
    if (this.form === 'bytes') return bytes;

    let whole = bytes.length & ~1;
    const isBigEndian = this.form === 'utf-16be';
    const endsInHighSurrogate = whole > 0 && (bytes[whole - (isBigEndian ? 2 : 1)] & 0xfc) === 0xd8;
    if (endsInHighSurrogate && !isLast) whole -= 2;
    const units = this.hold(bytes, whole);
    return toWtf8((isBigEndian ? Buffer.from(units).swap16() : units).toString('utf16le'));
  }

  /** `bytes` must hold whole characters. */
  encode(bytes: Buffer): Buffer {
    if (this.form === 'bytes') return bytes;
    const units = Buffer.from(fromWtf8(bytes), 'utf16le');
    return this.form === 'utf-16be' ? units.swap16() : units;
  }

  /** Keeps a copy of the bytes from `cut` on, since the caller may reuse its chunk. */
  private hold(bytes: Buffer, cut: number): Buffer {
    this.held = Buffer.from(bytes.subarray(cut));
    return bytes.subarray(0, cut);
  }
}
