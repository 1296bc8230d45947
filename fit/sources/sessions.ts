// Finds terminal sessions in manuals.

import { asOnScreen } from '../generate/terminal.js';

const PROMPT = /^( *)(?:\$|#|%|[\w.-]+@[^ $#]+ ?[$#]|\[[^\]]+\] ?[$#]|\w+[#>]) [a-z./]/;
const PROGRAM_PROMPT = /^(?:\w*=[>#]|>>>|\(\w+\)|In \[\d+\]:|\w*>) \S/m;
const ENTITIES: Record<string, string | undefined> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };

const isCommand = (line: string): boolean => PROMPT.test(line) || PROGRAM_PROMPT.test(line);

/** In the example files of tracing tools, a session stands flush among the prose, up to the next paragraph. */
const FLUSH_COMMAND = /^# \.?\/?[a-z][\w.-]+(?: -.*)?$/;
const SENTENCE = /^[A-Z][a-z]* [a-z]+ [a-z]+ /;

/** A prompt opens a session, which lasts as long as its indentation or its fence. */
export function sessionsIn(text: string): string[][] {
  if (!/[$#%>] [a-z./]/.test(text)) return [];
  const lines = text.split(/\r?\n/).map(asOnScreen);
  const sessions: string[][] = [];
  for (let first = 1; first < lines.length; first++) {
    const indent = PROMPT.exec(lines[first])?.[1].length;
    if (indent === undefined) continue;
    const isFlush = indent === 0 && !lines[first - 1].startsWith('```');
    if (isFlush && !(text.startsWith('Demonstrations of') && FLUSH_COMMAND.test(lines[first]))) continue;
    const isInside = (line: string): boolean =>
      isFlush ? !SENTENCE.test(line) : line === '' || (line.search(/\S/) >= indent && !line.includes('```'));
    let end = Math.min(lines.length, first + (isFlush ? 2 : 1));
    while (end < lines.length && isInside(lines[end])) end++;
    const session = lines.slice(first, end).map((line) => line.slice(indent));
    if (session.filter((line) => line !== '' && !PROMPT.test(line)).length >= 2) sessions.push(session);
    first = end;
  }
  return sessions;
}

function textOf(html: string): string {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&(?:#(x?)(\w+)|(\w+));/g, (entity, isHex: string, code: string | undefined, name: string) =>
      code ? String.fromCodePoint(parseInt(code, isHex ? 16 : 10)) : (ENTITIES[name] ?? entity),
    );
}

/** The preformatted blocks that open with a command, and hold output. */
export function sessionsInPage(html: string): string[][] {
  return [...html.matchAll(/<pre\b[^>]*>(.*?)<\/pre>/gs)]
    .map(([, block]) =>
      textOf(block)
        .replace(/^\s*\n|\s+$/g, '')
        .split(/\r?\n/)
        .map(asOnScreen),
    )
    .filter(([first]) => isCommand(first) && !/^# [a-z]+(?: [a-z]+){2}/.test(first))
    .filter((lines) => lines.filter((line) => line !== '' && !isCommand(line) && !line.startsWith('...')).length >= 3);
}
