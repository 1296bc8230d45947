// A selection that starts at the first word leaves out that row's gutter. So does a line that opens a block, in effect.
import type { Row } from './row.js';

const OPENS_BLOCK = /(?:[:{[(]|\b(?:then|do|else|in)|: *[|>][-+]?)(?: +#.*)?$/;
const GOES_ON = /(?:[,\\|&=+*<>?/-]|\b(?:and|or))$/;
const KEYWORD =
  /^(?:\} *)?(?:if|else|elif|elsif|unless|for|foreach|while|until|case|when|def|define|class|module|begin|function|try|ifn?eq|ifn?def)\b/;
const CLOSES = /^(?:[)\]}]|(?:fi|done|esac|end|else|elif|except|finally)\b)/;
const CONTINUES = /^(?:[-.|&?:+*=<>{)\]},]|(?:at|and|or|then|do)\b)/;
const COMMENT = /^(?:#|\/\/|\/\*|\*|--|;)/;
const HEREDOC = /<<-? *\\?['"]?(\w+)/;
/** A command with its arguments, a call or an assignment, rather than a heading or a sentence. */
const STATEMENT = /^[a-z_./~$][^ ]* |^[A-Z]{3,} .*[^A-Z :]|^[\w.]+ ?[=(]|^[\w.-]+: \S/;
const SECTION = /^\[.*\]$/;
const SENTENCE = /^\p{Lu}\S*(?: \S+){3,}[.:?!]$/u;
/** Assistants keep a gutter of this width, and a wider one in a list. */
const USUAL_GUTTER = 2;
const WIDEST_GUTTER = 5;

/**
 * Whether the blanks that all later rows start with are surely a gutter which the first row lost.
 * Nothing: they surely are the text's own indentation.
 */
export function lostItsGutter(first: Row, later: readonly Row[], gutter: number): boolean | undefined {
  const { text } = first;
  const [second] = later;
  const level = later.filter(({ indent }) => indent === gutter);
  if (first.prompt === 'certain' || level.length === 0) return undefined;
  const delimiter = HEREDOC.exec(text)?.[1];
  if (delimiter && level.some((row) => row.text === delimiter)) return true;
  if (OPENS_BLOCK.test(text) || text.endsWith('\\')) {
    // The block's body lies deeper than the rows that follow it.
    if (second.indent <= gutter) return undefined;
    const isClosed = CLOSES.test(level[0].text) || (text.endsWith('\\') && !level[0].above?.text.endsWith('\\'));
    return (
      gutter === USUAL_GUTTER &&
      (isClosed || (text.endsWith(':') && !/^[-?]/.test(level[0].text))) &&
      !CLOSES.test(text)
    );
  }
  if (second.indent > gutter || GOES_ON.test(text) || KEYWORD.test(text) || !isBalanced(text)) return undefined;
  if (CONTINUES.test(second.text) || second.isDrawn) return undefined;
  // The rows of a table stand under a heading that is flush.
  if (/\S {2,}[^ #]/.test(text) || /^\d|\S {3,}[^ #]/.test(second.text)) return false;
  if (gutter !== USUAL_GUTTER)
    return (
      gutter <= WIDEST_GUTTER &&
      later.length > 1 &&
      level.every(isStatement) &&
      isStatement(first) &&
      second.index === first.index + 1
    );
  const isPeer = (row: Row): boolean =>
    row.firstWord === first.firstWord || (SECTION.test(text) && SECTION.test(row.text));
  if (COMMENT.test(text)) return isStatement(second) || level.some(isPeer);
  return isStatement(first) || level.some(isPeer) || (SENTENCE.test(text) && SENTENCE.test(second.text));
}

const isStatement = ({ text }: Row): boolean => STATEMENT.test(text);

function isBalanced(text: string): boolean {
  const outside = text.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g, '');
  const total = (pattern: RegExp): number => outside.match(pattern)?.length ?? 0;
  return total(/[([{]/g) === total(/[)\]}]/g) && !/["`]|(?<!\w)'/.test(outside);
}
