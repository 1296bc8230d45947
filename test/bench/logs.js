import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copyLosingBreaks } from '../support/emulator.js';
import { seeded } from '../support/random.js';
import { transcript } from '../support/transcripts.js';

const SESSIONS = 200;
/** One session in this many has lost breaks. */
const DAMAGED_EVERY = { typical: 20, dense: 1 };

export async function sessions(kind) {
  const pieces = [];
  for (let seed = 0; seed < SESSIONS; seed++) {
    const random = seeded(seed);
    pieces.push(
      await copyLosingBreaks(transcript(random, 80), 80, () => seed % DAMAGED_EVERY[kind] === 0 && random.chance(0.3)),
    );
  }
  return Buffer.from(pieces.join(''));
}

/** The path of a log of 100 MB at width 80. */
export async function logFile(folder, kind) {
  const path = join(folder, `${kind}.log`);
  if (!existsSync(path)) {
    const round = await sessions(kind);
    writeFileSync(path, Buffer.concat(Array(Math.round(100e6 / round.length)).fill(round)));
  }
  return path;
}

const WORDS = 'name total status port ok 12 4096 running /var/log eth0 failed user'.split(' ');

/** Lines of a word and 1 to 90 blanks in turn, so that nearly every width has gaps on its boundaries. */
export function gappedLines(count, cells) {
  const random = seeded(1);
  const line = () => {
    let text = '';
    while (text.length < cells) text += random.pick(WORDS) + ' '.repeat(random.int(1, 90));
    return `${text.slice(0, cells - 1)}x\n`;
  };
  return Array.from({ length: count }, line).join('');
}
