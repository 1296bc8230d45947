import { SPACE } from '../../cells/ascii.js';
import type { Page } from '../../page/page.js';
import { PROMPT_BYTES } from '../../page/prompts.js';
import { isBlankByte } from '../../page/sheet.js';

/** Whether a boundary can fall in a gap that is worth weighing. It spares most lines from being measured. */
export function mayHaveGap(page: Page, index: number, width: number): boolean {
  if (page.mayReach(index, width)) return mayHaveGapInLongLine(page, index, width);
  return page.opensPaste(index) && page.mayHaveRun(index, page.settings.minGap);
}

function mayHaveGapInLongLine(page: Page, index: number, width: number): boolean {
  const { settings } = page;
  if (settings.prompt || settings.ambiguousIsWide || page.tabs[index] > 0) return true;
  const isPlain = page.plainEnds[index] === page.ends[index];
  if (isPlain ? hasBlankOnBoundary(page, index, width) : hasBlanksPast(page, index, width)) return true;
  return page.mayHaveRun(index, settings.minGap);
}

/** For a line with a cell for each byte. Padding may end a cell short, or start just past a full row. */
function hasBlankOnBoundary({ bytes, starts, ends }: Page, index: number, width: number): boolean {
  const end = ends[index];
  for (let at = starts[index] + width; at <= end; at += width) {
    if (bytes[at - 1] === SPACE) return true;
    if (bytes[at - 2] === SPACE && bytes[at - 3] === SPACE) return true;
    if (bytes[at] === SPACE && bytes[at + 1] === SPACE) return true;
  }
  return false;
}

/** Reads only the bytes past the first boundary. A lone space counts only before a prompt or a line end. */
function hasBlanksPast({ bytes, starts, ends }: Page, index: number, width: number): boolean {
  const end = ends[index];
  let followsSpace = false;
  for (let at = starts[index] + width - 2; at < end; at++) {
    const byte = bytes[at];
    if ((byte & 0x7f) !== SPACE) {
      if (PROMPT_BYTES[byte] && (followsSpace || byte < SPACE)) return true;
    } else if (isBlankByte(bytes[at - 1]) || bytes[at - 1] === 0 || at + 1 === end) {
      return true;
    } else {
      followsSpace ||= byte === SPACE;
    }
  }
  return false;
}
