import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sessionsIn, sessionsInPage } from './sessions.js';

export type Genre = 'sessions' | 'code' | 'prose' | 'any';

const CODE =
  /\.(?:py|p[lm]|rb|go|rs|[ch]|[ch]pp|tcc|java|[jt]s|php|lua|sh|zsh|vim|el|scm|erl|tcl|ya?ml|json|css|xml|cmake|toml|sql)$/;
const PROSE = /\.(?:md|rst|txt|pod|adoc)$/;
const NAMES: Record<Genre, RegExp> = {
  sessions: new RegExp(`${PROSE.source}|\\.html$`),
  code: CODE,
  prose: PROSE,
  any: new RegExp(`${CODE.source}|${PROSE.source}`),
};
const LARGEST_FILE = 2_000_000;

export const isUseful = (path: string): boolean => NAMES.any.test(path) || NAMES.sessions.test(path);

/** The regular files, in an order that is the same on every machine. */
export const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

/** The text of one package. */
export class Source {
  readonly paths: readonly string[];
  private knownSessions: string[][] | undefined = undefined;

  constructor(
    readonly name: string,
    folder: string,
  ) {
    this.paths = filesUnder(folder);
  }

  files(genre: Genre): string[] {
    return this.paths.filter((path) => NAMES[genre].test(path));
  }

  /** The terminal sessions in its prose and its web pages, each once. */
  get sessions(): string[][] {
    if (this.knownSessions) return this.knownSessions;
    const all = this.files('sessions').flatMap((path) =>
      (path.endsWith('.html') ? sessionsInPage : sessionsIn)(readText(path)),
    );
    return (this.knownSessions = [...new Map(all.map((lines) => [lines.join('\n').trimEnd(), lines])).values()]);
  }
}

/** Nothing for a file that is not text, or very large. */
export function readText(path: string): string {
  const bytes = statSync(path).size > LARGEST_FILE ? Buffer.alloc(0) : readFileSync(path);
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : '';
}
