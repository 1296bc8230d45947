// Whether the next row reads on from this one, wherever the margin is.
import { boolean, bucketed, categorical, crossed, matching, type Feature } from '../../model/features.js';
import { isLetter, type Kind } from '../../screen/characters.js';
import { isCommand } from '../shell/line-end.js';
import { commandFeatures } from './command.js';
import { neighbourFeatures } from './neighbours.js';
import { piecesAt, wordAcross } from './letters.js';
import type { Lexicon } from './lexicon.js';
import { OPENS_COMMAND } from '../../page/programs.js';
import type { Row } from '../../screen/row.js';
import { isClipped, type Seam } from '../candidates/seam.js';
import * as shape from '../candidates/shapes.js';
import { byKind, setting } from './common.js';

const NEARBY = 6;
const GRADES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** A last word this long may have been too long for any row. */
const LONG_WORD = 30;

export function nextRowOpening(): Feature<Seam> {
  return matching(
    'next row opens with',
    {
      'program mark': [/^(?:[⏺●•✦⎿└›❯✻※]|… \+\d|\.\.\.(?: |$)|⋮|\^[CD])/, 'a mark opens the next row'],
      bullet: [/^[-*◦▪] +\S/, 'a list item comes next'],
      'item number': [/^(?:\d{1,2}(?:\.\d+)*[.)]|[a-z]\)) +\S|^[\d一二三四五六七八九十]+、/, 'a list item comes next'],
      emoji: [/^[\u2300-\u23ff\u25a0-\u27bf\u2b00-\u2bff\ud83c-\ud83e]/, 'a mark opens the next row'],
      comment: [/^(?:#+(?: |$)|\/\/|\/\*|\*\/|<!--|-- |"""|; )/, 'a comment or a heading comes next'],
      'plus or quotation': [/^[+>](?: |$)/, 'a mark opens the next row'],
      'table bar': [/^\|.*\||^\+[-=]{2}/, 'a table comes next'],
      rule: [/^([-=*_~#+.])\1{2}/, 'a rule comes next'],
      prompt: [/^[$%] /, 'a prompt comes next'],
      closer: [/^(?:[)\]}]+[;,]?$|[}\]] |<\/\w+>$|(?:fi|esac|endif|EOF)$)/, 'the next row closes a block'],
      tag: [/^<[a-zA-Z!]/, 'code comes next'],
      option: [/^--?[a-zA-Z]/, ''],
      key: [/^["'][^"']+["']: |^[a-z_][\w.-]*:(?: |$)/, 'a key opens the next row'],
      label: [
        /^[A-Z][\w-]*(?: [\w-]+){0,3}:(?: |$)|^[\u3040-\u9fff\uac00-\ud7a3]{2,8}(?:：|: |:$)/,
        'a label opens the next row',
      ],
      assignment: [/^[\w.$[\]]+ [-+:]?= |^[A-Z_]{3,}=/, 'code comes next'],
      statement: [
        /^(?:const|let|var|def|class|import|export|return|func|fn|pub|await|async|print|elif|else|try|echo)\b/,
        'code comes next',
      ],
      clause: [/^(?:SELECT|FROM|WHERE|(?:GROUP|ORDER) BY|(?:\w+ )?JOIN|HAVING|LIMIT|VALUES) /, 'code comes next'],
      command: [OPENS_COMMAND, 'a command comes next'],
      'stack frame': [/^(?:at \S+ \(|at \S+:\d|File ")/, 'a stack frame comes next'],
      'log stamp': [/^(?:\[[\w :./-]+\]|\d{4}-\d\d-\d\d|\d\d:\d\d)/, 'a log entry comes next'],
      address: [/^\(?[a-z]+:\/\//, ''],
      'file and line': [/^[\w./-]+\.\w+:\d+:/, ''],
      path: [/^[\w.~@-]*[/\\][\w.-]/, ''],
      call: [/^[\w.]+\(/, ''],
      'sentence opener': [
        /^(?:The|This|That|It|I|If|You|We|Let|Now|Use|For|When|See|Note|All|No|A|Read|Search|List|Run)\b/,
        '',
      ],
      capitals: [/^[A-Z][A-Z_\d]+\b/, ''],
      'mixed case': [/^[A-Za-z][a-z]+[A-Z_]/, ''],
    },
    ({ next }) => next.text,
  );
}

type Ending = 'word' | 'comma' | 'sentence' | 'colon' | 'bracket' | 'ideograph' | 'other';

function endingOf(kind: Kind): Ending {
  if (isLetter(kind) || kind === 'digit' || kind === 'hangul') return 'word';
  if (kind === 'comma' || kind === 'wide comma') return 'comma';
  if (kind === 'full stop' || kind === 'question mark' || kind === 'wide stop') return 'sentence';
  if (kind === 'colon' || kind === 'wide colon') return 'colon';
  if (kind === 'closing bracket' || kind === 'wide closing bracket' || kind === 'quote') return 'bracket';
  return kind === 'ideograph' ? kind : 'other';
}

/** A feature that is absent for any other kind of character. */
function someKinds(name: string, kinds: readonly Kind[], kindOf: (seam: Seam) => Kind): Feature<Seam> {
  return categorical(name, kinds, (seam) => (kinds.includes(kindOf(seam)) ? kindOf(seam) : undefined));
}

export function endAndStart(): Feature<Seam> {
  return crossed(
    categorical('row ends in', ['word', 'comma', 'sentence', 'colon', 'bracket', 'ideograph', 'other'], ({ row }) =>
      endingOf(row.lastKind),
    ),
    someKinds('start', ['small letter', 'capital', 'digit', 'ideograph', 'hangul'], ({ next }) => next.firstKind),
  );
}

export function bracketsAcross(): Feature<Seam> {
  return categorical(
    'brackets',
    { 'closed in the next row': 'a bracket closes in the next row', 'left open': '', 'closed from above': '' },
    ({ row, next }) => {
      const closes = shape.brackets(next.text, next.lead.cells).closed > 0;
      if (shape.brackets(row.text).open > 0) return closes ? 'closed in the next row' : 'left open';
      return closes ? 'closed from above' : undefined;
    },
  );
}

export function quotesAcross(): Feature<Seam> {
  return categorical(
    'quotation',
    { 'closed in the next row': 'a quotation runs on', 'left open': '' },
    ({ row, next }) => {
      if (!shape.hasOpenQuote(row.text)) return undefined;
      return shape.hasOpenQuote(next.text) ? 'closed in the next row' : 'left open';
    },
  );
}

const HANGS = 'the next row hangs under this one';
const INDENTATION = {
  'behind a bar': 'a bar marks the next row',
  'indented behind a bar': '',
  'past the bars': 'the next row has no bar',
  'level at the edge': '',
  level: '',
  'a stray blank': '',
  'back from a stray blank': '',
  'level with a mark': '',
  'under a mark': HANGS,
  'level with an item': '',
  'under an item': HANGS,
  'under a column': HANGS,
  'under a call': HANGS,
  'under a numbered line': HANGS,
  'in from a clipped row': '',
  'a step in': 'the next row is indented',
  'far in': 'the next row is indented',
  'out to the edge': '',
  'out to the mark': '',
  out: 'the next row is indented less',
};

function indentation({ row, next }: Seam): keyof typeof INDENTATION {
  if (next.barCells > 0) return next.barCells === 2 ? 'behind a bar' : 'indented behind a bar';
  if (row.barCells > 0) return 'past the bars';
  const step = next.left - row.left;
  const { cells, markCells, isItem } = row.lead;
  if (step < 0) {
    if (step === -1) return 'back from a stray blank';
    const { head } = row;
    if (head?.lead.voice && Math.abs(next.left - head.left - head.lead.markCells - 0.5) < 1) return 'out to the mark';
    return next.indent === 0 ? 'out to the edge' : 'out';
  }
  if (isItem && (step === cells || step === cells + 1)) return 'under an item';
  if (markCells > 0 && (step === markCells || step === markCells + 1))
    return isItem ? 'level with an item' : 'under a mark';
  if (step <= 1 && cells > 0) return markCells > 0 ? 'level with a mark' : 'level with an item';
  if (step === 0) return next.indent === 0 ? 'level at the edge' : 'level';
  if (step === 1) return 'a stray blank';
  if (isClipped({ row, next })) return 'in from a clipped row';
  if (shape.isNumbered(row)) return 'under a numbered line';
  if (shape.columnStarts(row).includes(next.left) || (step > 4 && row.text[step - 1] === ' ')) return 'under a column';
  if (row.lead.voice === 'call') return 'under a call';
  return step <= 4 ? 'a step in' : 'far in';
}

function stepOf({ row, next }: Seam): 'level' | 'in' | 'out' {
  const step = next.left - row.left - row.lead.markCells;
  return step > 1 ? 'in' : step < -1 ? 'out' : 'level';
}

/** Whether the row above is too short to have wrapped onto this one. */
function followsShortRow(row: Row): boolean {
  const { above } = row;
  return !above || above.isBlank || above.right + row.firstWordCells + 10 < row.right;
}

/** Whether the row's line number is one of a series that the row below goes on with. */
function opensNumberedLines(row: Row): boolean {
  const { below } = row;
  if (!below || !shape.isNumbered(row) || !shape.isNumbered(below)) return false;
  const step = parseInt(below.text) - parseInt(row.text);
  return step === 0 || step === 1;
}

function sharedWords(row: Row, next: Row): number {
  const words = row.text.split(' ', 24);
  return next.text.split(' ', 24).filter((word) => word.length > 1 && words.includes(word)).length;
}

const wordsIn = ({ text }: Row): number => text.split(' ', 9).length;

const PROSE = { 'a command': '', little: '', some: '', much: '' };

/** The plain words of a command, or of the row after one, are no sign of prose. */
function proseIn(row: Row, first: Row): keyof typeof PROSE {
  if (isCommand(first)) return 'a command';
  const tenths = shape.proseTenths(row);
  return tenths < 3 ? 'little' : tenths < 7 ? 'some' : 'much';
}

const ALIKE = 'the two rows open alike';
const CODE = 'it is part of some code';

/** What the rows above opened. The writer of code chose its line ends, even those in the prose of a docstring. */
function codeAround(row: Row): 'a string' | 'a block' | 'a value' | undefined {
  let other: Row | undefined = row;
  for (let steps = 0; other && !other.isBlank && steps < NEARBY; other = other.above, steps++) {
    const { text } = other;
    if (other.left < row.left && /^(?:- )?[\w.-]+:(?: [|>][-+]?)?$/.test(text)) return 'a value';
    if (other.left < row.left)
      return /[{([]$|\):$|^(?:try|else|class .*|(?:if|for|with) .*):$/.test(text) ? 'a block' : undefined;
    if (text.startsWith('"""') && !text.includes('"""', 3)) return 'a string';
  }
  return undefined;
}

export function wordingFeatures(lexicon: Lexicon): Feature<Seam>[] {
  const prose: Feature<Seam> = categorical('prose', PROSE, ({ row }) => proseIn(row, row));
  const ending: Feature<Seam> = categorical('ending', ['open', 'closed'], ({ row }) =>
    /^(?:sentence|colon|bracket)$/.test(endingOf(row.lastKind)) ? 'closed' : 'open',
  );
  const step: Feature<Seam> = categorical('step', ['level', 'in', 'out'], stepOf);
  return [
    boolean('any seam', '', () => true),
    categorical('indentation', INDENTATION, indentation),
    crossed(setting(), prose),
    crossed(setting(), step),
    crossed(
      categorical('depth', { 'a little in': '', 'far in': 'the rows are indented like code' }, ({ row, next }) => {
        const depth = Math.min(row.indent, next.indent) - (row.head?.lead.voice ? row.head.indent : 0);
        return depth < 4 ? undefined : depth < 9 ? 'a little in' : 'far in';
      }),
      prose,
    ),
    crossed(
      someKinds('code may end in', ['semicolon', 'comma', 'operator'], ({ row }) => row.lastKind),
      prose,
    ),
    categorical('same first word', { 'a mark': ALIKE, 'a word': ALIKE }, ({ row, next }) => {
      if (row.firstWord !== next.firstWord) return undefined;
      return isLetter(row.firstKind) ? 'a word' : 'a mark';
    }),
    byKind(
      'last character',
      {
        'small letter': 'the text runs on',
        ideograph: 'the text runs on',
        comma: 'the text runs on',
        hyphen: 'the row ends in a hyphen',
        'full stop': 'a sentence ends here',
        'question mark': 'a sentence ends here',
        'wide stop': 'a sentence ends here',
        colon: 'the row ends in a colon',
        semicolon: 'a statement ends here',
        'opening brace': 'a block opens here',
        backslash: 'the row ends in a backslash',
        ellipsis: 'the row was cut short',
      },
      ({ row }) => row.lastKind,
    ),
    byKind(
      'first character',
      { 'small letter': 'the text runs on', capital: 'a sentence may start next' },
      ({ next }) => next.firstKind,
    ),
    endAndStart(),
    nextRowOpening(),
    matching(
      'last word',
      {
        link: [
          /^(?:an?|the|to|of|and|or|for|with|in|on|at|by|from|as|is|are|that|which|but|if|when|be|will|can|your|its|into|via|using|than)$/i,
          'the text runs on',
        ],
        'lone mark': [/^(?:&&|\|\|?|[-+=/→—]|=>|->)$/, 'the text runs on'],
        option: [/^--?[a-zA-Z][\w-]*$/, ''],
        short: [/^[a-zà-ÿа-я]{1,3}$/, ''],
        'end of a statement': [/[)\]}"'];$/, 'a statement ends here'],
        'code with a comma': [/[\W\d],$/, ''],
        'broken address': [/\w[-/]$/, ''],
        'whole file name': [/\.[a-z]{1,4}(?::\d+)?$/, ''],
        'three dots': [/\.\.\.$/, ''],
      },
      ({ row }) => row.lastWord,
    ),
    matching(
      'row opens with',
      {
        comment: [/^(?:#+ |\/\/|\/\*|-- )/, 'the row is a comment or a heading'],
        'table bar': [/^\|.*\||^\+[-=]{2}/, 'it looks like a table'],
        rule: [/^([-=*_~#+])\1{4}.*\1$/, 'it is a rule'],
        label: [/^[A-Z][\w-]*(?: [\w-]+){0,2}: /, ''],
        key: [/^["'][^"']+["']: |^[a-z_][\w.-]*: /, ''],
        'tool summary': [/^(?:[✓✔] +[A-Z]\w+ |(?:Wrote|Read|Found|Updated|Added|Listed) .*\d)/, ''],
      },
      ({ row }) => row.text.slice(row.lead.markCells),
    ),
    crossed(
      categorical('prose in the next row', PROSE, ({ row, next }) => proseIn(next, row)),
      ending,
    ),
    crossed(
      categorical(
        'next row ends in',
        ['word', 'comma', 'sentence', 'colon', 'bracket', 'ideograph', 'other'],
        ({ next }) => endingOf(next.lastKind),
      ),
      ending,
    ),
    categorical(
      'words',
      { 'one in each row': 'it looks like a listing', 'one in this row': '', 'one in the next row': '' },
      ({ row, next }) => {
        const isLone = shape.isOneWord(row);
        if (next.text.includes(' ')) return isLone ? 'one in this row' : undefined;
        return isLone ? 'one in each row' : 'one in the next row';
      },
    ),
    categorical(
      'line numbers',
      {
        'on both rows': 'the lines are numbered',
        'on this row': '',
        'on the next row': '',
        'around this row': 'the lines are numbered',
      },
      ({ row, next }) => {
        const isNumbered = shape.isNumbered(row);
        if (!shape.isNumbered(next)) return isNumbered ? 'on this row' : undefined;
        if (isNumbered) return 'on both rows';
        return next.left < row.left - 1 ? 'around this row' : 'on the next row';
      },
    ),
    categorical(
      'gaps',
      {
        justified: 'the row is justified',
        'shared columns': 'it looks like a table',
        'in both rows': '',
        'in this row': '',
        'in the next row': 'the next row has columns',
      },
      ({ row, next }) => {
        const hasGap = row.text.includes('  ', row.lead.cells);
        if (shape.isJustified(row) || shape.isJustified(next)) return 'justified';
        if (!next.text.includes('  ', next.lead.cells)) return hasGap ? 'in this row' : undefined;
        if (!hasGap) return 'in the next row';
        return shape.shareColumns(row, next) ? 'shared columns' : 'in both rows';
      },
    ),
    boolean('rest of a rule', 'a rule with a title goes on', ({ row, next }) => {
      const mark = shape.ruleAt('start', next.text);
      return mark !== undefined && !row.text.endsWith(mark) && !next.text.includes(' ');
    }),
    boolean('branch of a tree', 'it is part of a tree', ({ row }) => row.isDrawn),
    boolean('numbered lines follow', 'the lines are numbered', ({ next }) => opensNumberedLines(next)),
    boolean(
      'query',
      'an address runs on',
      ({ row, next }) => /[?&]\w+=/.test(row.lastWord) && /^[^:]*[&%=]/.test(next.firstWord),
    ),
    boolean('two halves of a word', 'a word is cut in two', (seam) => lexicon.areOneWord(piecesAt(seam))),
    wordAcross<Seam>(({ row }) => row.lastWord.length >= LONG_WORD),
    ...commandFeatures(),
    ...neighbourFeatures(),
    bucketed('next word starts lines', GRADES, ({ next }) => lexicon.starts.ofWord(next.firstWord)),
    bucketed('its shape starts lines', GRADES, ({ next }) => lexicon.starts.ofShape(next.firstWord)),
    bucketed('last word ends lines', GRADES, ({ row }) => lexicon.ends.ofWord(row.lastWord)),
    bucketed('its shape ends lines', GRADES, ({ row }) => lexicon.ends.ofShape(row.lastWord)),
    bucketed('first word starts lines', [0, 3, 6], ({ row }) => lexicon.starts.ofWord(row.firstWord)),
    boolean("last word as the next row's", '', ({ row, next }) => row.lastWord === next.lastWord),
    boolean('same length', '', ({ row, next }) => row.text.length === next.text.length),
    bucketed('words in both rows', [0, 1, 2, 4], ({ row, next }) => sharedWords(row, next)),
    bucketed('next word', [0, 3, 6, 12, 24, 48], ({ next }) => next.firstWordCells),
    bucketed(
      'tenths of the row in the next',
      [0, 1, 2, 4, 6, 8, 10],
      ({ row, next }) => (10 * next.text.length) / row.text.length,
    ),
    bucketed('words in the row', [1, 2, 3, 5, 9], ({ row }) => wordsIn(row)),
    bucketed('words in the next row', [1, 2, 3, 5, 9], ({ next }) => wordsIn(next)),
    crossed(
      categorical('within', { 'a string': CODE, 'a block': CODE, 'a value': CODE }, ({ row }) => codeAround(row)),
      step,
    ),
    bracketsAcross(),
    quotesAcross(),
    bucketed('shared start', [1, 2, 4, 8, 14, 24], ({ row, next }) => shape.sharedStart(row, next), ALIKE),
    bucketed('shared end', [1, 2, 4], ({ row, next }) => shape.sharedEnd(row, next), 'the two rows end alike'),
    boolean('opens like others', 'the next row opens like a line nearby', ({ next }) =>
      shape.opensLikeOthers(next, NEARBY, followsShortRow),
    ),
    boolean(
      'kept its last space',
      'the row ends in a space',
      ({ row, next }) => row.trailing === 1 && (next.trailing === 0 || row.above?.trailing === 0),
    ),
    boolean('next row stands apart', '', ({ next }) => next.below?.isBlank ?? true),
  ];
}
