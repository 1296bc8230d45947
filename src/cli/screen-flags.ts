import { DECLARATIONS, flagName } from '../repair/options.js';

const SWITCHES = ['join', 'nbsp'];

/** The flags that need the code for wrapped rows and screens. The build leaves that code out of the program for all other runs. */
export const SCREEN_FLAGS = DECLARATIONS.filter(([option, { implies = [] }]) =>
  [option, ...implies].some((name) => SWITCHES.includes(name)),
).map(([option]) => `--${flagName(option)}`);
