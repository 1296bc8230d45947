import { cellsIn, padded } from '../terminal.js';
import { atSpaces, type Breaker } from './breaking.js';
import type { Random } from '../random.js';
import type { Library } from './library.js';
import type { Block } from './markdown.js';

/** One line as it should come out, and the rows that it took. A frame's top and bottom rows stand for no line. */
export interface Laid {
  readonly line: string | undefined;
  readonly rows: readonly string[];
}

export const spaces = (count: number): string => ' '.repeat(count);
export const asIs = (line: string): Laid => ({ line, rows: [line] });
export const EMPTY = asIs('');

export function withoutGutter(lines: readonly string[]): string[] {
  const gutter = Math.min(...lines.filter((line) => line !== '').map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(gutter));
}

/** Lays text out after `first`, with `later` before its other rows. */
export function lay(first: string, later: string, text: string, margin: number, breaker: Breaker): Laid {
  if (text === '') return asIs(first.trimEnd());
  const room = Math.max(12, margin - Math.max(cellsIn(first), cellsIn(later)));
  return { line: first + text, rows: breaker(text, room).map((row, index) => (index === 0 ? first : later) + row) };
}

/** A frame of this many cells around lines that were laid out four cells narrower. */
export function framed(inside: readonly Laid[], cells: number, indent = '', title = ''): Laid[] {
  const level = (heading: string): string => heading + '─'.repeat(Math.max(1, cells - 2 - cellsIn(heading)));
  return [
    { line: title === '' ? undefined : indent + title, rows: [`${indent}╭${level(title && `─ ${title} `)}╮`] },
    ...inside.map(({ line, rows }) => ({
      line: line === undefined ? line : indent + line,
      rows: rows.map((row) => `${indent}│ ${padded(row.trimEnd(), cells - 4)} │`),
    })),
    { line: undefined, rows: [`${indent}╰${level('')}╯`] },
  ];
}

/** Draws the text of one session from the library. */
export class Writer {
  private readonly documents: readonly Block[][];

  constructor(
    readonly library: Library,
    readonly random: Random,
    readonly width: number,
  ) {
    this.documents = library.documents.source(random);
  }

  /** Answers run to longer paragraphs than manuals do, so some are made of several. */
  answer(): Block[] {
    const { random } = this;
    const blocks = random.run(random.pick(this.documents), 1, 24);
    const start = blocks.findIndex(({ kind }) => kind === 'paragraph' || kind === 'heading');
    const wordiness = random.pick([0, 0, 0.3, 0.6]);
    return [
      ...(start < 0 || random.chance(0.5)
        ? [
            { ...blocks[0], kind: 'paragraph' as const, text: this.remark() },
            { ...blocks[0], kind: 'empty' as const, text: '' },
          ]
        : []),
      ...(random.chance(0.15) ? this.codeBlock(blocks[0]) : []),
      ...blocks.slice(Math.max(0, start)).map((block) => {
        const isProse = (block.kind === 'paragraph' || block.kind === 'item') && block.text.length > 20;
        if (!isProse || !random.chance(wordiness)) return block;
        return {
          ...block,
          text: runTogether(block.text, this.sentence(), random.pick(['. ', '. ', ' — ', ': ', ', '])),
        };
      }),
    ];
  }

  /** Code whose writer filled its notes to a width. */
  private codeBlock(like: Block): Block[] {
    const { random } = this;
    const indent = spaces(random.pick([4, 4, 8]));
    const notes = atSpaces(`"""${this.remark()}`, random.pick([72, 76, 79]) - indent.length);
    const head = `${indent.slice(4)}def ${this.names(1, 3).join('_')}(${this.names(1, 2).join(', ')}):`;
    const fits = (line: string): boolean => cellsIn(line) + 2 <= this.width;
    const documented = [head, ...[...notes, '"""'].map((line) => indent + line)];
    const lines = random.chance(0.5) && documented.every(fits) ? documented : this.code(3, 12);
    return [...lines, ''].map((text): Block => ({ ...like, kind: text ? 'code' : 'empty', text }));
  }

  /** Files in one folder, or near it. */
  files(most: number): string[] {
    const { random } = this;
    const folder = this.path().replace(/\.\w+$/, '');
    const [stem, ending] = [random.pick(['', `${this.names(1, 2).join('-')}-`]), random.pick(['.py', '.ts', '.csv'])];
    const file = (): string => `${stem}${this.names(1, 2).join('_')}${ending}`;
    return random.times(
      1,
      most,
      () => `${random.chance(0.75) ? folder : folder.replace(/(?<=.\/.*)\/.*/, '')}/${file()}`,
    );
  }

  sentence(): string {
    for (let tries = 0; tries < 200; tries++) {
      const { kind, text } = this.random.pick(this.random.pick(this.documents));
      if (
        (kind === 'paragraph' || (kind === 'item' && tries > 20)) &&
        cellsIn(text) > 45 &&
        text.length < 700 &&
        !/^[^\p{L}]/u.test(text)
      )
        return text;
    }
    return this.command();
  }

  remark(): string {
    let text = this.sentence();
    while (this.random.chance(this.width > 120 ? 0.55 : 0.35)) text = runTogether(text, this.sentence(), '. ');
    return text;
  }

  command(): string {
    const { random, library } = this;
    let command = library.commands.draw(random);
    while (random.chance(0.5)) command += random.pick([' && ', ' && ', '; ', ' | ']) + library.commands.draw(random);
    if (random.chance(0.3)) command += ` ${this.files(random.pick([1, 1, 3])).join(' ')}`;
    return random.chance(0.08) ? `${command} ${this.address()}` : command;
  }

  /** One command, with the arguments of others added until it is so long. */
  longCommand(length: number): string {
    const { random, library } = this;
    const plain = (): string => library.commands.draw(random).replace(/ +#.*/, '');
    let command = plain();
    while (command.length < length) {
      command += random.weighted<() => string>([
        [6, () => /(?: -.*)?$/.exec(plain())?.[0] ?? ''],
        [1, () => ` ${random.pick(['', '~/', '-o ', '--file '])}${this.path().replace(/^\W+/, '')}`],
        [1, () => ` ${random.pick(['&&', '&&', '|'])} ${plain()}`],
        [0.4, () => ` ${this.names(2, 8).join(random.pick([' ', '-dev ']))}`],
        [0.3, () => ` -m "${atSpaces(this.sentence(), 70)[0].replaceAll('"', '')}"`],
        [0.2, () => ` ${this.address()}`],
      ])();
    }
    return command;
  }

  names(least: number, most: number): string[] {
    const words =
      this.library.commands
        .draw(this.random)
        .concat(' ', this.sentence(), ' src lib app')
        .toLowerCase()
        .match(/[a-z]{3,}/g) ?? [];
    return Array.from({ length: this.random.int(least, most) }, () => this.random.pick(words));
  }

  path(): string {
    const { random } = this;
    const parts = this.names(3, 9).map(
      (name, index) => name + (index > 0 ? random.pick(['/', '/', '/', '-', '_']) : '/'),
    );
    return (
      random.pick(['/home/', '/Users/', '', '', './']) +
      parts.join('').slice(0, -1) +
      random.pick(['.ts', '.py', '.md', '.json', ''])
    );
  }

  token(length: number): string {
    const { random } = this;
    const alphabet = random.pick([
      '0123456789abcdef',
      'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789',
    ]);
    return Array.from({ length }, () => alphabet[random.int(0, alphabet.length - 1)]).join('');
  }

  /** A list with no spaces, a key or some filler, that is too long for a row. */
  longWord(): string {
    const { random, width } = this;
    const [first, separator] = [random.int(1, 10 ** random.int(1, 6)), random.pick([...',,,:;|'])];
    const letter = this.token(1);
    const piece = random.pick<(index: number) => string>([
      (index) => `${first + index}${separator}`,
      () => `${random.int(0, first)}${separator}`,
      () => this.path() + separator,
      () => `/${this.names(2, 4).join('/')}:`,
      () => this.token(200),
      () => letter.repeat(200),
    ]);
    const cells = random.int(width + 2, random.pick([1.5, 2, 5]) * width);
    let word = '';
    for (let index = 0; word.length < cells; index++) word += piece(index);
    return word.slice(0, cells);
  }

  address(): string {
    const { random } = this;
    const token = (): string => this.token(random.int(8, random.pick([64, 64, 240])));
    const value = (): string =>
      random.chance(0.4) ? token() : this.names(1, 3).join(random.pick(['+', '-', '%2F', '_']));
    const query = this.names(0, 6).map((name) => `${name}=${value()}`);
    if (random.chance(0.3))
      return `https://${this.names(1, 3).join('.')}.com/${this.path().replace(/^\W+/, '')}/${this.path().replace(/^\W+/, '')}`;
    return `https://${this.names(1, 2).join('.')}.com/${this.names(1, 6).join(random.pick(['/', '/', '-']))}${query.length > 0 ? '?' : ''}${query.join('&')}`;
  }

  code(least: number, most: number): string[] {
    const { random, library } = this;
    return random.run((random.chance(0.6) ? library.listings : library.programs).draw(random), least, most);
  }

  /** Some lines of a file that an assistant writes. */
  file(least: number, most: number): string[] {
    if (this.random.chance(0.75)) return this.code(least, most);
    const marks = { heading: '## ', item: '- ', empty: '', paragraph: '', code: '', table: '' };
    return this.answer()
      .slice(0, most)
      .map(({ kind, text }) => marks[kind] + text);
  }

  transcript(least: number, most: number): string[] {
    return this.random.run(this.library.transcripts.draw(this.random), least, most);
  }

  output(most: number): string[] {
    const { random } = this;
    if (random.chance(0.1)) return Array.from({ length: random.int(1, most) }, () => this.path());
    if (random.chance(0.1)) return this.files(most + 2);
    // As pytest heads its sections, at a width of its own.
    if (random.chance(0.03)) {
      const title = ` ${this.names(1, 5).join(' ')} `;
      const half = random.pick([...'==_-']).repeat(Math.max(3, (80 - title.length) >> 1));
      return [half + title + half, ...this.transcript(1, most)];
    }
    return random.chance(0.75) ? this.transcript(1, most) : this.code(1, most);
  }
}

function runTogether(first: string, second: string, link: string): string {
  if (/[。！？]$/.test(first)) return first + second;
  if (/[\u3040-\u9fff]$/.test(first)) return `${first}，${second}`;
  if (/[.!?:]$/.test(first)) return `${first} ${second}`;
  return first + link + (link === '. ' ? second : second.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()));
}
