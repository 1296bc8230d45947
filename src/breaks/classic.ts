import type { Measure } from '../cells/ruler.js';
import type { Edit } from '../page/finding.js';
import { gapEdit } from './edits.js';
import { findGaps } from './candidates/gaps.js';
import type { Line } from '../page/line.js';
import type { Page } from '../page/page.js';

/** The classic rule: enough spaces, then text exactly on a boundary. Nothing else counts, for or against. */
export function findClassicBreaks(page: Page, from: number, to: number, width: number): Edit[] {
  const edits: Edit[] = [];
  for (let index = from; index < to; index++) {
    if (!page.mayReach(index, width)) continue;
    const line = page.line(index);
    let found = breaksIn(line, width, line.firstMeasure);
    if (page.ruler.sawDisputed && page.settings.measure === 'auto') {
      const byCodePoint = breaksIn(line, width, 'wcwidth');
      if (byCodePoint.length > found.length) found = byCodePoint;
    }
    for (const edit of found) edits.push(edit);
  }
  return edits;
}

function breaksIn(line: Line, width: number, measure: Measure): Edit[] {
  const grid = { width, origin: 0, measure, slips: false };
  return findGaps(line, grid)
    .filter((gap) => gap.length >= line.page.settings.minGap && gap.indent === 0 && !gap.isTrailing)
    .map((gap) => gapEdit(line, grid, gap, { outcome: 'sure', probability: 1 }, () => ['classic rule']));
}
