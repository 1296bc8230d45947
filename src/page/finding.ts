import { escapeEnd } from '../cells/escapes.js';

/** What a program draws beside its text. A `mark` opens a message, and a `number` is a line's. */
export type DecorationKind = 'frame' | 'bar' | 'mark' | 'scrollbar' | 'number' | 'pane' | 'wrap-mark';
export type FindingKind = 'break' | 'trailing' | 'join' | 'gutter' | 'nbsp' | DecorationKind;
export type Confidence = 'sure' | 'possible';

/** A place where the text needs repair. Every front end shows or applies this one value. */
export interface Finding {
  /** Counted from 1. */
  line: number;
  /** The byte at which `blanks` starts, counted from 1. */
  column: number;
  /** The display cell at which `blanks` starts, counted from 1. */
  displayColumn: number;
  /** The text to replace: blanks or decoration, with any escapes among them. It may hold a line end. */
  blanks: string;
  replacement: string;
  kind: FindingKind;
  /** The width under which the place was found, or 0 if it takes none to find it and none was given. */
  width: number;
  confidence: Confidence;
  /** The chance, from 0 to 1, that this very edit is right. An exact pattern has 1 if it is sure, and 0.5 if not. */
  probability: number;
  reasons: string[];
  /** One line for a person: what was found, where and why. */
  message: string;
  /** Shared by the findings that a review shows as one: those of one gutter, piece of decoration or block of no-break spaces. */
  group?: number;
}

/** A finding while it is still tied to the bytes of a page, and before it is put into words. */
export interface Edit {
  readonly kind: FindingKind;
  readonly sure: boolean;
  /** A model's estimate. An exact pattern has none. */
  readonly probability?: number;
  readonly width: number;
  /** The index of its line in the page. */
  readonly index: number;
  readonly start: number;
  /** It may lie in the next line, and so past the lines delivered. */
  readonly end: number;
  /** Bytes, as a Latin-1 string. */
  readonly replacement: string;
  /** Cells from the line's start to `start`. */
  readonly startColumn: number;
  /** Cells from the line's start to the edge of the window. */
  readonly boundary: number;
  readonly reasons: () => string[];
  readonly group?: number;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The escapes and NULs among the blanks. */
export function nonBlanks(text: string): string {
  let kept = '';
  for (let at = 0; at < text.length;) {
    const next = text[at] === '\x1b' ? escapeEnd(text, at) : at + 1;
    if (text[at] === '\x1b' || text[at] === '\0') kept += text.slice(at, next);
    at = next;
  }
  return kept;
}
