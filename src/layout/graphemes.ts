import { checkedText } from '../base/checks.js';
import { CR, LF } from '../cells/ascii.js';

const FIRST_WINDOW = 16;
const ALONE = 1;
const JOINING = 2;

let segmenter: Intl.Segmenter | undefined;
const kinds = new Uint8Array(0x110000);

function firstClusterLength(text: string): number {
  return (segmenter ??= new Intl.Segmenter('en')).segment(text).containing(0)?.segment.length ?? 0;
}

/** Between two such code points there is always a boundary, so the slow segmenter need not be asked. */
function standsAlone(codePoint: number): boolean {
  if (codePoint < 0x300) return codePoint !== CR;
  if (kinds[codePoint] === 0) {
    const character = String.fromCodePoint(codePoint);
    kinds[codePoint] = firstClusterLength(character + character) === character.length ? ALONE : JOINING;
  }
  return kinds[codePoint] === ALONE;
}

export const unitsOf = (codePoint: number): number => (codePoint > 0xffff ? 2 : 1);

/** The end of the grapheme cluster that starts at `start`. */
export function graphemeEnd(text: string, start: number): number {
  const codePoint = text.codePointAt(start) ?? LF;
  const next = start + unitsOf(codePoint);
  if (standsAlone(codePoint) && standsAlone(text.codePointAt(next) ?? LF)) return next;
  // The segmenter takes time in proportion to all that it is given.
  for (let window = FIRST_WINDOW; ; window *= 4) {
    const length = firstClusterLength(text.slice(start, start + window));
    if (length < window - 1) return start + length;
  }
}

/** The characters of the text as a reader sees them (UAX #29). */
export const graphemes = (text: string): Generator<string> => forwards(checkedText(text));
/** The same, from the last to the first. */
export const graphemesReversed = (text: string): Generator<string> => backwards(checkedText(text));

function* forwards(text: string): Generator<string> {
  for (let at = 0; at < text.length;) {
    const start = at;
    at = graphemeEnd(text, start);
    yield text.slice(start, at);
  }
}

function* backwards(text: string): Generator<string> {
  for (let end = text.length; end > 0;) {
    let start = previousStart(text, end);
    while (start > 0 && !isSureBoundary(text, start)) start = previousStart(text, start);
    yield* [...forwards(text.slice(start, end))].reverse();
    end = start;
  }
}

const previousStart = (text: string, end: number): number => end - unitsOf(text.codePointAt(end - 2) ?? LF);
const isSureBoundary = (text: string, at: number): boolean =>
  [previousStart(text, at), at].every((start) => standsAlone(text.codePointAt(start) ?? LF));

/** Whether the grapheme is drawn as an emoji. Flags and keycaps are; a bare digit or © is not. */
export const isEmoji = (grapheme: string): boolean =>
  /^(?:\p{Emoji_Presentation}(?!\ufe0e)|\p{Emoji}(?:\ufe0f|\u20e3|\u200d\p{ExtPict}|\p{EMod}))/u.test(
    checkedText(grapheme),
  );
/** Whether the grapheme is a pair of regional indicators, or a tagged flag such as Scotland's. */
export const isFlag = (grapheme: string): boolean =>
  /^(?:\p{RI}{2}|\u{1f3f4}[\u{e0020}-\u{e007f}]+)/u.test(checkedText(grapheme));
export const isWhitespace = (text: string): boolean => /^\p{White_Space}+$/u.test(checkedText(text));
export const hasNewline = (text: string): boolean => checkedText(text).includes('\n');
