import type { Sample } from '../generate/sample.js';
import { align, BLANKS, differOnlyInSpacing, indentOf, spacingOf } from '../generate/spacing.js';

/** How the repair of one sample went. A fault is a lost break or a wrapped row, and a change restores or joins one. */
export interface Outcome {
  readonly isExact: boolean;
  readonly isHarmed: boolean;
  readonly faults: number;
  readonly rightChanges: number;
  readonly wrongChanges: number;
  /** Each wrong place, in words. */
  readonly errors: readonly string[];
}

export interface Comparison {
  /** What counts as spacing. Default: blanks and line ends. */
  readonly spacing?: RegExp;
  /** Takes away what need not be exact, such as a gutter. With it, indentation is not judged. */
  readonly tidy?: (text: string) => string;
}

const DRAWING = /[\u2500-\u259f]/g;
const SHOWN_BYTES = 30;

const kindOf = (spacing: string): string => (spacing.includes('\n') ? 'a line end' : spacing ? 'blanks' : 'nothing');
const drawnIn = (bytes: Buffer): number => String(bytes).match(DRAWING)?.length ?? 0;

/** A sample is harmed by a wrong change, by a restored row with the wrong indentation, or by losing what should stay. */
export function outcomeOf(
  { input, wanted }: Pick<Sample, 'input' | 'wanted'>,
  output: Buffer,
  { spacing = BLANKS, tidy }: Comparison = {},
): Outcome {
  if (input.equals(wanted) && output.equals(wanted))
    return { isExact: true, isHarmed: false, faults: 0, rightChanges: 0, wrongChanges: 0, errors: [] };
  const isIntact = differOnlyInSpacing(input, output, spacing);
  const results = spacingOf(isIntact ? output : input, spacing);
  let isHarmed = !isIntact || drawnIn(output) < drawnIn(wanted);
  const errors = isHarmed ? ['TEXT WAS LOST'] : [];
  let [faults, rightChanges, wrongChanges] = [0, 0, 0];
  for (const { start, position, given, other } of align(input, wanted, spacing)) {
    const result = results.get(position) ?? '';
    const end = start + given.length;
    const note = (what: string): void => {
      const [before, after] = [
        input.subarray(Math.max(0, start - SHOWN_BYTES), start),
        input.subarray(end, end + SHOWN_BYTES),
      ];
      errors.push(`${what}: ${JSON.stringify(`${before}«${given.length}»${after}`)}`);
    };
    // A gutter or a frame may leave nothing at either end of the text.
    const isAtEdge = tidy !== undefined && (position === 0 || end === input.length);
    const [was, should, is] = (isAtEdge ? ['', '', ''] : [given, other, result]).map(kindOf);
    if (should !== was) faults++;
    if (is !== was && is === should) rightChanges++;
    if (is !== should) {
      note(is === was ? `missed ${should}` : `WRONGLY ${is.toUpperCase()}`);
      if (is !== was) [wrongChanges, isHarmed] = [wrongChanges + 1, true];
    } else if (!tidy && result !== other) {
      const isMisindented = is !== was && indentOf(result) !== indentOf(other);
      note(isMisindented ? 'WRONG INDENTATION' : 'other blanks');
      isHarmed ||= isMisindented;
    }
  }
  const isExact = tidy ? tidy(String(output)) === tidy(String(wanted)) : output.equals(wanted);
  return { isExact, isHarmed, faults, rightChanges, wrongChanges, errors };
}

export interface Totals {
  readonly texts: number;
  readonly exact: number;
  readonly harmed: number;
  readonly faults: number;
  /** NaN where there is nothing to count. */
  readonly recall: number;
  readonly precision: number;
}

export function totalsOf(outcomes: readonly Outcome[]): Totals {
  const sum = (field: Exclude<keyof Outcome, 'errors'>): number =>
    outcomes.reduce((total, outcome) => total + Number(outcome[field]), 0);
  const right = sum('rightChanges');
  return {
    texts: outcomes.length,
    exact: sum('isExact'),
    harmed: sum('isHarmed'),
    faults: sum('faults'),
    recall: right / sum('faults'),
    precision: right / (right + sum('wrongChanges')),
  };
}
