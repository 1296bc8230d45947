// The hidden state of each line is a width and a rate at which breaks are lost. Both seldom change from line to line.

/** A terminal loses no breaks, few, some, or nearly all. */
export const LOSS_RATES: readonly number[] = [0, 0.04, 0.3, 0.9];
/** The rank of the rate at which widths are compared roughly. */
export const SOME_LOST = 2;
export const RATES = LOSS_RATES.length;
/** How likely each rate is, at the start and after a change. */
const RATE_SHARES: readonly number[] = [0.55, 0.15, 0.15, 0.15];
/** The chance, at each line end, that the rate is drawn anew, and that the width is. */
const NEW_RATE = 0.01;
const NEW_WIDTH = 0.0005;

/** A line that bears on the state. */
export interface Step {
  /** Real line ends since the step before. Each is a break that was not lost. */
  readonly lineEnds: number;
  /** By width and then by rate: how likely the line is, up to a common factor. */
  readonly likelihoods: number[];
}

/** A typed array would cost more to make than these short ones do to use. */
export function filled(length: number, value: number): number[] {
  const numbers = new Array<number>(length);
  for (let at = 0; at < length; at++) numbers[at] = value;
  return numbers;
}

const transitions: Float64Array[] = [
  Float64Array.from({ length: RATES * RATES }, (_, at) => (at % (RATES + 1) === 0 ? 1 : 0)),
];

/** From each rate to each: the chance of getting there over this many line ends, none of them lost. */
function transitionOver(lineEnds: number): Float64Array {
  while (transitions.length <= lineEnds) {
    const last = transitions[transitions.length - 1];
    transitions.push(
      last.map((_, at) => {
        const to = at % RATES;
        return LOSS_RATES.reduce(
          (sum, rate, via) =>
            sum + last[at - to + via] * (1 - rate) * (NEW_RATE * RATE_SHARES[to] + (via === to ? 1 - NEW_RATE : 0)),
          0,
        );
      }),
    );
  }
  return transitions[lineEnds];
}

const pooled = new Float64Array(RATES);
const own = new Float64Array(RATES);

export function normalise(chances: number[], start: number, end: number): number {
  let sum = 0;
  for (let at = start; at < end; at++) sum += chances[at];
  for (let at = start; at < end; at++) chances[at] /= sum;
  return sum;
}

/** Sums over every sequence of states, forwards and backwards. */
export class Chain {
  readonly states: number;

  /** The shares are the widths' chances before any text is seen. They add up to one. */
  constructor(readonly shares: readonly number[]) {
    this.states = shares.length * RATES;
  }

  /** The chance of each state before any text is seen. */
  prior(): number[] {
    return Array.from(
      { length: this.states },
      (_, at) => this.shares[Math.floor(at / RATES)] * RATE_SHARES[at % RATES],
    );
  }

  /** The chances of the states this many line ends on, in place, from the text so far. They are not normalised. */
  advance(chances: number[], start: number, lineEnds: number): void {
    const { shares } = this;
    const transition = transitionOver(lineEnds);
    const change = NEW_WIDTH * lineEnds;
    for (let rate = 0; rate < RATES; rate++) pooled[rate] = 0;
    for (let at = 0; at < this.states; at++) pooled[at % RATES] += chances[start + at];
    for (let rank = 0, at = start; rank < shares.length; rank++, at += RATES) {
      for (let from = 0; from < RATES; from++)
        own[from] = (1 - change) * chances[at + from] + change * shares[rank] * pooled[from];
      for (let to = 0; to < RATES; to++) {
        let sum = 0;
        for (let from = 0; from < RATES; from++) sum += own[from] * transition[from * RATES + to];
        chances[at + to] = sum;
      }
    }
  }

  /** The mirror of `advance`. */
  private retreat(likelihoods: number[], lineEnds: number): void {
    const { shares } = this;
    const transition = transitionOver(lineEnds);
    const change = NEW_WIDTH * lineEnds;
    for (let rate = 0; rate < RATES; rate++) pooled[rate] = 0;
    for (let rank = 0, at = 0; rank < shares.length; rank++, at += RATES) {
      for (let to = 0; to < RATES; to++) own[to] = likelihoods[at + to];
      for (let from = 0; from < RATES; from++) {
        let sum = 0;
        for (let to = 0; to < RATES; to++) sum += transition[from * RATES + to] * own[to];
        likelihoods[at + from] = sum;
        pooled[from] += shares[rank] * sum;
      }
    }
    for (let at = 0; at < this.states; at++)
      likelihoods[at] = (1 - change) * likelihoods[at] + change * pooled[at % RATES];
  }

  /** Fills `chances` with each step's states, given the text up to it. Returns the log likelihood of the steps. */
  forwards(start: number[], steps: readonly Step[], chances: number[]): number {
    const { states } = this;
    let logLikelihood = 0;
    for (let rank = 0, at = 0; rank < steps.length; rank++, at += states) {
      const { lineEnds, likelihoods } = steps[rank];
      for (let state = 0; state < states; state++)
        chances[at + state] = rank === 0 ? start[state] : chances[at - states + state];
      this.advance(chances, at, lineEnds);
      for (let state = 0; state < states; state++) chances[at + state] *= likelihoods[state];
      logLikelihood += Math.log(normalise(chances, at, at + states));
    }
    return logLikelihood;
  }

  /** Turns the chances from `forwards` into those given all the text, which goes on for `lineEnds` after the steps. */
  backwards(steps: readonly Step[], lineEnds: number, chances: number[]): number {
    const { states } = this;
    const later = filled(states, 1);
    this.retreat(later, lineEnds);
    let logLikelihood = 0;
    for (let rank = steps.length - 1, at = rank * states; rank >= 0; rank--, at -= states) {
      for (let state = 0; state < states; state++) chances[at + state] *= later[state];
      const sum = normalise(chances, at, at + states);
      if (rank === steps.length - 1) logLikelihood = Math.log(sum);
      const { likelihoods } = steps[rank];
      for (let state = 0; state < states; state++) later[state] *= likelihoods[state];
      normalise(later, 0, states);
      this.retreat(later, steps[rank].lineEnds);
    }
    return logLikelihood;
  }
}
