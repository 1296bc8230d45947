import { withoutEscapes } from '../cells/escapes.js';
import { NARROWEST, WIDEST } from './norms.js';
import type { Page } from './page.js';

export interface Declaration {
  readonly index: number;
  readonly width: number;
}

export const isPlausible = (width: number): boolean => Number.isInteger(width) && width >= NARROWEST && width <= WIDEST;

/** The rarest part of each question, which is the fastest to search for, and the answer that follows that part. */
const QUESTIONS = [
  { sought: 'ut cols', answer: /^ut cols[\s\xc2\xa0]+(\d+)\s/ },
  { sought: 'y size', answer: /^y size[\s\xc2\xa0]+\d+ (\d+)\s/ },
  { sought: 'UMNS', answer: /^UMNS(?:="?|\}?"?[\s\xc2\xa0]+(?=\d+\s))(\d+)\b/ },
] as const;
const ASKS_WIDTH = /(?:tput cols|stty size|\bCOLUMNS)$/;

/** The answers to `tput cols`, `stty size` and `echo $COLUMNS`, on the command's line or the next. */
export function declaredWidths(page: Page, from = page.first, to = page.last): Declaration[] {
  const declarations: Declaration[] = [];
  // A view, so that a few lines do not pay for all the text after them.
  const bytes = page.bytes.subarray(0, page.starts[to]);
  for (const { sought, answer } of QUESTIONS) {
    let index = from;
    for (let at = bytes.indexOf(sought, page.starts[index]); at >= 0; at = bytes.indexOf(sought, at + 1)) {
      if (!ASKS_WIDTH.test(page.text.slice(at - 4, at + sought.length))) continue;
      while (page.starts[index + 1] <= at) index++;
      // Two lines on, since bash sends an escape and a CR before the answer.
      const end = Math.min(page.ends[Math.min(index + 2, page.last - 1)], at + 2 * WIDEST);
      const width = Number(answer.exec(`${withoutEscapes(page.text.slice(at, end))}\n`)?.[1]);
      if (isPlausible(width)) declarations.push({ index, width });
    }
  }
  return declarations.sort((a, b) => a.index - b.index);
}

const RULE_BYTES = [...Buffer.from('-=*_\x80\x81\x90', 'latin1')];
const RULE_END = /(?:[-=*_]|\xe2[\x94\x95][\x80\x81\x90]){6}$/;

/** The width of a line that ends in a rule, as pytest, Ansible and dnf draw them across the window. */
export function ruleWidth(page: Page, index: number): number | undefined {
  if (page.byteLength(index) < 2 * NARROWEST) return undefined;
  const { bytes } = page;
  const end = page.ends[index];
  // Multiples of three bytes, so that box-drawing characters count too.
  const last = bytes[end - 1];
  if (
    last !== bytes[end - 4] ||
    last !== bytes[end - 31] ||
    !RULE_BYTES.includes(last) ||
    !RULE_END.test(page.text.slice(end - 18, end))
  )
    return undefined;
  const width = page.line(index).cells;
  return isPlausible(width) ? width : undefined;
}
