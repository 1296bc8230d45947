// The loss of an example is minus the log of the chance that the model gives to the wanted text.

import { latticeFor } from '../../src/breaks/belief.js';
import { filled, type Lattice, RATES } from '../../src/breaks/lattice.js';
import { chanceUnder, logLikelihoodOf, mixReadings, oddsOf, oddsUnder } from '../../src/breaks/mixture.js';
import { fillLikelihoods } from '../../src/breaks/places.js';
import type { WidthPrior } from '../../src/breaks/width-prior.js';
import { addTo, type Parameters, sumOf } from './parameters.js';
import type { Example, LineExample, ReadingExample } from './examples.js';

/** States less likely than this add nothing to the gradient that is worth the time. */
const NEGLIGIBLE = 1e-6;

/** Which ways to read the lines a sum runs over: all of them, or those that give the wanted text. */
interface Sum {
  /** For each rate. Nothing stands for a line that says nothing. */
  logsOf(line: LineExample | undefined, base: number, isDamaged: boolean): number[] | undefined;
  logOf(reading: ReadingExample, rate: number, isDamaged: boolean): number;
  chanceOf(gap: ReadingExample['gaps'][number], rate: number): number;
}

const EVERY_WAY: Sum = {
  logsOf: (line, base) => line && mixReadings(line.readings, base),
  logOf: logLikelihoodOf,
  chanceOf: (gap, rate) => chanceUnder(rate, gap),
};

const WANTED_WAYS: Sum = {
  logsOf(line, base, isDamaged) {
    if (!line) return isDamaged ? new Array<number>(RATES).fill(-Infinity) : undefined;
    const readings = isDamaged ? line.readings : line.readings.slice(0, 1);
    return Array.from({ length: RATES }, (_, rate) => {
      const logs = readings.map((reading) => this.logOf(reading, rate, isDamaged));
      const top = Math.max(...logs);
      return top === -Infinity ? top : base + top + Math.log(logs.reduce((sum, log) => sum + Math.exp(log - top), 0));
    });
  },
  logOf({ gaps, isRight, logOdds, answers }, rate, isDamaged) {
    if (isDamaged ? !isRight : answers.length > 0) return -Infinity;
    let log = logOdds;
    for (const gap of gaps) {
      if (gap.label === 'typed') continue;
      log += Math.log(oddsUnder(rate, gap) + (gap.label === 'padding' && isDamaged ? 0 : 1));
    }
    return log;
  },
  chanceOf: (gap, rate) => (gap.label === 'typed' ? 0 : gap.label === 'padding' ? 1 : chanceUnder(rate, gap)),
};

/** The log of the sum. Adds its gradient, times `factor`, to `gradient`. */
function logOfSum(
  sum: Sum,
  example: Example,
  lattice: Lattice,
  weights: Float64Array,
  gradient: Float64Array,
  factor: number,
): number {
  const { places, lineEndsAfter } = example;
  const { states } = lattice;
  let total = 0;
  const steps = places.map(({ byWidth, lineEnds, isDamaged }) => {
    const logs = Array.from({ length: states / RATES }, (_, rank) => {
      const line = byWidth.at(rank);
      const own = sum.logsOf(line, line ? sumOf(weights, line.hint) : 0, isDamaged);
      return own && { logs: own };
    });
    const likelihoods = filled(states, 0);
    total += fillLikelihoods(logs, likelihoods);
    return { lineEnds, likelihoods, logs };
  });
  const chances = filled(steps.length * states, 0);
  total += lattice.forwards(lattice.prior(), steps, chances) + lattice.backwards(steps, lineEndsAfter, chances);

  places.forEach(({ byWidth, isDamaged }, step) => {
    byWidth.forEach((line, rank) => {
      const logs = steps[step].logs[rank]?.logs;
      if (!line || !logs) return;
      const at = step * states + rank * RATES;
      const chance = chances[at] + chances[at + 1] + chances[at + 2] + chances[at + 3];
      if (chance < NEGLIGIBLE) return;
      addTo(gradient, line.hint, factor * chance);
      const base = sumOf(weights, line.hint);
      for (const reading of line.readings) {
        const shares = [0];
        for (let rate = 1; rate < RATES; rate++) {
          const toShare = (log: number): number =>
            chances[at + rate] > 0 ? chances[at + rate] * Math.exp(base + log - logs[rate]) : 0;
          shares.push(toShare(sum.logOf(reading, rate, isDamaged)));
          addTo(
            gradient,
            reading.answers,
            factor * (shares[rate] - (sum === EVERY_WAY ? toShare(reading.logOdds) : 0)),
          );
        }
        for (const gap of reading.gaps) {
          let padding = 0;
          for (let rate = 1; rate < RATES; rate++) padding += shares[rate] * sum.chanceOf(gap, rate);
          gap.slope += factor * padding;
        }
      }
    });
  });
  return total;
}

/** Adds the example's gradient to the parameters'. */
export function lossOf(example: Example, prior: WidthPrior, parameters: Parameters): number {
  const { values, gradient } = parameters;
  const gaps = [];
  for (const { byWidth } of example.places) {
    for (const line of byWidth) {
      for (const reading of line?.readings ?? []) {
        reading.logOdds = sumOf(values, reading.answers);
        for (const gap of reading.gaps) {
          gap.odds = oddsOf(parameters.logOdds(gap, gaps.length));
          gap.slope = 0;
          gaps.push(gap);
        }
      }
    }
  }
  const lattice = latticeFor(example.widths, prior, example.isGiven);
  const { weight } = example;
  const loss =
    logOfSum(EVERY_WAY, example, lattice, values, gradient, weight) -
    logOfSum(WANTED_WAYS, example, lattice, values, gradient, -weight);
  gaps.forEach((gap, rank) => Math.abs(gap.slope) > NEGLIGIBLE && parameters.addGradient(gap, rank));
  return weight * loss;
}
