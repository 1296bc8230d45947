/** Returns the loss at a point, and adds its gradient to `gradient`, which starts as zeros. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

const HISTORY = 12;
const MOST_HALVINGS = 20;

function dot(first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at] * second[at];
  return sum;
}

const plus = (base: Float64Array, factor: number, other: Float64Array): Float64Array =>
  base.map((value, at) => value + factor * other[at]);

/** L-BFGS with a backtracking line search. Nothing in it is random, so the same objective gives the same result. */
export function minimize(objective: Objective, start: Float64Array, rounds: number): Float64Array {
  const evaluate = (point: Float64Array): { point: Float64Array; loss: number; gradient: Float64Array } => {
    const gradient = new Float64Array(point.length);
    return { point, loss: objective(point, gradient), gradient };
  };
  const history: Step[] = [];
  let current = evaluate(start);
  for (let round = 0; round < rounds; round++) {
    const direction = uphill(current.gradient, history);
    const slope = dot(direction, current.gradient);
    let next = current;
    for (let size = 1, halvings = 0; halvings < MOST_HALVINGS; size /= 2, halvings++) {
      next = evaluate(plus(current.point, -size, direction));
      if (next.loss <= current.loss - 1e-4 * size * slope) break;
    }
    if (!(next.loss < current.loss)) break;
    const step = { move: plus(next.point, -1, current.point), turn: plus(next.gradient, -1, current.gradient) };
    if (dot(step.move, step.turn) > 0 && history.push(step) > HISTORY) history.shift();
    current = next;
  }
  return current.point;
}

interface Step {
  readonly move: Float64Array;
  /** How the gradient changed over the move. */
  readonly turn: Float64Array;
}

/** The gradient, corrected by the curvature that the last steps met. */
function uphill(gradient: Float64Array, history: readonly Step[]): Float64Array {
  let direction = gradient;
  const shares: number[] = [];
  for (const { move, turn } of history.toReversed()) {
    shares.unshift(dot(move, direction) / dot(move, turn));
    direction = plus(direction, -shares[0], turn);
  }
  const last = history.at(-1);
  const stretch = last ? dot(last.move, last.turn) / dot(last.turn, last.turn) : dot(gradient, gradient) ** -0.5;
  direction = direction.map((value) => value * stretch);
  history.forEach(({ move, turn }, rank) => {
    direction = plus(direction, shares[rank] - dot(turn, direction) / dot(move, turn), move);
  });
  return direction;
}
