import { enlarged } from '../base/buffers.js';
import { CR, LF } from '../cells/ascii.js';
import { ByteText } from '../cells/byte-text.js';
import { usualEndingOf } from '../cells/line-ends.js';
import { refuseIfTooLong } from '../base/checks.js';
import { findClassicBreaks } from '../breaks/classic.js';
import type { Edit } from '../page/finding.js';
import { type EditFinder, WrapFinder } from '../wraps/finder.js';
import { LineTable } from '../page/line-table.js';
import { PaddingFinder } from '../breaks/finder.js';
import { BLOCK_LINES } from '../breaks/score/block.js';
import { NEIGHBOURHOOD } from '../page/norms.js';
import { Page } from '../page/page.js';
import type { Settings } from '../page/settings.js';
import { refuseIfTooLarge } from './line-limit.js';

/** A longer line is judged alone, and no line is compared with it. This bounds the memory that context takes. */
const LONGEST_CONTEXT_LINE = 16 * 1024;
/**
 * What is worked out for a line takes many times its bytes, so a page ends early where long lines crowd. The load is
 * a leaky bucket: each line adds its bytes and drains `USUAL_LINE`, so long lines that lie far apart never fill it.
 */
const MOST_LOAD = 128 * 1024;
const USUAL_LINE = 512;
/** No line further ahead than this bears on a line, nor is one further back read again, so the result is the same however the input is cut. */
export const MARGIN = 2 * BLOCK_LINES + NEIGHBOURHOOD + 3;
/** Few enough that what is worked out for a batch is garbage before the next collection. */
const BATCH_LINES = 4 * BLOCK_LINES;

/** Each line in the buffer has entries in several tables, so short lines are taken fewer bytes at a time. */
const LINES_PER_SCAN = 16 * 1024;
const FEWEST_BYTES_PER_SCAN = 32 * 1024;

/** Why the lines in the buffer are looked at. */
type Occasion = 'more input' | 'pause' | 'end';

/** Lines whose findings are final. It is valid only until the call that delivers it returns. */
export interface Batch {
  readonly page: Page;
  readonly from: number;
  readonly to: number;
  readonly edits: readonly Edit[];
}

/** Takes input in chunks of any size, keeps a bounded window of it, and delivers batches in order. */
export class Scanner {
  private buffer = Buffer.allocUnsafeSlow(0);
  private length = 0;
  /** The lines at the buffer's start that were delivered and now serve as context. */
  private delivered = 0;
  /** The lines at the buffer's start that have been added to the load. */
  private loaded = 0;
  private load = 0;
  private bytesPerScan = FEWEST_BYTES_PER_SCAN;
  private linesAwaited = 0;
  private bytesAwaited = 0;
  private unfinishedBytes = 0;
  private usualEnding: string | undefined;
  private readonly table = new LineTable();

  constructor(
    private readonly settings: Settings,
    private readonly deliver: (batch: Batch) => void,
    private readonly padding = new PaddingFinder(),
    private readonly wraps = settings.join || settings.nbsp ? new WrapFinder() : undefined,
  ) {}

  push(chunk: Buffer): void {
    for (let at = 0, end; at < chunk.length; at = end) {
      end = at + this.bytesPerScan;
      this.take(chunk.subarray(at, end));
    }
  }

  /** Delivers every complete line now. They are judged without the lines that follow, and serve those as context. */
  pause(): void {
    this.scan('pause');
  }

  end(): void {
    this.scan('end');
  }

  private take(chunk: Buffer): void {
    this.append(chunk);
    const lastEnd = Math.max(chunk.lastIndexOf(LF), chunk.lastIndexOf(CR));
    this.unfinishedBytes = lastEnd < 0 ? this.unfinishedBytes + chunk.length : chunk.length - lastEnd - 1;
    refuseIfTooLong(this.unfinishedBytes);
    if (lastEnd >= 0 && this.isWorthScanning(chunk)) this.scan('more input');
  }

  private append(chunk: Buffer): void {
    if (this.length + chunk.length > this.buffer.length)
      this.buffer = enlarged(this.buffer, this.length, this.length + chunk.length);
    this.length += chunk.copy(this.buffer, this.length);
  }

  /** Each scan reads the margins again, so a trickle of input waits until there is a fair share of new lines. */
  private isWorthScanning(chunk: Buffer): boolean {
    for (let at = 0; at < chunk.length && this.linesAwaited > 0; at++) {
      if (chunk[at] === LF || chunk[at] === CR) this.linesAwaited--;
    }
    this.bytesAwaited -= chunk.length;
    return this.linesAwaited === 0 || this.bytesAwaited <= 0;
  }

  private scan(occasion: Occasion): void {
    const isLast = occasion === 'end';
    const text = new ByteText(this.buffer.subarray(0, this.length));
    this.usualEnding ??= usualEndingOf(text.bytes, isLast);
    this.linesAwaited = MARGIN;
    this.bytesAwaited = MARGIN * LONGEST_CONTEXT_LINE;
    const { table, usualEnding = occasion === 'pause' ? '\n' : undefined } = this;
    if (usualEnding === undefined) return;
    table.fill(text, isLast);
    this.bytesPerScan = Math.max(FEWEST_BYTES_PER_SCAN, LINES_PER_SCAN * Math.ceil(this.length / (table.count + 1)));

    let first = 0;
    const settle = (to: number, last: number): void => {
      if (to <= this.delivered) return;
      this.deliverUpTo(to, new Page(text, table, first, last, usualEnding, this.settings));
    };
    const mayBeLoaded = this.load > 0 || table.longest > USUAL_LINE;
    for (let index = this.loaded; mayBeLoaded && index < table.count; index++) {
      const length = table.ends[index] - table.starts[index];
      this.load = Math.max(0, this.load + length - USUAL_LINE);
      if (length > LONGEST_CONTEXT_LINE) {
        refuseIfTooLarge(text.bytes.subarray(table.starts[index], table.ends[index]), this.settings);
        settle(index, index);
        first = index;
        settle(index + 1, index + 1);
        first = index + 1;
        this.load = 0;
      } else if (this.load > MOST_LOAD) {
        settle(index + 1, index + 1);
        this.load = 0;
      }
    }
    const wholeBlocks = Math.floor((table.count - MARGIN - this.delivered) / BLOCK_LINES);
    let last = table.count;
    // What a lone CR leaves on the screen depends on what is drawn over it, so such a line waits for its end.
    if (occasion === 'pause' && usualEnding !== '\r')
      while (last > 0 && text.bytes[table.starts[last] - 1] === CR) last--;
    settle(occasion === 'more input' ? this.delivered + wholeBlocks * BLOCK_LINES : last, last);

    const kept = Math.max(first, this.delivered - MARGIN);
    this.buffer.copyWithin(0, table.starts[kept], this.length);
    this.length -= table.starts[kept];
    this.delivered -= kept;
    this.loaded = table.count - kept;
  }

  private deliverUpTo(end: number, page: Page): void {
    const findEdits = finderFor(page, this.padding, this.wraps);
    while (this.delivered < end) {
      const from = this.delivered;
      const to = Math.min(end, from + BATCH_LINES);
      this.deliver({ page, from, to, edits: findEdits(from, to) });
      page.forget(from - NEIGHBOURHOOD, to - NEIGHBOURHOOD);
      this.delivered = to;
    }
  }
}

function finderFor(page: Page, padding: PaddingFinder, wraps: WrapFinder | undefined): EditFinder {
  const { classic, width } = page.settings;
  const findPadding: EditFinder =
    classic && width
      ? (from, to) => findClassicBreaks(page, from, to, width)
      : (from, to) => padding.edits(page, from, to);
  return wraps?.over(page, findPadding) ?? findPadding;
}
