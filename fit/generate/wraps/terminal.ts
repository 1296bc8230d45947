// Sessions as a terminal cuts them, with the look-alikes that programs draw across the window.
import { atLastCell, cellsIn, padded } from '../terminal.js';
import { asIs, type Laid, Writer } from './screen.js';

/** Lines that are as wide as the window and no wider. */
function acrossWindow(writer: Writer): string[] {
  const { random, width } = writer;
  const mark = random.pick([...'=-*_#─━']);
  const label = (): string =>
    atLastCell(writer.transcript(1, 1)[0].trim() || 'task', random.int(8, Math.max(9, width - 30)))[0].trim();
  const apart = (left: string, right: string, filler = ' '): string =>
    left + filler.repeat(Math.max(1, width - cellsIn(left + right))) + right;
  const several = (line: () => string): string[] => Array.from({ length: random.int(1, 5) }, line);
  const status = random.pick([
    () => '[  OK  ]',
    () => `[${String(random.int(1, 100)).padStart(3)}%]`,
    () => `${random.int(1, 90)}.${random.int(0, 9)}s`,
    () => `${random.int(10, 23)}:${random.int(10, 59)}`,
    () => `${random.int(1, 18)}/18`,
  ]);
  return random.pick([
    () => [mark.repeat(width)],
    () => [mark.repeat(width), label(), mark.repeat(width)],
    () => [apart(`${mark.repeat(random.int(3, 12))} ${label()} `, '', mark)],
    () => [apart(`${label()} `, '', mark)],
    () => several(() => apart(label(), status())),
    () => several(() => apart(label(), atLastCell(label(), 24)[0].trim())),
    () => {
      const [verb, cells] = [random.pick(['', '  Installing : ', ' => => sha256:']), random.int(30, 70)];
      const name = (): string => (random.chance(0.5) ? writer.path() : writer.token(64)).slice(0, cells);
      return several(() => apart(verb + name(), status()));
    },
    () => several(() => apart(`${label()} `, ` ${status()}`, random.pick(['.', '-']))),
    () => several(() => apart(`${label()} ${random.int(1, 100)}%[`, `>] ${random.int(1, 99)}M`, '=')),
    () => [apart('+', '+', '-'), ...several(() => apart(`| ${label()}`, '|')), apart('+', '+', '-')],
    // As ps and top cut their rows short.
    () => writer.transcript(2, 8).map((line) => atLastCell(line, width)[0].trimEnd()),
    () => {
      const [program, cells] = [random.pick(['root ', '', 'ttys00']), random.pick([5, 7])];
      return several(() =>
        atLastCell(
          `${program}${String(random.int(1, 9999)).padStart(cells)}  0:0${random.int(0, 9)} ${writer.command()}`,
          width,
        )[0].trimEnd(),
      );
    },
  ])();
}

function wideTable(writer: Writer): string[] {
  const { random } = writer;
  const sizes = Array.from({ length: random.int(4, 8) }, () => random.pick([10, 14, 20, 20, 28]));
  const cell = (size: number): string => atLastCell(writer.command(), random.int(3, size - 3))[0];
  return Array.from({ length: random.int(2, 6) }, () =>
    sizes
      .map((size) => padded(cell(size), size))
      .join('')
      .trimEnd(),
  );
}

function sessionLines(writer: Writer): string[] {
  const { random, width } = writer;
  const prompt = random.pick(['$ ', '$ ', 'me@host:~/src$ ', '% ', '❯ ', 'PS C:\\src> ', '[root@node ~]# ']);
  const variables = (): string =>
    Array.from({ length: random.int(3, 12) }, () =>
      writer
        .path()
        .replace(/^\W+|\.\w+$/g, '')
        .replace(/\W/g, '_')
        .toUpperCase()
        .slice(0, random.int(8, 28)),
    ).join(' ');
  const lines: string[] = [];
  while (lines.length < 50) {
    if (random.chance(0.1)) lines.push(`TASK [${writer.token(8)}] `.padEnd(width, '*'));
    if (random.chance(0.6)) lines.push(prompt + writer.command());
    lines.push(
      ...random.weighted<() => string[]>([
        [8, () => writer.transcript(2, 20)],
        [1, () => writer.code(2, 12)],
        [2, () => Array.from({ length: random.int(1, 3) }, () => writer.remark())],
        [1, () => [random.pick(['', '', 'Downloading ', 'Open ']) + writer.address()]],
        [0.7, () => writer.output(6)],
        [0.3, () => [JSON.stringify(writer.code(2, 6).map((line, id) => ({ id, text: line.trim() })))]],
        [0.3, () => [`${random.pick(['export', 'unset', 'missing:'])} ${variables()}`]],
        [0.6, () => [writer.longWord()]],
        [0.25, () => [random.pick([...'=-+*#.']).repeat(random.int(width + 1, 2 * width + 20))]],
        [1, () => wideTable(writer)],
        [3, () => acrossWindow(writer)],
      ])(),
    );
  }
  return lines;
}

export const terminal = (writer: Writer): Laid[] => cutByTerminal(writer, sessionLines(writer));

/** One real command with its output, which is too wide for the window if such is soon found. */
export function wideOutput(writer: Writer): Laid[] {
  let lines = writer.transcript(2, 40);
  for (let tries = 0; tries < 30 && lines.every((line) => cellsIn(line) <= writer.width); tries++)
    lines = writer.transcript(2, 40);
  return cutByTerminal(writer, lines);
}

function cutByTerminal({ random, width }: Writer, lines: readonly string[]): Laid[] {
  const copiesSpacer = random.chance(0.3);
  return lines.map((line) => ({
    line,
    rows: atLastCell(line, width).map((row, index, { length }) =>
      copiesSpacer && index < length - 1 ? padded(row, width) : row,
    ),
  }));
}

/** Nothing was long enough to wrap. */
export function roomyTerminal(writer: Writer): Laid[] {
  const lines = sessionLines(writer).filter((line) => cellsIn(line) <= writer.width);
  // People run a command again.
  return [...lines, ...(writer.random.chance(0.3) ? lines : [])].map(asIs);
}

/** A program cut its lines short of the window's edge. With `cuts` off, rows only lose their line ends. */
export function widerWindow(writer: Writer): Laid[] {
  const { random, width: window } = writer;
  const width =
    window >= 90 && random.chance(0.6) ? 80 : random.int(Math.max(40, window >> 1), Math.max(40, window - 10));
  const [cuts, keepsLineEnds] = [random.chance(0.7), random.chance(0.3)];
  const lines = sessionLines(cuts ? new Writer(writer.library, random, width) : writer);
  const laid = lines.map((line) => {
    const rows = atLastCell(line, cuts ? width : window).map((row) => padded(row, window));
    return { line, rows: keepsLineEnds ? rows : [rows.join('').trimEnd()] };
  });
  if (keepsLineEnds || cuts) return laid;
  return Array.from({ length: lines.length >> 1 }, (_, index) => {
    const [first, second] = [lines[2 * index], lines[2 * index + 1]];
    const isLost = first !== '' && second !== '' && cellsIn(first) < window;
    return isLost
      ? [{ line: `${first}\n${second}`, rows: [padded(first, window) + second] }]
      : [asIs(first), asIs(second)];
  }).flat();
}
