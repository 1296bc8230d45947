import { BELL, CR, ESC, LF } from './ascii.js';

// Bounds on the look-ahead, so that an escape that never ends hides no text and costs no time.
const LONGEST_CSI = 256;
export const LONGEST_ESCAPE = 8192;

/**
 * The index just past the escape sequence whose ESC is at `start`.
 * A broken sequence ends after its introducer, and what follows counts as text.
 */
export function escapeEnd(text: string, start: number, limit: number = text.length): number {
  if (start + 1 >= limit) return start + 1;
  switch (text[start + 1]) {
    case '[':
      return csiEnd(text, start + 2, Math.min(limit, start + LONGEST_CSI));
    case ']':
    case 'P':
    case 'X':
    case '^':
    case '_':
    case 'k':
      return stringEnd(text, start + 2, Math.min(limit, start + LONGEST_ESCAPE));
    default:
      return shortEscapeEnd(text, start + 1, limit);
  }
}

function csiEnd(text: string, body: number, limit: number): number {
  let at = body;
  while (at < limit && isBetween(text, at, 0x30, 0x3f)) at++;
  // One intermediate byte at most: a space is one, and padding must not vanish into a cut-off escape.
  if (at < limit && isBetween(text, at, 0x20, 0x2f)) at++;
  return at < limit && isBetween(text, at, 0x40, 0x7e) ? at + 1 : body;
}

function stringEnd(text: string, body: number, limit: number): number {
  for (let at = body; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === BELL) return at + 1;
    if (code === ESC) return at + 1 < limit && text[at + 1] === '\\' ? at + 2 : body;
    if (code === LF || code === CR) break;
  }
  return body;
}

function shortEscapeEnd(text: string, body: number, limit: number): number {
  const final = isBetween(text, body, 0x21, 0x2f) ? body + 1 : body;
  return final < limit && isBetween(text, final, 0x30, 0x7e) ? final + 1 : body;
}

function isBetween(text: string, at: number, low: number, high: number): boolean {
  const code = text.charCodeAt(at);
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
