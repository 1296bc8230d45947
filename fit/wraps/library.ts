import { readdirSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { readText, Source } from '../corpora/sources.js';
import { type Block, blocksOf } from './markdown.js';

/** A source with fewer programs or sessions would have the same ones drawn again and again. */
const FEWEST = 30;

/** The undamaged text from which pastes are made. Documents are kept by source, so that no big one crowds out the rest. */
export class Library {
  readonly documents: Block[][][] = [];
  /** Manual pages as man prints them in a window so wide that nothing wraps. */
  readonly manuals: string[][] = [];
  /** What a terminal showed, by source and then by session. */
  readonly transcripts: string[][][] = [];
  readonly listings: string[][] = [];
  readonly commands: string[] = [];
  /** Commands as they follow each other in a block of a document. */
  readonly scripts: string[][] = [];
  readonly programs: string[][][] = [];

  /** Takes the Markdown, manual pages (`.man`), code and terminal sessions of a file or a folder. */
  add(path: string): void {
    const source = new Source(path);
    const paths = statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true, encoding: 'utf8' })
          .sort()
          .map((name) => join(path, name))
      : [path];
    const texts = (extension: string): string[] =>
      paths.filter((each) => extname(each) === extension && statSync(each).isFile()).map(tidiedText);

    const documents = texts('.md')
      .map(blocksOf)
      .filter(({ length }) => length > 5);
    if (documents.length > 0) this.documents.push(documents);
    for (const blocks of documents) this.addCode(blocks);
    this.manuals.push(...texts('.man').map((text) => text.split('\n')));
    const programs = source.files('code').map((each) => tidiedText(each).split('\n'));
    const readable = programs.filter((lines) => lines.length > 30 && lines.every(({ length }) => length < 300));
    if (readable.length >= FEWEST) this.programs.push(readable);
    const sessions = source.sessions
      .map((lines) => lines.map(tidied))
      .filter((lines) => lines.length > 1 && !holdsFilledProse(lines));
    if (sessions.length >= FEWEST) this.transcripts.push(sessions);
    for (const line of sessions.flat()) this.commands.push(...(/^\S*[$#] ([a-z].{8,})/.exec(line)?.slice(1) ?? []));
  }

  private addCode(blocks: readonly Block[]): void {
    let listing: string[] = [];
    let isShell = false;
    for (const { kind, text, language } of blocks) {
      if (kind === 'code') {
        // Prose in a fence was filled by its writer, so its line ends prove nothing.
        if (!/^(?:markdown|md|xml|)$/.test(language)) listing.push(text);
        isShell = /^(?:(?:ba)?sh|shell|powershell)$/.test(language);
      } else if (listing.length > 0) {
        if (listing.length > 2) this.listings.push(listing);
        if (isShell) this.addScript(listing);
        listing = [];
      }
    }
  }

  private addScript(listing: readonly string[]): void {
    const lines = listing
      .join('\n')
      .replace(/ *\\\n */g, ' ')
      .split('\n');
    const commands = lines.filter(
      (line) => /^(?:[a-z]|\.\/|[A-Z_]+=\S+ |[A-Z][a-z]+-[A-Z]).{9,}$/.test(line) && !line.includes('   '),
    );
    this.commands.push(...commands);
    if (commands.length > 1) this.scripts.push(lines);
  }
}

/** Notes that a writer filled to a width read just as a program's wraps do, so they have no right answer. */
const holdsFilledProse = (lines: readonly string[]): boolean =>
  lines.some(
    (line, index) =>
      /^[A-Za-z].{55,}[a-z,]$/.test(line) && !line.includes('   ') && /^[a-z]+ [a-z]/.test(lines[index + 1] ?? ''),
  );

const tidied = (text: string): string =>
  text
    .normalize()
    .replace(/[\0-\x08\x0b\x0d-\x1f\x7f\ufeff]/g, '')
    .replaceAll('\t', '    ')
    .replace(/[^\S\n]/g, ' ')
    .replace(/ +$/gm, '');

const tidiedText = (path: string): string => tidied(readText(path));
