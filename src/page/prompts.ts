import { SPACE } from '../cells/ascii.js';
import { decodeWith } from '../cells/charsets.js';
import { withoutEscapes } from '../cells/escapes.js';
import type { Line } from './line.js';

/** `likely` prompts share their look with comments and quotations. */
export type PromptLook = 'certain' | 'likely' | 'none';

const LONGEST_PROMPT_BYTES = 400;

/** A pattern that matches the UTF-8 bytes of any one of these characters. */
export const asBytes = (list: string): string =>
  `(?:${[...list].map((symbol) => Buffer.from(symbol).toString('latin1')).join('|')})`;
const ENVIRONMENT = String.raw`(?:[(\[][\w.:/ -]{1,40}[)\]] ?)?`;
const USER_AT_HOST = String.raw`[\w.-]{1,40}@[\w.-]+`;
const END = '(?: |$)';

const CERTAIN = new RegExp(
  `^${ENVIRONMENT}(?:${[
    String.raw`\$${END}`,
    '% [a-z]+(?: [-./~"\'][^ ]|$| [^ ]+ [-|])', // zsh; a TeX comment has no flags or paths
    String.raw`\[?${USER_AT_HOST}(?:[: ][^$#%>]{0,200})?[$#%>]${END}`, // bash, zsh, fish
    String.raw`\[[\w.-]{1,40}@[^\]]*\] ?[$#]`,
    String.raw`${USER_AT_HOST} (?:MINGW|MSYS|UCRT|CLANG|[~/])`, // the upper line of Cygwin's and Git for Windows'
    String.raw`[\w.-]+:[^ ]+ [\w.-]+\$${END}`, // macOS
    String.raw`(?:-?(?:ba|z|k)?sh-[\d.]+|(?:~|/(?![/*]))[^ $#]{0,200} ?)[$#%]${END}`,
    String.raw`PS(?: [A-Za-z]+:| [/\\~][^>]*>| Microsoft\.|>)`,
    String.raw`[A-Za-z]:\\[^<>|"*?]*>`, // cmd
    `${asBytes('➜❯➤▶λ')}${END}`,
    `${asBytes('┌╭└╰')}${asBytes('─')}{1,2}(?:[$#(\\[>]|${asBytes('➤❯')}|${USER_AT_HOST})`,
    String.raw`(?:>>>|In \[\d+\]:|\(gdb\)|\(Pdb\)|\(lldb\)|irb\([^ ]+[>*]|\w+=[#>]|MariaDB \[[^ ]+\]>)${END}`,
    String.raw`(?:mysql|sqlite|SQL|ghci|scala|julia|s?ftp|redis|[\d.]+:\d+|iex\(\d+\))>${END}`,
  ].join('|')})`,
);

const LIKELY = new RegExp(String.raw`^(?:[>%]|[\w.()~/:@-]{1,60} ?[>$#%]|[\[(][^\])]{1,80}[\])] ?[$#%>]) [^ ]`);

/** The start of the row at `start`, as bytes, with no escapes and with plain spaces. */
export function rowHead(line: Line, start: number, end: number): string {
  const { page } = line;
  const last = Math.min(end, start + LONGEST_PROMPT_BYTES);
  let head = page.text.slice(start, last);
  if (last > page.plainEnds[line.index]) head = withoutEscapes(head).replaceAll('\xc2\xa0', ' ');
  return head.charCodeAt(0) > 0x20 ? head : head.replace(/^[\x00-\x20]+/, '');
}

export const PROMPT_BYTES = new Uint8Array(256);
for (const byte of Buffer.from('$#%>@:([\x1b\0\xe2\xce', 'latin1')) PROMPT_BYTES[byte] = 1;

/** Every prompt has one of a few characters in its first two words. Looking for those is cheaper than the patterns. */
function mayStartWithPrompt(bytes: Buffer, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] <= SPACE && !PROMPT_BYTES[bytes[at]]) at++;
  for (let spaces = 0, last = Math.min(end, at + LONGEST_PROMPT_BYTES); at < last && spaces < 2; at++) {
    if (PROMPT_BYTES[bytes[at]]) return true;
    if (bytes[at] === SPACE) spaces++;
  }
  return false;
}

export function promptAt(line: Line, start: number, end: number, onlyCertain = false): PromptLook {
  const custom = line.page.settings.prompt;
  if (custom) {
    const text = decodeWith(line.charset, line.page.bytes, start, Math.min(end, start + LONGEST_PROMPT_BYTES));
    custom.lastIndex = 0;
    // The space after a bare prompt has become part of the gap.
    if (custom.test(`${withoutEscapes(text).trimStart()} `)) return 'certain';
  }
  if (!mayStartWithPrompt(line.page.bytes, start, end)) return 'none';
  const head = rowHead(line, start, end);
  if (CERTAIN.test(head)) return 'certain';
  return !onlyCertain && LIKELY.test(head) ? 'likely' : 'none';
}

/** Whether it certainly does. */
export const startsWithPrompt = (line: Line): boolean =>
  (line.hasPrompt ??= promptAt(line, line.start, line.end, true) === 'certain');

/** Markdown's indentation, or a quotation's, was added after the copy. */
export function startsWithIndentedPrompt(line: Line): boolean {
  return line.page.bytes[line.start] === SPACE && startsWithPrompt(line);
}

/** The stock prompts of bash, PowerShell and cmd, which draw nothing at the right margin. */
export const LEFT_ONLY_PROMPT = new RegExp(
  String.raw`^${ENVIRONMENT}(?:PS |[A-Za-z]:\\|\[?${USER_AT_HOST}[: ][^$#%>]*[$#] )`,
);
