const SAMPLE = 64 * 1024;

/** The line end of a text, from its first bytes. A lone CR is one only where no LF is in sight. Nothing: too early to tell. */
export function usualEndingOf(bytes: Buffer, isWhole: boolean): string | undefined {
  const sample = bytes.toString('latin1', 0, SAMPLE);
  const lf = sample.indexOf('\n');
  if (lf >= 0) return sample[lf - 1] === '\r' ? '\r\n' : '\n';
  if (!isWhole && bytes.length <= SAMPLE) return undefined;
  return /\r[^\r]|^[^\r]*\r$/.test(sample) ? '\r' : '\n';
}
