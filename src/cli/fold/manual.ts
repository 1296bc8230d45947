import { ENCODING_OPTION, type OptionTable, STANDARD_OPTIONS } from '../../flags/arguments.js';
import { AMBIGUOUS_WIDTHS } from '../../layout/metrics.js';
import type { Manual } from '../help.js';

export const BOUNDARY_KINDS = ['word', 'space', 'none'] as const;
export const LINEBREAK_MODES = ['all', 'runin', 'runout', 'none'] as const;
export const TAB_STYLE_NAMES = ['dot', 'symbol', 'shade', 'space'] as const;

const WIDTH_OPTIONS = {
  width: {
    short: 'w',
    value: 'LIST',
    describe: 'Fold at one width (72), or cut fields: 3,-1,5 or 2:10:2; = is the terminal, =2/ half of it',
  },
  cut: { short: 'c', value: 'LIST', describe: 'Keep these columns, as in cut -c 4-6,9-' },
  colrm: { value: 'START END...', isOptional: true, describe: 'Remove these columns, as colrm does' },
  margin: { value: 'N', describe: 'Fold this many cells before the width, and leave them to --runin and --padding' },
  ambiguous: {
    value: 'SIZE',
    suggestions: AMBIGUOUS_WIDTHS,
    describe: 'East Asian ambiguous characters: narrow (default) or wide',
  },
} as const satisfies OptionTable;

const BREAK_OPTIONS = {
  smart: { short: 's', describe: 'The same as --boundary word --linebreak all' },
  'no-smart': { describe: 'Switch both off again' },
  boundary: {
    value: 'KIND',
    suggestions: BOUNDARY_KINDS,
    describe: 'Keep whole each word, or each run between spaces: word or space',
  },
  linebreak: {
    alias: 'lb',
    value: 'MODE',
    suggestions: LINEBREAK_MODES,
    describe: 'Keep punctuation off the edges of a row: all, runin, runout or none',
  },
  runin: { value: 'N', describe: 'Cells that may follow a full row (4)' },
  runout: { value: 'N', describe: 'Cells that may move to the next row (4)' },
  runlen: { alias: 'run', value: 'N', describe: 'Set both' },
  splitwide: { value: 'HALVES', isOptional: true, describe: 'Cut through a wide character, and show its halves (◖◗)' },
} as const satisfies OptionTable;

const ROW_OPTIONS = {
  padding: { value: 'CHAR', isOptional: true, describe: 'Fill each row up to its width' },
  padchar: { value: 'CHAR', describe: 'The character to fill with (a space)' },
  prefix: { value: 'TEXT', describe: 'Start each row after a cut with this' },
  autoindent: { value: 'REGEX', describe: 'Indent by the width of the last label that matched' },
  keepindent: { describe: 'Repeat that label instead' },
  'no-keepindent': { describe: 'Undo --keepindent' },
  separate: { value: 'TEXT', describe: 'Put this at each cut (a line end); escapes such as \\t are read' },
  nonewline: { short: 'n', describe: 'Put nothing at each cut' },
  paragraph: { short: 'p', describe: 'Add an empty line after each line; repeat for more' },
  refill: { short: 'r', describe: 'Join the lines of each paragraph first' },
  crmode: { describe: 'Join at carriage returns first, and put one at each cut' },
  'no-crmode': { describe: 'Undo --crmode' },
} as const satisfies OptionTable;

const TAB_OPTIONS = {
  expand: { short: 'x', value: 'N', isOptional: true, describe: 'Expand tabs, with stops every N cells' },
  tabstop: { value: 'N', describe: 'Cells between tab stops (8)' },
  tabhead: { value: 'CHAR', describe: "An expanded tab's first cell" },
  tabspace: { value: 'CHAR', describe: "An expanded tab's other cells" },
  tabstyle: { value: 'STYLE', suggestions: TAB_STYLE_NAMES, describe: 'Set both: dot, symbol or shade' },
} as const satisfies OptionTable;

const OTHER_OPTIONS = {
  ...ENCODING_OPTION,
  ...STANDARD_OPTIONS,
  version: { ...STANDARD_OPTIONS.version, short: 'Vv' },
};

export const FOLD_OPTIONS = { ...WIDTH_OPTIONS, ...BREAK_OPTIONS, ...ROW_OPTIONS, ...TAB_OPTIONS, ...OTHER_OPTIONS };

export const FOLD_MANUAL: Manual = {
  name: 'unpad-fold',
  summary:
    'Wraps and cuts lines by display cells, with colours and hyperlinks intact.\nReads standard input when there is no file or the file is -.',
  groups: {
    'Widths:': WIDTH_OPTIONS,
    'Cuts:': BREAK_OPTIONS,
    'Rows:': ROW_OPTIONS,
    'Tabs:': TAB_OPTIONS,
    'Other:': OTHER_OPTIONS,
  },
  examples: [
    [':%!unpad-fold -sw72', 'Wrap a buffer in Vim'],
    ['unpad-fold -w80, build.log', 'Truncate each line'],
    ['unpad-fold -nc 1-12,41-', 'Keep some columns'],
    ['unpad-fold -x4 -w-1', 'Expand tabs only'],
  ],
  footer: 'Exit status: 0 on success, 2 on an error.',
};
