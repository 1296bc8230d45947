import type { Counts } from '../repair/counts.js';
import type { Finding } from '../page/finding.js';
import { counted } from '../page/finding.js';
import type { Settings } from '../page/settings.js';
import { printable } from '../io/terminal.js';

export function listLine(file: string, { line, column, message }: Finding): string {
  return `${printable(file)}:${line}:${column}: ${message}\n`;
}

export function jsonLine(file: string, finding: Finding): string {
  return `${JSON.stringify({ file, ...finding })}\n`;
}

export function statsLine(file: string, { widths, applied, toReview }: Counts, settings: Settings): string {
  const { width, join, unwrap, clean, nbsp } = settings;
  const counts = [counted(applied.break, 'line break'), counted(applied.trailing, 'padded line end')];
  if (join) counts.push(counted(applied.join, 'join'));
  if (unwrap) counts.push(counted(applied.gutter, 'gutter row'), counted(applied.frame, 'frame edge'));
  const { bar, mark, scrollbar, number, pane, 'wrap-mark': wrapMark } = applied;
  if (clean) counts.push(`${counted(bar + mark + scrollbar + number + pane + wrapMark, 'piece')} of other decoration`);
  if (nbsp) counts.push(`${counted(applied.nbsp, 'run')} of no-break spaces`);
  return `${file}: width ${width ?? (widths.join(', ') || 'unknown')}; ${counts.join(', ')}; ${toReview} to review`;
}
