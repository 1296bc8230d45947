import { fromWtf8, toWtf8 } from './wtf8.js';

/** `bytes` is UTF-8 or a code page, which pass through as they are. */
type Form = 'bytes' | 'utf-16le' | 'utf-16be';

const EMPTY: Buffer = Buffer.alloc(0);
const SAMPLE = 256;
const MARKS: readonly (readonly [Form, Buffer])[] = [
  ['bytes', Buffer.of(0xef, 0xbb, 0xbf)],
  ['utf-16le', Buffer.of(0xff, 0xfe)],
  ['utf-16be', Buffer.of(0xfe, 0xff)],
];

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

  decode(chunk: Buffer, isLast: boolean): Buffer {
    let bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    this.held = EMPTY;
    if (this.form === undefined) {
      if (bytes.length < SAMPLE && !isLast) return this.hold(bytes, 0);
      this.form = this.recognise(bytes);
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

  private recognise(bytes: Buffer): Form {
    const mayBeUnicode = this.encoding === undefined || this.encoding.startsWith('utf-');
    for (const [form, mark] of mayBeUnicode ? MARKS : []) {
      if (!mark.equals(bytes.subarray(0, mark.length)) || (this.encoding === 'utf-8' && form !== 'bytes')) continue;
      this.byteOrderMark = mark;
      return form;
    }
    if (this.encoding === undefined) return formByZeroBytes(bytes.subarray(0, SAMPLE));
    return this.encoding === 'utf-16le' || this.encoding === 'utf-16be' ? this.encoding : 'bytes';
  }
}

/** Unmarked UTF-16 shows in its ASCII characters: every other byte is zero. */
function formByZeroBytes(sample: Buffer): Form {
  const zeros = [0, 0];
  sample.forEach((byte, at) => {
    if (byte === 0) zeros[at % 2]++;
  });
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(4, sample.length / 5) || 8 * Math.min(even, odd) > Math.max(even, odd))
    return 'bytes';
  return odd > even ? 'utf-16le' : 'utf-16be';
}
