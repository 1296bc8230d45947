/** What a program's mark says of the text that follows it. */
export type Voice = 'answer' | 'call' | 'output' | 'user';

/** The marks before a row's first word. */
export interface Lead {
  readonly voice: Voice | undefined;
  readonly isItem: boolean;
  /** The cells taken by the program's mark with its blanks, and by that and a list item's. */
  readonly markCells: number;
  readonly cells: number;
}

export const NO_LEAD: Lead = { voice: undefined, isItem: false, markCells: 0, cells: 0 };
const MARKS = /^((?:[⏺●•✦⎿└>›❯]|ℹ|✻)[\ufe0e\ufe0f]? +)?((?:[-*+•◦▪☐☒□■◻◼✔✓✗✘]|\d{1,2}[.)]|[a-z]\)) +)?/;
const CALL = /^(?:[\w:-]+\(|[\w-]+ - \w+ \(MCP\)|(?:Ran|Running|Called|Waited|Explored|Edited|Added)\b)/;

export function leadOf(text: string): Lead {
  const [all, mark = '', item] = MARKS.exec(text) ?? [''];
  if (all === '') return NO_LEAD;
  return { voice: voiceOf(mark, text), isItem: item !== undefined, markCells: mark.length, cells: all.length };
}

function voiceOf(mark: string, text: string): Voice | undefined {
  if (mark === '') return undefined;
  if ('⎿└'.includes(mark[0])) return 'output';
  if ('>›❯'.includes(mark[0])) return 'user';
  return CALL.test(text.slice(mark.length)) ? 'call' : 'answer';
}
