// Finds blocks of shell commands in a package.
import { readText, type Source } from '../../sources/source.js';
import { tidied } from './markdown.js';

const FENCED = /^( *)```(?:sh|bash|shell|zsh|console|powershell|dockerfile)\n([^]*?)\n *```/gim;
const TYPED = /^( *)\$ ((?:.*\\\n)*.+)/gm;
const PROMPT = /^(?:\$|[\w.-]+@[^ $#]+ ?[$#]|\[[^\]]+\] ?[$#]) /;

const dedented = (text: string, indent: string): string[] =>
  text.split('\n').map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
const withoutPrompts = (lines: readonly string[]): string[] => lines.map((line) => line.replace(PROMPT, ''));

/** The kinds of block, each as lists of lines. */
export interface Scripts {
  /** As documents show them, with comments and some output. */
  readonly fenced: string[][];
  /** What was typed at the prompts of one document. */
  readonly typed: string[][];
  /** Commands without their prompts, and their output. */
  readonly sessions: string[][];
  readonly files: string[][];
}

export function scriptsIn(source: Source, sessions: readonly string[][]): Scripts {
  const documents = source.files('prose').map((path) => tidied(readText(path)));
  const isUseful = (lines: readonly string[]): boolean => lines.length > 0 && lines.every(({ length }) => length < 500);
  const unique = (blocks: string[][]): string[][] => [
    ...new Map(blocks.filter(isUseful).map((lines) => [lines.join('\n'), lines])).values(),
  ];
  return {
    fenced: unique(
      documents.flatMap((text) =>
        [...text.matchAll(FENCED)].map(([, indent, block]) => withoutPrompts(dedented(block, indent))),
      ),
    ),
    typed: unique(
      documents.map((text) => [...text.matchAll(TYPED)].flatMap(([, indent, command]) => dedented(command, indent))),
    ),
    sessions: unique(sessions.map(withoutPrompts)),
    files: unique(
      source.paths.filter((path) => /\.(?:ba|z)?sh$/.test(path)).map((path) => tidied(readText(path)).split('\n')),
    ),
  };
}

/** The same commands, each on one line. */
export const withoutContinuations = (lines: readonly string[]): string[] =>
  lines
    .join('\n')
    .replace(/ *\\\n */g, ' ')
    .split('\n');
