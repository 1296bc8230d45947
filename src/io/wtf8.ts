import { isUtf8 } from 'node:buffer';

// UTF-8, extended so that half a surrogate pair survives the round trip.

const LONE_SURROGATE = /(\p{Surrogate})/u;

export function toWtf8(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  return Buffer.concat(
    text
      .split(LONE_SURROGATE)
      .map((piece, index) => (index % 2 ? surrogateBytes(piece.charCodeAt(0)) : Buffer.from(piece))),
  );
}

function surrogateBytes(unit: number): Buffer {
  return Buffer.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
}

export function fromWtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let text = '';
  let from = 0;
  for (let at = bytes.indexOf(0xed); at >= 0; at = bytes.indexOf(0xed, at + 1)) {
    if (bytes[at + 1] < 0xa0) continue;
    text +=
      bytes.toString('utf8', from, at) +
      String.fromCharCode(0xd000 | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f));
    from = at + 3;
  }
  return text + bytes.toString('utf8', from);
}
