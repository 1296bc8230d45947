// A selection that starts at the first word leaves out that row's gutter. So does a line that opens a block, in effect.
import type { Row } from './row.js';

const OPENS_BLOCK = /(?:[:{[(]|\b(?:then|do|else|in)|: *[|>][-+]?)(?: +#.*)?$/;
const GOES_ON = /(?:[,\\|&=+*<>?/-]|\b(?:and|or))$/;
const KEYWORD =
  /^(?:\} *)?(?:if|else|elif|elsif|unless|for|foreach|while|until|case|when|def|class|module|begin|function|try|ifn?eq|ifn?def)\b/;
const CLOSES = /^(?:[)\]}]|(?:fi|done|esac|end|else|elif|except|finally)\b)/;
const CONTINUES = /^(?:[-.|&?:+*=<>{)\]},]|(?:at|and|or|then|do)\b)/;
const COMMENT = /^(?:#|\/\/|\/\*|\*|--|;)/;
const HEREDOC = /<<-? *\\?['"]?(\w+)/;
/** A command with its arguments, a call or an assignment, rather than a heading or a sentence. */
const STATEMENT = /^[a-z_./~$][^ ]* |^[\w.]+ ?[=(]|^[\w.-]+: \S/;
/** Assistants keep a gutter of this width. */
const USUAL_GUTTER = 2;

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
  if (level.some((row) => row === second && CONTINUES.test(row.text))) return undefined;
  const statement = COMMENT.test(text) ? second.text : text;
  return (
    gutter === USUAL_GUTTER && STATEMENT.test(statement) && !/\S {2}/.test(text) && !/^\d|\S {3}/.test(second.text)
  );
}

function isBalanced(text: string): boolean {
  const outside = text.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g, '');
  const total = (pattern: RegExp): number => outside.match(pattern)?.length ?? 0;
  return total(/[([{]/g) === total(/[)\]}]/g) && !/["`]|(?<!\w)'/.test(outside);
}
