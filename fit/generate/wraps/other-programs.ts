// Text as man, help screens and plain wrappers lay it out, and text that nothing wrapped.
import { cellsIn } from '../terminal.js';
import { atSpaces, atSpacesAndHyphens, likeInk } from './breaking.js';
import type { Random } from '../random.js';
import { asIs, EMPTY, framed, type Laid, lay, spaces, type Writer } from './screen.js';

export function man({ random, library, width }: Writer): Laid[] {
  const margin = width - 2;
  const [justifies, hyphen] = [random.chance(0.75), random.pick(['', '-', '‐'])];
  const lines = random.run(library.manuals.draw(random), 30, 30);
  return [...(random.chance(0.2) ? ['$ man tool'] : []), ...lines].map((line) => {
    // A short tag shares the first row of its paragraph.
    const lead = /^ {7}(?=.{6} \S)(?:-\S{1,5}|\S{1,4} ) +|^ *(?:[•o*] {2,3})?/.exec(line)?.[0] ?? '';
    const room = margin - lead.length;
    if (cellsIn(line) <= margin || room < 20) return asIs(line);
    const pieces = filled(line.slice(lead.length), room, hyphen, random);
    const texts = pieces.map(({ text }, index) =>
      justifies && index < pieces.length - 1 ? spread(text, room, index % 2 === 0) : text,
    );
    return {
      line: lead + texts.map((text, index) => text + pieces[index].seam).join(''),
      rows: texts.map((text, index) => (index === 0 ? lead : spaces(lead.length)) + text),
    };
  });
}

/** Rows that break at spaces and hyphens, and with a new hyphen within some long words. */
function filled(paragraph: string, room: number, hyphen: string, random: Random): { text: string; seam: string }[] {
  const pieces: { text: string; seam: string }[] = [];
  for (let rest = paragraph; rest !== '';) {
    let [text] = atSpacesAndHyphens(rest.slice(0, 2 * room), room);
    const [gap, word] = /^( *)([a-z]*)/.exec(rest.slice(text.length))?.slice(1) ?? ['', ''];
    const fits = Math.min(room - cellsIn(text) - 2, word.length - 3);
    const taken =
      hyphen !== '' && gap === ' ' && fits >= 2 && random.chance(0.7) ? random.int(Math.max(2, fits - 2), fits) : 0;
    rest = rest.slice(text.length + gap.length + taken);
    if (taken > 0) text += ` ${word.slice(0, taken)}${hyphen}`;
    pieces.push({ text, seam: taken === 0 && gap !== '' ? ' ' : '' });
  }
  return pieces;
}

function spread(text: string, room: number, isFromLeft: boolean): string {
  const words = text.split(/(?<= )(?! )/);
  const gaps = words.length - 1;
  for (let extra = room - cellsIn(text), index = 0; gaps > 0 && extra > 0; extra--, index++)
    words[isFromLeft ? index % gaps : gaps - 1 - (index % gaps)] += ' ';
  return words.join('');
}

const optionName = (writer: Writer): string =>
  `--${writer
    .path()
    .replace(/.*\/|\..*/g, '')
    .slice(0, 18)}`;
const meaning = (writer: Writer): string =>
  writer.random.chance(0.4) ? atSpaces(writer.sentence(), 30)[0] : writer.sentence();

/** Options in one column and their meanings in another, in a frame with a title. */
export function helpPanel(writer: Writer): Laid[] {
  const { random, width } = writer;
  const panel = (title: string): Laid[] => {
    const names = Array.from({ length: random.int(1, 6) }, () => optionName(writer));
    const column = Math.max(...names.map(({ length }) => length)) + random.pick([2, 4, 10]);
    return framed(
      names.map((name) => lay(name.padEnd(column), spaces(column), meaning(writer), width - 4, atSpaces)),
      width,
      '',
      title,
    );
  };
  const command = random.chance(0.5) ? [asIs('$ tool --help'), EMPTY] : [];
  return [
    ...command,
    lay(' ', ' ', writer.remark(), width - 1, atSpaces),
    EMPTY,
    ...panel('Options'),
    ...panel('Commands'),
  ];
}

/** The same without a frame, as argparse prints it. */
export function helpText(writer: Writer): Laid[] {
  const { random, width } = writer;
  const column = random.pick([18, 24, 24, 30]);
  const option = (): Laid =>
    lay(
      `  ${optionName(writer).slice(0, column - 4)}`.padEnd(column),
      spaces(column),
      meaning(writer),
      width - 2,
      atSpacesAndHyphens,
    );
  return [
    asIs('$ tool --help'),
    asIs('usage: tool [options]'),
    EMPTY,
    asIs('options:'),
    ...Array.from({ length: random.int(3, 12) }, option),
  ];
}

/** Paragraphs, commands and addresses with no marks around them, as when only a few rows are selected. */
export function plainWrapper(writer: Writer): Laid[] {
  const { random, width } = writer;
  const gutter = spaces(random.pick([0, 0, 0, 1, 2, 2, 2, 4]));
  const breaker = random.pick([atSpaces, atSpaces, likeInk, atSpacesAndHyphens]);
  const text = random.weighted<() => string>([
    [5, () => writer.remark()],
    [3, () => random.pick(['', '', '', '$ ']) + writer.command()],
    [1.5, () => writer.address()],
  ]);
  return Array.from({ length: 6 }, () => [
    lay(gutter, gutter, text(), width, breaker),
    ...(random.chance(0.7) ? [EMPTY] : []),
  ]).flat();
}

/** Commands that an assistant offers, one to a line. */
export function commandBlock(writer: Writer): Laid[] {
  const { random, library, width } = writer;
  const gutter = spaces(random.pick([0, 2, 2, 2, 2, 4]));
  const breaker = random.pick([atSpaces, likeInk, likeInk]);
  // Many a program is on no list.
  const short = (): string =>
    library.commands.draw(random).replace(/^\S+/, (name) => (random.chance(0.1) ? optionName(writer).slice(2) : name));
  const long = (): string => writer.longCommand(width + random.int(-45, 30));
  const lines = random.weighted<() => string[]>([
    [4, () => [long()]],
    [6, () => Array.from({ length: random.int(2, 4) }, () => (random.chance(0.45) ? long() : short()))],
    [0.7, () => [writer.address()]],
    [0.3, () => [`export ${writer.token(8).toUpperCase()}="${writer.address()}"`]],
  ])();
  return lines.map((line) => lay(gutter, gutter, line, width, breaker));
}

/** Code, output and documents as they were written. */
export function untouched(writer: Writer): Laid[] {
  const { random } = writer;
  const document = (): string[] =>
    writer.answer().map(({ kind, number, text }) => (kind === 'item' ? `${number ?? '-'} ${text}` : text));
  const gutter = spaces(random.pick([0, 0, 2]));
  return random
    .pick([() => writer.code(5, 40), () => writer.code(5, 40), () => writer.transcript(5, 40), document])()
    .map((line) => asIs(line && gutter + line));
}
