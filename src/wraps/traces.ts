// `--clean` is for any text, so it makes a join only where something shows that the text came from a screen.
import { COMMON_WIDTHS } from '../page/norms.js';
import { showsScreen } from '../screen/seams.js';
import { LONG_WORD } from '../screen/wrap-styles.js';
import { widestMargin } from './candidates/seam.js';
import type { Join } from './decide.js';

const NO_TRACE = 'nothing shows that a screen wrapped it';
/** Logs, tables and base64 have many lines of one length, mostly under this. Few windows are narrower. */
const NARROWEST_WINDOW = 77;
/** From this probability on, a cut at a width that windows have is a trace in itself. */
const TELLING_CUT = 0.9;
const NARROWEST_PARAGRAPH = 56;
const CERTAIN = 0.995;
const CANNOT_OPEN_LINE = /^(?:--?\w|[|&>\\]|\w+:\/\/)/;
const CONTINUES_BY_ITSELF = /(?:&&|\|\|)$/;
const OPEN_ADDRESS = /:\/\/[^"')>]*$/;
/** A program leaves at most this many cells between its text and the edge of its pane. */
const WIDEST_PADDING = 6;

/** The same join, or one that is only possible if it has no trace. `isBehindGutter` and `known` are of its first row. */
export function withTraceChecked(join: Join, isBehindGutter: boolean, known: number | undefined): Join {
  const { row, probability, reasons } = join;
  const { width, observer } = row.page.settings;
  if (!join.sure || width !== undefined) return join;
  // Only a terminal's cut keeps the indent.
  if (join.keepsIndent ? isBehindGutter || showsCut(join, known) : showsWordWrap(join, isBehindGutter)) return join;
  observer?.candidate({
    index: row.index,
    startColumn: row.column + row.right,
    subject: 'that join under --clean',
    probability,
    outcome: 'possible',
    contributions: [],
    override: NO_TRACE,
  });
  const doubt = (list: string[]): string =>
    list.some((reason) => reason.startsWith('but ')) ? NO_TRACE : `but ${NO_TRACE}`;
  return {
    ...join,
    sure: false,
    probability: Math.min(0.5, probability),
    reasons: () => [...reasons(), doubt(reasons())],
  };
}

function showsCut({ row, next, width, probability }: Join, known: number | undefined): boolean {
  if (width === known || showsScreen(row) || next.isDecorated) return true;
  // Source files are filled to the common widths too, but not with such words.
  if (
    COMMON_WIDTHS.includes(width) &&
    /^\w/.test(next.text) &&
    /\w{2}$/.test(row.text) &&
    row.lastWord.length >= LONG_WORD
  )
    return true;
  const isAddress = OPEN_ADDRESS.test(row.lastWord) && !/:\/\/|^\w+=\w*$/.test(next.text) && probability >= TELLING_CUT;
  return isAddress || row.isInShell || (width >= NARROWEST_WINDOW && probability >= TELLING_CUT);
}

/** A gutter may be mere indentation. It is too little where all rows are short, or where a script may end its line. */
function mayBeIndentedText({ row, next, width, probability }: Join): boolean {
  if (probability >= CERTAIN || CANNOT_OPEN_LINE.test(next.text)) return false;
  return Math.max(width, next.right) < NARROWEST_PARAGRAPH || CONTINUES_BY_ITSELF.test(row.text);
}

function showsWordWrap(join: Join, isBehindGutter: boolean): boolean {
  const { row, next } = join;
  const { head } = row;
  if (isBehindGutter && (head?.lead.voice || showsScreen(row) || !mayBeIndentedText(join))) return true;
  // Mail is quoted with the mark of a user.
  if (head?.lead.voice && head.text[0] !== '>' && next.left > head.left) return true;
  if (next.has('bar') || row.right === row.margin) return true;
  // A pane shows indented code too, and prose that its writer filled, which stops short of the edge. Most panes are halves.
  if (next.has('pane') && next.indent > Math.max(1, row.lead.cells)) return false;
  const edge = row.margin || (next.has('pane') ? next.column : row.trailing > 0 ? row.cells : 0);
  if (widestMargin(join) < edge - WIDEST_PADDING) return false;
  return showsScreen(row) || next.isDecorated;
}
