// A model with weights set by hand, so that tests of the rules and the chain do not depend on any fit.
import { repairWith } from '../../fit/evaluate/repair.ts';
import { fitWidths } from '../../fit/train/breaks/widths.ts';
import { byValue } from '../../fit/train/network.ts';
import { PaddingFinder } from '../../src/breaks/finder.ts';
import { BreakModel } from '../../src/breaks/score/model.ts';
import { Describer } from '../../src/repair/describe.ts';
import { toSettings } from '../../src/repair/options.ts';
import { Scanner } from '../../src/repair/scanner.ts';

const UNFITTED = new BreakModel({});
const WIDTHS = fitWidths([
  ...Array(30).fill(80),
  ...Array(20).fill(120),
  ...Array.from({ length: 50 }, (_, at) => 45 + 4 * at),
]);

/** `given` maps the name of a feature to a function from the name of its value to its weight. */
function weightsOf(classifier, given) {
  const linear = byValue(classifier.features, () => 0);
  for (const [name, weightOf] of Object.entries(given))
    for (const value of Object.keys(linear[name])) linear[name][value] = weightOf(value);
  return { linear };
}

/** The log odds of a gap go by its length alone. An indented next row, a slip or a shifted line all but rules it out. */
export function toyModel(logOddsOf, features = {}) {
  const byLength = (value) => logOddsOf(Number(value.replace('from ', '')));
  const gap = { blanks: byLength, indentation: (value) => (value === '0' ? 0 : -30), ...features };
  const fast = { blanks: byLength, indentation: (value) => (value.endsWith('none') ? 0 : -30) };
  return new BreakModel({
    gap: weightsOf(UNFITTED.gap, gap),
    fast: weightsOf(UNFITTED.fast, fast),
    lineEnd: weightsOf(UNFITTED.lineEnd, { 'blanks at the end': byLength }),
    alignment: weightsOf(UNFITTED.alignment, { 'shift by line': () => -40, 'miscounted cell': () => -40 }),
    widths: WIDTHS,
  });
}

export function findWith(model, text, options = {}) {
  const describer = new Describer();
  const findings = [];
  const scanner = new Scanner(
    toSettings(options),
    (batch) => findings.push(...describer.describe(batch)),
    new PaddingFinder(model),
  );
  scanner.push(Buffer.from(text));
  scanner.end();
  return findings;
}

export const repairedWith = (model, text, options = {}) =>
  String(repairWith(Buffer.from(text), options, new PaddingFinder(model)));
