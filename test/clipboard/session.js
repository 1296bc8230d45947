import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { folderWith } from '../support/files.js';
import { run, UNPAD } from '../support/programs.js';

const NOBODY = 65534;

export const eventually = (look) => expect.poll(look, { timeout: 30_000, interval: 50 });
export const pathOf = (program) => run('sh', ['-c', 'command -v "$0"', program]).out.trim();

/**
 * A login that has only these programs and nothing of the real environment, so no test can reach the user's own clipboard.
 * To unpad, it is Linux until `platform` is set.
 */
export class Session {
  folder = folderWith({});
  env = { PATH: join(this.folder, 'bin'), HOME: this.folder };
  platform = 'linux';

  constructor(...programs) {
    mkdirSync(this.env.PATH);
    for (const program of ['cat', ...programs]) symlinkSync(pathOf(program), join(this.env.PATH, program));
  }

  addScript(name, body) {
    writeFileSync(join(this.env.PATH, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }

  run(program, args, input = '', options = {}) {
    return run(pathOf(program), args, input, { cwd: this.folder, env: this.env, timeout: 60_000, ...options });
  }

  unpad(...args) {
    const preload = join(this.folder, 'platform.cjs');
    writeFileSync(preload, `Object.defineProperty(process, 'platform', { value: '${this.platform}' });`);
    const { status, out, err } = this.run(process.execPath, ['--require', preload, UNPAD, ...args]);
    return { status, out, err };
  }

  async startX11() {
    const args = ['-displayfd', '1', '-nolisten', 'tcp', '-noreset', '-screen', '0', '64x64x8'];
    const [number] = await once(startServer('Xvfb', args, { env: this.env }).stdout, 'data');
    this.env.DISPLAY = `:${String(number).trim()}`;
  }

  async startWayland() {
    const folder = folderWith({ config: 'xwayland disable\nswaybg_command -\n' });
    // sway does not run as root.
    const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    if (user.uid) chownSync(folder, NOBODY, NOBODY);
    const env = { HOME: folder, XDG_RUNTIME_DIR: folder, WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman' };
    startServer('sway', ['--config', join(folder, 'config')], { env, cwd: folder, ...user });
    const socket = () => readdirSync(folder).find((name) => /^wayland-\d+$/.test(name));
    await eventually(socket).toBeDefined();
    Object.assign(this.env, { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: socket() });
  }

  /** Starts a server whose one pane runs the command, and gives a function that sends it commands. */
  startTmux(command = ['cat', '-'], { name = 'tmux', config = '' } = {}) {
    const socket = join(this.folder, name);
    const tmux = (args, input) => {
      const { status, out, err } = this.run('tmux', ['-u', '-S', socket, ...args], input);
      if (status !== 0) throw new Error(`tmux ${args[0]} failed: ${err}`);
      return out;
    };
    writeFileSync(`${socket}.conf`, config);
    tmux(['-f', `${socket}.conf`, 'new-session', '-d', '-x', '100', '-y', '20', ...command]);
    onTestFinished(() => void this.run('tmux', ['-S', socket, 'kill-server']));
    return Object.assign(tmux, { socket });
  }
}

function startServer(program, args, options) {
  const server = spawn(pathOf(program), args, { stdio: ['ignore', 'pipe', 'ignore'], ...options });
  const exit = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exit;
  });
  return server;
}
