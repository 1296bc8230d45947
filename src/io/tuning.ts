/** The V8 of Node 20, on which the flags were measured. Another might not know them, and would say so on standard error. */
const TUNED_V8 = '11.';
const LARGE_INPUT_BYTES = 256 * 1024;
const FLAGS = [
  // By default V8 inlines so much of the scanner that a run of 100 MB is half over before the result is compiled.
  '--max-inlined-bytecode-size-cumulative=200',
  // The young heap reaches its full size in one step, so memory does not creep up with the input's length.
  '--semi-space-growth-factor=16',
  // What is weighed under all widths lives long. V8 would conclude that all such objects do, and put them in the old heap.
  '--no-allocation-site-pretenuring',
  // The old heap would grow to four times what is alive before it is collected.
  '--heap-growing-percent=50',
];

export function tuneV8(): void {
  if (!process.versions.v8.startsWith(TUNED_V8)) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString(FLAGS.join(' '));
}

let bytesSeen = 0;

/** Loading node:v8 takes time too, so small inputs go without. */
export function tuneForInput(bytes: number): void {
  const wasSmall = bytesSeen < LARGE_INPUT_BYTES;
  bytesSeen += bytes;
  if (wasSmall && bytesSeen >= LARGE_INPUT_BYTES) tuneV8();
}
