import wrapAnsi from 'wrap-ansi';
import { wrap } from '../../dist/layout.js';
import { seeded } from '../support/random.js';
import { bestTimes, ratio } from './timing.js';

const WIDTH = 72;
const WORDS = 'the terminal copies each row with its blank cells and nobody notices until later'.split(' ');
const KINDS = {
  ASCII: (random) => random.pick(WORDS),
  coloured: (random) =>
    random.chance(0.3) ? `\x1b[3${random.int(1, 6)}m${random.pick(WORDS)}\x1b[39m` : random.pick(WORDS),
  CJK: (random) => random.pick(['终端', '复制的文字', 'ファイルを', '読み込みます', '줄바꿈이', '사라집니다']),
};

export function wrapping() {
  return [
    ['Wrapping', 'Speed against wrap-ansi', 'Time for a line ten times as long'],
    ...Object.entries(KINDS).map(([name, word]) => {
      const random = seeded(1);
      const line = (words) => random.times(words, words, () => word(random)).join(' ');
      const ourWrap = (text) => () => wrap(text, WIDTH, { blanks: 'trim', reopenStyles: true });
      const paragraphs = random.times(1000, 1000, () => line(60)).join('\n');
      const [ours, theirs] = bestTimes([ourWrap(paragraphs), () => wrapAnsi(paragraphs, WIDTH, { hard: true })], 20);
      const [short, long] = bestTimes([ourWrap(line(30_000)), ourWrap(line(300_000))], 7);
      return [name, ratio(theirs, ours), ratio(long, short)];
    }),
  ];
}
