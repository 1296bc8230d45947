import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, UNPAD } from '../support/programs.js';
import { gappedLines, logFile } from './logs.js';
import { bestTimes, filtering, ratio } from './timing.js';

const unpad = (...args) => [process.execPath, UNPAD, ...args];
const AWK_RULE = `{ while (length($0) > 80) { row = substr($0, 1, 80); $0 = substr($0, 81)
  if (row ~ /          $/ && $0 !~ /^ /) sub(/ +$/, "\\n", row); printf "%s", row } print }`;
const FILTERS = {
  'Perl column rule': [
    'perl',
    '-CS',
    '-pe',
    's/\\G((?:.{80})+?)(?<= {10})(?=\\S)/(my $row = $1) =~ s{ +$}{\\n}; $row/ge',
  ],
  'gawk column rule': ['gawk', AWK_RULE],
  'mawk column rule, in bytes': ['mawk', AWK_RULE],
  '`unpad -w 80`': unpad('-w', '80'),
  '`unpad`': unpad(),
  '`unpad --classic`': unpad('--classic'),
  '`unpad --join`': unpad('--join'),
  '`unpad --unwrap`': unpad('--unwrap'),
  '`unpad --clean`': unpad('--clean'),
};

export async function speed(folder) {
  const logs = [await logFile(folder, 'typical'), await logFile(folder, 'dense')];
  const times = logs.map((log) =>
    bestTimes(
      Object.values(FILTERS).map((command) => filtering(command, log)),
      3,
    ),
  );
  return [
    ['Time against Perl, 100 MB', 'Typical log', 'Dense log'],
    ...Object.keys(FILTERS).map((name, index) => [name, ...times.map((each) => ratio(each[index], each[0]))]),
  ];
}

export function startUp() {
  const runs = { '`unpad`': unpad(), '`unpad -w 80`': unpad('-w', '80'), '`unpad --clean`': unpad('--clean') };
  const [bare, ...ours] = bestTimes(
    [[process.execPath, '-e', '0'], ...Object.values(runs)].map((command) =>
      filtering(command, join(ROOT, 'test/sample.txt')),
    ),
    40,
  );
  return [
    ['Start-up, on test/sample.txt', 'Against `node -e 0`'],
    ...Object.keys(runs).map((name, index) => [name, ratio(ours[index], bare)]),
  ];
}

export function manyGaps(folder) {
  const path = fileWith(folder, 'many-gaps', gappedLines(4000, 300));
  const [given, found] = bestTimes([filtering(unpad('-w', '80'), path), filtering(unpad(), path)], 3);
  return [
    ['Many gaps', 'Against `unpad -w 80`'],
    ['`unpad` on 4,000 lines of 300 cells', ratio(found, given)],
  ];
}

function fileWith(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** The most memory, in MB, that unpad takes for so many copies of a file in a row. */
function peakMemory(path, options, { copies = 1, reader = 'cat' } = {}) {
  const script = `for copy in $(seq ${copies}); do cat "$1"; done | "$2" -r "$3" "$4" ${options} | ${reader} >/dev/null`;
  const { err } = run('sh', [
    '-c',
    script,
    'sh',
    path,
    process.execPath,
    join(ROOT, 'test/bench/peak-memory.cjs'),
    UNPAD,
  ]);
  if (!/^\d+$/.test(err)) throw new Error(`unpad ${options} failed on ${path}: ${err}`);
  return Math.round(Number(err) * 1.024e-3);
}

const shown = (options) => `\`${`unpad ${options}`.trim()}\``;

export async function memory(folder) {
  const log = await logFile(folder, 'dense');
  const slowReader = "perl -e 'select(undef, undef, undef, 0.03) while read(STDIN, $_, 1e6)'";
  const row = (name, options, reader) => [
    name,
    ...[1, 10].map((copies) => `${peakMemory(log, options, { copies, reader })} MB`),
  ];
  return [
    ['Peak memory, dense log', '100 MB', '1 GB'],
    row(shown('-w 80'), '-w 80'),
    row('the same, into a slow reader', '-w 80', slowReader),
    ...['', '--join', '--clean'].map((options) => row(shown(options), options)),
  ];
}

export function longLines(folder) {
  const gapped = ['5 MB of 15,000-byte lines with gaps', fileWith(folder, 'long-lines', gappedLines(333, 15_000))];
  const unbroken = ['One line of `a` and U+00A0 in turn, 3 MB', fileWith(folder, 'no-break', 'a\u00a0'.repeat(1e6))];
  const row = ([name, path], options) => [name, shown(options), `${peakMemory(path, options)} MB`];
  return [
    ['Long lines', 'Run', 'Peak memory'],
    ...['-w 80', '', '--clean'].map((options) => row(gapped, options)),
    row(unbroken, '--nbsp'),
  ];
}

/** Each shape is a start and a piece to repeat. */
const SHAPES = {
  'many lines': ['', `${'$ ls'.padEnd(80)}notes.txt\nplain text\n`],
  'one line of chained rows': ['', '$ ls'.padEnd(80) + 'notes.txt'.padEnd(80)],
  'one CJK line': ['', `${'没有那个文件'.repeat(5)}${' '.repeat(20)}`],
  'one emoji line': ['', `${'👩‍💻🇯🇵👍🏽'.repeat(5)}${' '.repeat(50)}`],
  'spaces alone': ['', ' '],
  'combining marks': [`${'$ ls'.padEnd(80)}e`, '\u0301'],
  'an escape that never ends': [`${'$ ls'.padEnd(80)}\x1b]0;`, 'title '],
  'escapes that never end': ['$ ls'.padEnd(80), '\x1b]0;title  '],
};

export function scaling(folder) {
  return [
    ['Time for 10 MB against 1 MB', '`unpad -w 80`', '`unpad`'],
    ...Object.entries(SHAPES).map(([name, [start, piece]]) => {
      const paths = [1e6, 1e7].map((bytes) =>
        fileWith(folder, `shape-${bytes}`, `${start}${piece.repeat(bytes / Buffer.byteLength(piece))}\n`),
      );
      return [
        name,
        ...[unpad('-w', '80'), unpad()].map((command) => {
          const [small, large] = bestTimes(
            paths.map((path) => filtering(command, path)),
            3,
          );
          return ratio(large, small);
        }),
      ];
    }),
  ];
}
