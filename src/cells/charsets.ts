import { UnpadError } from '../base/errors.js';
import { SPACE } from './ascii.js';
import { INVALID, NO_BREAK_SPACE } from './code-points.js';

/** Reads the characters of an encoding in which ASCII blanks and line ends stand for themselves. */
export interface Charset {
  /** The character whose first byte, 0x80 or above, is at `at`: see `codePointOf` and `sizeOf`. */
  read(bytes: Uint8Array, at: number, end: number): number;
}

export const codePointOf = (character: number): number => character >> 3;
export const sizeOf = (character: number): number => character & 7;
const pack = (codePoint: number, size: number): number => (codePoint << 3) | size;
const INVALID_BYTE = pack(INVALID, 1);

const isContinuation = (byte: number): boolean => (byte & 0xc0) === 0x80;

function readUtf8(bytes: Uint8Array, at: number, end: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || at + 1 >= end || !isContinuation(bytes[at + 1])) return INVALID_BYTE;
  const second = bytes[at + 1] & 0x3f;
  if (lead < 0xe0) return pack(((lead & 0x1f) << 6) | second, 2);
  if (at + 2 >= end || !isContinuation(bytes[at + 2])) return INVALID_BYTE;
  const third = bytes[at + 2] & 0x3f;
  if (lead < 0xf0) {
    const codePoint = ((lead & 0x0f) << 12) | (second << 6) | third;
    return codePoint < 0x800 || (codePoint & 0xf800) === 0xd800 ? INVALID_BYTE : pack(codePoint, 3);
  }
  if (lead > 0xf4 || at + 3 >= end || !isContinuation(bytes[at + 3])) return INVALID_BYTE;
  const codePoint = ((lead & 0x07) << 18) | (second << 12) | (third << 6) | (bytes[at + 3] & 0x3f);
  return codePoint < 0x10000 || codePoint >= INVALID ? INVALID_BYTE : pack(codePoint, 4);
}

export const utf8: Charset = { read: readUtf8 };

/**
 * Any legacy code page. They give a cell to each byte: the double-byte ones spend two bytes on a wide character.
 * 0xA0 is a no-break space in some and half a character in others, so only a run of them counts as blank.
 */
const unknownCodePage: Charset = {
  read(bytes, at, end) {
    if (bytes[at] !== NO_BREAK_SPACE) return INVALID_BYTE;
    const is = (offset: number, byte: number): boolean => at + offset < end && bytes[at + offset] === byte;
    const nbsp = (offset: number): boolean => is(offset, NO_BREAK_SPACE);
    const inRun = (nbsp(-2) && nbsp(-1)) || (nbsp(-1) && nbsp(1)) || (nbsp(1) && nbsp(2));
    const alternates = is(-1, SPACE) && is(1, SPACE) && (nbsp(-2) || nbsp(2));
    return inRun || alternates ? pack(NO_BREAK_SPACE, 1) : INVALID_BYTE;
  },
};

/** Tells a code page, whose bytes form UTF-8 only by chance, from UTF-8 with a few stray bytes. */
export function guessCharset(bytes: Uint8Array, start: number, end: number): Charset {
  let validOverInvalid = 0;
  for (let at = start; at < end; at++) {
    let pairs = 0;
    let invalid = 0;
    while (at < end && bytes[at] >= 0x80) {
      const character = utf8.read(bytes, at, end);
      if (character === INVALID_BYTE) invalid++;
      else if (sizeOf(character) > 2) validOverInvalid += sizeOf(character);
      else if (!isChanceSequence(codePointOf(character))) pairs++;
      at += sizeOf(character);
    }
    // Valid pairs in the same word as invalid bytes prove little.
    validOverInvalid += pairs * (invalid > 0 ? 0.5 : 2) - invalid;
  }
  return validOverInvalid < 0 ? unknownCodePage : utf8;
}

/** Double-byte text often reads as two-byte UTF-8 in scripts other than Latin, Greek and Cyrillic. */
function isChanceSequence(codePoint: number): boolean {
  return (codePoint >= 0x180 && codePoint < 0x390) || (codePoint >= 0x460 && codePoint < 0x800);
}

/** The WHATWG name for an encoding's label, or nothing for `auto`. */
export function standardEncodingName(label: string = 'auto'): string | undefined {
  if (label === 'auto') return undefined;
  const known = label
    .toLowerCase()
    .replace(/^cp932$/, 'shift_jis')
    .replace(/^cp936$/, 'gbk')
    .replace(/^utf16/, 'utf-16');
  let name: string;
  try {
    name = new TextDecoder(known).encoding;
  } catch {
    throw new UnpadError(`unknown encoding '${label}'; try utf-8, utf-16le, windows-1252, shift_jis or gbk`);
  }
  if (name === 'iso-2022-jp') throw new UnpadError('iso-2022-jp is not supported; convert the file with iconv first');
  return name;
}

/** UTF-16 has no charset of its own, since it is read through UTF-8. */
export function charsetOf(name: string | undefined): Charset | undefined {
  if (name === undefined) return undefined;
  return name.startsWith('utf-') ? utf8 : codePage(name);
}

/** Text for reading, not for writing back: a byte that is no character becomes U+FFFD. */
export function decodeWith(charset: Charset, bytes: Buffer, start: number, end: number): string {
  if (charset === utf8) return bytes.toString('utf8', start, end);
  let text = '';
  for (let at = start; at < end;) {
    const character = bytes[at] < 0x80 ? pack(bytes[at], 1) : charset.read(bytes, at, end);
    text += codePointOf(character) === INVALID ? '\ufffd' : String.fromCodePoint(codePointOf(character));
    at += sizeOf(character);
  }
  return text;
}

function codePage(name: string): Charset {
  const decoder = new TextDecoder(name);
  const decoded = new Map<number, number>();

  return {
    read(bytes, at, end) {
      for (let size = 1, key = 0; size <= 4 && at + size <= end; size++) {
        if (bytes[at + size - 1] <= SPACE) break;
        key = key * 256 + bytes[at + size - 1];
        let codePoint = decoded.get(key);
        if (codePoint === undefined) {
          const text = decoder.decode(bytes.subarray(at, at + size));
          codePoint = [...text].length === 1 && text !== '\ufffd' ? (text.codePointAt(0) ?? INVALID) : INVALID;
          // Broken input could otherwise fill the table with every four-byte string.
          if (size <= 2 || codePoint !== INVALID) decoded.set(key, codePoint);
        }
        // Node reads Windows-1252's printable 0x80 to 0x9F as controls.
        if (codePoint !== INVALID) return codePoint < 0xa0 ? pack(INVALID, size) : pack(codePoint, size);
      }
      return INVALID_BYTE;
    },
  };
}
