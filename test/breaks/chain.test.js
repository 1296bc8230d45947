// The sums of the hidden Markov model, against plain enumeration.
import { expect, test } from 'vitest';
import {
  Chain,
  LOSS_RATES,
  NEW_RATE,
  NEW_WIDTH,
  NEW_WIDTH_AT_FENCE,
  RATE_PRIOR,
  RATES,
} from '../../src/breaks/hmm/chain.ts';
import { mixAlignments } from '../../src/breaks/hmm/emissions.ts';
import { seeded } from '../support/random.js';

const WIDTH_PRIOR = [0.7, 0.3];
const STATES = [...Array(WIDTH_PRIOR.length * RATES).keys()];
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const widthOf = (state) => Math.floor(state / RATES);
const redrawn = (chance, prior, from, to) => chance * prior[to] + (from === to ? 1 - chance : 0);

function rateTransition(from, to, lineEnds) {
  if (lineEnds === 0) return Number(from === to);
  const kept = 1 - LOSS_RATES[from];
  return sum(
    LOSS_RATES.map((_, via) => kept * redrawn(NEW_RATE, RATE_PRIOR, from, via) * rateTransition(via, to, lineEnds - 1)),
  );
}

function transition(from, to, { lineEnds, isFence }) {
  if (isFence) {
    const atFence = (via) =>
      redrawn(NEW_WIDTH_AT_FENCE, WIDTH_PRIOR, widthOf(via), widthOf(to)) * RATE_PRIOR[to % RATES];
    return sum(STATES.map((via) => transition(from, via, { lineEnds }) * atFence(via)));
  }
  const width = redrawn(NEW_WIDTH * lineEnds, WIDTH_PRIOR, widthOf(from), widthOf(to));
  return width * rateTransition(from % RATES, to % RATES, lineEnds);
}

test.each([0, 1, 2, 3, 4])('forward and backward give what summing over every path gives (seed %i)', (seed) => {
  const random = seeded(seed);
  const steps = random.times(3, 3, (index) => ({
    lineEnds: random.int(0, 3),
    isFence: index === seed,
    likelihoods: STATES.map(() => random.int(1, 1000) / 1000),
  }));
  const lineEndsAfter = 2;
  const chain = new Chain(WIDTH_PRIOR);

  let paths = STATES.map((state) => ({
    states: [state],
    weight: WIDTH_PRIOR[widthOf(state)] * RATE_PRIOR[state % RATES],
  }));
  for (const step of [...steps, { lineEnds: lineEndsAfter, likelihoods: STATES.map(() => 1) }]) {
    const matrix = STATES.map((from) => STATES.map((to) => transition(from, to, step) * step.likelihoods[to]));
    paths = paths.flatMap(({ states, weight }) =>
      STATES.map((to) => ({ states: [...states, to], weight: weight * matrix[states.at(-1)][to] })),
    );
  }
  const weightOf = (some) => sum(some.map(({ weight }) => weight));

  const posteriors = [];
  const logLikelihood =
    chain.forward(chain.prior(), steps, posteriors) + chain.backward(steps, lineEndsAfter, posteriors);
  expect(logLikelihood).toBeCloseTo(Math.log(weightOf(paths)), 9);
  expect(posteriors).toHaveLength(steps.length * STATES.length);
  posteriors.forEach((posterior, at) => {
    const through = paths.filter(({ states }) => states[1 + Math.floor(at / STATES.length)] === at % STATES.length);
    expect(posterior).toBeCloseTo(weightOf(through) / weightOf(paths), 9);
  });
});

test("a line's emission sums over its alignments, and over which gaps are padding", () => {
  const gaps = (...odds) => odds.map((each) => ({ odds: each, isTrailing: false }));
  const alignments = [
    { logOdds: 0, gaps: gaps(5, 0.2) },
    { logOdds: Math.log(0.1), gaps: gaps(40) },
  ];
  const wanted = LOSS_RATES.map((rate) => 1 + 5 * rate + 0.2 * rate + 5 * 0.2 * rate * rate + 0.1 * 40 * rate);
  mixAlignments(alignments, 2).forEach((log, rate) => expect(log).toBeCloseTo(2 + Math.log(wanted[rate]), 9));
});

test.each([NaN, 0, Infinity])('a line with the likelihood %s is an error', (likelihood) => {
  const chain = new Chain([1]);
  const steps = [{ lineEnds: 1, isFence: false, likelihoods: Array(RATES).fill(likelihood) }];
  expect(() => chain.forward(chain.prior(), steps, [])).toThrow(/probabilities of a line's states/);
});
