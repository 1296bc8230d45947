import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, UNPAD } from '../support/programs.js';
import { eventually, pathOf, Session } from './session.js';

const MANUAL = readFileSync(join(ROOT, 'doc/clipboard.md'), 'utf8');
const recipe = (language) => MANUAL.split(`\`\`\`${language}\n`)[1].split('```')[0];

// Its words would show a recipe that let the shell or tmux read them.
const COMMAND = `echo "$(: >ran)" \\n %s #{pid} * 世界.`;
const INSIDE = 44;
const FRAMED = [`╭${'─'.repeat(INSIDE)}╮`, `│ ${COMMAND.padEnd(INSIDE - 4)} │`, `╰${'─'.repeat(INSIDE)}╯`, ''].join(
  '\n',
);

const UNPADS = [
  ['works', `exec '${process.execPath}' '${UNPAD}' "$@"`, `${COMMAND}\n`],
  ['fails halfway', 'echo half; echo broken >&2; exit 2', FRAMED],
  ['is killed', 'echo half; kill -9 $$', FRAMED],
  ['is missing', undefined, FRAMED],
];

function sessionWith(unpad) {
  const session = new Session('tmux');
  session.env.LANG = 'C.UTF-8';
  if (unpad) session.addScript('unpad', unpad);
  const file = (name) => join(session.folder, name);
  const read = (name) => (existsSync(file(name)) ? readFileSync(file(name), 'utf8') : undefined);
  return { session, file, read };
}

describe.each(['emacs', 'vi'])('with the keys of %s', (keys) => {
  test.each(UNPADS)('zsh takes a paste, and runs nothing, when unpad %s', async (_, unpad, arrives) => {
    const { session, file, read } = sessionWith(unpad);
    const probe = `save() { print -rn -- "$LBUFFER|$RBUFFER" >line }; zle -N save; bindkey '^T' save`;
    writeFileSync(file('.zshrc'), `bindkey -${keys[0]}\n${recipe('zsh')}\n${probe}\nPS1='ready '\n`);
    const tmux = session.startTmux([pathOf('zsh'), '--no-globalrcs']);
    const screen = () => tmux(['capture-pane', '-p']);
    tmux(['send-keys', '<>', 'Left']);
    await eventually(screen).toContain('ready <>');
    tmux(['load-buffer', '-', ';', 'paste-buffer', '-p', ';', 'send-keys', 'C-t'], FRAMED);
    await eventually(() => read('line')).toBe(`<${arrives}|>`);
    await eventually(screen).toContain(`ready <${arrives}>`);
    expect(read('ran')).toBeUndefined();
  });

  test.each(UNPADS)(
    "tmux copies to its buffer and the terminal's clipboard when unpad %s",
    async (_, unpad, arrives) => {
      const { session, file, read } = sessionWith(unpad);
      writeFileSync(file('screen'), FRAMED);
      const tmux = session.startTmux(['cat', 'screen', '-'], { config: `set -g mode-keys ${keys}\n${recipe('tmux')}` });
      // A second tmux is the user's terminal: it presses the key, and its buffer is the clipboard.
      const terminal = session.startTmux(['tmux', '-u', '-S', tmux.socket, 'attach'], {
        name: 'terminal',
        config: 'set -g set-clipboard on\nset -g default-terminal xterm-256color',
      });
      await eventually(() => terminal(['capture-pane', '-p'])).toContain('╯');
      tmux(['copy-mode']);
      const firstRow = keys === 'vi' ? ['select-line'] : ['begin-selection', 'cursor-down'];
      for (const step of ['history-top', ...firstRow, 'cursor-down', 'cursor-down']) tmux(['send', '-X', step]);
      terminal(['send-keys', 'Y']);
      await eventually(() => tmux(['display', '-p', '#{pane_in_mode}'])).toBe('0\n');
      await eventually(() => tmux(['show-messages', '-J'])).not.toContain('unpad');
      expect(tmux(['save-buffer', '-'])).toBe(arrives);
      await eventually(() => terminal(['save-buffer', '-'])).toBe(arrives);
      expect(read('ran')).toBeUndefined();
    },
  );
});
