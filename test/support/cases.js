import { copyLosingBreaks, copyRowByRow } from './emulator.js';
import { seeded } from './random.js';
import { transcript } from './transcripts.js';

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
