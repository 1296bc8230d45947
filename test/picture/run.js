// npm run picture: draws doc/review.svg from the screen of a real Neovim. It looks best from 0.10 on: see UNPAD_TEST_NVIM.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { verdicts } from '../editor/pastes.js';
import { openScreen } from '../editor/screen.js';
import { padded } from '../support/paste.js';
import { ROOT } from '../support/programs.js';
import { svgOf } from './svg.js';

const pasteWith = (line) => [
  padded(64, '$ git status --short', '?? notes.txt'),
  padded(64, '$ whoami', 'dev'),
  padded(64, '$ cat build.yaml', 'steps:', '  - run: make'),
  '$ make',
  line,
  padded(64, '$ pwd', '/srv/app'),
];
// Which of these is only possible depends on the weights.
const PASTE = ['zero.', 'zero', 'empty.', 'empty', 'nil.', 'nil']
  .flatMap((word) => ['done', 'Building', 'and takes longer'].map((next) => [word, next]))
  .map(([word, next]) =>
    pasteWith(padded(64, `warning: the cache is missing, so this build starts from ${word}`, next)),
  )
  .find((lines) => verdicts(lines, { width: 64 }).includes('possible'));
if (!PASTE) throw new Error('No sample has a possible finding to show.');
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
