import { readText, type Source } from '../../sources/source.js';
import type { Random } from '../random.js';
import { type Block, blocksOf, tidied } from './markdown.js';
import { scriptsIn, withoutContinuations } from './scripts.js';

/** A source with fewer texts of a kind would have the same ones drawn again and again. */
const FEWEST = 15;
const MOST_PROGRAMS = 400;

/** Texts of one kind. A bigger source is drawn from more often, but far from in proportion. */
export class Shelf<Text> {
  private readonly sources: [share: number, texts: readonly Text[]][] = [];

  constructor(private readonly name: string) {}

  add(texts: readonly Text[], size = texts.length): void {
    if (texts.length > 0 && size >= FEWEST) this.sources.push([Math.sqrt(size), texts]);
  }

  source(random: Random): readonly Text[] {
    if (this.sources.length === 0) throw new Error(`the sources have too few ${this.name}`);
    return random.weighted(this.sources);
  }

  draw(random: Random): Text {
    return random.pick(this.source(random));
  }
}

/** The undamaged text from which pastes are made. */
export class Library {
  readonly documents = new Shelf<Block[]>('Markdown documents');
  /** As man prints them in a window so wide that nothing wraps. */
  readonly manuals = new Shelf<string[]>('manual pages');
  readonly transcripts = new Shelf<string[]>('terminal sessions');
  readonly listings = new Shelf<string[]>('blocks of code');
  readonly programs = new Shelf<string[]>('programs');
  readonly settings = new Shelf<string[]>('YAML and JSON files');
  readonly commands = new Shelf<string>('commands');
  readonly scripts = {
    fenced: new Shelf<string[]>('blocks of commands'),
    typed: new Shelf<string[]>('typed commands'),
    sessions: new Shelf<string[]>('terminal sessions'),
    files: new Shelf<string[]>('shell scripts'),
  };
  /** Each source's lines, in which words are counted. */
  readonly lines: Set<string>[] = [];

  constructor(sources: readonly Source[]) {
    for (const source of sources) this.add(source);
  }

  private add(source: Source): void {
    const texts = (name: RegExp, most = Infinity): string[] => {
      const paths = source.paths.filter((path) => name.test(path));
      const step = Math.ceil(paths.length / most) || 1;
      return paths.filter((_, index) => index % step === 0).map((path) => tidied(readText(path)));
    };
    const files = (name: RegExp): string[][] =>
      texts(name, MOST_PROGRAMS)
        .map((text) => text.split('\n'))
        .filter((lines) => lines.length > 10 && lines.every(({ length }) => length < 300));

    const documents = texts(/\.md$/)
      .map(blocksOf)
      .filter(({ length }) => length > 5);
    const listings = documents.flatMap(listingsIn);
    const programs = files(/\.(?:py|p[lm]|rb|go|rs|[ch]|[jt]s|lua|css|sql)$/);
    const sessions = source.sessions.map((lines) => lines.map(tidied)).filter(({ length }) => length > 1);
    const scripts = scriptsIn(source, sessions);
    this.documents.add(documents);
    this.manuals.add(texts(/\.man$/).map((text) => text.split('\n')));
    this.listings.add(listings);
    this.programs.add(programs);
    this.settings.add(files(/\.(?:ya?ml|json)$/));
    this.transcripts.add(sessions.filter((lines) => !holdsFilledProse(lines)));
    for (const kind of ['fenced', 'typed', 'sessions', 'files'] as const)
      this.scripts[kind].add(scripts[kind], scripts[kind].flat().length / 5);
    this.commands.add([...scripts.fenced, ...scripts.typed].flatMap(withoutContinuations).filter(isCommand));

    const prose = documents.flatMap((blocks) => blocks.map(({ text }) => text));
    this.lines.push(new Set([prose, Object.values(scripts) as string[][][], programs.slice(0, 20)].flat(3)));
  }
}

const isCommand = (line: string): boolean =>
  /^(?:[a-z][\w.-]* |\.\/|[A-Z_]+=\S+ |[A-Z][a-z]+-[A-Z]).{6,}$/.test(line) && !line.includes('   ');

function listingsIn(blocks: readonly Block[]): string[][] {
  const listings: string[][] = [[]];
  for (const { kind, text, language } of blocks) {
    // Prose in a fence was filled by its writer, so its line ends prove nothing.
    if (kind === 'code' && !/^(?:markdown|md|xml|)$/.test(language)) listings[listings.length - 1].push(text);
    else if (listings[listings.length - 1].length > 0) listings.push([]);
  }
  return listings.filter(({ length }) => length > 2);
}

/** Notes that a writer filled to a width read just as a program's wraps do, so they have no right answer. */
const holdsFilledProse = (lines: readonly string[]): boolean =>
  lines.some(
    (line, index) =>
      /^ *[A-Za-z].{50,}[a-z,]$/.test(line) &&
      !/\S {3}| -/.test(line) &&
      /^ *[a-z]+ [a-z]+ [a-z]/.test(lines[index + 1] ?? ''),
  );
