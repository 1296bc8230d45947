// Signs from what the rows say: prompts, and the things that programs and people put at the right.

import { isLetter, SPACE } from '../../cells/ascii.js';
import { choice, flag, kinds, pair, scale, type Sign, SILENT } from '../../model/signs.js';
import { asBytes, LEFT_ONLY_PROMPT, type PromptLook } from '../../page/prompts.js';
import type { Suspect } from '../suspect.js';
import { hasSameMark, isAligned } from './columns.js';
import { landing, size, window } from './gap.js';

/** Nothing longer is taken for a status. */
const LONGEST_STATUS = 48;
/** How many lines away another line's right edge is compared. */
const EDGES_AROUND = 8;

const STATUS = new RegExp(
  String.raw`(?:^|[ \[(T])(?:\d\d?:\d\d|\d+(?:\.\d+)? ?(?:ms|[smh]|[kMG]i?B/s)\b|\d+/\d+\b|\d+%)|^\S?[\[(].*[\])] *$|^[\w.-]+@[\w.-]+ *$|git:|${asBytes('✔✓✘✗↵⏎')}`,
);
const LABEL = /^[A-Z][a-z]+: /;
const REMARK = new RegExp(
  String.raw`^(?:#|//|/\*|\*/|<[-=!]|--+ |;|\{\{\{|[-*/>]{1,6} *$|" |\\ *$|\*\S+\* *$|${asBytes('←')})`,
);
const FRAME = `(?:\\||${asBytes('│┃║')})`;
const OPENS_WITH_FRAME = new RegExp(`^${FRAME}`);
const CLOSES_WITH_FRAME = new RegExp(`(?:${FRAME}|\\+|${asBytes('┐┘┤╮╯┓┛┩╗╝╣')})$`);
const RETURN_SYMBOL = Buffer.from('⏎').toString('latin1');

const lookOf = (look: PromptLook): number => (look === 'certain' ? 0 : look === 'likely' ? 1 : SILENT);

/** Lets signs that look for a symbol skip most rows without making a string of them. */
const resumesWithWord = ({ page, gap }: Suspect): boolean => isLetter(page.bytes[gap.end]);

const endsInShortTail = (s: Suspect): boolean => s.isLast && s.tailEnd - s.gap.end <= LONGEST_STATUS;

function hasStatusTail(s: Suspect): boolean {
  return endsInShortTail(s) && STATUS.test(s.tail) && !LABEL.test(s.tail) && s.promptAfter !== 'certain';
}

/** A line nearby ends in the same mark, no more than a cell from this one. */
function closesBox({ page, line, gap }: Suspect): boolean {
  const length = gap.end - line.start;
  for (let index = line.index - 2; index <= line.index + 2; index++) {
    if (index === line.index || !page.has(index) || Math.abs(page.byteLength(index) - length - 1) > 1) continue;
    if (
      page.bytes[page.ends[index] - 1] === page.bytes[gap.end] ||
      page.bytes[page.ends[index] - 2] === page.bytes[gap.end]
    )
      return true;
  }
  return false;
}

function remarkOf(s: Suspect): number {
  if (resumesWithWord(s) || !REMARK.test(s.tail)) return SILENT;
  const isBare = s.tailEnd - s.gap.end <= 2;
  if (s.page.bytes[s.rowText] === s.page.bytes[s.gap.end]) return isBare && closesBox(s) ? 2 : 0;
  return isBare ? 2 : 1;
}

function frameOf(s: Suspect): number {
  if (resumesWithWord(s) || !OPENS_WITH_FRAME.test(s.tail)) return SILENT;
  return CLOSES_WITH_FRAME.test(s.page.text.slice(s.gap.start - 3, s.gap.start)) ? 0 : 1;
}

/** zsh marks output that lacks a final newline with `%`, and fish with `⏎`. Each then pads the row itself. */
export function followsShellMark({ page: { bytes, text }, gap }: Suspect): boolean {
  if (gap.indent > 0) return false;
  if (bytes[gap.start - 1] !== 0x25) return text.startsWith(RETURN_SYMBOL, gap.start - RETURN_SYMBOL.length);
  const marked = bytes[gap.start - 2];
  return marked > SPACE && (marked < 0x30 || marked > 0x39);
}

/** Text that is flush right ends in the same column on other lines, after a gap. */
function flushRightLines(s: Suspect): number {
  const { page, line } = s;
  if (!s.isLast || s.gap.length < 3) return 0;
  const { cells } = line;
  let count = 0;
  const last = Math.min(page.last - 1, line.index + EDGES_AROUND);
  for (let index = Math.max(page.first, line.index - EDGES_AROUND); index <= last; index++) {
    if (index === line.index || !page.mayReach(index, cells) || page.areSame(index, line.index)) continue;
    const isPlain = page.plainEnds[index] === page.ends[index];
    if (
      isPlain
        ? page.byteLength(index) === cells
        : page.byteLength(index) <= 3 * cells && page.line(index).cells === cells
    )
      count++;
  }
  return count;
}

/** Stock prompts draw nothing at the right margin. Others may. */
function promptBeforeTail(s: Suspect): number {
  if (s.promptBefore === 'none' || s.before || !endsInShortTail(s) || s.promptAfter === 'certain') return SILENT;
  return LEFT_ONLY_PROMPT.test(s.head) ? 0 : s.page.bytes[s.rowText] === 0x24 ? 1 : 2;
}

const tailKind = kinds<Suspect>('place', ['in a chain', 'alone'], (s) => (s.before || !s.isLast ? 0 : 1));

export const WORD_SIGNS: readonly Sign<Suspect>[] = [
  pair(
    choice('prompt before', { certain: '', likely: 'may follow a prompt' }, (s) => lookOf(s.promptBefore)),
    landing,
  ),
  pair(
    choice('prompt after', { certain: '', likely: '' }, (s) => lookOf(s.promptAfter)),
    landing,
  ),
  pair(
    flag('prompt after a gap', '', (s) => s.promptAfter === 'certain' && s.gap.indent === 0),
    size,
  ),
  flag('prompt after one blank', '', (s) => s.gap.length === 1 && s.promptAfter === 'certain' && !/^[$%]/.test(s.tail)),
  choice(
    'prompt before a short tail',
    { stock: '', dollar: '', other: 'but the tail may be a right-hand prompt' },
    promptBeforeTail,
  ),
  pair(
    flag('column after prompts', '', (s) => s.promptBefore === 'certain' && !s.before && isAligned(s)),
    kinds('tail', ['a word', 'other'], (s) => (resumesWithWord(s) ? 0 : 1)),
  ),
  pair(
    flag(
      'comment in a column',
      'but a line nearby has a comment in the same column',
      (s) => remarkOf(s) > 0 && hasSameMark(s),
    ),
    tailKind,
  ),
  pair(
    flag('prompt on either side', '', (s) => s.promptAfter === 'certain' || s.promptBefore === 'certain'),
    window,
  ),
  flag("shell's mark", "follows the shell's mark for a missing line end", followsShellMark),
  pair(flag('status', 'but a status follows', hasStatusTail), tailKind),
  pair(
    choice(
      'remark',
      { 'after another': '', 'after code': 'but a comment follows', bare: 'but a border follows' },
      remarkOf,
    ),
    landing,
  ),
  choice('border', { 'after a border': '', inside: 'but a border follows' }, frameOf),
  pair(scale('lines just as long', [1, 2, 4], flushRightLines, 'but a line nearby is just as long'), tailKind),
  pair(
    scale('length of the row after', [1, 2, 3, 6, 12, 24, 48], (s) => s.tailEnd - s.gap.end),
    tailKind,
  ),
  scale('length of the row before', [1, 2, 4, 8, 16, 32], (s) => s.gap.start - s.rowText),
  // Source code inside a JSON string keeps its indentation after each `\n`.
  flag('written line end', 'but it follows a written \\n', ({ page, gap }) =>
    page.text.startsWith('\\n', gap.start - 2),
  ),
  flag(
    'sentence spacing',
    'but it may be the space after a sentence',
    ({ page, gap }) => gap.length === 2 && '.?!:'.includes(String.fromCharCode(page.bytes[gap.start - 1])),
  ),
];
