import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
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

/** A file, or a folder of them, that is named after the repository or the package that it came from. */
export class Source {
  readonly name: string;
  private readonly paths: string[];
  private knownSessions: string[][] | undefined = undefined;

  constructor(path: string) {
    this.name = basename(path);
    this.paths = !statSync(path).isDirectory()
      ? [path]
      : readdirSync(path, { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(entry.parentPath, entry.name))
          .sort();
  }

  files(genre: Genre): string[] {
    return this.paths.filter((path) => NAMES[genre].test(path));
  }

  /** The terminal sessions in its prose and its web pages. */
  get sessions(): string[][] {
    return (this.knownSessions ??= this.files('sessions').flatMap((path) =>
      (path.endsWith('.html') ? sessionsInPage : sessionsIn)(readText(path)),
    ));
  }
}

/** Nothing for a file that is not text, or very large. */
export function readText(path: string): string {
  const bytes = statSync(path).size > LARGEST_FILE ? Buffer.alloc(0) : readFileSync(path);
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : '';
}
