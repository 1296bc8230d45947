// Signs from the characters on each side of the gap.

import { LF } from '../../cells/ascii.js';
import { kinds, pair, type Sign } from '../../model/signs.js';
import type { Suspect } from '../suspect.js';
import { landing, size } from './gap.js';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const NOT_ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, rank) => 128 + rank));
const WORD_CLASSES = { lower: LOWER, upper: LOWER.toUpperCase(), digit: '0123456789', 'not ASCII': NOT_ASCII };

/** A sign that sorts one byte into classes. The start of the input counts as a line end. */
function byteClass(name: string, classes: Record<string, string>, place: (s: Suspect) => number): Sign<Suspect> {
  const members = Object.values(classes);
  const ranks = new Uint8Array(256).fill(members.length);
  members.forEach((list, rank) => {
    for (let at = 0; at < list.length; at++) ranks[list.charCodeAt(at)] = rank;
  });
  return kinds(name, [...Object.keys(classes), 'other'], (s) => ranks[s.page.bytes[place(s)] ?? LF]);
}

const each = (marks: string): Record<string, string> => Object.fromEntries([...marks].map((mark) => [mark, mark]));
const lastByte = ({ gap }: Suspect): number => gap.start - 1;
const firstByte = ({ gap }: Suspect): number => gap.end;

const ENDINGS = { colon: ':', opener: '([{', comma: ',', closer: ')]};', 'run-on': '\\=+|&', stop: '.' };
/** What a row's last character says of the next one's indentation. */
export const rowEnding = byteClass('ending', ENDINGS, lastByte);
export const tailEnding = byteClass('its ending', { opening: ':([{', comma: ',' }, ({ tailEnd }) => tailEnd - 1);
export const tailOpening = byteClass(
  'opening',
  { closer: ')]}', star: '*', comment: '#/', digit: '0123456789', mark: '.|&+-?:=^' },
  firstByte,
);

const LAST = {
  ...WORD_CLASSES,
  ...each('.,:;)}]>|\\'),
  opener: '([{',
  quote: '"\'`',
  operator: '=+&',
  rule: '-_~',
  comment: '#*/',
};
const FIRST = { ...WORD_CLASSES, ...each('#/*-=|:\\<([{$'), closer: ')]}', quote: '"\'`' };
export const firstCharacter = byteClass('first character', FIRST, firstByte);

export const CHARACTER_SIGNS: readonly Sign<Suspect>[] = [
  pair(byteClass('last character', LAST, lastByte), size),
  pair(firstCharacter, size),
  pair(firstCharacter, landing),
];
