import { withoutEscapes } from '../../cells/escapes.js';
import type { LineRewriter } from '../../io/line-filter.js';
import { Cutter } from '../../layout/cutter.js';
import { filler, replaceTabs, width } from '../../layout/sizing.js';
import { Styles } from '../../layout/styles.js';
import { blankAtEdges } from './edges.js';
import type { Field } from './fields.js';
import { joined } from './seams.js';
import type { FoldSettings } from './settings.js';

/** Folds the lines of one input. */
export class Folder implements LineRewriter {
  private readonly styles = new Styles();
  /** The output has closed styles that are still in force in the input. */
  private isSuspended = false;
  private prefix = '';
  private prefixCells = 0;

  constructor(private readonly settings: FoldSettings) {
    this.setPrefix(settings.prefix);
  }

  get takesReturns(): boolean {
    return this.settings.joinsAtReturns;
  }

  line(source: string, ending: string, newline: string): string {
    const { widths, rules, separator = newline, emptyLines } = this.settings;
    const line = this.prepared(source);
    this.styles.startLine();
    this.readLabel(line);
    const cutter = new Cutter(line, rules);
    const rows = typeof widths === 'number' ? this.fold(cutter, widths) : this.takeFields(cutter, widths);
    return rows.join(separator) + (emptyLines > 0 ? newline.repeat(emptyLines + 1) : ending);
  }

  private prepared(source: string): string {
    const { tab, widths, rules, joinsAtReturns, actsAsColrm } = this.settings;
    let line = joinsAtReturns ? joined(source.split(/\r(?!$)/)) : source;
    if (tab) line = replaceTabs(line, rules.metrics, (from, to) => tab[0] + tab[1].repeat(to - from - 1));
    return typeof widths === 'number' ? line : blankAtEdges(line, widths, rules.metrics, actsAsColrm);
  }

  /** A label holds until the next one, so a table's heading indents all its rows. */
  private readLabel(line: string): void {
    const { label, keepsLabel, measure, widths } = this.settings;
    if (!label) return;
    label.lastIndex = 0;
    const found = label.exec(withoutEscapes(line))?.[0];
    if (found === undefined) return;
    const cells = width(found, measure);
    if (typeof widths === 'number' && cells >= widths) this.setPrefix(this.settings.prefix);
    else this.setPrefix(keepsLabel ? found : ' '.repeat(cells));
  }

  private setPrefix(prefix: string): void {
    this.prefix = prefix;
    this.prefixCells = width(prefix, this.settings.measure);
  }

  private fold(cutter: Cutter, cells: number): string[] {
    const rows: string[] = [];
    do rows.push(this.row(cutter, cells, 0, rows.length > 0).text);
    while (!cutter.isDone);
    return rows;
  }

  private takeFields(cutter: Cutter, fields: readonly Field[]): string[] {
    const rows: string[] = [];
    let column = 0;
    for (const field of fields) {
      const piece = field.isKept
        ? this.row(cutter, field.width, column, rows.length > 0)
        : this.drop(cutter, field.width, column);
      if (field.isKept) rows.push(piece.text);
      column += piece.width;
    }
    this.drop(cutter, Infinity, column);
    return rows;
  }

  private drop(cutter: Cutter, cells: number, column: number): { text: string; width: number } {
    const piece = cutter.cut(cells, column);
    this.styles.read(piece.text);
    this.isSuspended ||= piece.text !== '';
    return piece;
  }

  /** The row as it is printed, and the cells that it took from the line. */
  private row(cutter: Cutter, cells: number, column: number, followsCut: boolean): { text: string; width: number } {
    const {
      styles,
      prefixCells,
      settings: { fill, margin, measure },
    } = this;
    const indent = followsCut && !cutter.isDone && prefixCells < cells ? prefixCells : undefined;
    const piece = cutter.cut(cells - (indent ?? 0), column + (indent ?? 0), cells - prefixCells);
    const isPadded = fill !== undefined && cells > 0 && cells < Infinity;
    const missing = isPadded ? cells + margin - (indent ?? 0) - piece.width : 0;
    styles.startRow();
    let text = indent === undefined ? '' : this.prefix;
    if (piece.text !== '') {
      text += (this.isSuspended ? styles.opening : '') + piece.text;
      this.isSuspended = false;
      styles.read(piece.text);
    }
    if (!this.isSuspended && (!cutter.isDone || missing > 0)) {
      text += styles.reset;
      this.isSuspended = true;
    }
    return {
      text: missing > 0 ? text + styles.painted(filler(missing, { ...measure, fill })) : text,
      width: piece.width,
    };
  }
}
