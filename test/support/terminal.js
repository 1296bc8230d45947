import { run } from './programs.js';

const IN_TERMINAL = `
import fcntl, os, pty, struct, sys, termios
pid, terminal = pty.fork()
if pid == 0:
    fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack('4H', 24, int(sys.argv[1]), 0, 0))
    os.execvp(sys.argv[2], sys.argv[2:])
try:
    while data := os.read(terminal, 65536):
        sys.stdout.buffer.write(data)
except OSError:
    pass
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))`;

/** Runs a command in a new terminal of this width. `out` is all that the terminal received. */
export function inTerminal(columns, command, options) {
  const { status, out } = run('python3', ['-c', IN_TERMINAL, String(columns), ...command], '', options);
  return { status, out: out.replaceAll('\r\n', '\n') };
}
