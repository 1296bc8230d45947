import { TAB } from '../cells/ascii.js';
import { checkedText, wholeNumber } from '../base/checks.js';
import { type MeasureOptions, metricsOf, MOST_CELLS, type TextMetrics } from './metrics.js';
import { closed } from './styles.js';
import { Walker } from './walker.js';

export interface PadOptions extends MeasureOptions {
  /** Default: a space. */
  fill?: string;
}

/** The cells that the text takes. Of several lines, the widest counts. */
export function width(text: string, options: MeasureOptions | null = {}): number {
  return new Walker(checkedText(text), metricsOf(options)).takeUpTo(text.length).widest;
}

/** The text over and over, up to `cells`. A wide character that would reach past them is left out. */
export function repeat(text: string, cells: number, options: MeasureOptions | null = {}): string {
  const unit = width(text, options);
  const limit = wholeNumber('width', cells, 0, MOST_CELLS);
  if (unit === 0) return '';
  const repeated = text.repeat(Math.ceil(limit / unit));
  const walker = new Walker(repeated, metricsOf(options)).takeWithin(limit);
  return walker.isAtEnd ? repeated : closed(repeated.slice(0, walker.at));
}

/** Exactly `cells` cells of fill. */
export function filler(cells: number, options: PadOptions | null): string {
  const filled = repeat(checkedText(options?.fill ?? ' ', 'fill'), cells, options);
  return filled + ' '.repeat(cells - width(filled, options));
}

function pad(text: string, cells: number, options: PadOptions | null, shareBefore: number): string {
  const missing = Math.max(0, wholeNumber('width', cells, 0, MOST_CELLS) - width(text, options));
  const before = Math.floor(missing * shareBefore);
  return filler(before, options) + text + filler(missing - before, options);
}

/** Adds fill before the text, up to `cells`. */
export const padLeft = (text: string, cells: number, options: PadOptions | null = {}): string =>
  pad(text, cells, options, 1);
/** Adds fill after the text, up to `cells`. */
export const padRight = (text: string, cells: number, options: PadOptions | null = {}): string =>
  pad(text, cells, options, 0);
/** Adds fill on both sides, with the odd cell on the right. */
export const padCenter = (text: string, cells: number, options: PadOptions | null = {}): string =>
  pad(text, cells, options, 0.5);

const spacesBetween = (from: number, to: number): string => ' '.repeat(to - from);

/** Replaces each tab by what `replace` gives for the columns it spans. */
export function replaceTabs(text: string, metrics: TextMetrics, replace = spacesBetween): string {
  let replaced = '';
  let copied = 0;
  const lastTab = text.lastIndexOf('\t');
  for (const walker = new Walker(text, metrics); walker.at <= lastTab && walker.peek(); walker.take()) {
    if (walker.code !== TAB) continue;
    replaced += text.slice(copied, walker.start) + replace(walker.column, walker.nextColumn);
    copied = walker.end;
  }
  return replaced + text.slice(copied);
}

/** Turns tabs into spaces. */
export function expandTabs(text: string, options: MeasureOptions | null = {}): string {
  return replaceTabs(checkedText(text), metricsOf(options));
}
