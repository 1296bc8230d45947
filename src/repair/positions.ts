import { LF } from '../cells/ascii.js';
import { decodeWith, utf8 } from '../cells/charsets.js';
import type { Page } from '../page/page.js';
import type { Batch } from './scanner.js';

/** A byte of a page, and the index of its line there. */
export interface Spot {
  readonly index: number;
  readonly start: number;
}

/** Gives spots the line and the byte column, both from 1, that an editor shows. It must see every batch, in order. */
export class Positions {
  private line = 1;
  /** Bytes of the current line that lie before the place reached. A CR inside a line does not start a new one. */
  private lineBytes = 0;

  get linesSeen(): number {
    return this.lineBytes > 0 ? this.line : this.line - 1;
  }

  /** The spots must be in order. */
  *of<Kind extends Spot>(
    { page, from, to }: Batch,
    spots: readonly Kind[],
  ): Generator<{ spot: Kind; line: number; column: number }> {
    for (let index = from, taken = 0; index < to; index++) {
      let at = page.starts[index];
      while (taken < spots.length && spots[taken].index === index) {
        const spot = spots[taken++];
        this.lineBytes += editorBytes(page, at, spot.start);
        at = spot.start;
        yield { spot, line: this.line, column: this.lineBytes + 1 };
      }
      const next = page.starts[index + 1];
      if (page.bytes[next - 1] === LF || page.usualEnding === '\r') {
        this.line++;
        this.lineBytes = 0;
      } else {
        this.lineBytes += editorBytes(page, at, next);
      }
    }
  }
}

/** An editor that is told the code page holds the text as UTF-8, and counts those bytes. */
function editorBytes({ bytes, settings: { charset = utf8 } }: Page, start: number, end: number): number {
  return charset === utf8 ? end - start : Buffer.byteLength(decodeWith(charset, bytes, start, end));
}
