import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { find, repair } from '../../src/index.ts';
import { lex } from '../../src/wraps/shell/lexer.ts';
import { cut, lines, wrapped } from '../support/screens.js';

const behindGutter = (rows) => lines(rows.map((row) => `  ${row}`));
const joinsIn = (text, options) => find(text, options).filter(({ kind }) => kind === 'join');
const REMOVAL = 'rm -rf /var/lib/ferry/cache/timetables /var/lib/ferry/cache/tickets';
const BUILD = 'cmake -S . -B out -DHARBOUR=north -DWITH_TICKETS=ON -DWITH_TIDES=OFF';

describe('a row that no command can end or start is joined', () => {
  test.each([
    ['after a redirection', 'ferryctl sailings --harbour north --season winter --csv >', '/srv/ferry/winter.csv'],
    ['before a missing operand', 'cp --preserve=all /srv/ferry/data/timetables/winter.csv', '/mnt/backup/winter.csv'],
    ['before an option', 'sudo ferryctl import --season=winter', '--notify="ops@example.org,quay@example.org"'],
    ['before an operator', 'ferryctl check --harbour north --season winter --strict', '|| exit 1'],
    ['before a redirection', 'ferryctl check --harbour north --season winter --strict', '2>/dev/null'],
    ['before an address', 'git clone --depth 1 --quiet', 'https://git.example.org/ferry/timetable-loader.git'],
    ['before a remote path', 'scp winter.csv summer.csv tides.csv fares.csv', 'deploy@quay.example.org:/srv/ferry'],
    ['before a backslash', 'curl --fail https://tickets.example.org/sailings/north/winter', '\\'],
  ])('%s', (_, ...rows) => {
    expect(repair(behindGutter(rows), { unwrap: true })).toBe(lines(rows.join(' ')));
  });

  test('unless its first word would have fitted', () => {
    const rows = [`${BUILD} && ${REMOVAL}`, 'ferryctl sailings --harbour north --season winter', '--help'];
    expect(repair(behindGutter(rows), { unwrap: true })).toBe(lines(rows));
    expect(repair(behindGutter(rows.slice(1)), { unwrap: true, width: 120 })).toBe(lines(rows.slice(1)));
  });
});

describe.each([
  ['--unwrap', () => ({ unwrap: true })],
  ['--unwrap with the width', (width) => ({ unwrap: true, width })],
  ['--join with the width', (width) => ({ join: true, width })],
  ['--clean', () => ({ clean: true })],
])('%s', (_, optionsAt) => {
  /** The joins when the longest row just fills the window, with a gutter and without. */
  const joinsOf = (rows) =>
    ['', '  '].flatMap((gutter) => {
      const shown = rows.map((row) => gutter + row);
      return joinsIn(lines(shown), optionsAt(Math.max(...shown.map(({ length }) => length))));
    });

  test.each([
    [REMOVAL, './deploy.sh production'],
    [REMOVAL, '../tools/migrate'],
    [REMOVAL, 'scripts/migrate up'],
    [REMOVAL, '/opt/ferry/start now'],
    [REMOVAL, 'ferryctl status'],
    [BUILD, 'make'],
    ['ferryctl forget north-quay south-quay east-pier west-pier lighthouse', './deploy.sh production'],
    [BUILD, 'HARBOUR=north npm start'],
    [BUILD, 'node_modules/.bin/vitest run'],
    [BUILD, '$EDITOR out/config.h'],
  ])('never joins %s and %s unasked', (...rows) => {
    expect(joinsOf(rows).filter(({ confidence }) => confidence === 'sure')).toEqual([]);
  });

  test.each([
    ['a backslash', [`${BUILD} \\`, '-DWITH_FARES=ON']],
    ['a comment', ['cd /srv/ferry  # where the loader looks for the timetables of the', './load.sh winter']],
    ['a line of comment', ['# Build the loader again whenever one of the timetables has changed and', 'make all']],
    ["a here-document's start", ['psql --host quay.example.org --username ferry --dbname tickets <<END', 'vacuum;']],
    [
      'the end of a here-document in a quoted script',
      [`sh -c 'cat <<'"'"'NOTE'"'"'`, 'The sailings from the north quay are cancelled until the end of', 'NOTE'],
    ],
    [
      "a here-document's end",
      ['cat <<NOTE', 'The sailings from the north quay are cancelled until the end of', 'NOTE'],
    ],
    ['a reserved word', [`if ${BUILD}`, 'then', REMOVAL, 'fi']],
  ])('does not even offer a join at %s', (_, rows) => {
    expect(joinsOf(rows)).toEqual([]);
  });
});

test('a second command is offered for review, with the reason', () => {
  const rows = wrapped(`${BUILD} -DWITH_FARES=ON -DWITH_MAPS=ON -DSEASON=winter -DTOOL=ninja -DRUN ./tools/load`, 72);
  expect(rows.at(-1)).toBe('  ./tools/load');
  const last = joinsIn(lines(rows), { unwrap: true, width: 72 }).at(-1);
  expect(last).toMatchObject({ line: 2, confidence: 'possible' });
  expect(last.reasons.join(', ')).toContain('the next row could be a command');
});

const SCRIPTS = [
  [
    'for harbour in north-quay south-quay east-pier west-pier lighthouse island',
    'do',
    '  ferryctl import --source "./data/$harbour/winter-timetable.csv" --harbour "$harbour" --replace',
    'done',
  ],
  [
    'if ! curl --fail --silent https://tickets.example.org/health > /dev/null',
    'then',
    '  echo "The ticket office does not answer, so no sailing will be imported" >&2',
    'else',
    `  ${REMOVAL}`,
    'fi',
  ],
  [
    'report() {',
    '  psql --host quay.example.org --username ferry --dbname tickets <<SQL',
    "SELECT harbour, count(*) FROM sailings WHERE season = 'winter' GROUP BY harbour",
    'SQL',
    '}',
    'report',
  ],
  [
    '# Nothing is loaded while the lock of an earlier import is still there',
    'while [ -e /run/ferry/import.lock ]; do',
    '  sleep 5  # an import of the whole winter takes about half a minute',
    'done',
    '(',
    `  ${BUILD}`,
    ')',
  ],
  [
    'case "$(ferryctl season --harbour north --date today --format short)" in',
    '  winter) ferryctl import --source ./data/winter-timetable.csv --replace',
    '  ;;',
    '  *) ferryctl import --source ./data/summer-timetable.csv --replace --quiet ;;',
    'esac',
  ],
];

const verdicts = new Map();

function parses(script) {
  if (!verdicts.has(script)) {
    const { status, stderr, error } = spawnSync('bash', ['-n'], { input: script, encoding: 'utf8' });
    if (error) throw error;
    // A here-document with no end is only a warning.
    verdicts.set(script, status === 0 && stderr === '');
  }
  return verdicts.get(script);
}

test.each(SCRIPTS)('a block that bash parsed before a repair still parses: %s', (...script) => {
  expect([parses(lines(script)), parses(lines(script, 'echo late fi', 'fi'))]).toEqual([true, false]);
  for (let width = 44; width <= 100; width++) {
    const atWords = script.flatMap((line) => wrapped(line.trimStart(), width, line.match(/^ */)[0], ''));
    for (const rows of [script, atWords, script.flatMap((line) => cut(line, width))]) {
      if (!parses(lines(rows))) continue;
      for (const options of [{ unwrap: true }, { unwrap: true, width }, { join: true, width }, { clean: true }])
        expect(repair(lines(rows), options)).toSatisfy(parses);
      expect(repair(behindGutter(rows), { clean: true })).toSatisfy(parses);
    }
  }
});

test.each([
  ['a list of numbers', Array.from({ length: 61 }, (_, index) => 1000 + index).join(',')],
  ['a search path', Array.from({ length: 12 }, (_, index) => `/opt/ferry/release-${index}/bin`).join(':')],
])('%s that was cut several times comes back whole', (_, word) => {
  for (const width of [60, 80, 97])
    expect(repair(lines('$ show', cut(word, width), '$ exit'), { join: true, width })).toBe(
      lines('$ show', word, '$ exit'),
    );
});

test.each([
  [`echo "it's # here`, { quote: '"', hasComment: false }],
  [`echo 'a\\' b#c # it's`, { quote: '', hasComment: true }],
  ['n=$(ls $(pwd) |', { depth: 1, operator: '|', words: [] }],
  ['make && cp a 2>&1 > log', { words: ['cp', 'a', '2>&1'], operator: '' }],
  ['cp <source> <target>', { operator: '', words: ['cp', '<source>', '<target>'] }],
  ["cat <<-'END' >", { delimiter: 'END', operator: '>' }],
  ['cat <<< word $((1 << 2))', { delimiter: undefined, depth: 0 }],
])('the lexer reads %s', (text, syntax) => {
  expect(lex(text)).toMatchObject(syntax);
});
