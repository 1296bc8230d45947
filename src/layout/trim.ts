import { checkedText } from '../base/checks.js';
import { onlyEscapes, withoutEscapes } from '../cells/escapes.js';
import { isWhitespace } from './graphemes.js';
import { metricsOf } from './metrics.js';
import { Walker } from './walker.js';

// Each of these looks through escapes, and keeps them all.

const walkerOn = (text: string): Walker => new Walker(checkedText(text), metricsOf({}));
const cutAt = (text: string, end: number): string => text.slice(0, end) + onlyEscapes(text.slice(end));

export function trimStart(text: string): string {
  const { at } = walkerOn(text).takeWhile(({ grapheme }) => isWhitespace(grapheme));
  return onlyEscapes(text.slice(0, at)) + text.slice(at);
}

export function trimEnd(text: string): string {
  let end = 0;
  for (const walker = walkerOn(text); walker.peek(); walker.take())
    if (!isWhitespace(walker.grapheme)) end = walker.end;
  return cutAt(text, end);
}

export const trim = (text: string): string => trimEnd(trimStart(text));

/** Removes the suffix once, if the visible text ends in it. */
export function trimSuffix(text: string, suffix: string): string {
  const visible = withoutEscapes(checkedText(text));
  if (!visible.endsWith(checkedText(suffix, 'the suffix'))) return text;
  let left = visible.length - suffix.length;
  const walker = walkerOn(text);
  for (; left > 0 && walker.peek(); walker.take()) left -= walker.end - walker.start;
  // Below zero, the suffix is only part of a grapheme.
  return left === 0 ? cutAt(text, walker.at) : text;
}
