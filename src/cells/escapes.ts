import { BELL, CR, ESC, LF } from './ascii.js';

// Bounds on the look-ahead, so that an escape that never ends hides no text and costs no time.
const LONGEST_CSI = 256;
const LONGEST_STRING = 8192;
const BACKSLASH = 0x5c;

type Text = string | Uint8Array;
const codeAt = (text: Text, at: number): number => (typeof text === 'string' ? text.charCodeAt(at) : text[at]);

/**
 * The index just past the escape sequence whose ESC is at `start`.
 * A broken sequence ends after its introducer, and what follows counts as text.
 */
export function escapeEnd(text: Text, start: number, limit: number = text.length): number {
  if (start + 1 >= limit) return start + 1;
  switch (String.fromCharCode(codeAt(text, start + 1))) {
    case '[':
      return csiEnd(text, start + 2, Math.min(limit, start + LONGEST_CSI));
    case ']':
    case 'P':
    case 'X':
    case '^':
    case '_':
    case 'k':
      return stringEnd(text, start + 2, Math.min(limit, start + LONGEST_STRING));
    default:
      return shortEscapeEnd(text, start + 1, limit);
  }
}

function csiEnd(text: Text, body: number, limit: number): number {
  let at = body;
  while (at < limit && isBetween(text, at, 0x30, 0x3f)) at++;
  // One intermediate byte at most: a space is one, and padding must not vanish into a cut-off escape.
  if (at < limit && isBetween(text, at, 0x20, 0x2f)) at++;
  return at < limit && isBetween(text, at, 0x40, 0x7e) ? at + 1 : body;
}

function stringEnd(text: Text, body: number, limit: number): number {
  for (let at = body; at < limit; at++) {
    const code = codeAt(text, at);
    if (code === BELL) return at + 1;
    if (code === ESC) return at + 1 < limit && codeAt(text, at + 1) === BACKSLASH ? at + 2 : body;
    if (code === LF || code === CR) break;
  }
  return body;
}

function shortEscapeEnd(text: Text, body: number, limit: number): number {
  const final = isBetween(text, body, 0x21, 0x2f) ? body + 1 : body;
  return final < limit && isBetween(text, final, 0x30, 0x7e) ? final + 1 : body;
}

function isBetween(text: Text, at: number, low: number, high: number): boolean {
  const code = codeAt(text, at);
  return code >= low && code <= high;
}

/** The text with every escape sequence taken out. */
export function withoutEscapes(text: string): string {
  let plain = '';
  let from = 0;
  for (let at = text.indexOf('\x1b'); at >= 0; at = text.indexOf('\x1b', from)) {
    plain += text.slice(from, at);
    from = escapeEnd(text, at);
  }
  return from === 0 ? text : plain + text.slice(from);
}

/** The escape sequences of the text, with all else taken out. */
export function onlyEscapes(text: string): string {
  let escapes = '';
  for (let at = text.indexOf('\x1b'), end; at >= 0; at = text.indexOf('\x1b', end)) {
    end = escapeEnd(text, at);
    escapes += text.slice(at, end);
  }
  return escapes;
}
