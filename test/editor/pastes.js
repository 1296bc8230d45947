// Text on the edge of what the core accepts. It is found by asking the core, so that a refit does not move it off that edge.
import { find } from '../../dist/index.js';
import { padded } from '../support/paste.js';

const WORDS = 'the quick brown fox jumps over a lazy dog and '.repeat(5);
const NEXT_ROWS = ['next one', 'Done', 'ok', '42', 'error: no such file'];

/** The confidence of each finding in the lines. */
export const verdicts = (lines, options) => find(`${lines.join('\n')}\n`, options).map(({ confidence }) => confidence);

/** The first line with one lost break at that width that passes the test. */
export function firstLineThat(width, passes) {
  for (let gap = 2; gap < width - 5; gap++) {
    const row = `${WORDS.slice(0, width - gap - 1)}s`;
    const line = NEXT_ROWS.map((next) => padded(width, row, next)).find(passes);
    if (line) return line;
  }
  throw new Error('No sample line passes the test.');
}

/** 301 lines to follow a sure break at width 80. The last has a break that is only possible, with or without that one. */
export function doubtfulLine() {
  const apart = (line) => [...Array(300).fill(''), line];
  const isDoubtful = (line) =>
    [[padded(80, '$ whoami', 'alice')], ['$ whoami', 'alice']].every(
      (before) => verdicts([...before, ...apart(line)], { width: 80 }).at(-1) === 'possible',
    );
  return apart(firstLineThat(80, isDoubtful));
}
