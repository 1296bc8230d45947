import { SPACE } from '../cells/ascii.js';
import { counted, type Edit, nonBlanks } from '../page/finding.js';
import type { Line } from '../page/line.js';
import type { Gap, Grid } from './candidates/gaps.js';
import { Habits } from './decide.js';
import type { Decision } from './hmm/posteriors.js';
import { reasonsFor } from './reasons.js';
import type { BreakModel } from './score/model.js';

const repeated = (text: string, times: number): string => (times === 1 ? text : text.repeat(times));

/** The edit that turns a gap's padding into line ends. The indentation and the escapes after it stay as they are. */
export function gapEdit(line: Line, grid: Grid, gap: Gap, sure: boolean, phrases: () => string[]): Edit {
  const filler = gap.length - gap.indent;
  const breaks = line.page.settings.classic ? 1 : gap.blankRows + (gap.isTrailing ? 0 : 1);
  const isPlain = gap.end - gap.start === gap.length && line.page.bytes[gap.start] === SPACE;
  const end = isPlain ? gap.start + filler : line.ruler().moveTo(gap.start, 0).skipBlanks(filler).at;
  const kept = isPlain ? '' : nonBlanks(line.page.text.slice(gap.start, end));
  return {
    kind: gap.isTrailing ? 'trailing' : 'break',
    sure,
    width: grid.width,
    index: line.index,
    start: gap.start,
    end,
    replacement: breaks === 0 ? kept : kept + repeated(line.page.breakFor(line.index), breaks),
    startColumn: gap.startColumn,
    boundary: gap.startColumn + (gap.slip > 0 ? filler - 1 : filler - gap.slip),
    reasons: () => [counted(filler, 'space'), ...phrases()],
  };
}

/** The edits for the decisions on one block. */
export function editsOf(decisions: readonly Decision[], model: BreakModel): Edit[] {
  const edits: Edit[] = [];
  let habits: Habits | undefined;
  for (let rank = 0; rank < decisions.length; rank++) {
    const { candidate, isSure } = decisions[rank];
    const { page, line, grid, gap } = candidate;
    if (gap.isTrailing && (page.settings.keepTrailing || page.isRedrawn(line.index))) continue;
    const hidesRow = gap.isTrailing && (habits ??= new Habits(decisions)).hidesEmptyRow(candidate);
    const padding = hidesRow ? { ...gap, blankRows: gap.blankRows + 1 } : gap;
    edits.push(gapEdit(line, grid, padding, isSure, () => reasonsFor(decisions, rank, hidesRow, model)));
  }
  return edits;
}
