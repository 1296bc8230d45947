/** The V8 of Node 20, on which the setting was measured. Another might not know it, and would say so on standard error. */
const TUNED_V8 = '11.';
const LARGE_INPUT_BYTES = 256 * 1024;
let bytesSeen = 0;

/** By default V8 inlines so much of the scanner that a run of 100 MB is half over before the result is compiled. */
export function limitInlining(): void {
  if (process.versions.v8.startsWith(TUNED_V8)) process.getBuiltinModule('node:v8').setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}

/** Loading node:v8 takes time too, so small inputs go without. */
export function tuneForInput(bytes: number): void {
  const wasSmall = bytesSeen < LARGE_INPUT_BYTES;
  bytesSeen += bytes;
  if (wasSmall && bytesSeen >= LARGE_INPUT_BYTES) limitInlining();
}
