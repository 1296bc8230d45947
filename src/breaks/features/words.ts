// Features of what the rows say: prompts, and the things that programs and people put at the right.

import { isDigit, isLetter, SPACE } from '../../cells/ascii.js';
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import { asBytes, LEFT_ONLY_PROMPT, type PromptLook } from '../../page/prompts.js';
import type { Candidate } from '../candidates/candidate.js';
import { hasSameMark, isAligned } from './columns.js';
import { landing, size, window } from './gap.js';

/** Nothing longer is taken for a status. */
const LONGEST_STATUS = 64;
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

const lookOf = (look: PromptLook): 'certain' | 'likely' | undefined => (look === 'none' ? undefined : look);

/** Lets features that look for a symbol skip most rows without making a string of them. */
const resumesWithWord = ({ page, gap }: Candidate): boolean => isLetter(page.bytes[gap.end]);

const endsInShortTail = (c: Candidate): boolean => c.isLast && c.tailEnd - c.gap.end <= LONGEST_STATUS;

function hasStatusTail(c: Candidate): boolean {
  return endsInShortTail(c) && STATUS.test(c.tail) && !LABEL.test(c.tail) && c.promptAfter !== 'certain';
}

/** A line nearby ends in the same mark, no more than a cell from this one. */
function closesBox({ page, line, gap }: Candidate): boolean {
  const length = gap.end - line.start;
  for (let index = line.index - 2; index <= line.index + 2; index++) {
    if (index === line.index || !line.hasNeighbour(index) || Math.abs(page.byteLength(index) - length - 1) > 1)
      continue;
    if (
      page.bytes[page.ends[index] - 1] === page.bytes[gap.end] ||
      page.bytes[page.ends[index] - 2] === page.bytes[gap.end]
    )
      return true;
  }
  return false;
}

function remarkOf(c: Candidate): 'after another' | 'after code' | 'bare' | undefined {
  if (resumesWithWord(c) || !REMARK.test(c.tail)) return undefined;
  const isBare = c.tailEnd - c.gap.end <= 2;
  if (c.page.bytes[c.rowText] === c.page.bytes[c.gap.end]) return isBare && closesBox(c) ? 'bare' : 'after another';
  return isBare ? 'bare' : 'after code';
}

function frameOf(c: Candidate): 'after a border' | 'inside' | undefined {
  if (resumesWithWord(c) || !OPENS_WITH_FRAME.test(c.tail)) return undefined;
  return CLOSES_WITH_FRAME.test(c.page.text.slice(c.gap.start - 3, c.gap.start)) ? 'after a border' : 'inside';
}

/** zsh marks output that lacks a final newline with `%`, and fish with `⏎`. Each then pads the row itself. */
export function followsShellMark({ page: { bytes, text }, gap }: Candidate): boolean {
  if (gap.indent > 0) return false;
  if (bytes[gap.start - 1] !== 0x25) return text.startsWith(RETURN_SYMBOL, gap.start - RETURN_SYMBOL.length);
  const marked = bytes[gap.start - 2];
  return marked > SPACE && !isDigit(marked);
}

/** Text that is flush right ends in the same column on other lines, after a gap. */
function flushRightLines(c: Candidate): number {
  const { page, line } = c;
  if (!c.isLast || c.gap.length < 3) return 0;
  const { cells } = line;
  let count = 0;
  const last = Math.min(line.lastNeighbour, line.index + EDGES_AROUND);
  for (let index = Math.max(line.firstNeighbour, line.index - EDGES_AROUND); index <= last; index++) {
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
function promptBeforeTail(c: Candidate): 'stock' | 'dollar' | 'other' | undefined {
  if (c.promptBefore === 'none' || c.before || !endsInShortTail(c) || c.promptAfter === 'certain') return undefined;
  return LEFT_ONLY_PROMPT.test(c.head) ? 'stock' : c.page.bytes[c.rowText] === 0x24 ? 'dollar' : 'other';
}

const tailKind = categorical('place', ['in a chain', 'alone'], (c: Candidate) =>
  c.before || !c.isLast ? 'in a chain' : 'alone',
);

export const rowLength = bucketed<Candidate>(
  'length of the row before',
  [1, 2, 4, 8, 16, 32],
  (c) => c.gap.start - c.rowText,
);

export const WORD_FEATURES: readonly Feature<Candidate>[] = [
  crossed(
    categorical('prompt before', { certain: '', likely: 'may follow a prompt' }, (c) => lookOf(c.promptBefore)),
    landing,
  ),
  crossed(
    categorical('prompt after', { certain: '', likely: '' }, (c) => lookOf(c.promptAfter)),
    landing,
  ),
  crossed(
    boolean('prompt after a gap', '', (c) => c.promptAfter === 'certain' && c.gap.indent === 0),
    size,
  ),
  boolean(
    'prompt after one blank',
    '',
    (c) => c.gap.length === 1 && c.promptAfter === 'certain' && !/^[$%]/.test(c.tail),
  ),
  categorical(
    'prompt before a short tail',
    { stock: '', dollar: '', other: 'but the tail may be a right-hand prompt' },
    promptBeforeTail,
  ),
  crossed(
    boolean('column after prompts', '', (c) => c.promptBefore === 'certain' && !c.before && isAligned(c)),
    categorical('tail', ['a word', 'other'], (c) => (resumesWithWord(c) ? 'a word' : 'other')),
  ),
  crossed(
    boolean(
      'comment in a column',
      'but a line nearby has a comment in the same column',
      (c) => (remarkOf(c) ?? 'after another') !== 'after another' && hasSameMark(c),
    ),
    tailKind,
  ),
  crossed(
    boolean('prompt on either side', '', (c) => c.promptAfter === 'certain' || c.promptBefore === 'certain'),
    window,
  ),
  boolean("shell's mark", "follows the shell's mark for a missing line end", followsShellMark),
  crossed(boolean('status', 'but a status follows', hasStatusTail), tailKind),
  crossed(
    categorical(
      'remark',
      { 'after another': '', 'after code': 'but a comment follows', bare: 'but a border follows' },
      remarkOf,
    ),
    landing,
  ),
  categorical('border', { 'after a border': '', inside: 'but a border follows' }, frameOf),
  crossed(bucketed('lines just as long', [1, 2, 4], flushRightLines, 'but a line nearby is just as long'), tailKind),
  crossed(
    bucketed('length of the row after', [1, 2, 3, 6, 12, 24, 48], (c) => c.tailEnd - c.gap.end),
    tailKind,
  ),
  rowLength,
  // Source code inside a JSON string keeps its indentation after each `\n`.
  boolean('written line end', 'but it follows a written \\n', ({ page, gap }) =>
    page.text.startsWith('\\n', gap.start - 2),
  ),
  boolean(
    'sentence spacing',
    'but it may be the space after a sentence',
    ({ page, gap }) => gap.length === 2 && '.?!:'.includes(String.fromCharCode(page.bytes[gap.start - 1])),
  ),
];
