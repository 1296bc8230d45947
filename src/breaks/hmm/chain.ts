// The hidden Markov model. Each line's state is a width, and a rate at which the terminal loses breaks.
// The numbers in this file are set by hand. The classifiers are fitted under them.

/** A terminal loses no breaks, few, some, or nearly all. */
export const LOSS_RATES: readonly number[] = [0, 0.04, 0.3, 0.9];
export const RATES = LOSS_RATES.length;
/** The index of the rate at which widths are compared roughly. */
export const SOME_LOST = 2;
/** How likely each rate is, at the start and after a change. */
export const RATE_PRIOR: readonly number[] = [0.55, 0.15, 0.15, 0.15];
/** The probability, at each line end, that the rate is drawn anew, and that the width is. */
export const NEW_RATE = 0.03;
export const NEW_WIDTH = 0.001;
/** A Markdown fence opens or closes a paste. There the rate is always drawn anew, and the width this often. */
export const NEW_WIDTH_AT_FENCE = 0.1;

/** A line that bears on the state. */
export interface Step {
  /** Real line ends since the step before. Each is a break that was not lost. */
  readonly lineEnds: number;
  readonly isFence: boolean;
  /** For each state, by width and then by rate: how likely the line is, up to a common factor. */
  readonly likelihoods: number[];
}

/** A typed array would cost more to make than these short ones do to use. */
export function filled(length: number, value: number): number[] {
  const numbers = new Array<number>(length);
  for (let at = 0; at < length; at++) numbers[at] = value;
  return numbers;
}

const matrixOf = (entry: (from: number, to: number) => number): Float64Array =>
  new Float64Array(RATES * RATES).map((_, at) => entry(Math.floor(at / RATES), at % RATES));

const AT_FENCE = matrixOf((_, to) => RATE_PRIOR[to]);
const transitions = [matrixOf((from, to) => Number(from === to))];

/** The transition matrix of the rates over this many line ends, times the probability that none of them was lost. */
function transitionOver(lineEnds: number): Float64Array {
  while (transitions.length <= lineEnds) {
    const last = transitions[transitions.length - 1];
    transitions.push(
      matrixOf((from, to) => {
        let sum = 0;
        for (let via = 0; via < RATES; via++) {
          const step = NEW_RATE * RATE_PRIOR[to] + (via === to ? 1 - NEW_RATE : 0);
          sum += last[from * RATES + via] * (1 - LOSS_RATES[via]) * step;
        }
        return sum;
      }),
    );
  }
  return transitions[lineEnds];
}

const newWidthOver = (lineEnds: number): number => Math.min(1, NEW_WIDTH * lineEnds);

const pooled = new Float64Array(RATES);
const own = new Float64Array(RATES);

/** Scales the numbers to a sum of 1, and returns the sum that they had. */
export function normalise(numbers: number[], start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += numbers[at];
  // NaN would pass every later test in silence, and spoil the rest of the input.
  if (!(sum > 0 && sum < Infinity)) throw new RangeError(`the probabilities of a line's states sum to ${sum}`);
  for (let at = start; at < end; at++) numbers[at] /= sum;
  return sum;
}

/** The forward-backward algorithm over some widths. */
export class Chain {
  readonly states: number;

  /** The widths' probabilities before any text is seen add up to one. */
  constructor(readonly widthPrior: readonly number[]) {
    this.states = widthPrior.length * RATES;
  }

  /** The probability of each state before any text is seen. */
  prior(): number[] {
    return filled(this.states, 0).map((_, at) => this.widthPrior[Math.floor(at / RATES)] * RATE_PRIOR[at % RATES]);
  }

  /** Moves the states that begin at `start` this many line ends on, in place. They are not normalised. */
  advance(states: number[], start: number, lineEnds: number): void {
    this.pushForward(states, start, transitionOver(lineEnds), newWidthOver(lineEnds));
  }

  /** Fills `posteriors` with each step's states, given the text up to it. Returns the log likelihood of the steps. */
  forward(start: readonly number[], steps: readonly Step[], posteriors: number[]): number {
    const { states } = this;
    let logLikelihood = 0;
    for (let index = 0, at = 0; index < steps.length; index++, at += states) {
      const { lineEnds, isFence, likelihoods } = steps[index];
      for (let state = 0; state < states; state++)
        posteriors[at + state] = index === 0 ? start[state] : posteriors[at - states + state];
      this.advance(posteriors, at, lineEnds);
      if (isFence) this.pushForward(posteriors, at, AT_FENCE, NEW_WIDTH_AT_FENCE);
      for (let state = 0; state < states; state++) posteriors[at + state] *= likelihoods[state];
      logLikelihood += Math.log(normalise(posteriors, at, at + states));
    }
    return logLikelihood;
  }

  /**
   * Turns what `forward` gave into the posteriors given all the text, which goes on for `lineEnds` after the steps.
   * Returns the log likelihood of those line ends.
   */
  backward(steps: readonly Step[], lineEnds: number, posteriors: number[]): number {
    const { states } = this;
    const later = filled(states, 1);
    this.pullBack(later, transitionOver(lineEnds), newWidthOver(lineEnds));
    let logLikelihood = 0;
    for (let index = steps.length - 1, at = index * states; index >= 0; index--, at -= states) {
      for (let state = 0; state < states; state++) posteriors[at + state] *= later[state];
      const sum = normalise(posteriors, at, at + states);
      if (index === steps.length - 1) logLikelihood = Math.log(sum);
      const step = steps[index];
      for (let state = 0; state < states; state++) later[state] *= step.likelihoods[state];
      normalise(later, 0, states);
      if (step.isFence) this.pullBack(later, AT_FENCE, NEW_WIDTH_AT_FENCE);
      this.pullBack(later, transitionOver(step.lineEnds), newWidthOver(step.lineEnds));
    }
    return logLikelihood;
  }

  private pushForward(states: number[], start: number, transition: Float64Array, newWidth: number): void {
    const { widthPrior } = this;
    for (let rate = 0; rate < RATES; rate++) pooled[rate] = 0;
    for (let at = 0; at < this.states; at++) pooled[at % RATES] += states[start + at];
    for (let width = 0, at = start; width < widthPrior.length; width++, at += RATES) {
      for (let from = 0; from < RATES; from++)
        own[from] = (1 - newWidth) * states[at + from] + newWidth * widthPrior[width] * pooled[from];
      for (let to = 0; to < RATES; to++) {
        let sum = 0;
        for (let from = 0; from < RATES; from++) sum += own[from] * transition[from * RATES + to];
        states[at + to] = sum;
      }
    }
  }

  /** The transpose of `pushForward`. */
  private pullBack(likelihoods: number[], transition: Float64Array, newWidth: number): void {
    const { widthPrior } = this;
    for (let rate = 0; rate < RATES; rate++) pooled[rate] = 0;
    for (let width = 0, at = 0; width < widthPrior.length; width++, at += RATES) {
      for (let to = 0; to < RATES; to++) own[to] = likelihoods[at + to];
      for (let from = 0; from < RATES; from++) {
        let sum = 0;
        for (let to = 0; to < RATES; to++) sum += transition[from * RATES + to] * own[to];
        likelihoods[at + from] = sum;
        pooled[from] += widthPrior[width] * sum;
      }
    }
    for (let at = 0; at < this.states; at++)
      likelihoods[at] = (1 - newWidth) * likelihoods[at] + newWidth * pooled[at % RATES];
  }
}
