import { checkedText, wholeNumber } from '../base/checks.js';
import { linesOf } from './hard-breaks.js';
import { limitOf, type MeasureOptions, metricsOf, MOST_CELLS, type TextMetrics } from './metrics.js';
import { replaceTabs } from './sizing.js';
import { closed, Styles } from './styles.js';
import { Walker } from './walker.js';

/**
 * The columns from `start` up to `end` of each line, counted from 0, with their styles opened and closed.
 * A wide character that an edge goes through is left out.
 */
export function slice(
  text: string,
  start: number,
  end: number | null = null,
  options: MeasureOptions | null = {},
): string {
  const lines = linesOf(checkedText(text));
  const from = wholeNumber('start', start, 0, MOST_CELLS);
  const to = limitOf(end, 'end');
  const metrics = metricsOf(options);
  const styles = new Styles();
  let sliced = '';
  for (const [line, ending] of lines) {
    const [before, kept, after] = partsOf(line, from, to, metrics);
    styles.startLine();
    styles.read(before);
    if (kept !== '') sliced += closed(styles.opening + kept);
    if (ending !== '') styles.read(kept + after);
    sliced += ending;
  }
  return sliced;
}

/** A line in three parts, of which the second lies within these columns. */
export function partsOf(source: string, from: number, to: number, metrics: TextMetrics): [string, string, string] {
  // Moved to another column, a tab would change its width.
  const line = from > 0 ? replaceTabs(source, metrics) : source;
  const walker = new Walker(line, metrics);
  if (from > 0 && walker.takeWithin(from).column < from && walker.peek()) walker.takeWithin(walker.nextColumn);
  if (from >= to || !walker.peek() || walker.nextColumn > to) return [line, '', ''];
  const start = from > 0 ? walker.start : 0;
  const end = walker.takeWithin(to).isAtEnd ? line.length : walker.at;
  return [line.slice(0, start), line.slice(start, end), line.slice(end)];
}
