// A sample as the optimiser sees it: which weights count for each gap under each width, and what is true.

import { STRETCH_LINES } from '../../src/breaks/finder.js';
import { type Place, placesOf } from '../../src/breaks/places.js';
import type { Scorecards } from '../../src/breaks/scorecards.js';
import { type Evidence, Stretch } from '../../src/breaks/stretch.js';
import { ByteText } from '../../src/cells/byte-text.js';
import { LineTable } from '../../src/page/line-table.js';
import { Page } from '../../src/page/page.js';
import { toSettings } from '../../src/repair/options.js';
import type { Sample } from '../corpus.js';
import { type Label, Truth } from './truth.js';

export interface GapExample {
  readonly answers: Uint16Array;
  readonly glance: Uint16Array;
  readonly isTrailing: boolean;
  readonly label: Label;
  odds: number;
  /** How the loss changes with its log odds. */
  slope: number;
}

export interface ReadingExample {
  readonly answers: Uint16Array;
  readonly gaps: readonly GapExample[];
  /** It finds all that can be found on its line. */
  isRight: boolean;
  logOdds: number;
}

export interface LineExample {
  readonly index: number;
  readonly hint: Uint16Array;
  readonly readings: readonly ReadingExample[];
}

export interface Example {
  readonly widths: readonly number[];
  readonly isGiven: boolean;
  readonly places: readonly (Place<LineExample> & { readonly isDamaged: boolean })[];
  readonly lineEndsAfter: number;
  readonly weight: number;
}

/** The width at which undamaged text is tried if it has none. */
export const USUAL_WIDTH = 80;
const NO_ANSWERS = new Uint16Array();
/** Not zero: V8 would lay every example out again when it first held a fraction. */
const UNKNOWN = NaN;

/** For each two stretches of the sample, an example with the width unknown and one with it given. */
export function examplesOf(sample: Sample, cards: Scorecards, weight: number): Example[] {
  const text = new ByteText(sample.input);
  const table = new LineTable();
  table.fill(text, true);
  const page = new Page(text, table, 0, table.count, '\n', toSettings({}));
  const truth = new Truth(sample);
  const known = sample.widths.length > 0 ? sample.widths : [USUAL_WIDTH];
  const examples: Example[] = [];
  for (let from = 0; from < page.last; from += 2 * STRETCH_LINES) {
    const [middle, to] = [1, 2].map((count) => Math.min(page.last, from + count * STRETCH_LINES));
    const stretches = [new Stretch(page, from, middle, cards), new Stretch(page, middle, to, cards)];
    const proposed = stretches.flatMap(({ widths }) => widths);
    const unaided = [...new Set([...proposed, ...(sample.wanted.equals(sample.input) ? [] : known)])];
    for (const widths of known.length === 1 ? [unaided, known] : [unaided]) {
      const isGiven = widths === known;
      const lists = widths.map((width) =>
        stretches
          .flatMap((stretch) => stretch.evidenceFor(width, 'full'))
          .map((line) => lineExample(line, cards, truth, isGiven)),
      );
      const places = placesOf(lists, from).map((place) => ({
        ...place,
        isDamaged: markRight(
          place.byWidth,
          widths.map((width) => known.includes(width)),
        ),
      }));
      const last = places.at(-1);
      if (last)
        examples.push({
          widths,
          isGiven,
          places,
          lineEndsAfter: to - 1 - last.index,
          weight: isGiven ? weight / 2 : weight,
        });
    }
  }
  return examples;
}

const SLAB_LENGTH = 1 << 20;
let slab = NO_ANSWERS;

/** The lists are cut from slabs, since a buffer for each of millions is slow to make. */
function shifted(answers: readonly number[], offset: number): Uint16Array {
  if (slab.length < answers.length) slab = new Uint16Array(SLAB_LENGTH);
  const list = slab.subarray(0, answers.length);
  slab = slab.subarray(answers.length);
  for (let rank = 0; rank < answers.length; rank++) list[rank] = answers[rank] + offset;
  return list;
}

function lineExample(
  { index, hint, readings }: Evidence,
  cards: Scorecards,
  truth: Truth,
  isGiven: boolean,
): LineExample {
  const offsets = offsetsOf(cards);
  return {
    index,
    hint: hint && !isGiven ? shifted(cards.hint.answersFor(hint), offsets.hint) : NO_ANSWERS,
    readings: readings.map(({ gaps }, rank) => ({
      answers: rank === 0 ? NO_ANSWERS : shifted(cards.grid.answersFor(gaps[0]), offsets.grid),
      gaps: gaps.map((suspect) => ({
        answers: shifted(cards.for(suspect).answersFor(suspect), suspect.isTrailing ? offsets.lineEnd : 0),
        glance: isGiven ? shifted(cards.glance.answersFor(suspect), 0) : NO_ANSWERS,
        isTrailing: suspect.isTrailing,
        label: truth.labelOf(suspect.gap),
        odds: UNKNOWN,
        slope: UNKNOWN,
      })),
      isRight: false,
      logOdds: UNKNOWN,
    })),
  };
}

/** Where each scorecard's weights start among all of them. */
function offsetsOf({ gap, lineEnd, grid }: Scorecards): Record<'lineEnd' | 'grid' | 'hint', number> {
  return { lineEnd: gap.size, grid: gap.size + lineEnd.size, hint: gap.size + lineEnd.size + grid.size };
}

/** Marks the readings at a true width that find the most. Returns whether any finds something. */
function markRight(byWidth: readonly (LineExample | undefined)[], isTrue: readonly boolean[]): boolean {
  const found = ({ gaps }: ReadingExample): number => gaps.filter(({ label }) => label === 'padding').length;
  const readings = byWidth.flatMap((line, rank) => (isTrue[rank] ? (line?.readings ?? []) : []));
  const most = Math.max(0, ...readings.map(found));
  for (const reading of readings) reading.isRight = most > 0 && found(reading) === most;
  return most > 0;
}
