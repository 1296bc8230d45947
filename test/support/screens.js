// Text as full-screen programs draw it.
import wrapAnsi from 'wrap-ansi';

export const lines = (...rows) => `${rows.flat().join('\n')}\n`;

/** The rows of a text wrapped at spaces, the first after `first` and the others after `later`. */
export const wrapped = (text, width, first = '  ', later = ' '.repeat(first.length)) =>
  wrapAnsi(text, width - first.length, { hard: true })
    .split('\n')
    .map((row, rank) => (rank === 0 ? first : later) + row);

/** The rows of narrow characters cut at the last cell. */
export const cut = (text, width) => text.match(new RegExp(`.{1,${width}}`, 'g'));

export const framed = (rows, width, title = '') => [
  `╭${(title && `─ ${title} `).padEnd(width - 2, '─')}╮`,
  ...rows.map((row) => `│ ${row.padEnd(width - 4)} │`),
  `╰${'─'.repeat(width - 2)}╯`,
];

export const PROSE =
  'The ferry timetable is read once when the server starts, so a change to the file has no effect until the next ' +
  'restart. I moved the parsing into a small loader that checks the time of the last change on each request and ' +
  'reads the file again only when it is newer than the copy in memory.';
export const COMMAND =
  'ferryctl import --source ./data/winter-timetable.csv --harbour north --replace --notify ops@example.org ' +
  '--log ./logs/import.log --dry-run';
export const ADDRESS =
  'https://tickets.example.org/oauth/authorize?client_id=4f1c9a77e2b04d6f8a35&scope=bookings%3Aread+bookings%3Awrite' +
  '&redirect_uri=http%3A%2F%2Flocalhost%3A8400%2Fcallback&state=Zk3qTb81LmVx0YwPa7Rr';
