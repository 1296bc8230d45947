// Sessions as Claude Code, Codex and Gemini CLI draw them.
import { atLastCell, cellsIn } from '../terminal.js';
import { atSpaces, atSpacesAndHyphens, type Breaker, byUnicodeRules, likeInk, nowhere } from './breaking.js';
import type { Block } from './markdown.js';
import { asIs, EMPTY, framed, type Laid, lay, spaces, type Writer } from './screen.js';

/** How a program draws Markdown. */
interface Style {
  readonly mark: string;
  readonly gutter: string;
  readonly margin: number;
  readonly breaker: Breaker;
  readonly codeBreaker: Breaker;
  readonly hangs: boolean;
  readonly bullet: (depth: number, number: string | undefined) => string;
  /** How many cells short of the margin an item wraps. */
  readonly itemInset?: number;
  readonly numbersCode?: boolean;
}

function markdown(blocks: readonly Block[], style: Style): Laid[] {
  const { gutter, margin, breaker } = style;
  let codeLine = 0;
  return blocks.map(({ kind, text, depth, number }, index) => {
    const first = index === 0 ? style.mark : gutter;
    codeLine = kind === 'code' ? codeLine + 1 : 0;
    // These programs fit a table to the window.
    if (kind === 'table') return asIs(first + atLastCell(text, margin - 4)[0].replace(/ *\|?$/, ' |'));
    if (kind === 'code' && style.numbersCode)
      return lay(`${String(codeLine).padStart(5)} `, spaces(6), text, margin, breaker);
    if (kind !== 'item') return lay(first, gutter, text, margin, kind === 'code' ? style.codeBreaker : breaker);
    const bullet = style.bullet(depth, number);
    if (!style.hangs) return lay(first, gutter, bullet + text, margin, breaker);
    return lay(first + bullet, gutter + spaces(bullet.length), text, margin - (style.itemInset ?? 0), breaker);
  });
}

const dash = (step: number) => (depth: number, number: string | undefined) =>
  `${spaces(step * depth)}${number ?? '-'} `;

/** Rows of output under a corner mark. */
function under(corner: string, lines: readonly string[], margin: number, breaker: Breaker): Laid[] {
  const indent = spaces(corner.length);
  return lines.map((text, index) => lay(index === 0 ? corner : indent, indent, text, margin, breaker));
}

function diff(writer: Writer, indent: number, margin: number, breaker: Breaker): Laid[] {
  const { random } = writer;
  const first = random.int(1, 400);
  const gap = random.pick(['', ' ', '  ']);
  return writer.file(3, 16).map((text, index) => {
    const lead = `${String(first + index).padStart(indent + 3)} ${random.pick([' ', ' ', '+', '+', '-'])}${gap}`;
    return lay(lead, spaces(lead.length), text, margin, breaker);
  });
}

function session(writer: Writer, events: readonly (readonly [share: number, draw: () => Laid[]])[]): Laid[] {
  const laid: Laid[] = [];
  while (laid.length < 45) laid.push(...writer.random.weighted(events)(), EMPTY);
  return laid;
}

export function claudeCode(writer: Writer): Laid[] {
  const { random, width } = writer;
  const dot = random.pick(['⏺ ', '● ']);
  const breaker = random.chance(0.65) ? likeInk : atSpaces;
  const margin = width - random.pick([0, 0, 0, 1, 2, 5]);
  const style: Style = {
    mark: dot,
    gutter: '  ',
    margin,
    breaker,
    codeBreaker: breaker,
    hangs: random.chance(0.12),
    bullet: dash(2),
  };
  const corner = random.pick(['  ⎿  ', '  ⎿  ', '  ⎿ \xa0', '  ⎿ ']);
  const outputMargin = width - random.pick([0, 0, 1, 2, 5, 5, 7, 10, 10]);
  const outputBreaker = random.pick([atLastCell, atLastCell, atLastCell, likeInk, likeInk, nowhere]);
  const output = (lines: string[]): Laid[] => under(corner, lines, outputMargin, outputBreaker);
  const more = (): string[] => (random.chance(0.6) ? [`… +${random.int(2, 300)} lines (ctrl+o to expand)`] : []);
  const call = (name: string, text: string): Laid =>
    lay(`${dot}${name}(`, spaces(name.length + 2), `${text})`, width, outputBreaker === nowhere ? nowhere : breaker);
  const todo = (text: string, index: number): Laid =>
    lay(
      `${index === 0 ? corner : spaces(corner.length)}${random.pick(['☐', '☒'])} `,
      spaces(corner.length + 2),
      text,
      margin,
      breaker,
    );
  // A script shows its first two lines.
  const script = (): Laid[] => [
    lay(`${dot}Bash(`, spaces(6), writer.command(), width, breaker),
    lay(spaces(6), spaces(6), `${writer.code(1, 1)[0]}…)`, width, breaker),
  ];
  const question = (margin: number): Laid[] => [
    asIs('Bash command'),
    EMPTY,
    ...[writer.command(), atSpaces(writer.sentence(), 44)[0]].map((text) => lay('  ', '  ', text, margin - 2, breaker)),
    EMPTY,
    asIs('Do you want to proceed?'),
    asIs('❯ 1. Yes'),
    lay(
      '  2. ',
      random.pick(['  ', spaces(5)]),
      `Yes, and don't ask again for commands in ${writer.path()}`,
      margin,
      breaker,
    ),
    asIs('  3. No (esc)'),
  ];
  const userIndent = random.pick(['', '  ']);
  return session(writer, [
    [7.5, () => markdown(writer.answer(), style)],
    // What was drawn before the window was resized keeps its margin.
    [0.5, () => markdown(writer.answer(), { ...style, margin: Math.max(45, margin + random.int(-40, 40)) })],
    [3, () => [lay(dot, '  ', writer.remark(), margin, random.chance(0.06) ? nowhere : breaker)]],
    [1.5, () => [lay(random.pick(['> ', '❯ ']), userIndent, writer.remark(), width - random.int(0, 2), likeInk)]],
    [4, () => [call('Bash', writer.command()), ...output([...writer.output(random.pick([3, 3, 10])), ...more()])]],
    [
      0.4,
      () =>
        [writer.remark(), ...writer.output(8)].map((text, index) =>
          lay(index === 0 ? '> ' : '  ', '  ', text, margin, likeInk),
        ),
    ],
    [0.4, () => [asIs(`${dot}Open this link:`), EMPTY, lay('  ', '  ', writer.address(), margin, breaker)]],
    [0.7, () => [...script(), ...output(writer.output(3))]],
    [0.4, () => framed(question(width - 4), width)],
    [
      0.4,
      () => [
        call('notes - add_note (MCP)', `text: "${writer.sentence()}", path: "${writer.path()}"`),
        ...output(writer.code(1, 3)),
      ],
    ],
    [1, () => [call('Read', writer.path()), ...output([`Read ${random.int(2, 400)} lines`])]],
    [
      0.7,
      () => [
        call('Search', `pattern: "${writer.code(1, 1)[0].trim()}", path: "${writer.path()}", output_mode: "content"`),
        ...output(['Found 3 lines']),
      ],
    ],
    [
      1,
      () => [
        call('Write', writer.path()),
        ...under(
          corner,
          [`Wrote 40 lines to ${writer.path()}`, ...writer.file(4, 10), ...more()],
          outputMargin,
          likeInk,
        ),
      ],
    ],
    [
      1,
      () => [
        call('Update', writer.path()),
        ...under(corner, [`Updated ${writer.path()} with 2 additions and 1 removal`], margin, likeInk),
        ...diff(writer, 7, width - random.int(0, 12), random.pick([likeInk, atLastCell, nowhere])),
      ],
    ],
    [
      0.7,
      () => [
        asIs(`${dot}Update Todos`),
        ...writer
          .answer()
          .filter(({ kind }) => kind === 'item')
          .map(({ text }, index) => todo(text, index)),
      ],
    ],
    [0.6, () => framed(markdown(writer.answer(), { ...style, mark: '', gutter: '', margin: width - 4 }), width)],
    [
      0.6,
      () => [
        asIs('─'.repeat(width)),
        ...markdown(writer.answer(), { ...style, mark: ' ', gutter: ' ', margin: width - 1 }),
      ],
    ],
  ]);
}

export function codex(writer: Writer): Laid[] {
  const { random, width } = writer;
  const breaker = random.pick([byUnicodeRules, byUnicodeRules, byUnicodeRules, atSpacesAndHyphens]);
  const hangs = random.chance(0.75);
  const margin = width - random.pick([0, 0, 0, 1, 2]);
  const style: Style = {
    mark: hangs ? '• ' : '> ',
    gutter: '  ',
    margin,
    breaker,
    codeBreaker: random.pick([breaker, nowhere]),
    hangs,
    bullet: dash(4),
  };
  const ran = (): Laid[] => {
    const script = random.chance(0.12)
      ? writer.code(1, 3).map((line) => lay('  │ ', '  │ ', line, width, breaker))
      : [];
    const more = random.chance(0.6) ? [`… +${random.int(2, 300)} lines`, ...writer.output(2)] : [];
    return [
      lay('• ', '  │ ', `Ran ${writer.command()}`, width, breaker),
      ...script,
      ...under('  └ ', [...writer.output(2), ...more], width, breaker),
    ];
  };
  const explored = (): Laid[] =>
    Array.from({ length: random.int(1, 4) }, (_, index) => {
      const verb = random.pick(['Read ', 'Search ', 'List ']);
      const names = Array.from({ length: random.int(1, 8) }, () => writer.path().replace(/.*\//, ''));
      return lay(
        (index === 0 ? '  └ ' : '    ') + verb,
        spaces(4 + verb.length),
        names.join(verb === 'Read ' ? ', ' : '|'),
        width,
        breaker,
      );
    });
  const called = (): string => `tools.run(${JSON.stringify({ path: writer.path(), summary: writer.sentence() })})`;
  return session(writer, [
    [8, () => markdown(writer.answer(), style)],
    [4, () => [lay('• ', '  ', writer.remark(), margin, breaker)]],
    [
      1.5,
      () => [
        random.chance(0.8)
          ? lay('› ', '  ', writer.remark(), width - 1, breaker)
          : lay('▌ ', '▌ ', writer.remark(), width, breaker),
      ],
    ],
    [4, ran],
    [1.2, () => [asIs('• Explored'), ...explored()]],
    [0.4, () => [asIs('• Called'), lay('  └ ', spaces(8), called(), width, breaker), asIs('    {"ok": true}')]],
    [0.3, () => [lay('• ', '', `Waited for background terminal · ${writer.command()}`, width, breaker)]],
    [0.8, () => [asIs(`• Edited ${writer.path()} (+2 -1)`), ...diff(writer, 4, width, atLastCell)]],
    [
      0.6,
      () => [
        asIs('• Updated Plan'),
        ...[0, 1, 2].map((index) =>
          lay(index === 0 ? '  └ □ ' : '    □ ', spaces(6), writer.sentence(), width, breaker),
        ),
      ],
    ],
    [1.5, () => [asIs(random.pick(['', '─ Worked for 2m 05s ']).padEnd(width, '─'))]],
  ]);
}

export function gemini(writer: Writer): Laid[] {
  const { random, width } = writer;
  const style = (): Style => ({
    mark: '✦ ',
    gutter: '  ',
    margin: width - random.pick([0, 0, 1, 3]),
    breaker: likeInk,
    codeBreaker: likeInk,
    hangs: true,
    bullet: (depth, number) => `${spaces(1 + 4 * depth)}${number ?? '*'} `,
    itemInset: random.pick([0, 0, 0, 2]),
    numbersCode: true,
  });
  const indent = random.pick(['', ' ']);
  const box = (inside: Laid[]): Laid[] => {
    const longest = Math.max(...inside.flatMap(({ rows }) => rows.map(cellsIn)));
    return framed(inside, random.chance(0.5) ? Math.max(width, longest + 4) : longest + 5, indent);
  };
  const tool = (title: string, body: Laid[]): Laid[] =>
    box([asIs(`${random.pick(['✓', '✔'])}  ${atLastCell(title, width - 9)[0]}`), EMPTY, ...body]);
  return session(writer, [
    [8, () => markdown(writer.answer(), style())],
    [3, () => [lay('✦ ', '  ', writer.remark(), width, likeInk)]],
    [1, () => box([lay(' > ', '   ', writer.remark(), width - 5, likeInk)])],
    [
      2,
      () =>
        tool(
          `Shell ${writer.command()}`,
          under('   ', writer.output(8), width - 5, random.pick([likeInk, atLastCell])),
        ),
    ],
    [1, () => tool(`Edit ${writer.path()}`, diff(writer, 2, width - 5, atSpaces))],
  ]);
}
