import { checkedText, oneOf } from '../base/checks.js';
import { linesOf } from './hard-breaks.js';
import { limitOf, type MeasureOptions, metricsOf, type TextMetrics } from './metrics.js';
import { partsOf } from './slice.js';
import { closed, Styles } from './styles.js';
import { Walker } from './walker.js';

const POSITIONS = ['start', 'middle', 'end'] as const;

export interface TruncateOptions extends MeasureOptions {
  /** Where the text is cut. Default: `'end'`. */
  position?: (typeof POSITIONS)[number];
  /** Stands for what was cut, and counts towards the width. Default: `'…'` if `position` is given, or else none. */
  ellipsis?: string;
}

interface WideLine {
  readonly text: string;
  readonly index: number;
  readonly width: number;
}

/**
 * The text with one stretch cut out, so that it fits in `cells`. If that cuts it, open colours and hyperlinks are closed.
 * Of several lines, the stretch takes in all that are too wide.
 */
export function truncate(text: string, cells: number | null, options: TruncateOptions | null = {}): string {
  const limit = limitOf(cells);
  const metrics = metricsOf(options);
  const position = oneOf('position', options?.position ?? 'end', POSITIONS);
  const wanted = checkedText(options?.ellipsis ?? (options?.position ? '…' : ''), 'ellipsis');
  if (new Walker(checkedText(text), metrics).takeWithin(limit).isAtEnd) return text;

  const fitted = new Walker(wanted, metrics).takeWithin(limit);
  const ellipsis = fitted.isAtEnd ? wanted : wanted.slice(0, fitted.at);
  const room = limit - fitted.widest;
  if (position === 'end') return closed(headOf(text, limit, room, metrics).text + ellipsis);
  if (position === 'middle') {
    const head = headOf(text, limit, Math.ceil(room / 2), metrics);
    const { opening, tail } = tailOf(text, limit, room - head.width, metrics);
    return closed(head.text + ellipsis) + closed(opening + tail);
  }
  const { opening, tail } = tailOf(text, limit, room, metrics);
  // Escapes in the ellipsis must not reach the text.
  return closed((ellipsis.includes('\x1b') ? closed(opening + ellipsis) + opening : opening + ellipsis) + tail);
}

/** The text up to `room` cells into its first line that is wider than `limit`, and the cells taken of that line. */
function headOf(text: string, limit: number, room: number, metrics: TextMetrics): { text: string; width: number } {
  let index = 0;
  for (const [line, ending] of linesOf(text)) {
    if (!new Walker(line, metrics).takeWithin(limit).isAtEnd) break;
    index += line.length + ending.length;
  }
  const { at, column } = new Walker(text, metrics).moveTo(index, 0).takeWithin(room);
  return { text: text.slice(0, at), width: column };
}

/** The text from the last `room` cells of its last line that is wider than `limit`, and the escapes that give it its styles. */
function tailOf(text: string, limit: number, room: number, metrics: TextMetrics): { opening: string; tail: string } {
  let last: WideLine = { text: '', index: 0, width: 0 };
  let index = 0;
  for (const [line, ending] of linesOf(text)) {
    const width = new Walker(line, metrics).takeWithin(Infinity).widest;
    if (width > limit) last = { text: line, index, width };
    index += line.length + ending.length;
  }
  const [before, kept] = partsOf(last.text, last.width - room, Infinity, metrics);
  const styles = new Styles().read(text.slice(0, last.index));
  styles.startLine();
  return { opening: styles.read(before).opening, tail: kept + text.slice(last.index + last.text.length) };
}
