import { openSync, statSync } from 'node:fs';
import { statsOf } from './descriptors.js';

/** Loaded on demand, since it brings Node's network stack with it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const tty = (): typeof import('node:tty') => require('node:tty');

/** Rules out files, pipes and /dev/null, which takes far less time than to be sure. */
export function mayBeTerminal(descriptor: number): boolean {
  const stats = statsOf(descriptor);
  if (!stats) return true;
  return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null', { throwIfNoEntry: false })?.rdev;
}

export const isTerminal = (descriptor: number): boolean => mayBeTerminal(descriptor) && tty().isatty(descriptor);

/** The width of the terminal, also when every standard stream is redirected, as under Vim's `:%!`. */
export function terminalWidth(): number | undefined {
  if (isTerminal(1) && process.stdout.columns) return process.stdout.columns;
  if (isTerminal(2) && process.stderr.columns) return process.stderr.columns;
  return controllingTerminalWidth() || widthInEnvironment();
}

function widthInEnvironment(): number | undefined {
  const width = Number(process.env.COLUMNS);
  return Number.isInteger(width) && width > 1 ? width : undefined;
}

function controllingTerminalWidth(): number | undefined {
  try {
    const stream = new (tty().WriteStream)(openSync('/dev/tty', 'w'));
    const { columns } = stream;
    stream.destroy();
    return columns;
  } catch {
    return undefined;
  }
}

/** Shows control characters as `\x1b`, so that text from a file cannot command the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\x00-\x08\x0a-\x1f\x7f-\x9f]/g,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
