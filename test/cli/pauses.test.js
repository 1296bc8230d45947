import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { run, UNPAD, UNPAD_FOLD } from '../support/programs.js';

const DAMAGED = `${padded(80, '$ whoami', 'alice')}\n`;
const REPAIRED = '$ whoami\nalice\n';
const PATIENCE = { timeout: 20_000 };

/** Starts a program whose input stays open. `shows` waits until its whole output is as given. */
function started(program, args, encoding = 'utf8') {
  const child = spawn(program, args);
  onTestFinished(() => child.stdin.destroy());
  const pieces = [];
  child.stdout.on('data', (piece) => pieces.push(piece));
  const output = () => Buffer.concat(pieces).toString(encoding);
  const closed = once(child, 'close');
  return {
    output,
    send: (text) => child.stdin.write(text, encoding),
    shows: (text) => vi.waitFor(() => expect(output()).toEqual(text), PATIENCE),
    async end() {
      child.stdin.end();
      expect(await closed).toEqual([0, null]);
      return output();
    },
  };
}

/** `cat` makes it a real pipe, since Node gives its children sockets. */
const piped = (args, encoding) => started('sh', ['-c', 'cat | "$0" "$@"', UNPAD, ...args], encoding);

test.each(['utf8', 'utf16le'])('--line-buffered prints each complete line of %s at a pause', async (encoding) => {
  const { send, shows, end } = piped(['--line-buffered'], encoding);
  send('ok\n');
  await shows('ok\n');
  send(DAMAGED + DAMAGED.slice(0, 40));
  await shows(`ok\n${REPAIRED}`);
  send(`${DAMAGED.slice(40)}$ `);
  await shows(`ok\n${REPAIRED}${REPAIRED}`);
  expect(await end()).toBe(`ok\n${REPAIRED}${REPAIRED}$ `);
});

test('a line that is being redrawn is not complete', async () => {
  const { send, shows } = piped(['--line-buffered', '-w80']);
  send('start\n50%\r100%\rdo');
  await shows('start\n');
  send('ne\n');
  await shows('start\n50%\r100%\rdone\n');
});

test('it prints a trickle that never pauses', async () => {
  const { send, output } = piped(['--line-buffered']);
  for (let lines = 0; lines < 200 && output() === ''; lines++) {
    send('tick\n');
    await setTimeout(50);
  }
  expect(output()).toMatch(/^tick\n/);
});

test('findings keep their line numbers across pauses', async () => {
  const { send, shows } = piped(['--line-buffered', '--list']);
  send(`ok\n${DAMAGED}`);
  await shows(expect.stringMatching(/^<stdin>:2:9: .*\n$/));
  send(`ok\n${DAMAGED}`);
  await shows(expect.stringMatching(/^<stdin>:2:9: .*\n<stdin>:4:9: .*\n$/));
});

test('it follows a pipe that is named as a file', async () => {
  const { send, shows } = started('bash', ['-c', '"$0" --line-buffered <(cat)', UNPAD]);
  send(DAMAGED);
  await shows(REPAIRED);
});

test('without it, a pause changes nothing', async () => {
  const url = 'https://example.org/downloads/releases/stable/linux/archive/packages/tools/latest.tar.gz';
  const line = `$ curl ${url}\n`;
  const { send, output, end } = piped(['--join', '-w80']);
  send(`${line.slice(0, 80)}\n`);
  await setTimeout(1500);
  expect(output()).toBe('');
  send(line.slice(80));
  expect(await end()).toBe(line);
});

test.each([
  ['unpad', UNPAD, REPAIRED],
  ['unpad-fold -w8,', UNPAD_FOLD, '$ whoami\n'],
])('`tail -f log | %s` shows each line on a terminal', async (name, program, shown) => {
  const cwd = folderWith({ log: DAMAGED });
  const socket = `${folderWith({})}/socket`;
  const tmux = (...args) => run('tmux', ['-f', '/dev/null', '-S', socket, ...args], '', { cwd }).out;
  tmux('new-session', '-d', 'sh', '-c', 'tail -f log | "$0" "$@"', program, ...name.split(' ').slice(1));
  try {
    const shows = (text) => vi.waitFor(() => expect(tmux('capture-pane', '-p').trim()).toBe(text.trim()), PATIENCE);
    await shows(shown);
    run('sh', ['-c', 'cat >>log'], filesIn(cwd).log, { cwd });
    await shows(shown + shown);
  } finally {
    tmux('kill-server');
  }
});
