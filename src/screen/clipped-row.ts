// A selection that starts at the first word leaves out that row's gutter. So does a line that opens a block, in effect.
import type { Row } from './row.js';
import { isStatement } from './statements.js';

const OPENS_BLOCK = /(?:[:{[(]|\b(?:then|do|else|in)|: +(?:[|>][-+\d]*|[&!]\S+(?: [&!]\S+)?))(?: +#.*)?$/;
const GOES_ON = /(?:[,\\|&=+*<>?/-]|\b(?:and|or))$/;
const KEYWORD =
  /^(?:\} *)?(?:if|else|elif|elsif|unless|for|foreach|while|until|case|when|def|define|class|module|begin|function|try|ifn?eq|ifn?def)\b/;
const CLOSES = /^(?:[)\]}]|(?:fi|done|esac|end|else|elif|except|finally)\b)/;
const CONTINUES = /^(?:[-.|&?:+*=<>{)\]},]|(?:at|and|or|then|do)\b)/;
const COMMENT = /^(?:#|\/\/|\/\*|\*|--|;)/;
const HEREDOC = /<<-? *\\?['"]?(\w+)/;
const KEY = /^[a-z][\w.-]*:(?: |$)/;
const SECTION = /^\[.*\]$/;
const SENTENCE = /^\p{Lu}\S*(?: \S+){3,}[.:?!]$/u;
/** Assistants keep a gutter of this width, and a wider one in a list. */
const USUAL_GUTTER = 2;
const WIDEST_GUTTER = 5;

/** A colon also ends a row of prose, so it does not count here. */
export const opensBlock = ({ text }: Row): boolean => /(?:[{[(]|; *(?:then|do))$/.test(text);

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
      gutter <= WIDEST_GUTTER && later.length > 1 && [first, ...level].every(isStatement) && second === first.below
    );
  // A block's body seldom opens as its heading does.
  const isPeer = (row: Row): boolean =>
    row.firstWord === first.firstWord || (SECTION.test(text) && SECTION.test(row.text));
  if (level.some(isPeer) || [KEY, SENTENCE].some((form) => form.test(text) && form.test(second.text))) return true;
  if (COMMENT.test(text)) return isStatement(second);
  return isStatement(first) && (isStatement(second) || /^[a-z#/]/.test(second.text) || KEY.test(second.text));
}

function isBalanced(text: string): boolean {
  const outside = text.replace(/"(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`/g, '');
  const total = (pattern: RegExp): number => outside.match(pattern)?.length ?? 0;
  return total(/[([{]/g) === total(/[)\]}]/g) && !/["`]|(?<!\w)'/.test(outside);
}
