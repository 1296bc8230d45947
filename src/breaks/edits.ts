import { SPACE } from '../cells/ascii.js';
import { counted, type Edit, nonBlanks } from '../page/finding.js';
import type { Line } from '../page/line.js';
import type { Gap, Grid } from './candidates/gaps.js';
import { type Decision, hidesEmptyRow, type Padding, paddingsOf } from './decide.js';
import { reasonsFor } from './reasons.js';
import type { BreakModel } from './score/model.js';

const repeated = (text: string, times: number): string => (times === 1 ? text : text.repeat(times));

/** The edit that turns a gap's padding into line ends. The indentation and the escapes after it stay as they are. */
export function gapEdit(
  line: Line,
  grid: Grid,
  gap: Gap,
  { outcome, probability }: Pick<Decision, 'outcome' | 'probability'>,
  reasons: () => string[],
): Edit {
  const filler = gap.length - gap.indent;
  const breaks = line.page.settings.classic ? 1 : gap.blankRows + (gap.isTrailing ? 0 : 1);
  const isPlain = gap.end - gap.start === gap.length && line.page.bytes[gap.start] === SPACE;
  const end = isPlain ? gap.start + filler : line.ruler().moveTo(gap.start, 0).skipBlanks(filler).at;
  const kept = isPlain ? '' : nonBlanks(line.page.text.slice(gap.start, end));
  return {
    kind: gap.isTrailing ? 'trailing' : 'break',
    sure: outcome === 'sure',
    probability: Math.min(1, probability),
    width: grid.width,
    index: line.index,
    start: gap.start,
    end,
    replacement: breaks === 0 ? kept : kept + repeated(line.page.breakFor(line.index), breaks),
    startColumn: gap.startColumn,
    boundary: gap.startColumn + (gap.slip > 0 ? filler - 1 : filler - gap.slip),
    reasons: () => [counted(filler, 'space'), ...reasons()],
  };
}

/** The edits for the decisions on one block, given what is sure in the blocks before and after it. */
export function editsOf(decisions: readonly Decision[], beside: () => Padding[], model: BreakModel): Edit[] {
  const findings = decisions.filter(({ outcome }) => outcome !== 'rejected');
  const edits: Edit[] = [];
  let paddings: Padding[] | undefined;
  const paddingsAround = (): Padding[] => (paddings ??= beside().concat(paddingsOf(findings)));
  findings.forEach((decision, index) => {
    const { page, line, grid, gap } = decision.candidate;
    if (gap.isTrailing && page.settings.keepTrailing) return;
    const hidesRow = gap.isTrailing && hidesEmptyRow(decision.candidate, paddingsAround);
    const padding = hidesRow ? { ...gap, blankRows: gap.blankRows + 1 } : gap;
    edits.push(gapEdit(line, grid, padding, decision, () => reasonsFor(findings, index, hidesRow, model)));
  });
  return edits;
}
