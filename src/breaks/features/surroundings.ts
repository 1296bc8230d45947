// Features of the text that a line stands in: a session or source code, and whether its writer aligns things with blanks.

import { SPACE } from '../../cells/ascii.js';
import { boolean, bucketed, categorical, crossed, type Feature } from '../../model/features.js';
import type { Line, Run } from '../../page/line.js';
import { WIDEST } from '../../page/norms.js';
import { NO_TEXT, type Page } from '../../page/page.js';
import { startsWithPrompt } from '../../page/prompts.js';
import type { Candidate } from '../candidates/candidate.js';
import { landing, size } from './gap.js';
import { sharedOpening } from './shapes.js';

const LINES_AROUND = 10;
const LONG_RUN = 6;
const MOST_RUNS_OF_A_LINE = 4;
const CODE_ENDINGS = new Set(Buffer.from(';{},\\'));
const CODE_OPENING = /^(?:#\s?(?:def|inc|if|end)|\/[*/]|\*[ /]|\*$)/;

/** The lines around one. No width bears on them, so they are read once for all widths. */
class Surroundings {
  prompts = 0;
  codeLines = 0;
  hasTabs = false;
  /** The cells of the longest line that has no long run. */
  longestPlain = 0;
  readonly longRuns: Run[] = [];
  readonly indents: number[] = [];
  /** The lines that have a long run. */
  readonly gappedLines: Line[] = [];

  constructor(
    private readonly page: Page,
    readonly line: Line,
  ) {
    const { index } = line;
    this.hasTabs = page.tabs[index] > 0;
    const last = Math.min(line.lastNeighbour, index + LINES_AROUND);
    for (let other = Math.max(line.firstNeighbour, index - LINES_AROUND); other <= last; other++)
      if (other !== index && page.indentOf(other) !== NO_TEXT) this.add(page.line(other), page.areSame(other, index));
  }

  private add(line: Line, isRepeat: boolean): void {
    const { page } = this;
    const { index, start, end } = line;
    const indent = page.indentOf(index);
    this.indents.push(indent);
    this.hasTabs ||= page.tabs[index] > 0;
    if (startsWithPrompt(line)) this.prompts++;
    else if (CODE_ENDINGS.has(page.bytes[end - 1]) || opensAsCode(line, start + indent)) this.codeLines++;
    // A line that repeats this one is as likely to repeat its damage.
    if (isRepeat || page.byteLength(index) > 4 * WIDEST) return;
    let runs = 0;
    if (page.mayHaveRun(index, LONG_RUN)) {
      for (const run of line.runs)
        if (run.to - run.from >= LONG_RUN && line.isInner(run) && runs++ < MOST_RUNS_OF_A_LINE) this.longRuns.push(run);
    }
    if (runs > 0) this.gappedLines.push(line);
    else this.longestPlain = Math.max(this.longestPlain, line.cells);
  }
}

function opensAsCode({ page, end }: Line, at: number): boolean {
  const byte = page.bytes[at];
  return (
    (byte === 0x23 || byte === 0x2a || byte === 0x2f) && CODE_OPENING.test(page.text.slice(at, Math.min(end, at + 5)))
  );
}

const known = new WeakMap<Line, Surroundings>();
/** Every feature of a candidate asks for the same, and this is faster than the map. */
let latest: Surroundings | undefined;

function around({ page, line }: Candidate): Surroundings {
  if (latest?.line === line) return latest;
  latest = known.get(line);
  if (!latest) known.set(line, (latest = new Surroundings(page, line)));
  return latest;
}

/** The runs nearby of at least this length that no boundary falls in. Those were typed, whatever this gap is. */
function typedRuns(c: Candidate, least: number): number {
  const { width } = c.grid;
  const { longRuns } = around(c);
  let count = 0;
  for (let index = 0; index < longRuns.length; index++) {
    const { from, to } = longRuns[index];
    if (to - from >= least && (to + 1 < width || (to + 1) % width > to + 1 - from)) count++;
  }
  return count;
}

/** Runs nearby that end in the gap's column. This looks further than the features of columns do. */
function runsInColumn(c: Candidate): number {
  const { longRuns } = around(c);
  const { column } = c;
  let count = 0;
  for (let index = 0; index < longRuns.length; index++) if (longRuns[index].to === column) count++;
  return count;
}

/** How many cells lie between the gap's end and the nearest indentation of a line nearby. */
function distanceToIndent(c: Candidate): number {
  const { indents } = around(c);
  const { column } = c;
  let least = WIDEST;
  for (let index = 0; index < indents.length; index++) least = Math.min(least, Math.abs(indents[index] - column));
  return least;
}

const COMPARED_BYTES = 6;

/** A right-hand prompt or a status ends its lines alike, wherever the blanks before it stop. Lost rows seldom do. */
function linesThatEndAlike(c: Candidate): number {
  const { page, line, gap } = c;
  if (!c.isLast) return 0;
  const length = Math.min(COMPARED_BYTES, line.end - gap.end);
  const endsAlike = ({ end }: Line): boolean =>
    sharedOpening(page.bytes, line.end - length, end - length, length) === length;
  return around(c).gappedLines.filter(endsAlike).length;
}

const reach = categorical('lines nearby reach', ['not the gap', 'into the gap', 'past the gap'], (c: Candidate) => {
  const { longestPlain } = around(c);
  if (longestPlain === 0) return undefined;
  return longestPlain <= c.gap.startColumn ? 'not the gap' : longestPlain <= c.column ? 'into the gap' : 'past the gap';
});

/** A line that starts with blanks may hang under something in the line above, as arguments do. */
const underLineAbove = categorical(
  'starts under',
  { bracket: 'but it hangs under a bracket', word: '', 'other text': '', 'a short line': '', 'no text': '' },
  ({ page, line, gap, column }: Candidate) => {
    if (!gap.isLeading) return undefined;
    const above = line.index - 1;
    if (!line.hasNeighbour(above) || page.indentOf(above) === NO_TEXT) return 'no text';
    const at = page.starts[above] + column;
    if (at > page.ends[above]) return 'a short line';
    const previous = page.bytes[at - 1];
    if (previous === 0x28 || previous === 0x5b || previous === 0x7b) return 'bracket';
    return previous === SPACE && page.bytes[at] !== SPACE ? 'word' : 'other text';
  },
);

const GOES_ON = new Set(Buffer.from(',\\([{=+|&<?:'));

function continuesLineAbove({ page, line, gap }: Candidate): boolean {
  return gap.isLeading && line.hasNeighbour(line.index - 1) && GOES_ON.has(page.bytes[page.ends[line.index - 1] - 1]);
}

const ALIGNED = 'but lines nearby have long gaps off the boundaries';
const place = categorical('gap', ['starts the line', 'follows text'], ({ gap }: Candidate) =>
  gap.isLeading ? 'starts the line' : 'follows text',
);

const codeNearby = bucketed('code nearby', [0, 1, 3, 7], (c: Candidate) => around(c).codeLines);
const promptsNearby = bucketed('prompts nearby', [1, 2, 4], (c: Candidate) => around(c).prompts);

export const SURROUNDING_FEATURES: readonly Feature<Candidate>[] = [
  promptsNearby,
  crossed(codeNearby, landing),
  boolean('tabs nearby', '', (c) => around(c).hasTabs),
  crossed(
    bucketed('typed runs nearby', [0, 1, 2, 4, 9], (c) => typedRuns(c, LONG_RUN)),
    size,
  ),
  bucketed('long typed runs nearby', [1, 2, 4], (c) => typedRuns(c, Math.max(LONG_RUN, c.gap.length >> 1)), ALIGNED),
  bucketed('runs nearby in its column', [1, 2, 4, 8], runsInColumn),
  crossed(bucketed('distance to an indentation', [0, 1, 5, 17, 33], distanceToIndent), place),
  bucketed('lines that end alike', [1, 2, 4], linesThatEndAlike, 'but a line nearby ends alike after a gap'),
  reach,
  underLineAbove,
  boolean('goes on from the line above', 'but the line above is unfinished', continuesLineAbove),
];
