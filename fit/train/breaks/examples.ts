// A sample as the optimiser sees it: the inputs of each gap under each width, and what is true.

import { Block, BLOCK_LINES, type Emission } from '../../../src/breaks/score/block.js';
import type { BreakModel } from '../../../src/breaks/score/model.js';
import type { Gap } from '../../../src/breaks/candidates/gaps.js';
import type { Inputs } from '../../../src/model/network.js';
import { pageOf } from '../../../src/page/page.js';
import { toSettings } from '../../../src/repair/options.js';
import type { Sample } from '../../generate/sample.js';
import { type Label, labellerFor } from './labels.js';

export interface GapExample {
  readonly inputs: Inputs;
  readonly fastInputs: Inputs;
  readonly isTrailing: boolean;
  readonly label: Label;
  odds: number;
  /** How the loss changes with its log odds. */
  slope: number;
}

export interface AlignmentExample {
  /** None for the plain alignment. */
  readonly inputs: Inputs;
  readonly gaps: readonly GapExample[];
  /** It has the true width, and finds all that can be found on its line. */
  isRight: boolean;
  logOdds: number;
}

export interface LineExample {
  readonly index: number;
  readonly hint: Inputs;
  readonly alignments: readonly AlignmentExample[];
}

export interface WidthExample {
  readonly width: number;
  readonly lines: readonly LineExample[];
}

/** The lines `from` to `to` (exclusive) of a sample. */
export interface Example {
  readonly widths: readonly WidthExample[];
  readonly isGiven: boolean;
  readonly fences: readonly number[];
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

const NO_INPUTS = new Uint16Array();
/** Not zero: V8 would lay every example out again when it first held a fraction. */
const UNKNOWN = NaN;
/** How much an example counts with its width given, against the same with it unknown. */
const GIVEN_WEIGHT = 0.5;

/** For each two blocks of the sample, an example with the width unknown and one with it given. */
export function examplesOf(sample: Sample, model: BreakModel, weight: number): Example[] {
  const page = pageOf(sample.input, '\n', toSettings({}));
  const labelOf = labellerFor(sample);
  const [known] = sample.widths;
  const examples: Example[] = [];
  for (let from = 0; from < page.last; from += 2 * BLOCK_LINES) {
    const [middle, to] = [1, 2].map((count) => Math.min(page.last, from + count * BLOCK_LINES));
    const blocks = [new Block(page, from, middle, model), new Block(page, middle, to, model)];
    const under = (width: number): WidthExample => {
      const isTrue = width === known;
      const emissions = blocks.flatMap((block) => block.emissionsUnder(width, 'rough'));
      return { width, lines: emissions.map((line) => lineExample(line, model, labelOf, isTrue)) };
    };
    const fences = blocks.flatMap((block) => block.fences);
    const truth = under(known);
    const proposed = new Set(blocks.flatMap(({ widths }) => widths));
    const widths = [...proposed].filter((width) => width !== known).map(under);
    if (proposed.has(known) || !sample.wanted.equals(sample.input)) widths.push(truth);
    const given = { ...truth, lines: truth.lines.map((line) => ({ ...line, hint: NO_INPUTS })) };
    examples.push(
      { widths, isGiven: false, fences, from, to, weight },
      { widths: [given], isGiven: true, fences, from, to, weight: GIVEN_WEIGHT * weight },
    );
  }
  return examples.filter(({ widths }) => widths.some(({ lines }) => lines.length > 0));
}

const SLAB_LENGTH = 1 << 20;
let slab = NO_INPUTS;

/** The lists are cut from slabs, since a buffer for each of millions is slow to make. */
function packed(inputs: readonly number[]): Inputs {
  if (slab.length < inputs.length) slab = new Uint16Array(SLAB_LENGTH);
  const list = slab.subarray(0, inputs.length);
  slab = slab.subarray(inputs.length);
  list.set(inputs);
  return list;
}

function lineExample(
  { index, hint, alignments }: Emission,
  model: BreakModel,
  labelOf: (gap: Gap) => Label,
  isTrueWidth: boolean,
): LineExample {
  const examples = alignments.map(({ gaps }, position) => ({
    inputs: position === 0 ? NO_INPUTS : packed(model.alignment.inputsOf(gaps[0])),
    gaps: gaps.map((candidate) => ({
      inputs: packed(model.classifierFor(candidate).inputsOf(candidate)),
      fastInputs: isTrueWidth && !candidate.isTrailing ? packed(model.fast.inputsOf(candidate)) : NO_INPUTS,
      isTrailing: candidate.isTrailing,
      label: labelOf(candidate.gap),
      odds: UNKNOWN,
      slope: UNKNOWN,
    })),
    isRight: false,
    logOdds: UNKNOWN,
  }));
  const found = examples.map(({ gaps }) => gaps.filter(({ label }) => label === 'padding').length);
  const most = isTrueWidth ? Math.max(...found) : 0;
  examples.forEach((example, position) => (example.isRight = most > 0 && found[position] === most));
  return { index, hint: hint ? packed(model.hint.inputsOf(hint)) : NO_INPUTS, alignments: examples };
}
