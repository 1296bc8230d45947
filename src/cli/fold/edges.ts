import { TAB } from '../../cells/ascii.js';
import type { TextMetrics } from '../../layout/metrics.js';
import { Walker } from '../../layout/walker.js';
import type { Field } from './fields.js';

/** Turns each tab that the edge of a field goes through into spaces. `asColrm` does the same to wide characters. */
export function blankAtEdges(line: string, fields: readonly Field[], metrics: TextMetrics, asColrm: boolean): string {
  if (!asColrm && !line.includes('\t')) return line;
  const walker = new Walker(line, metrics);
  let blanked = '';
  let copied = 0;
  let reached = 0;
  const edges = fields.map(({ width }) => (reached += width));
  for (const edge of edges) {
    if (edge === Infinity || walker.takeWhile(({ nextColumn }) => nextColumn <= edge).isAtEnd) break;
    const { code, column, nextColumn, start, end } = walker;
    if (column >= edge || (code !== TAB && !asColrm)) continue;
    walker.take();
    // colrm writes the spaces after a removed stretch only once more text follows.
    const removedUpTo =
      asColrm && walker.isAtEnd ? edges.find((at, index) => at > column && !fields[index].isKept) : undefined;
    blanked += line.slice(copied, start) + ' '.repeat(Math.min(nextColumn, removedUpTo ?? Infinity) - column);
    copied = end;
  }
  return blanked + line.slice(copied);
}
