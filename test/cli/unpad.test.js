import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { find, repair } from '../../dist/index.js';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { ROOT, run, runOpen, UNPAD, unpad } from '../support/programs.js';
import { inTerminal } from '../support/terminal.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\n`;
const REPAIRED = '$ whoami\nalice\n';
const DOUBTFUL = `${padded(97, 'some output', 'more output')}\n`;
const shell = (script, options) => run('sh', ['-c', script, UNPAD], '', options);

test.each([[[]], [['-']], [['-w80']], [['--width=80']], [['-w', 'auto']], [['--classic']]])(
  'repairs standard input in silence with %j',
  (args) => {
    expect(unpad(args, DAMAGED)).toMatchObject({ status: 0, out: REPAIRED, err: '' });
  },
);

test('repairs the sample', () => {
  const { out } = unpad([join(ROOT, 'test/sample.txt')]);
  expect(out).toContain('git status --short\n M src/server.ts\n?? 设计笔记.md\n');
  expect(out).toMatch(/\nCONTAINER ID +IMAGE +COMMAND +STATUS +NAMES\n/);
});

test('reads files with odd names, in any locale', () => {
  const cwd = folderWith({ 'a b': DAMAGED, '-w': DAMAGED, '007': DAMAGED, 文件: DAMAGED });
  expect(unpad(['a b', '007', '文件', '--', '-w'], '', { cwd, env: { LC_ALL: 'C' } }).out).toBe(REPAIRED.repeat(4));
});

test('--all applies what is only possible', () => {
  expect([unpad([], DOUBTFUL).out, unpad(['-a'], DOUBTFUL).out]).toEqual([DOUBTFUL, 'some output\nmore output\n']);
});

test('--list and --json give every finding', () => {
  const cwd = folderWith({ sure: `文\n${DAMAGED}`, unsure: DOUBTFUL });
  expect(unpad(['-l', 'sure', 'unsure'], '', { cwd }).out).toMatch(
    /^sure:2:9: lost line break at column 80 \(72 spaces, follows a prompt.*\)\nunsure:1:12: possible lost line break at column 97 \(.*\)\n$/,
  );
  expect(unpad(['--json'], DOUBTFUL).out).toBe(`${JSON.stringify({ file: '<stdin>', ...find(DOUBTFUL)[0] })}\n`);
});

test('--check names the files that would change', () => {
  const cwd = folderWith({ bad: DAMAGED, good: REPAIRED, unsure: DOUBTFUL });
  expect(unpad(['--check', 'good', 'bad', 'unsure'], '', { cwd })).toMatchObject({ status: 1, out: 'bad\n', err: '' });
  expect(unpad(['--check', 'good'], '', { cwd })).toMatchObject({ status: 0, out: '' });
  expect(unpad(['--check', 'bad', 'missing'], '', { cwd }).status).toBe(2);
});

test('--stats goes to standard error', () => {
  expect(unpad(['--stats'], DAMAGED)).toMatchObject({
    out: REPAIRED,
    err: 'unpad: <stdin>: width 80; 1 line break, 0 padded line ends; 0 to review\n',
  });
});

describe('--diff', () => {
  const filler = (count) => Array.from({ length: count }, (_, index) => `line ${index}\n`).join('');
  const wrapped =
    '$ curl https://example.org/downloads/releases/stable/linux/archive/packages/tools/latest.tar.gz\n'.replace(
      /.{80}/,
      '$&\n',
    );
  test.each([
    ['near and far hunks', Buffer.from(DAMAGED + filler(6) + DAMAGED + filler(7) + DAMAGED + filler(2000) + DAMAGED)],
    ['no final newline', Buffer.from(filler(5) + DAMAGED.trimEnd())],
    ['CRLF', Buffer.from((filler(5) + DAMAGED).replaceAll('\n', '\r\n'))],
    ['a BOM', Buffer.from(`\ufeff${DAMAGED}`)],
    ['UTF-16', Buffer.from(`\ufeff${filler(5)}${DAMAGED}end\n`, 'utf16le')],
    ['Latin-1', Buffer.from(`caf\xe9\n${DAMAGED}`, 'latin1')],
    ['joins', Buffer.from(filler(511) + wrapped + filler(9) + wrapped)],
  ])('is applied by patch: %s', (_, bytes) => {
    const cwd = folderWith({ 'my log': bytes });
    expect(
      run('patch', ['--binary', '-p0', '-F0'], unpad(['-d', '-w80', '--join', 'my log'], '', { cwd }).bytes, { cwd })
        .status,
    ).toBe(0);
    expect(filesIn(cwd, 'latin1')).toEqual({
      'my log': Buffer.from(repair(bytes, { width: 80, join: true })).toString('latin1'),
    });
    expect(readFileSync(join(cwd, 'my log'))).not.toEqual(bytes);
  });

  test('cuts a huge hunk into pieces that patch applies', () => {
    const text = (fault) => `${filler(9)}${(fault + filler(1) + fault).repeat(20_000)}${filler(9)}${fault}${filler(9)}`;
    const cwd = folderWith({ log: text(DAMAGED) });
    const { out } = unpad(['-d', '--classic', 'log'], '', { cwd });
    expect(out.match(/^@@/gm).length).toBeGreaterThan(3);
    expect(run('patch', ['-p0', '-F0'], out, { cwd })).toMatchObject({ status: 0, out: 'patching file log\n' });
    expect(filesIn(cwd).log === text(REPAIRED)).toBe(true);
  });

  test('is empty for a clean file', () => {
    expect(unpad(['-d'], REPAIRED).out).toBe('');
  });

  test('is coloured on a terminal, unless NO_COLOR is set', () => {
    const cwd = folderWith({ log: DAMAGED });
    const shown = (NO_COLOR) => inTerminal(80, [UNPAD, '-d', 'log'], { cwd, env: { ...process.env, NO_COLOR } }).out;
    expect(shown('')).toContain('\x1b[32m+alice');
    expect(shown('1')).toBe(unpad(['-d', 'log'], '', { cwd }).out);
  });
});

describe('errors', () => {
  test.each([
    [['-w', 'wide'], "width must be a whole number, term or auto, not 'wide'"],
    [['-w', '0'], "width must be a whole number from 2 to 100000, not '0'"],
    [['-w', ''], "width must be a whole number, term or auto, not ''"],
    [['-w'], '-w needs a value'],
    [['--wide'], 'unknown option --wide'],
    [['missing'], 'missing: no such file or directory'],
    [['.'], '.: is a directory'],
    [['-l', '--json'], '--list and --json cannot be used together'],
    [['--classic', '--join'], '--classic and --join cannot be used together'],
    [['--backup', '.orig', 'log'], '--backup needs --in-place'],
    [['-i'], '--in-place needs files; it cannot rewrite standard input'],
    [['--prompt', '('], 'prompt is not a valid regular expression: Unterminated group'],
    [['\x1b[2J'], '\\x1b[2J: no such file or directory'],
  ])('%j', (args, message) => {
    expect(unpad(args, DAMAGED)).toMatchObject({ status: 2, out: '', err: `unpad: ${message}\n` });
  });

  test('it goes on past a bad file', () => {
    expect(unpad(['missing', 'log'], '', { cwd: folderWith({ log: DAMAGED }) })).toMatchObject({
      status: 2,
      out: REPAIRED,
    });
  });

  test.each([
    ['"$0" log >>log', 'unpad: log'],
    ['"$0" <log >>log', 'unpad: <stdin>'],
    ['"$0" --diff log 1<>log', 'unpad: log'],
    ['ln log link; "$0" --list link >>log', 'unpad: link'],
    ['"${0%.cjs}-fold.cjs" log >>log', 'unpad-fold: log'],
  ])('an input that is also the output is refused: %s', (script, start) => {
    const cwd = folderWith({ log: DAMAGED });
    expect(shell(script, { cwd })).toMatchObject({ status: 2, err: `${start}: input file is also the output\n` });
    expect(filesIn(cwd).log).toBe(DAMAGED);
  });

  test('but not under --check, which prints once it has read the file, nor if it is a device', () => {
    const cwd = folderWith({ log: DAMAGED, names: '' });
    expect(shell('"$0" --check log names >names', { cwd })).toMatchObject({ status: 1, err: '' });
    expect(shell('"$0" </dev/null >/dev/null')).toMatchObject({ status: 0, err: '' });
  });

  test('a closed pipe ends it quietly', () => {
    const cwd = folderWith({ log: DAMAGED.repeat(50_000) });
    expect(shell('{ "$0" log; echo "status $?" >&2; } | head -n 1', { cwd })).toMatchObject({
      out: '$ whoami\n',
      err: 'status 0\n',
    });
  });

  test('an endless line is refused', () => {
    expect(shell('yes | tr -d "\\n" 2>/dev/null | "$0"')).toMatchObject({
      status: 2,
      err: expect.stringContaining('unpad: <stdin>: a line is longer than the limit of 64 MiB\n'),
    });
  });
});

describe('memory', () => {
  const withHeap = (megabytes, args, input) =>
    run(process.execPath, [`--max-old-space-size=${megabytes}`, UNPAD, ...args], input);

  test.each([
    [['--nbsp'], 'a\u00a0', 50e6, 'a line with over 500,000 gaps is longer than the limit of 12 MiB'],
    [[], 'a  ', 13e6, 'a line with over 500,000 gaps is longer than the limit of 12 MiB'],
    [['-w4'], 'a ', 5e6, 'a line is longer than the limit of a million rows, which is 4 MB at width 4'],
  ])('%j refuses a line of %j that would take too much', (args, piece, bytes, message) => {
    const result = withHeap(64, args, Buffer.alloc(bytes, piece));
    expect(result).toMatchObject({ status: 2, out: '', err: `unpad: <stdin>: ${message}\n` });
  });

  test.each(['some words ', 'déjà вопРос 加 '])('a longer line of %j passes', (piece) => {
    const line = piece.repeat(1.2e6);
    expect(withHeap(128, [], line).out === line).toBe(true);
  });

  test('crowded long lines are not held all at once', () => {
    const { status, out } = withHeap(48, ['--nbsp'], `${'a\u00a0'.repeat(5000)}\n`.repeat(400));
    expect([status, out === `${'a '.repeat(5000)}\n`.repeat(400)]).toEqual([0, true]);
  });

  test("nor are one line's findings", () => {
    const { status, out } = withHeap(64, ['--nbsp', '--list'], 'a\u00a0'.repeat(200_000));
    expect([status, out.split('\n').length]).toEqual([0, 200_001]);
  });
});

test('--list passes no escape sequence on', () => {
  const cwd = folderWith({ '\x1b[31m': `\x1b]0;title\x07$ ls\x1b[0m${DAMAGED.slice(4).replace('oami', '    ')}` });
  expect(unpad(['-l', '\x1b[31m'], '', { cwd }).out).toMatch(/^\\x1b\[31m:1:[ -~]+\n$/);
});

test('-w term with no terminal takes $COLUMNS, or else finds the width', async () => {
  const widthUnder = async (COLUMNS) => {
    const cwd = folderWith({ log: `${'$ whoami'.padEnd(60)}${'alice'.padEnd(60)}${'$ pwd'.padEnd(60)}/home\n` });
    // A new session has no controlling terminal.
    const options = { cwd, detached: true, env: { PATH: process.env.PATH, COLUMNS } };
    const { output } = await runOpen(UNPAD, ['-w', 'term', '--json', 'log'], options);
    return JSON.parse(output.split('\n')[0]).width;
  };
  expect([await widthUnder('180'), await widthUnder(undefined), await widthUnder('wide')]).toEqual([180, 60, 60]);
});

describe('on a terminal', () => {
  test('no input gives brief usage', () => {
    expect(inTerminal(80, [UNPAD])).toEqual({
      status: 2,
      out: expect.stringMatching(/^Usage: unpad .*\n.*--help.*\n$/),
    });
  });

  test('-w term takes its width, also when every stream is redirected', () => {
    const cwd = folderWith({ log: DOUBTFUL });
    inTerminal(97, ['sh', '-c', '"$0" -w term <log >out 2>&1', UNPAD], { cwd });
    expect(filesIn(cwd).out).toBe('some output\nmore output\n');
  });

  test('a long run shows its progress, there and nowhere else', () => {
    const cwd = folderWith({ log: DAMAGED.repeat(30_000) });
    const slowly = '"$0" log | { sleep 2; cat >/dev/null; }';
    const { out } = inTerminal(80, ['sh', '-c', slowly, UNPAD], { cwd });
    expect(out).toMatch(/log: \d+%.*\r\x1b\[K$/s);
    expect(shell(slowly, { cwd }).err).toBe('');
  });
});

test('-h has examples, and -V the version', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(unpad(['-h'])).toMatchObject({
    status: 0,
    out: expect.stringMatching(/--min-gap N.*Examples:.*:%!unpad -w 80/s),
  });
  expect(unpad(['-V']).out).toBe(`unpad ${version}\n`);
});
