// What the text of a row looks like. Several classifiers ask these questions.
import { isDigit, SPACE } from '../../cells/ascii.js';
import { isLetter, isUnspaced, type Kind, kindOf } from '../../screen/characters.js';
import type { Row } from '../../screen/row.js';

/** The share of its characters, in tenths, that are in plain words. */
export function proseTenths({ text, lead }: Row): number {
  let plain = 0;
  let wordStart = lead.cells;
  let isPlain = true;
  for (let at = wordStart; at <= text.length; at++) {
    const unit = at < text.length ? text.charCodeAt(at) : SPACE;
    if (unit >= 0x61 && unit <= 0x7a) continue;
    if (unit === SPACE) {
      if (isPlain && at > wordStart) plain += at - wordStart + 1;
      wordStart = at + 1;
      isPlain = true;
    } else if (isPlain || unit > 0x2000) {
      const kind = kindOf(unit);
      const isLast = at + 1 === text.length || text.charCodeAt(at + 1) === SPACE;
      if (isUnspaced(kind) || kind === 'hangul') {
        plain++;
        wordStart = at + 1;
        isPlain = true;
      } else {
        isPlain &&=
          isLetter(kind) || (isLast ? ENDS_WORD.includes(kind) : at > wordStart && WITHIN_WORD.includes(kind));
      }
    }
  }
  return Math.floor((10 * plain) / (text.length - lead.cells + 1));
}

const ENDS_WORD: readonly Kind[] = ['comma', 'full stop', 'question mark', 'colon'];
const WITHIN_WORD: readonly Kind[] = ['quote', 'hyphen'];

/** The columns at which text goes on after two or more blanks. Wide characters before them put them off. */
export function columnStarts({ text, left, lead }: Row): number[] {
  const starts: number[] = [];
  for (let at = text.indexOf('  ', lead.cells); at >= 0; at = text.indexOf('  ', at)) {
    while (text.charCodeAt(at) === SPACE) at++;
    starts.push(left + at);
  }
  return starts;
}

export const isNumbered = ({ text, lead }: Row): boolean =>
  /^\d{1,5}(?: +[-+]|[→:]| |$)/.test(text.slice(lead.markCells));

/** Whether the next row repeats the sign of this line of a diff. No repair may remove it, so the rows stay apart. */
export function repeatsSign(row: Row, next: Row): boolean {
  const sign = next.text[0];
  const at = next.left - row.left;
  return (sign === '+' || sign === '-') && row.text[at] === sign && /^\d* *$/.test(row.text.slice(0, at));
}

/** Whether the next row starts just within a bracket. Writers of code align rows so, and programs only a tool's call. */
export function isAlignedInBracket(row: Row, next: Row): boolean {
  const step = next.left - row.left;
  return (
    step > 2 &&
    /^[([{][^ ]$/.test(row.text.slice(step - 1, step + 1)) &&
    row.lead.cells === 0 &&
    brackets(row.text, step - 1).open > 0
  );
}

/** An entry of a tree, which unlike other drawn rows ends in text. */
export const isBranch = ({ text }: Row): boolean => /^[│ ]*[├└]─+ [^\u2500-\u257f]+$/.test(text);

export const isOneWord = ({ text, lead, lastKind }: Row): boolean =>
  !text.includes(' ', lead.cells) && lastKind !== 'ideograph';

const RULE_MARKS = '-=*_~#+.·─━═';
const SHORTEST_RULE = 6;

/** The mark that a rule at this end of the text is made of, if there is one. */
export function ruleAt(end: 'start' | 'end', text: string): string | undefined {
  const from = end === 'start' ? 0 : text.length - SHORTEST_RULE;
  const mark = text[from];
  const isRun = from >= 0 && mark === text[from + 1] && text.startsWith(mark.repeat(SHORTEST_RULE), from);
  return isRun && RULE_MARKS.includes(mark) ? mark : undefined;
}

/** Whether its words were spread out to reach the margin, as man does. */
export function isJustified({ text }: Row): boolean {
  return text.includes('  ') && !text.includes('     ') && (text.match(/[a-z,]  +[a-z]/g)?.length ?? 0) >= 2;
}

export function shareColumns(row: Row, other: Row): boolean {
  const ours = columnStarts(row);
  if (ours.length === 0) return false;
  const theirs = columnStarts(other);
  const shared = ours.filter((column) => theirs.includes(column)).length;
  return shared >= 3 || 2 * shared > Math.max(ours.length, theirs.length);
}

/** How many more brackets the text opens than it closes, and how many it closes that it did not open. */
export function brackets(text: string, from = 0): { open: number; closed: number } {
  let open = 0;
  let closed = 0;
  for (let at = from; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 0x28 || unit === 0x5b || unit === 0x7b || unit === 0xff08) open++;
    else if (unit !== 0x29 && unit !== 0x5d && unit !== 0x7d && unit !== 0xff09) continue;
    else if (open > 0) open--;
    else closed++;
  }
  return { open, closed };
}

export function hasOpenQuote(text: string): boolean {
  let isOpen = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOpen = !isOpen;
  return isOpen;
}

/** How many characters the two rows share at their starts, the first one's marks aside. All digits count as one. */
export function sharedStart(row: Row, next: Row): number {
  const from = row.lead.markCells;
  let count = 0;
  while (count < next.text.length && areAlike(row.text.charCodeAt(from + count), next.text.charCodeAt(count))) count++;
  return count;
}

export function sharedEnd({ text }: Row, { text: other }: Row): number {
  let count = 0;
  while (
    count < other.length &&
    areAlike(text.charCodeAt(text.length - 1 - count), other.charCodeAt(other.length - 1 - count))
  )
    count++;
  return count;
}

const areAlike = (one: number, other: number): boolean => one === other || (isDigit(one) && isDigit(other));

/** Whether a row nearby that surely starts a line opens as `next` does. */
export function opensLikeOthers(next: Row, reach: number, startsLine: (row: Row) => boolean): boolean {
  const { text, opening } = next;
  if (text.length < 3 || (text[0] === text[1] && text[1] === text[2])) return false;
  const isAlike = (other: Row): boolean => other.opening === opening && startsLine(other);
  for (let other = next.above, steps = 0; other && steps < reach; other = other.above, steps++)
    if (isAlike(other)) return true;
  for (let other = next.below, steps = 0; other && steps < reach; other = other.below, steps++)
    if (isAlike(other)) return true;
  return false;
}
