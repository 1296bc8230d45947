import type { Edit } from '../page/finding.js';
import { gutterEdits, markEdit, stripEdits, trailingEdit } from './edits.js';
import { type Gutter, Gutters } from './gutter.js';
import type { Row } from './row.js';
import { showsScreen } from './seams.js';

/** Makes the edits for the gutter, the decoration and the trailing blanks, and groups them. It serves one input. */
export class Surroundings {
  readonly gutters = new Gutters();
  private readonly gutterGroups = new WeakMap<Gutter, number>();
  private markGroup: number | undefined;
  /** The groups of the last line's strips, by their kind and confidence. */
  private stripGroups = new Map<string, number>();

  constructor(private readonly newGroup: () => number) {}

  /** For the row that the gutters passed last, or one that goes on from it. `start` is past the blanks that a join took. */
  addGutter(edits: Edit[], row: Row, start: number, goesOn: boolean): void {
    const { mark, current, ahead } = this.gutters;
    const gutter = goesOn ? ahead : current;
    if (gutter.cells > 0 || row.outerBlanks > 0) {
      const group = this.gutterGroups.get(gutter) ?? this.newGroup();
      this.gutterGroups.set(gutter, group);
      edits.push(...gutterEdits(row, start, gutter, group));
    }
    if (mark !== undefined && !goesOn)
      edits.push(markEdit(row, mark, mark ? (this.markGroup ??= this.newGroup()) : undefined));
  }

  /** For each line in turn, once `edits` has its gutter. */
  addStrips(edits: Edit[], row: Row): void {
    if (row.strips.length === 0) {
      if (this.stripGroups.size > 0) this.stripGroups.clear();
      return;
    }
    const free = edits.findLast(({ kind }) => kind === 'gutter')?.end ?? 0;
    const groups = new Map<string, number>();
    for (const strip of row.strips) {
      const key = `${strip.kind} ${strip.sure}`;
      const group = groups.get(key) ?? (strip.opens ? undefined : this.stripGroups.get(key)) ?? this.newGroup();
      groups.set(key, group);
      edits.push(...stripEdits(row, strip, free, group));
    }
    this.stripGroups = groups;
  }

  /** Whether the last row surely stands behind a gutter. */
  get hasGutter(): boolean {
    const { cells, sure } = this.gutters.ahead;
    return sure && cells > 0;
  }

  /** Elsewhere, `--clean` leaves a few trailing blanks: Markdown, mail and diffs give them a meaning. */
  trailingEdit(row: Row): Edit | undefined {
    const { page, trailing, ending } = row;
    const { keepTrailing, clean } = page.settings;
    if (trailing === 0 || keepTrailing || page.endsInErasure(row.index)) return undefined;
    if (typeof ending === 'object' && ending.style === 'marked') return undefined;
    const isPadding = !clean || this.hasGutter || showsScreen(row) || row.lastCharacter === '\\';
    return isPadding ? trailingEdit(row) : undefined;
  }
}
