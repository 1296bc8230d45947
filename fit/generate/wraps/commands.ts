// A few lines of commands, scripts and settings, as people copy them out of an assistant's answer.
import { cellsIn } from '../terminal.js';
import { atSpaces, fillingEachRow, likeInk } from './breaking.js';
import { withoutContinuations } from './scripts.js';
import { asIs, type Laid, lay, spaces, withoutGutter, type Writer } from './screen.js';

const TRIES_FOR_A_WRAP = 60;

function snippetOf({ random }: Writer, draw: () => string[]): string[] {
  for (;;) {
    const lines = random.run(draw(), 2, random.pick([3, 5, 15]));
    if (lines[0] && lines.at(-1)) return withoutGutter(lines);
  }
}

/** Lines that differ in a few words, as those of a log, a listing or a set of rules do. */
function variations(writer: Writer): string[] {
  const { random, library } = writer;
  const line = random.chance(0.4) ? library.commands.draw(random) : random.pick(library.scripts.sessions.draw(random));
  const words = line
    .trim()
    .split(/ +/)
    .slice(random.pick([0, 0, 1, 2]));
  const digest = random.chance(0.15) ? random.pick([7, 12, 32, 40, 64]) : 0;
  const varied = (word: string, index: number): string =>
    /\d/.test(word) || index === 0 || word[0] === '-' || random.chance(0.7)
      ? word.replace(/\d/g, (digit) => (random.chance(0.4) ? String(random.int(0, 9)) : digit))
      : word.replace(/[a-z]+(?=\W*$)/, () => writer.names(1, 2).join('-'));
  return random.times(3, 8, () => [...(digest ? [writer.token(digest)] : []), ...words.map(varied)].join(' '));
}

function script(writer: Writer): string[] {
  const { random } = writer;
  const { scripts, commands } = writer.library;
  const lines = random.weighted<() => string[]>([
    [5, () => scripts.fenced.draw(random)],
    [3, () => scripts.typed.draw(random)],
    [3, () => scripts.sessions.draw(random)],
    [1, () => scripts.files.draw(random)],
    [1, () => variations(writer)],
    [1.5, () => writer.library.transcripts.draw(random)],
    [1, () => random.times(2, 6, () => commands.draw(random))],
  ])();
  return random.chance(0.4) ? withoutContinuations(lines) : lines;
}

/** Many a program is on no list. */
function withOtherPrograms(writer: Writer, lines: readonly string[]): string[] {
  const name = lines[writer.random.int(0, lines.length - 1)].match(/^[a-z]+ /)?.[0];
  if (!name || !writer.random.chance(0.15)) return [...lines];
  const other = `${writer.names(1, 2).join('').slice(0, writer.random.int(3, 8))}${writer.random.pick(['ctl', 'x', 'd', '-cli'])} `;
  return lines.map((line) => (line.startsWith(name) ? other + line.slice(name.length) : line));
}

/** Real commands and output, of which a line is too long for the window if such is soon found. */
export function wrappedScript(writer: Writer): Laid[] {
  const { random, width } = writer;
  const gutter = spaces(random.pick([0, 2, 2, 2, 2, 2, 2, 4]));
  const draw = (): string[] => snippetOf(writer, () => script(writer));
  const isWanted = (lines: readonly string[]): boolean =>
    lines.some((line) => cellsIn(gutter + line) > width) && lines.every((line) => !/\S {3}/.test(line));
  let lines = draw();
  for (let tries = 0; tries < TRIES_FOR_A_WRAP && !isWanted(lines); tries++) lines = draw();
  if (random.chance(0.06)) {
    const name = writer.names(1, 2).join('_');
    const before = random.pick(['', '', `${name}: `, `${name.toUpperCase()}=`, `export ${name.toUpperCase()}=`]);
    lines.splice(random.int(0, lines.length), 0, before + writer.longWord());
  }
  const breaker = random.pick([atSpaces, likeInk, fillingEachRow, fillingEachRow]);
  return withOtherPrograms(writer, lines).map((line) => lay(gutter, gutter, line, width, breaker));
}

/** The same with no wrap, often indented as if behind a gutter. */
export function cleanScript(writer: Writer): Laid[] {
  const { random, library } = writer;
  const gutter = spaces(random.pick([0, 2, 2, 4]));
  const draw = random.weighted<() => string[]>([
    [6, () => script(writer)],
    [2, () => library.scripts.files.draw(random)],
    [2, () => library.settings.draw(random)],
    [1.5, () => library.programs.draw(random)],
  ]);
  return withOtherPrograms(writer, snippetOf(writer, draw)).map((line) => asIs(line && gutter + line));
}
