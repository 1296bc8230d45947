import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { UNPAD } from '../support/programs.js';
import { eventually, pathOf, Session } from './session.js';
import { DAMAGED, fails, IMAGE, REPAIR, REPAIRED, says } from './texts.js';

const TEXT = 'UTF8_STRING';
const SELECTION = ['-selection', 'clipboard'];

/** `copy` waits until the clipboard serves what it was given. */
function clipboardOf(session, name, write, read) {
  const paste = (type = TEXT) => session.run(...read(type)).bytes;
  const copy = async (content, type = TEXT) => {
    session.run(...write(type), content, { stdio: ['pipe', 'ignore', 'ignore'] });
    await eventually(() => paste(type).equals(Buffer.from(content))).toBe(true);
  };
  const holds = (text) => eventually(() => String(paste())).toBe(text);
  return { session, name, copy, paste, holds };
}

async function x11(...programs) {
  const session = new Session(...programs);
  await session.startX11();
  const xclip = (direction) => (type) => ['xclip', [...SELECTION, direction, '-t', type]];
  return clipboardOf(session, 'the clipboard', xclip('-i'), xclip('-o'));
}

async function wayland() {
  const session = new Session('wl-copy', 'wl-paste');
  await session.startWayland();
  return clipboardOf(
    session,
    'the clipboard',
    (type) => ['wl-copy', ['-t', type]],
    (type) => ['wl-paste', ['-n', '-t', type]],
  );
}

function tmuxIn(session = new Session('tmux')) {
  session.env.TMUX = `${session.startTmux().socket},0,0`;
  const tmux = (command) => () => ['tmux', [command, '-']];
  return clipboardOf(session, "tmux's buffer", tmux('load-buffer'), tmux('save-buffer'));
}

const SYSTEMS = { xclip: () => x11('xclip'), xsel: () => x11('xsel'), 'wl-clipboard': wayland, tmux: () => tmuxIn() };

describe.each(Object.keys(SYSTEMS))('%s', (system) => {
  test('repairs in place, and ends although a process stays to serve the text', async () => {
    const { session, name, copy, holds } = await SYSTEMS[system]();
    await copy(DAMAGED);
    expect(session.unpad(...REPAIR)).toEqual(says(`Repaired 1 place in ${name}.`));
    await holds(REPAIRED);
    expect(session.unpad(...REPAIR)).toEqual(says(`Changed nothing in ${name}.`));
  });

  test('takes a text that overfills a pipe, with no line end at its end', async () => {
    const { session, name, copy, paste } = await SYSTEMS[system]();
    await copy(`${DAMAGED.repeat(10_000)}end`);
    expect(session.unpad(...REPAIR)).toEqual(says(`Repaired 10000 places in ${name}.`));
    await eventually(() => String(paste()) === `${REPAIRED.repeat(10_000)}end`).toBe(true);
  });

  test('leaves an empty clipboard, an image, and text that is not UTF-8', async () => {
    const { session, name, copy, paste } = await SYSTEMS[system]();
    expect(session.unpad(...REPAIR)).toEqual(says(`No text in ${name}.`));
    for (const type of ['image/png', TEXT]) {
      await copy(IMAGE, type);
      expect(session.unpad(...REPAIR)).toEqual(says(`No text in ${name}.`));
      expect(paste(type)).toEqual(IMAGE);
    }
    const latin1 = Buffer.from(`${'café'.padEnd(40)}crème`, 'latin1');
    await copy(latin1);
    expect(session.unpad(...REPAIR)).toEqual(fails('not UTF-8'));
    expect(paste()).toEqual(latin1);
  });
});

test.each([
  ['xclip', 'image/svg+xml'],
  ['xclip', 'text/uri-list'],
  ['wl-clipboard', 'application/pdf'],
  ['wl-clipboard', 'text/uri-list'],
])('%s leaves %s, though it reads as text', async (system, type) => {
  const { session, copy, paste } = await SYSTEMS[system]();
  await copy(DAMAGED, type);
  expect(session.unpad(...REPAIR)).toEqual(says('No text in the clipboard.'));
  expect(String(paste(type))).toBe(DAMAGED);
});

test('wl-copy is not left to guess the type', async () => {
  const { session, copy, holds } = await wayland();
  session.addScript('xdg-mime', 'echo application/pdf');
  await copy(`%PDF-1.7\n${DAMAGED}`);
  session.unpad(...REPAIR);
  await holds(`%PDF-1.7\n${REPAIRED}`);
});

test('the text outlives the terminal that unpad ran in', async () => {
  const { session, copy, holds } = await x11('xclip');
  await copy(DAMAGED);
  const tmux = session.startTmux();
  tmux(['new-window', pathOf('sh'), '-c', '"$@"; read -r _', 'sh', process.execPath, UNPAD, ...REPAIR]);
  await eventually(() => tmux(['capture-pane', '-p'])).toContain('Repaired');
  tmux(['kill-window']);
  await holds(REPAIRED);
});

test('tmux keeps the original, and gets no buffer when nothing changes', async () => {
  const { session, copy } = tmuxIn();
  await copy(DAMAGED);
  session.unpad(...REPAIR);
  session.unpad(...REPAIR);
  const sizes = session.run('tmux', ['list-buffers', '-F', '#{buffer_size}']).out;
  expect(sizes).toBe(`${Buffer.byteLength(REPAIRED)}\n${Buffer.byteLength(DAMAGED)}\n`);
});

test("the desktop's clipboard comes before tmux's buffer, and X11 stands in for a missing wl-clipboard", async () => {
  const desktop = await x11('xclip', 'tmux');
  const buffer = tmuxIn(desktop.session);
  desktop.session.env.WAYLAND_DISPLAY = join(desktop.session.folder, 'wayland');
  await desktop.copy(DAMAGED);
  await buffer.copy(DAMAGED);
  desktop.session.unpad(...REPAIR);
  await desktop.holds(REPAIRED);
  await buffer.holds(DAMAGED);
});

test.each([
  [[], 'wl-paste was not found; install wl-clipboard.'],
  [['wl-paste'], 'wl-paste failed: Failed to connect to a Wayland server'],
])("with %j, it says why tmux's buffer stands in for the clipboard", async (programs, reason) => {
  const { session, copy, holds } = tmuxIn(new Session('tmux', ...programs));
  Object.assign(session.env, { XDG_RUNTIME_DIR: session.folder, WAYLAND_DISPLAY: 'gone' });
  await copy(DAMAGED);
  expect(session.unpad(...REPAIR).out).toContain(`in tmux's buffer. The clipboard is out of reach: ${reason}`);
  await holds(REPAIRED);
});

test('without xclip and xsel, the error names them', async () => {
  const { session } = await x11();
  expect(session.unpad(...REPAIR)).toEqual(fails('install xclip or xsel'));
});
