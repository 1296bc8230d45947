// Made-up names, from which the generators build their lines.

import type { Random } from '../random.js';

const WORDS = `app api build cache client config core data deploy docs home index infra lab lib logs main media notes
  project proxy queue release report server site src store task test tools user web worker`.split(/\s+/);

export const word = (random: Random): string => random.pick(WORDS);
export const words = (random: Random, least: number, most: number, joint = ' '): string =>
  random.times(least, most, () => word(random)).join(joint);
export const folder = (random: Random): string => `~/${words(random, 1, 4, '/')}`;
export const login = (random: Random): string => `${word(random)}@${words(random, 1, 2, '-')}`;
export const clock = (random: Random): string =>
  random.times(3, 3, () => String(random.int(0, 23)).padStart(2, '0')).join(':');
export const fileName = (random: Random): string =>
  words(random, 1, random.pick([2, 3, 12]), random.pick(['-', '_'])) + random.pick(['', '.txt', '.log', '.tar.gz']);
export const hex = (random: Random, digits: number): string =>
  random.times(digits, digits, () => random.int(0, 15).toString(16)).join('');
export const address = (random: Random): string => random.times(4, 4, () => random.int(0, 255)).join('.');
