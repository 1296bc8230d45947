import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run, UNPAD } from '../support/programs.js';
import { logFile } from './logs.js';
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
};

export async function speed(folder) {
  const logs = [await logFile(folder, 'typical'), await logFile(folder, 'dense')];
  const times = logs.map((log) =>
    bestTimes(
      Object.values(FILTERS).map((command) => filtering(command, log)),
      5,
    ),
  );
  return [
    ['Time against Perl, 100 MB', 'Typical log', 'Dense log'],
    ...Object.keys(FILTERS).map((name, rank) => [name, ...times.map((each) => ratio(each[rank], each[0]))]),
  ];
}

export function startUp() {
  const commands = [[process.execPath, '-e', '0'], unpad()];
  const [bare, ours] = bestTimes(
    commands.map((command) => filtering(command, join(ROOT, 'test/sample.txt'))),
    40,
  );
  return [
    ['Start-up', 'Against `node -e 0`'],
    ['`unpad` on a small paste', ratio(ours, bare)],
  ];
}

export async function memory(folder) {
  const log = await logFile(folder, 'dense');
  const peak = (copies, options, reader) => {
    const script = `for copy in $(seq ${copies}); do cat "$1"; done | "$2" -r "$3" "$4" ${options} | ${reader} >/dev/null`;
    return `${Math.round(Number(run('sh', ['-c', script, 'sh', log, process.execPath, join(ROOT, 'test/bench/peak-memory.cjs'), UNPAD]).err) * 1.024e-3)} MB`;
  };
  const runs = [
    ['`unpad -w 80`', '-w 80', 'cat'],
    ['the same, into a slow reader', '-w 80', "perl -e 'select(undef, undef, undef, 0.03) while read(STDIN, $_, 1e6)'"],
    ['`unpad`', '', 'cat'],
    ['`unpad --join`', '--join', 'cat'],
    ['`unpad --unwrap`', '--unwrap', 'cat'],
  ];
  return [
    ['Peak memory, dense log', '100 MB', '1 GB'],
    ...runs.map(([name, ...how]) => [name, peak(1, ...how), peak(10, ...how)]),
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
      const paths = [1e6, 1e7].map((bytes) => {
        const path = join(folder, `shape-${bytes}`);
        writeFileSync(path, `${start}${piece.repeat(bytes / Buffer.byteLength(piece))}\n`);
        return path;
      });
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
