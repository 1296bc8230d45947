// A parser refuses a command that is cut short, and that is the very text which matters here.

/** Where the shell stands at the end of some text. */
export interface Syntax {
  /** The quotation mark that is still open, if one is. */
  readonly quote: string;
  /** How many round brackets are still open. */
  readonly depth: number;
  readonly hasComment: boolean;
  /** The word that will end the here-document which the text opens. */
  readonly delimiter: string | undefined;
  /** The last simple command, without its redirections. */
  readonly words: readonly string[];
  /** The operator with which the text ends, if it ends with one. */
  readonly operator: string;
}

// Within a quoted script, the quotation marks around the word are quoted in turn.
const HERE_DOCUMENT = /(?<![<\w)])<<[-~]? ?['"\\]{0,5}([A-Za-z_][\w-]*)['"]?(?![\w>])/;
const OPERATOR = /&&|\|[|&]?|;;?|[\d&]?>>?(?!&)|<<<|<(?![\w<])|&(?= |$)|[()]/y;
const REDIRECTION = /[<>]$/;

export const isRedirection = (operator: string): boolean => REDIRECTION.test(operator);

export const delimiterIn = (text: string): string | undefined =>
  text.includes('<<') ? HERE_DOCUMENT.exec(text)?.[1] : undefined;

export function lex(text: string): Syntax {
  let [quote, operator, depth, at] = ['', '', 0, 0];
  let words: string[] = [];
  const outer: string[][] = [];
  while (at < text.length && text[at] !== '#') {
    if (text[at] === ' ' || text[at] === '\t') {
      at++;
      continue;
    }
    OPERATOR.lastIndex = at;
    const found = OPERATOR.exec(text)?.[0];
    if (found === undefined) {
      const start = at;
      [at, quote] = wordEnd(text, at);
      if (!isRedirection(operator)) words.push(text.slice(start, at));
    } else if (found === '(') {
      depth = outer.push(words);
      words = [];
    } else if (found === ')') {
      words = outer.pop() ?? words;
      depth = outer.length;
    } else if (!isRedirection(found)) words = [];
    operator = found ?? '';
    at += operator.length;
  }
  return { quote, depth, hasComment: at < text.length, delimiter: delimiterIn(text.slice(0, at)), words, operator };
}

/** Where the word ends, and the quotation mark that it leaves open. A `<placeholder>` counts as a word. */
function wordEnd(text: string, start: number): [end: number, quote: string] {
  let quote = '';
  let at = start;
  for (; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && quote !== "'") at++;
    else if (quote !== '') quote = character === quote ? '' : quote;
    else if ('"\'`'.includes(character)) quote = character;
    else if (at > start && ' \t|;()'.includes(character)) break;
  }
  return [Math.min(at, text.length), quote];
}
