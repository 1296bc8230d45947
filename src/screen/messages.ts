// An assistant opens each message with a mark, and indents the rest of the message by that mark's width.
import type { Row } from './row.js';
import { opensPaste } from './runs.js';

/** How many rows ahead a sign of the program is looked for. */
const REACH = 30;
const MARK_CELLS = 2;
/** Nothing else starts a row with these. */
const CERTAIN = '⏺›';
/** These make lists too, whose items stand row under row. */
const LIKELY = '●✦';
const BULLET = '•';
/** These also quote mail, and end a shell's prompt. */
const USER = '>❯';
const OUTPUT = '⎿';
const UNIT_OF_SYSTEMD = /^● \S+\.(?:service|socket|timer|target|mount|slice|scope|path|swap|device)\b|^● [\w.-]+$/;
const CODEX = /^(?:• (?:Ran|Explored|Edited|Added|Called|Waited|Working|Updated Plan)\b|› |─ Worked for)/;

const markOf = (row: Row | undefined): string => (row?.lead.voice ? row.text[0] : '');

/** Whether the row alone, with its two neighbours, shows that a message starts here. */
function opensMessage(row: Row): boolean {
  const mark = markOf(row);
  if (mark === '') return false;
  return CERTAIN.includes(mark) || (LIKELY.includes(mark) && !isInList(row) && !UNIT_OF_SYSTEMD.test(row.text));
}

/** Whether the row opens a message, or would if it were Codex's. */
export const mayOpenMessage = (row: Row): boolean => opensMessage(row) || (markOf(row) === BULLET && !isInList(row));

const isInList = (row: Row): boolean =>
  [row.above, row.below].some((other) => other?.text[0] === row.text[0] && other.indent === row.indent);

function isAhead(row: Row, test: (other: Row) => boolean): boolean {
  for (let other = row.below; other && other.index - row.index <= REACH && !other.isFence; other = other.below)
    if (!other.isPlain && test(other)) return true;
  return false;
}

/** Whether the rows that follow hang under this one's text, up to one that is wrapped. */
function headsWrappedText(head: Row, isWrapped: (row: Row) => boolean): boolean {
  for (let row = head; row.below && row.index - head.index < REACH; row = row.below) {
    if (!row.below.isBlank && row.below.indent < head.indent + MARK_CELLS) break;
    if (isWrapped(row)) return true;
  }
  return false;
}

/** Knows the marks that open messages. It takes the rows of one input in order. */
export class MessageMarks {
  private sawAssistant = false;
  private sawCodex = false;

  /** Whether the row surely starts with such a mark. Nothing: it surely does not. */
  judge(row: Row, isWrapped: (row: Row) => boolean): boolean | undefined {
    const mark = markOf(row);
    if (mark === '' || row.has('number')) return undefined;
    if (mark === OUTPUT) return opensPaste(row) || undefined;
    if (USER.includes(mark)) {
      const opensInput = row.has('frame') && row.above?.isBlank === true;
      return (
        (!isInList(row) &&
          (opensInput ||
            this.sawAssistant ||
            isAhead(row, opensMessage) ||
            (opensPaste(row) && headsWrappedText(row, isWrapped)))) ||
        undefined
      );
    }
    this.sawCodex ||= CODEX.test(row.text);
    if (mark === BULLET) return this.judgeBullet(row);
    this.sawAssistant ||= opensMessage(row);
    return opensMessage(row) || undefined;
  }

  private judgeBullet(row: Row): boolean | undefined {
    if (this.sawCodex || isAhead(row, ({ text }) => CODEX.test(text))) return true;
    if (isInList(row)) return undefined;
    return opensPaste(row) && !isAhead(row, (other) => markOf(other) === BULLET && other.indent <= row.indent);
  }
}
