import { copyLosingBreaks, copyRowByRow } from '../support/emulator.js';
import { seeded } from '../support/random.js';
import { transcript } from '../support/transcripts.js';

/** Sessions at widths from 50 to 200, each with its true text and both kinds of damaged copy. */
export async function makeCases(firstSeed, count) {
  const cases = [];
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const random = seeded(seed);
    const width = random.chance(0.4) ? random.pick([80, 120]) : random.int(50, 200);
    const lines = transcript(random, width);
    const share = random.pick([0.1, 0.3, 0.6, 1]);
    const padded = await copyLosingBreaks(lines, width, () => random.chance(share));
    cases.push({ seed, width, original: `${lines.join('\n')}\n`, padded, wrapped: await copyRowByRow(lines, width) });
  }
  return cases;
}

/** Each line break, as the number of visible characters before it. Those of a frame may go, so they do not count. */
export function breaksOf(text) {
  let visible = 0;
  return new Set(text.split('\n').map((line) => (visible += line.replace(/[\s\u2500-\u257f]/g, '').length)));
}

/** The breaks that one text has and the other lacks. */
export function differences(first, second) {
  const [ours, theirs] = [first, second].map(breaksOf);
  return [...[...ours].filter((place) => !theirs.has(place)), ...[...theirs].filter((place) => !ours.has(place))];
}

/** `damage` names the copy to repair: `padded` or `wrapped`. */
export function score(cases, damage, repair) {
  let [faults, changes, right] = [0, 0, 0];
  for (const { width, original, [damage]: copy } of cases) {
    const wanted = new Set(differences(copy, original));
    const made = differences(copy, repair(copy, width));
    faults += wanted.size;
    changes += made.length;
    right += made.filter((place) => wanted.has(place)).length;
  }
  return { faults, recall: right / faults, precision: right / changes };
}
