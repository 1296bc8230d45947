import { LF } from '../cells/ascii.js';
import { decodeWith, utf8 } from '../cells/charsets.js';
import type { Edit, Finding, FindingKind } from '../page/finding.js';
import type { Page } from '../page/page.js';
import type { Batch } from './scanner.js';

const NAMES: Record<FindingKind, string> = {
  break: 'lost line break at',
  trailing: 'trailing padding up to',
  join: 'wrapped row at',
  gutter: 'gutter up to',
  frame: 'frame at',
  nbsp: 'no-break space at',
  bar: 'bar at',
  mark: 'message mark at',
  scrollbar: 'scrollbar at',
  number: 'line number at',
  pane: 'other pane at',
  'wrap-mark': 'wrap mark at',
};

/** Puts edits into words and gives them the line numbers an editor shows. It must see every batch, in order. */
export class Describer {
  private line = 1;
  /** Bytes of the current line that lie before the place reached. A CR inside a line does not start a new one. */
  private lineBytes = 0;

  describe({ page, from, to, edits }: Batch): Finding[] {
    const findings: Finding[] = [];
    for (let index = from; index < to; index++) {
      let at = page.starts[index];
      while (findings.length < edits.length && edits[findings.length].index === index) {
        const edit = edits[findings.length];
        this.lineBytes += editorBytes(page, at, edit.start);
        at = edit.start;
        findings.push(this.finding(page, edit));
      }
      const next = page.starts[index + 1];
      if (page.bytes[next - 1] === LF || page.usualEnding === '\r') {
        this.line++;
        this.lineBytes = 0;
      } else {
        this.lineBytes += editorBytes(page, at, next);
      }
    }
    return findings;
  }

  private finding(page: Page, edit: Edit): Finding {
    const reasons = edit.reasons();
    const { charset } = page.line(edit.index);
    const replacement = Buffer.from(edit.replacement, 'latin1');
    return {
      line: this.line,
      column: this.lineBytes + 1,
      displayColumn: edit.startColumn + 1,
      blanks: decodeWith(charset, page.bytes, edit.start, edit.end),
      replacement: decodeWith(charset, replacement, 0, replacement.length),
      kind: edit.kind,
      width: edit.width,
      confidence: edit.sure ? 'sure' : 'possible',
      probability: Math.round(1000 * (edit.probability ?? (edit.sure ? 1 : 0.5))) / 1000,
      reasons,
      message: `${edit.sure ? '' : 'possible '}${NAMES[edit.kind]} column ${edit.boundary} (${reasons.join(', ')})`,
      ...(edit.group === undefined ? {} : { group: edit.group }),
    };
  }
}

/** An editor that is told the code page holds the text as UTF-8, and counts those bytes. */
function editorBytes({ bytes, settings: { charset = utf8 } }: Page, start: number, end: number): number {
  return charset === utf8 ? end - start : Buffer.byteLength(decodeWith(charset, bytes, start, end));
}
