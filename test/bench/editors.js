import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { padded } from '../support/paste.js';
import { NVIM, ROOT, run, UNPAD, VIM } from '../support/programs.js';
import { ratio } from './timing.js';

const LINES = 100_000;
const FAULTS = 5000;
const ROUNDS = 5;

/** What comes first, what is timed, and how many lines it must add. Each runs in a new editor, so Node's start counts. */
const STEPS = [
  ['', '%!unpad', FAULTS],
  ['', 'Unpad', FAULTS],
  ['UnpadReview', 'UnpadAccept', 1],
];

export function editors(folder) {
  const lineAt = (rank) =>
    rank % (LINES / FAULTS) === 0
      ? padded(80, `$ cat job-${rank}.txt`, `finished job ${rank}`)
      : `12:00:00 INFO request ${rank} was served from the cache`;
  writeFileSync(join(folder, 'buffer.txt'), Array.from({ length: LINES }, (_, rank) => `${lineAt(rank)}\n`).join(''));
  symlinkSync(UNPAD, join(folder, 'unpad'));

  const seconds = (editor, [before, command, added]) => {
    const script = [
      `let &runtimepath .= ',${ROOT}'`,
      'runtime plugin/unpad.vim',
      'syntax on',
      'filetype plugin on',
      'edit buffer.txt',
      before,
    ];
    script.push(
      'let start = reltime()',
      command,
      "call writefile([reltimestr(reltime(start)), len(getbufline('buffer.txt', 1, '$'))], 'result')",
      'qall!',
    );
    writeFileSync(join(folder, 'script.vim'), script.join('\n'));
    run(editor, ['-N', '-n', '-u', 'NONE', '-i', 'NONE', '-es', '-S', 'script.vim'], '', {
      cwd: folder,
      env: { ...process.env, PATH: `${folder}:${process.env.PATH}` },
    });
    const [time, lines] = readFileSync(join(folder, 'result'), 'utf8').split('\n').map(Number);
    if (lines !== LINES + added) throw new Error(`:${command} in ${editor} left ${lines} lines`);
    return time;
  };

  return [
    ['Against `:%!unpad`, 100,000 lines with 5,000 faults', '`:Unpad`', 'One accept'],
    ...Object.entries({ Neovim: NVIM, Vim: VIM }).map(([name, editor]) => {
      const rounds = Array.from({ length: ROUNDS }, () => STEPS.map((step) => seconds(editor, step)));
      const [filter, repair, accept] = STEPS.map((_, rank) => Math.min(...rounds.map((times) => times[rank])));
      return [name, ratio(repair, filter), ratio(accept, filter)];
    }),
  ];
}
