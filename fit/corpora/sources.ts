import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

export type Genre = 'sessions' | 'code' | 'prose' | 'any';

const CODE =
  /\.(?:py|p[lm]|rb|go|rs|[ch]|[ch]pp|tcc|java|[jt]s|php|lua|sh|zsh|vim|el|scm|erl|tcl|ya?ml|json|css|xml|cmake|toml|sql)$/;
const PROSE = /\.(?:md|rst|txt|pod|adoc)$/;
const NAMES: Record<Genre, RegExp> = {
  sessions: PROSE,
  code: CODE,
  prose: PROSE,
  any: new RegExp(`${CODE.source}|${PROSE.source}`),
};
const LARGEST_FILE = 2_000_000;
const PROMPT = /^( *)(?:\$|#|%|[\w.-]+@[^ $#]+ ?[$#]|\[[^\]]+\] ?[$#]|\w+[#>]) [a-z./]/;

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

  /** The terminal sessions in its prose. */
  get sessions(): string[][] {
    return (this.knownSessions ??= this.files('sessions').flatMap((path) => sessionsIn(readText(path))));
  }
}

/** Nothing for a file that is not text, or very large. */
export function readText(path: string): string {
  const bytes = statSync(path).size > LARGEST_FILE ? Buffer.alloc(0) : readFileSync(path);
  return isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : '';
}

/** A file that starts with a form feed holds only sessions, each after a form feed and a title. In others, a prompt opens one. */
function sessionsIn(text: string): string[][] {
  if (text.startsWith('\f'))
    return text
      .split('\f')
      .slice(1)
      .map((piece) => piece.split('\n').slice(1, -1));
  const lines = text.split(/\r?\n/).map(asOnScreen);
  const sessions: string[][] = [];
  for (let first = 1; first < lines.length; first++) {
    const indent = PROMPT.exec(lines[first])?.[1].length;
    if (indent === undefined || (indent === 0 && !lines[first - 1].startsWith('```'))) continue;
    const isInside = (line: string): boolean => line === '' || (line.search(/\S/) >= indent && !line.includes('```'));
    let end = first + 1;
    while (end < lines.length && isInside(lines[end])) end++;
    const session = lines.slice(first, end).map((line) => line.slice(indent));
    if (session.filter((line) => line !== '' && !PROMPT.test(line)).length >= 2) sessions.push(session);
    first = end;
  }
  return sessions;
}

/** The line as a terminal shows it: with spaces for tabs, and none at the end. */
export function asOnScreen(line: string): string {
  return line.replace(/([^\t]*)\t/g, (_, text: string) => text + ' '.repeat(8 - (text.length % 8))).trimEnd();
}
