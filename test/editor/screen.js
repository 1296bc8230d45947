import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import xterm from '@xterm/headless';
import { run, scratchFolder } from '../support/programs.js';
import { prepare } from './workspace.js';

const PATIENCE = 30_000;

/** Opens the text in a real editor inside tmux, and waits until it takes keys. `onEnd` is given the clean-up. */
export async function openScreen(editor, text, onEnd, { columns = 100, rows = 24, ...settings } = {}) {
  const cleanUps = [];
  onEnd(() => cleanUps.reverse().forEach((cleanUp) => cleanUp()));
  const folder = scratchFolder((remove) => cleanUps.push(remove));
  const { command, env } = prepare(folder, editor, text, settings);
  const tmux = (args, input) => {
    const { status, out, err } = run('tmux', ['-u', '-S', join(folder, 'tmux'), ...args], input, { cwd: folder, env });
    if (status !== 0) throw new Error(`tmux ${args[0]} failed: ${err}`);
    return out;
  };
  const size = ['-x', String(columns), '-y', String(rows)];
  tmux(['-f', '/dev/null', 'new-session', '-d', ...size, 'env', `TERM=${env.TERM}`, ...command, 'paste.txt']);
  cleanUps.push(() => tmux(['kill-server']));

  const screen = {
    folder,
    /** Sends the bytes as a keyboard would. */
    type: (keys) => void tmux(['load-buffer', '-', ';', 'paste-buffer', '-d', '-r'], keys),
    /** Pastes as a terminal does: with CR for each line end, and in brackets if the editor has asked for them. */
    paste: (pasted) => void tmux(['load-buffer', '-', ';', 'paste-buffer', '-d', '-p'], pasted),
    resize: (width) => void tmux(['resize-window', '-x', String(width)]),
    rows: () => tmux(['capture-pane', '-p']).split('\n').slice(0, rows),

    /** Waits until the screen matches the pattern or holds the text, and gives its rows. */
    async shows(wanted) {
      for (const deadline = Date.now() + PATIENCE; ; await setTimeout(40)) {
        const shown = screen.rows().join('\n');
        if (typeof wanted === 'string' ? shown.includes(wanted) : wanted.test(shown)) return shown.split('\n');
        if (Date.now() > deadline) throw new Error(`${editor} never showed ${wanted}:\n${shown}`);
      }
    },

    /** The rows as cells of xterm.js, which have their colours. */
    async cells() {
      const terminal = new xterm.Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true });
      await new Promise((done) => terminal.write(tmux(['capture-pane', '-p', '-e', '-N']).slice(0, -1), done));
      const cellsOf = (line) => Array.from({ length: columns }, (_, column) => line.getCell(column));
      return Array.from({ length: rows }, (_, row) => cellsOf(terminal.buffer.active.getLine(row)));
    },
  };
  screen.type(":echo 'is' 'ready'\r");
  await screen.shows('is ready');
  return screen;
}
