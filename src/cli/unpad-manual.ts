import { ENCODING_OPTION, type OptionTable, STANDARD_OPTIONS } from '../flags/arguments.js';
import type { Manual } from './help.js';
import { REPAIR_OPTIONS } from '../flags/repair-options.js';

const OUTPUT_OPTIONS = {
  'in-place': { short: 'i', describe: 'Rewrite the files' },
  backup: { value: 'SUFFIX', describe: 'With -i, keep each original under its name plus SUFFIX' },
  clipboard: { describe: 'Repair the clipboard in place; with -l, -d, --json or --check, only read it' },
  list: { short: 'l', describe: 'List every finding as file:line:col: message' },
  json: { describe: 'List every finding as JSON, one object a line' },
  diff: { short: 'd', describe: 'Print a unified diff' },
  check: { describe: 'Name the files that would change, and exit 1 if there are any' },
  explain: {
    value: 'LINE',
    isOptional: true,
    describe: 'Show how each gap and line end was judged, or only those of this line',
  },
  stats: { describe: 'Print the width and the counts on standard error' },
  'line-buffered': {
    describe: 'Judge and print the lines so far whenever the input pauses (default from a pipe to a terminal)',
  },
} as const satisfies OptionTable;

const OTHER_OPTIONS = { ...ENCODING_OPTION, ...STANDARD_OPTIONS };

export const UNPAD_OPTIONS = { ...REPAIR_OPTIONS, ...OUTPUT_OPTIONS, ...OTHER_OPTIONS };

export const UNPAD_MANUAL: Manual = {
  name: 'unpad',
  summary:
    'Puts back the line breaks that a terminal copy turned into spaces.\nReads standard input when there is no file or the file is -.',
  groups: { 'Repair:': REPAIR_OPTIONS, 'Output:': OUTPUT_OPTIONS, 'Other:': OTHER_OPTIONS },
  examples: [
    ['unpad paste.txt', 'Print the repaired text'],
    ['unpad --clean --clipboard', 'Clean up what you copied off a screen'],
    ['tail -f log | unpad', 'Follow a log'],
    [':%!unpad -w 80', 'Repair a buffer in Vim'],
    ['unpad -i --backup .orig *.log', 'Rewrite files and keep the originals'],
    ['unpad --explain=12 paste.txt', 'See why line 12 was repaired, or why not'],
    ['vim -q <(unpad -l paste.txt)', 'Visit every finding'],
  ],
  footer: 'Exit status: 0 on success, 1 if --check finds a change, 2 on an error.',
};
