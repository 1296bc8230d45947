const CONTEXT = 3;
/** A hunk is held until its end, since its header counts its lines. One that grows past this is cut into pieces. */
const MOST_HUNK_BYTES = 4 * 1024 * 1024;
/** What a string takes beside its text. */
const LINE_OVERHEAD = 64;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const marked = (mark: string, line: string): string =>
  mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`);

/** Builds the hunks of a unified diff as the text streams by. The edits are known, so nothing is searched for. */
export class Hunks {
  /** The line being read, before and after. They differ once it has an edit. */
  private before = '';
  private after = '';
  /** Unchanged lines since the last change: all of them while a hunk is open, else the last few. */
  private context: string[] = [];
  private body: string[] = [];
  private bodyBytes = 0;
  /** The pieces of a cut hunk have no context at either end, since patch takes a lopsided hunk for a file's start or end. */
  private isCut = false;
  private oldLines = 0;
  private newLines = 0;
  private oldStart = 0;
  private newStart = 0;

  constructor(private readonly emit: (lines: string[]) => void) {}

  keep(text: string): void {
    for (const piece of linesOf(text)) {
      this.before += piece;
      this.after += piece;
      if (piece.endsWith('\n')) this.finishLine();
    }
  }

  replace(before: string, after: string): void {
    this.before += before;
    this.after += after;
  }

  end(): void {
    if (this.before !== '') this.finishLine();
    this.closeHunk();
  }

  private finishLine(): void {
    if (this.before === this.after) this.addUnchanged();
    else this.addChanged(linesOf(this.before), linesOf(this.after));
    this.before = this.after = '';
  }

  private addUnchanged(): void {
    this.context.push(this.before);
    this.oldLines++;
    this.newLines++;
    if (this.context.length > 2 * CONTEXT) this.closeHunk();
    if (this.body.length === 0) this.context = this.context.slice(-CONTEXT);
  }

  private addChanged(removed: string[], added: string[]): void {
    if (this.bodyBytes > MOST_HUNK_BYTES) this.cutHunk();
    if (this.body.length === 0) {
      this.oldStart = this.oldLines - this.context.length;
      this.newStart = this.newLines - this.context.length;
    }
    this.addToBody(' ', this.context.splice(0));
    this.addToBody('-', removed);
    this.addToBody('+', added);
    this.oldLines += removed.length;
    this.newLines += added.length;
  }

  private addToBody(mark: string, lines: readonly string[]): void {
    for (const line of lines) {
      this.body.push(marked(mark, line));
      this.bodyBytes += LINE_OVERHEAD + line.length;
    }
  }

  private cutHunk(): void {
    const leading = this.body.findIndex((line) => line[0] !== ' ');
    this.body.splice(0, leading);
    this.oldStart += leading;
    this.newStart += leading;
    this.isCut = true;
    this.closeHunk();
    this.context = [];
    this.isCut = true;
  }

  private closeHunk(): void {
    if (this.body.length === 0) return;
    const trailing = this.context.slice(0, this.isCut ? 0 : CONTEXT).map((line) => marked(' ', line));
    const range = (start: number, lines: number): string => {
      const count = lines - start - (this.context.length - trailing.length);
      return `${count === 0 ? start : start + 1},${count}`;
    };
    this.emit([
      `@@ -${range(this.oldStart, this.oldLines)} +${range(this.newStart, this.newLines)} @@\n`,
      ...this.body,
      ...trailing,
    ]);
    this.body = [];
    this.bodyBytes = 0;
    this.isCut = false;
  }
}
