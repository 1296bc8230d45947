// Features of the characters on each side of the gap.

import { LF } from '../../cells/ascii.js';
import { crossed, type Feature } from '../../model/features.js';
import type { Candidate } from '../candidates/candidate.js';
import { landing, size } from './gap.js';

const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const WORD_CLASSES = { lower: LOWER, upper: LOWER.toUpperCase(), digit: '0123456789', 'not ASCII': '' };

/** A feature that sorts one byte into classes. What lies outside the input counts as a line end. */
function byteClass(name: string, classes: Record<string, string>, at: (c: Candidate) => number): Feature<Candidate> {
  const values = [...Object.keys(classes), 'other'];
  const indices = new Uint8Array(256).fill(values.length - 1);
  if ('not ASCII' in classes) indices.fill(values.indexOf('not ASCII'), 0x80);
  Object.values(classes).forEach((members, index) => {
    for (let member = 0; member < members.length; member++) indices[members.charCodeAt(member)] = index;
  });
  return { name, values, phrases: values.map(() => ''), indexOf: (c) => indices[c.page.bytes[at(c)] ?? LF] };
}

const each = (marks: string): Record<string, string> => Object.fromEntries([...marks].map((mark) => [mark, mark]));
const lastByte = ({ gap }: Candidate): number => gap.start - 1;
const firstByte = ({ gap }: Candidate): number => gap.end;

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
  tab: '\t',
};
const FIRST = { ...WORD_CLASSES, ...each('#/*-=|:\\<([{$'), closer: ')]}', quote: '"\'`' };
export const lastCharacter = byteClass('last character', LAST, lastByte);
export const firstCharacter = byteClass('first character', FIRST, firstByte);

export const CHARACTER_FEATURES: readonly Feature<Candidate>[] = [
  crossed(lastCharacter, size),
  crossed(firstCharacter, size),
  crossed(firstCharacter, landing),
];
