import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { padded } from '../support/paste.js';
import { NVIM, ROOT, run, UNPAD, VIM } from '../support/programs.js';
import { ratio } from './timing.js';

const LINES = 100_000;
const FAULTS = 5000;
const ROUNDS = 5;

const IN_REVIEW = ['UnpadReview', 'wincmd p'];
/** The editor sends this event when it next waits for a key. */
const edit = (command) => [command, 'doautocmd TextChanged'];

const added = (lines) => `len(getbufline('buffer.txt', 1, '$')) == ${LINES + lines}`;
const secondEntry = (pattern) => `getbufline(getqflist({'qfbufnr': 0}).qfbufnr, 2)[0] =~# '${pattern}'`;

/** What comes first, what is timed, and what must then be true. Each runs in a new editor, so Node's start counts. */
const FILTER = [[], ['%!unpad'], added(FAULTS)];
const STEPS = {
  '`:Unpad`': [[], ['Unpad'], added(FAULTS)],
  'Starting a review': [[], ['UnpadReview'], `len(getqflist()) == ${FAULTS}`],
  'One accept': [['UnpadReview'], ['UnpadAccept'], added(1)],
  'Accepting all': [['UnpadReview'], ['UnpadAcceptSure'], added(FAULTS)],
  'An edit beside a gap, in review': [IN_REVIEW, edit('21normal! Inew'), secondEntry('new\\$ cat')],
  'A new line, in review': [IN_REVIEW, edit('10put _'), secondEntry('^ *22 ')],
};

export function editors(folder) {
  const lineAt = (index) =>
    index % (LINES / FAULTS) === 0
      ? padded(80, `$ cat job-${index}.txt`, `finished job ${index}`)
      : `12:00:00 INFO request ${index} was served from the cache`;
  writeFileSync(join(folder, 'buffer.txt'), Array.from({ length: LINES }, (_, index) => `${lineAt(index)}\n`).join(''));
  symlinkSync(UNPAD, join(folder, 'unpad'));

  const seconds = (editor, [before, commands, check]) => {
    const script = [
      `let &runtimepath .= ',${ROOT}'`,
      'runtime plugin/unpad.vim',
      'syntax on',
      'filetype plugin on',
      'edit buffer.txt',
      ...before,
      'let start = reltime()',
      ...commands,
      `call writefile([reltimestr(reltime(start)), ${check}], 'result')`,
      'qall!',
    ];
    writeFileSync(join(folder, 'result'), '');
    writeFileSync(join(folder, 'script.vim'), script.join('\n'));
    run(editor, ['-N', '-n', '-u', 'NONE', '-i', 'NONE', '-es', '-S', 'script.vim'], '', {
      cwd: folder,
      env: { ...process.env, PATH: `${folder}:${process.env.PATH}` },
    });
    const [time, isRight] = readFileSync(join(folder, 'result'), 'utf8').split('\n').map(Number);
    if (!isRight) throw new Error(`After :${commands[0]} in ${editor}, this is false: ${check}`);
    return time;
  };

  const columns = [NVIM, VIM].map((editor) => {
    const steps = [FILTER, ...Object.values(STEPS)];
    const rounds = Array.from({ length: ROUNDS }, () => steps.map((step) => seconds(editor, step)));
    const [filter, ...others] = steps.map((_, index) => Math.min(...rounds.map((times) => times[index])));
    return others.map((time) => ratio(time, filter));
  });
  return [
    ['Against `:%!unpad`, 100,000 lines with 5,000 faults', 'Neovim', 'Vim'],
    ...Object.keys(STEPS).map((name, index) => [name, ...columns.map((ratios) => ratios[index])]),
  ];
}
