import { readdirSync, readFileSync, statSync } from 'node:fs';
import { extname, join } from 'node:path';
import { type Block, blocksOf } from './markdown.js';

/** The undamaged text from which pastes are made. Documents are kept by source, so that no big one crowds out the rest. */
export class Library {
  readonly documents: Block[][][] = [];
  /** Manual pages as man prints them in a window so wide that nothing wraps. */
  readonly manuals: string[][] = [];
  /** What a terminal showed, by source and then by session. */
  readonly transcripts: string[][][] = [];
  readonly listings: string[][] = [];
  readonly commands: string[] = [];

  /** Takes the `.md`, `.man` and `.txt` files of a source, which is a file or a folder. */
  add(source: string): void {
    const paths = statSync(source).isDirectory()
      ? readdirSync(source, { recursive: true, encoding: 'utf8' })
          .sort()
          .map((name) => join(source, name))
      : [source];
    const texts = (extension: string): string[] =>
      paths
        .filter((path) => extname(path) === extension && statSync(path).isFile())
        .map((path) => tidied(readFileSync(path, 'utf8')));

    const documents = texts('.md')
      .map(blocksOf)
      .filter(({ length }) => length > 5);
    if (documents.length > 0) this.documents.push(documents);
    for (const blocks of documents) this.addCode(blocks);
    this.manuals.push(...texts('.man').map((text) => text.split('\n')));
    // A form feed and a name open each session.
    const sessions = texts('.txt').flatMap((text) =>
      text.split(/^\f.*\n/m).map((session) => session.trimEnd().split('\n')),
    );
    if (sessions.length > 0) this.transcripts.push(sessions.filter(({ length }) => length > 1));
    for (const line of sessions.flat()) this.commands.push(...(/^\S*[$#] ([a-z].{8,})/.exec(line)?.slice(1) ?? []));
  }

  private addCode(blocks: readonly Block[]): void {
    let listing: string[] = [];
    for (const { kind, text, language } of blocks) {
      if (kind === 'code') {
        // Prose in a fence was filled by its writer, so its line ends prove nothing.
        if (!/^(?:markdown|md|xml|)$/.test(language)) listing.push(text);
        if (/^(?:ba)?sh$/.test(language) && /^[a-z].{12,}[^\\]$/.test(text)) this.commands.push(text);
      } else if (listing.length > 0) {
        if (listing.length > 2) this.listings.push(listing);
        listing = [];
      }
    }
  }
}

const tidied = (text: string): string =>
  text
    .normalize()
    .replace(/[\0-\x08\x0b\x0d-\x1f\x7f\ufeff]/g, '')
    .replaceAll('\t', '    ')
    .replaceAll('\xa0', ' ')
    .replace(/ +$/gm, '');
