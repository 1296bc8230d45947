// npm run picture: draws doc/review.svg from the screen of a real Neovim.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openScreen } from '../editor/screen.js';
import { padded } from '../support/paste.js';
import { ROOT } from '../support/programs.js';
import { svgOf } from './svg.js';

const PASTE = [
  padded(64, '$ git status --short', '?? notes.txt'),
  padded(64, '$ whoami', 'dev'),
  padded(64, '$ cat build.yaml', 'steps:', '  - run: make'),
  '$ make',
  padded(64, 'warning: the cache is missing, so this build starts from zero.', 'done'),
  padded(64, '$ pwd', '/srv/app'),
];
const SETUP = ['syntax on', 'set termguicolors background=dark number nowrap noruler'];

const screen = await openScreen('Neovim', PASTE, (cleanUp) => process.on('exit', cleanUp), {
  columns: 96,
  rows: 21,
  setup: SETUP,
});
screen.type(':UnpadReview 64\r');
await screen.shows('to review');
screen.type('aj');
await screen.shows(/^ │ \$ cat build\.yaml↵$/m);
writeFileSync(join(ROOT, 'doc/review.svg'), svgOf(await screen.cells()));
