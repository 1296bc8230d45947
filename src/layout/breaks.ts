import type { LineBreaker } from 'linebreak';
import { checkedText } from '../base/checks.js';
import { SPACE, TAB } from '../cells/ascii.js';
import { escapeEnd, withoutEscapes } from '../cells/escapes.js';
import { isHardBreak } from './hard-breaks.js';

/**
 * Where a row may end:
 * - `anywhere`: between any two graphemes
 * - `word`: anywhere but inside a run of letters and digits
 * - `space`: anywhere but inside a run of non-blanks
 * - `unicode`: where UAX #14 allows it
 * - `{ after }`: as `space`, and also after any of these characters
 *
 * For `word` and `space`, Chinese and Japanese characters are words by themselves.
 */
export type Boundary = (typeof BOUNDARIES)[number] | { readonly after: string };
export const BOUNDARIES = ['anywhere', 'word', 'space', 'unicode'] as const;

/** Whether a row may end between two graphemes, given their first code points and the index of the second. */
export type BreakRule = (before: number, after: number, at: number) => boolean;

export interface LineBreak {
  /** The index at which the next row would start. */
  index: number;
  /** The text before it ends in a line end. */
  isRequired: boolean;
}

/** The places where Unicode's line breaking algorithm (UAX #14) lets a row end. The text's end is the last. */
export const lineBreaks = (text: string): Generator<LineBreak> => unicodeBreaks(checkedText(text));

function* unicodeBreaks(text: string): Generator<LineBreak> {
  // Loaded on first use, since it unpacks its tables.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const breaker = new (require('linebreak') as { LineBreaker: typeof LineBreaker }).LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) {
    yield { index: found.position, isRequired: isHardBreak(text.charCodeAt(found.position - 1)) };
  }
}

/** Remembers a pattern's answer for each code point. */
function codePointTest(pattern: RegExp): (code: number) => boolean {
  const answers: boolean[] = [];
  return (code) => (answers[code] ??= pattern.test(String.fromCodePoint(code)));
}

/** No-break spaces are not blanks: they hold their neighbours together. */
export const isBlank = (code: number): boolean =>
  code === SPACE || code === TAB || (code >= 0x1680 && isOtherBlank(code));
const isOtherBlank = codePointTest(/[\u1680\u2000-\u2006\u2008-\u200b\u205f\u3000]/);
export const isIdeographic = codePointTest(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3001-\u30ff\uff01-\uff9f]/u);
const isWordLike = codePointTest(/[\p{L}\p{N}_\xa0\u2007\u202f\u2060]/u);
export const isInWord = (code: number): boolean => isWordLike(code) && !isIdeographic(code);
const isInRun = (code: number): boolean => !isBlank(code) && !isIdeographic(code);
const isBetweenRuns = (before: number, after: number): boolean => !isInRun(before) || !isInRun(after);
export const hasNoBreakMark = (text: string): boolean => /[\xa0\u2007\u202f\u2060]/.test(text);

export function breakRuleFor(boundary: Boundary, line: string): BreakRule {
  switch (boundary) {
    case 'anywhere':
      return () => true;
    case 'word':
      return (before, after) => !isInWord(before) || !isInWord(after);
    case 'space':
      return isBetweenRuns;
    case 'unicode': {
      let marks: Uint8Array | undefined;
      return (_before, _after, at) => (marks ??= unicodeMarks(line))[at] === 1;
    }
    default:
      return (before, after) => isBetweenRuns(before, after) || boundary.after.includes(String.fromCodePoint(before));
  }
}

/** Marks each grapheme that a row may start with. The algorithm must not see the escapes. */
function unicodeMarks(line: string): Uint8Array {
  const marks = new Uint8Array(line.length + 1);
  let hidden = 0;
  let escape = line.indexOf('\x1b');
  for (const { index } of unicodeBreaks(withoutEscapes(line))) {
    while (escape >= 0 && escape <= index + hidden) {
      const end = escapeEnd(line, escape);
      hidden += end - escape;
      escape = line.indexOf('\x1b', end);
    }
    marks[index + hidden] = 1;
  }
  return marks;
}

// The characters that Japanese typesetting (JLREQ) keeps off the edges of a row, with the signs that go with a number.
export const mustNotStartRow = codePointTest(
  /[\p{Zs}\p{Pe}\p{Pf}%％‰°′″℃¢￠㏋ℓ!?,.:;‐–〜゠‼⁇⁈⁉！？・：；。．、，ヽヾゝゞ々〻ーぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶㇰ-ㇿ]/u,
);
export const mustNotEndRow = codePointTest(/[\p{Ps}\p{Pi}$＄¥￥£￡€#＃№]/u);
