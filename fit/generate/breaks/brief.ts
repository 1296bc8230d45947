// The commonest real paste: a few lines of a session or a log, with one or two lost breaks, or with a look-alike.

import type { Random } from '../random.js';
import { copyOf, type Fate, traceable } from '../terminal.js';
import { THEMED_PROMPTS, WINDOW_OUTPUT } from './look-alikes.js';
import { COMMAND, inAnotherShell, type Paste } from './pastes.js';
import { PRINTED_GAPS } from './printed-gaps.js';
import { word, words } from './words.js';

const isMessage = (line: string): boolean => /^\S/.test(line) && !COMMAND.test(line) && !line.includes('   ');

/** Lines of output with no command in sight, as in a bug report. A logger may have put its tag before each. */
function asLog(random: Random, session: readonly string[]): string[] {
  const tag = random.pick<(() => string) | undefined>([
    ...new Array<undefined>(5),
    () => `[${random.int(10, 99)}.${random.int(100_000, 999_999)}] `,
    () => `[${random.pick(['INFO', 'WARN', '+', '*', ` ${random.int(10, 99)}%`])}] `,
    () => `${random.pick(['hint', 'remote', 'warning', 'error'])}: `,
  ]);
  return session.filter(isMessage).map((line) => (tag?.() ?? '') + line);
}

/** Short headings that each lose the break before their one entry. The entries line up, as a table's column would. */
export function headingsOf(random: Random, width: number): Paste {
  const indent = ' '.repeat(random.pick([0, 0, 0, 1, 2, 2, 4]));
  const heading = (): string => `${words(random, 1, 2).replace(/^./, (letter) => letter.toUpperCase())}:`;
  const sections = random.times(1, 3, () => [heading(), indent + words(random, 1, 3)]);
  const between = random.pick(['\n', '\n', '\n\n']);
  return {
    copy: `${sections.map(([first, second]) => first.padEnd(width) + second).join(between)}\n`,
    wanted: `${sections.map((rows) => rows.join('\n')).join(between)}\n`,
  };
}

/** One command, run again and again in zsh or fish, whose output lacks a line end. */
export function markedRepliesOf(random: Random, session: readonly string[], width: number): Paste {
  const command = random.pick(THEMED_PROMPTS)(random) + words(random, 1, 4);
  const reply = random.pick([...session.filter(isMessage), `{"${word(random)}":"${words(random, 1, 3)}"}`]);
  const mark = random.pick(['%', '%', '%', '⏎']);
  const replies = random.times(1, 5, () => [reply.replace(/\d/, String(random.int(0, 9))) + mark, command]);
  const lines = [command, ...replies.flat()];
  const fates = lines.map((_, index): Fate => (index % 2 === 1 ? 'lost' : 'kept'));
  return { copy: copyOf(lines, traceable(lines, fates, width, 2), width), wanted: `${lines.join('\n')}\n` };
}

export function briefOf(
  random: Random,
  session: readonly string[],
  width: number,
  isDamaged: boolean,
): Paste | undefined {
  const shell = random.chance(0.3) ? undefined : inAnotherShell(random, session, width, isDamaged ? 0.2 : 0.8);
  const all = shell?.lines ?? asLog(random, session);
  const first = random.chance(0.5) ? 0 : random.int(0, Math.max(0, all.length - 4));
  const lines = all.slice(first, first + random.int(2, 16));
  const marked = [...(shell?.marked ?? [])].map((index) => index - first);
  const commands = [...lines.keys()].filter((index) => shell?.commands.has(first + index));
  if (lines.length < 2) return undefined;
  // The selection ended in the shell's own padding, and the writer went on from there.
  if (marked.includes(lines.length - 1)) lines.push(random.pick(['```', '```', 'That is the output.']));

  const fates = lines.map((_, index): Fate => (marked.includes(index) ? 'lost' : 'kept'));
  if (isDamaged) {
    for (let left = random.pick([1, 1, 1, 2, 2, 3]); left > 0; left--) {
      const index = commands.length > 0 && random.chance(0.5) ? random.pick(commands) : random.int(0, lines.length - 2);
      fates[index] = random.chance(0.1) ? 'padded' : 'lost';
    }
  } else if (marked.length === 0 && random.chance(shell ? 0.5 : 1)) {
    const printed = random.pick(random.chance(0.6) ? PRINTED_GAPS : WINDOW_OUTPUT)(random, width);
    const rows = random.run(printed, 1, 8).filter((row) => row !== undefined);
    lines.splice(random.int(0, lines.length), 0, ...rows);
    fates.push(...rows.map((): Fate => 'kept'));
  }
  // Writers touch up their commands, which moves what follows by a cell.
  const slip = (_: string, index: number): number =>
    commands.includes(index) && random.chance(0.03) ? random.pick([-1, 1]) : 0;
  const copy = copyOf(lines, traceable(lines, fates, width, 2), width, slip);
  const wanted = `${lines.join('\n')}\n`;
  if (isDamaged && copy === wanted) return undefined;
  const [above, below] = random.chance(0.6)
    ? ['', '']
    : ['It printed:\n\n```\n', random.pick(['```\n', '```\n\nWhy?\n', ''])];
  return { copy: above + copy + below, wanted: above + wanted + below };
}
