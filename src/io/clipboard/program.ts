import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { UnpadError } from '../../base/errors.js';

/** A reader waits for ever on a frozen owner of the clipboard, and so does Termux without its API app. */
const PATIENCE_SECONDS = 15;
/** How each program says that its server is gone, as after an SSH login whose variables tmux has kept. */
const NO_SERVER = /can't open display|failed to connect to a wayland|no server running|error connecting to/i;

/** This clipboard cannot be reached, though another may be. */
export class Unavailable extends UnpadError {}

/** A program that reads or writes a clipboard. */
export class Program {
  /** `remedy` says how to get the program, if it is missing. */
  constructor(
    private readonly name: string,
    private readonly remedy: string,
    private readonly options: Pick<SpawnOptions, 'cwd' | 'env' | 'detached'> = {},
  ) {}

  /** What it prints. `noText` matches a complaint that means only that there is nothing to print. */
  async read(args: readonly string[], noText?: RegExp): Promise<Buffer> {
    const child = this.start(args, ['ignore', 'pipe', 'pipe']);
    const chunks: Buffer[] = [];
    child.stdout?.on('data', (chunk: Buffer) => chunks.push(chunk));
    const complaint = await this.complaintOf(child);
    if (complaint === undefined) return Buffer.concat(chunks);
    if (noText?.test(complaint)) return Buffer.alloc(0);
    throw this.failure(complaint);
  }

  async write(args: readonly string[], text: Buffer): Promise<void> {
    const child = this.start(args, ['pipe', 'ignore', 'pipe']);
    // A program that stops reading says why as it exits.
    child.stdin?.on('error', () => undefined).end(text);
    // xclip, xsel and wl-copy leave a process behind to serve the text, which would hold this pipe open.
    child.on('exit', (status) => status === 0 && child.stderr?.destroy());
    const complaint = await this.complaintOf(child);
    if (complaint !== undefined) throw this.failure(complaint);
  }

  private start(args: readonly string[], stdio: SpawnOptions['stdio']): ChildProcess {
    // Loaded on demand, to spare start-up.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    const { spawn } = require('node:child_process') as typeof import('node:child_process');
    return spawn(this.name, args, { ...this.options, stdio, windowsHide: true });
  }

  /** Waits for its end, and gives the first line of its complaint if it failed. */
  private complaintOf(child: ChildProcess): Promise<string | undefined> {
    let errors = '';
    child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        child.kill('SIGKILL');
        for (const stream of child.stdio) stream?.destroy();
        resolve(`no answer in ${PATIENCE_SECONDS} seconds`);
      }, PATIENCE_SECONDS * 1000);
      child.on('error', (error: NodeJS.ErrnoException) => {
        clearTimeout(timer);
        reject(error.code === 'ENOENT' ? this.missing() : this.failure(error.message));
      });
      child.on('close', (status, signal) => {
        clearTimeout(timer);
        const [firstLine] = errors.trim().split(/\r?\n/);
        resolve(status === 0 ? undefined : firstLine || (signal ?? `exit status ${status}`));
      });
    });
  }

  private missing(): UnpadError {
    return new Unavailable(`${this.name} was not found; ${this.remedy}`);
  }

  private failure(complaint: string): UnpadError {
    return new (NO_SERVER.test(complaint) ? Unavailable : UnpadError)(`${this.name} failed: ${complaint}`);
  }
}
