export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Windows reports a pipe whose other end is closed as EOF, to a reader and to a writer. */
export const isClosedPipe = (error: unknown): boolean => ['EPIPE', 'EOF'].includes(errorCode(error) ?? '');

/** An error in plain words, without the system call and the path that Node adds. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (!('errno' in error)) return error.message;
  // Loaded on demand, to spare start-up.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { getSystemErrorMap } = require('node:util') as typeof import('node:util');
  return getSystemErrorMap().get(Number(error.errno))?.[1] ?? error.message;
}
