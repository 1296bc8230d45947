// Lines as a program shows them within its decoration. Each function returns the rows of a screen that is `width` wide.
import stringWidth from 'string-width';
import { COMMAND, PROSE, wrapped } from './screens.js';

const padded = (row, cells) => row + ' '.repeat(Math.max(0, cells - stringWidth(row)));

/** The rows of a line that is cut at the last cell, or before a wide character that does not fit. */
function cutRows(line, cells) {
  const rows = [''];
  for (const character of line) {
    if (stringWidth(rows.at(-1) + character) > cells) rows.push('');
    rows[rows.length - 1] += character;
  }
  return rows;
}

/** `before` gives the left strip for a line's index and a row's index within that line. */
const listing = (before) => (lines, width) =>
  lines.flatMap((line, at) => cutRows(line, width - before(at, 0).length).map((row, part) => before(at, part) + row));

const numberIn = (cells, number) => `${String(number).padStart(cells)} `;

/** These show which rows go on from another. */
export const EDITORS = {
  vim: listing((at, part) => numberIn(3, part ? '' : at + 7)),
  'vim, relative': listing((at, part) => (at === 2 && !part ? '41  ' : numberIn(3, part ? '' : Math.abs(at - 2)))),
  less: listing((at) => numberIn(7, at + 98)),
  bat: listing((at, part) => `${numberIn(4, part ? '' : at + 1)}  │ `),
  emacs: (lines, width) =>
    lines.flatMap((line) =>
      cutRows(line, width - 1).map((row, at, rows) =>
        at < rows.length - 1 ? row + '\\'.repeat(width - stringWidth(row)) : row,
      ),
    ),
  showbreak: (lines, width) =>
    lines.flatMap((line) => {
      const [first] = cutRows(line, width);
      return first === line ? first : [first, ...cutRows(line.slice(first.length), width - 1).map((row) => `↪${row}`)];
    }),
};

const terminal = (draw) => (lines, width) =>
  lines.flatMap((line) => cutRows(line, width)).map((row) => draw(row, width));

/** These cut a line at the margin, as a terminal does. */
export const TERMINALS = {
  'left pane': terminal((row, width) => `${padded(row, width)}│`),
  'right pane': terminal((row, width) => `${' '.repeat(width)}│${row}`),
  'small window': terminal((row, width) => `${padded(row, width)}│${'·'.repeat(20)}`),
  'framed pane': terminal((row, width) => `│${padded(row, width)}│`),
};

const program = (draw) => (lines, width) =>
  lines.flatMap((line) => (line ? wrapped(line, width, '') : '')).map((row, at) => draw(row, width, at));

/** These wrap a line at its words. */
export const PROGRAMS = {
  gutter: program((row) => `  ${row}`),
  message: program((row, _, at) => `${at === 0 ? '⏺' : ' '} ${row}`),
  quotation: program((row) => `  ▎ ${row}`),
  'input box': program((row, width) => `┃ ${padded(row, width)}`),
  frame: program((row, width) => `│ ${padded(row, width)} │`),
  scrollbar: program((row, width, at) => `  ${padded(row, width)} ${at === 1 ? '█' : '│'}`),
  thumb: program((row, width, at) => (at === 1 || at === 2 ? `  ${padded(row, width)} █` : `  ${row}`)),
  'bar and scrollbar': program((row, width) => `  ┃  ${padded(row, width)}  ▐`),
};

export const SCREENS = { ...EDITORS, ...TERMINALS, ...PROGRAMS };

/** A copy loses the blanks at the end of each row. */
export const copied = (rows, ending = '\n') => rows.map((row) => row.trimEnd() + ending).join('');

export const SCRIPT = [
  'import json',
  '',
  'def fetch(harbour):',
  '    address="https://tickets.example.org/api/v2/sailings?harbour=north&season=winter&format=json&fields=departure,arrival,vessel,berth"',
  `    #${'時刻表は毎朝六時に更新されます。'.repeat(4)}`,
  '    return json.loads(get(address))',
];
export const SESSION = [
  '$ make release',
  'cp build/ferryctl /srv/releases/2.4.1/linux-x86_64/bin/ferryctl-2.4.1-linux-x86_64-static-with-timetables.bin',
  '$ ls',
  'Makefile',
];
export const ANSWER = [PROSE, '', COMMAND];
export const textFor = (name) => (name in EDITORS ? SCRIPT : name in TERMINALS ? SESSION : ANSWER);
