// Pastes as people publish them: from their own shells, with every form of the fault, inside other text.

import { VERY_NARROW } from '../../../src/page/norms.js';
import {
  briefExchange,
  remark,
  RIGHT_PROMPTS,
  spread,
  STOCK_PROMPTS,
  THEMED_PROMPTS,
  typedColumn,
  WINDOW_OUTPUT,
} from './look-alikes.js';
import type { Random } from '../random.js';
import { copyOf, type Fate, traceable } from '../terminal.js';

export interface Paste {
  readonly copy: string;
  readonly wanted: string;
}

export const COMMAND = /^(?:\$|[\w.-]+@[^ $#]+ ?[$#]|\[[^\]]+\] ?[$#]) /;

/** A session in another shell, and the lines of it that are commands, and that the shell padded itself. */
export function inAnotherShell(
  random: Random,
  session: readonly string[],
  width: number,
  themedShare = 0.4,
): { lines: string[]; commands: Set<number>; marked: Set<number> } {
  const isThemed = random.chance(themedShare);
  const prompt = random.pick(isThemed ? THEMED_PROMPTS : STOCK_PROMPTS)(random);
  const rightPrompt = isThemed && random.chance(0.6) ? random.pick(RIGHT_PROMPTS)(random) : undefined;
  // Writers cut a long prompt down to its last mark, which moves a right-hand prompt off the margin.
  const edge = width - random.pick([1, 1, 1, 0, 2, random.int(1, 30)]);
  const rightShare = random.pick([1, 1, 0.4]);
  const remarks = random.chance(0.08)
    ? { column: typedColumn(random, width), mark: random.pick(['#', '#', '#', '<--', '<=', '//']) }
    : undefined;
  const outputShare = random.pick([0, 0, 0.3, 0.7]);
  const mark = !rightPrompt && random.chance(isThemed ? 0.25 : 0.03) ? random.pick(['%', '%', '%', '⏎']) : undefined;
  const lines: string[] = [];
  const commands = new Set<number>();
  const marked = new Set<number>();
  if (random.chance(0.03)) lines.push(`${prompt}tput cols`, String(width));
  else if (random.chance(0.12)) lines.push(random.pick(['=', '-', '─']).repeat(width));
  for (const line of session) {
    if (!COMMAND.test(line)) {
      lines.push(line);
      continue;
    }
    if (mark && lines.at(-1) && !commands.has(lines.length - 1) && random.chance(0.7))
      marked.add(lines.push(lines.pop() + mark) - 1);
    if (random.chance(0.06)) lines.push(...random.times(1, 3, () => prompt));
    let command = prompt + line.replace(COMMAND, '');
    if (rightPrompt && random.chance(rightShare)) command = spread(command, rightPrompt(random), edge) ?? command;
    else if (remarks && random.chance(0.8))
      command = `${command} `.padEnd(remarks.column) + remark(random, remarks.mark);
    commands.add(lines.push(command) - 1);
    if (random.chance(outputShare))
      lines.push(
        ...random
          .pick(WINDOW_OUTPUT)(random, width)
          .filter((row) => row !== undefined),
      );
  }
  if (random.chance(0.3)) lines.push(...random.times(1, random.pick([1, 3]), () => prompt));
  return { lines: lines.map((line) => line.trimEnd()), commands, marked };
}

function drawFates(random: Random, count: number, commands: ReadonlySet<number>): Fate[] {
  const first = random.int(0, count - 2);
  const last = random.int(first, Math.min(count, first + 14));
  const byRate = (rate: number) => (): boolean => random.chance(rate);
  const inRange = (index: number): boolean => index >= first && index <= last;
  const afterCommand = (index: number): boolean => commands.has(index) && random.chance(0.6);
  const only = (chosen: number) => (index: number) => index === chosen;
  const command = random.pick([...commands]);
  const fate = random.chance(0.2) ? 'padded' : 'lost';
  const strikes = random.pick(
    fate === 'padded'
      ? [byRate(1), byRate(1), byRate(0.4), byRate(0.1), inRange]
      : [byRate(0.06), byRate(0.35), byRate(0.95), inRange, inRange, afterCommand, only(first), only(command)],
  );
  const padsEnds = random.chance(0.25);
  return Array.from({ length: count }, (_, index) => {
    if (!strikes(index)) return 'kept';
    return padsEnds && random.chance(0.2) ? 'padded' : fate;
  });
}

/** A copy may keep the blanks that were printed: after a prompt, after a word, or to fill a table's last column. */
function withPrintedBlanks(
  random: Random,
  lines: readonly string[],
  fates: readonly Fate[],
  commands: ReadonlySet<number>,
  width: number,
): string[] {
  const share = random.pick([0, 0.1, 0.3]);
  const table = random.chance(0.3) ? random.run([...lines.keys()], 2, 8).filter((index) => !commands.has(index)) : [];
  const edge = Math.max(0, ...table.map((index) => lines[index].length)) + random.int(0, 2);
  return lines.map((line, index) => {
    const isAfterPrompt = /[$#>%❯]$/.test(line) || (commands.has(index) && random.chance(0.2));
    const blanks = isAfterPrompt ? 1 : random.chance(share) ? random.pick([1, 1, 1, 2, 2, 4]) : 0;
    const printed = table.includes(index) ? line.padEnd(edge) : line + ' '.repeat(blanks);
    return fates[index] === 'kept' && line !== '' && printed.length % width !== 0 ? printed : line;
  });
}

/** Commands that each print one line and lose the break before it. Their output lines up, as a table's column would. */
export function briefRepliesOf(random: Random, text: readonly string[], width: number): Paste {
  const prompt = random.pick(STOCK_PROMPTS)(random);
  const commands = text.filter((line) => COMMAND.test(line)).map((line) => prompt + line.replace(COMMAND, ''));
  const replies = text.filter((line) => /^\S/.test(line) && !COMMAND.test(line));
  const lines = random
    .times(2, 12, () => [random.pick([...commands, `${prompt}pwd`]), random.pick([...replies, remark(random, 'a')])])
    .flat();
  const fates = lines.map((_, index): Fate => (index % 2 === 0 ? 'lost' : 'kept'));
  return { copy: copyOf(lines, traceable(lines, fates, width, 2), width), wanted: `${lines.join('\n')}\n` };
}

/** A few rows as one line, with nothing around them. It may begin in mid-row, be indented, or be touched up. */
export function excerptOf(random: Random, text: readonly string[], width: number): Paste {
  const prompt = random.chance(0.6) ? '$ ' : random.pick(STOCK_PROMPTS)(random);
  const exchanges = random.times(1, 3, () => briefExchange(random, prompt)).flat();
  const rows = text.filter((line) => line !== '').map((line) => line.replace(COMMAND, () => prompt));
  const lines = width < VERY_NARROW || random.chance(0.3) ? exchanges : rows.slice(0, random.pick([2, 2, 3, 5]));
  const fates = traceable(lines, new Array<Fate>(lines.length).fill('lost'), width, 2);
  const clipped = lines.length > 2 && random.chance(0.2) ? lines[0].lastIndexOf(' ') + 1 : 0;
  const slipShare = lines[0].startsWith(prompt) ? 0.5 : 0.15;
  const slip = clipped === 0 && width >= VERY_NARROW && random.chance(slipShare) ? random.pick([-1, 1]) : 0;
  const isIndented = clipped === 0 && slip === 0 && lines[0].startsWith(prompt) && random.chance(0.25);
  const margin = isIndented ? ' '.repeat(random.pick([2, 4, 4])) : '';
  return {
    copy: margin + copyOf(lines, fates, width, (_, index) => (index === 0 ? slip : 0)).slice(clipped),
    wanted: margin + `${lines.join('\n')}\n`.slice(clipped),
  };
}

/** `prose` is text to put the paste in. */
export function pasteOf(
  random: Random,
  text: readonly string[],
  prose: readonly string[],
  width: number,
  isDamaged: boolean,
): Paste {
  const { lines: bare, commands, marked } = inAnotherShell(random, text, width);
  const drawn =
    isDamaged && !(marked.size > 0 && random.chance(0.7))
      ? drawFates(random, bare.length, commands)
      : bare.map((): Fate => 'kept');
  const fates = traceable(
    bare,
    drawn.map((fate, index) => (marked.has(index) ? 'lost' : fate)),
    width,
    random.pick([1, 2, 2]),
  );
  const lines = random.chance(0.3) ? withPrintedBlanks(random, bare, fates, commands, width) : bare;
  const slipShare = random.chance(0.05) ? 0.3 : 0;
  const slip = (line: string, index: number): number => {
    // Writers touch up their commands, and terminals disagree on odd characters.
    const share = commands.has(index) ? 0.06 : /[^ -~\p{L}]/u.test(line) ? 0.03 + slipShare : slipShare / 3;
    return random.chance(share) ? random.pick([-1, 1]) : 0;
  };

  // The selection began in mid-row, or the writer indented the copy's lines.
  const clipped = random.chance(0.08) ? Math.max(0, lines[0].slice(0, random.int(1, 50)).trimEnd().length - 1) : 0;
  const indent = ' '.repeat(commands.size > 0 && random.chance(0.1) ? random.pick([2, 3, 4, 4, 4, 6, 8]) : 0);
  const fence = random.pick(['```', '```', '```sh', '']);
  const cut = random.int(0, prose.length);
  const [above, below] = random.chance(0.5)
    ? [[], []]
    : [
        [...prose.slice(0, cut), fence],
        [fence.slice(0, 3), ...prose.slice(cut)],
      ];
  const embedded = (body: string): string =>
    above.map((line) => `${line}\n`).join('') + body.slice(clipped) + below.map((line) => `${line}\n`).join('');
  const indented = lines.map((line, index) =>
    line !== '' && fates[index - 1] !== 'lost' && clipped === 0 ? indent : '',
  );
  const copy = copyOf(lines, fates, width, slip);
  return {
    copy: embedded(clipped > 0 ? copy : indentLines(copy, lines, fates, indented)),
    wanted: embedded(lines.map((line, index) => `${indented[index]}${line}\n`).join('')),
  };
}

/** Puts before each line of the copy the indent of the first row in it. */
function indentLines(
  copy: string,
  lines: readonly string[],
  fates: readonly Fate[],
  indents: readonly string[],
): string {
  const firstRows = lines.map((_, index) => index).filter((index) => fates[index - 1] !== 'lost');
  return copy
    .split('\n')
    .map((line, index) => (indents[firstRows[index]] ?? '') + line)
    .join('\n');
}
