// A repair changes only what stands between visible characters. So what follows the Nth of those can be compared
// directly in the input, the wanted text and a result. That gives a fit its labels, and the scorer its counts.

/** Both match UTF-8, read as Latin-1. Where a repair may remove frames and bars, those count as spacing too. */
export const BLANKS = /(?:[ \t\r\n]|\xc2\xa0)+/g;
export const BLANKS_AND_DRAWING = /(?:[ \t\r\n]|\xc2\xa0|\xe2[\x94\x95][\x80-\xbf]|\xe2\x96[\x80-\x9f])+/g;

/** One place between visible characters, as two versions of a text have it. Either may have nothing there. */
export interface Spacing {
  /** The byte of the input at which it starts. */
  readonly start: number;
  /** The visible bytes before it, which are the same in every version. */
  readonly position: number;
  /** As Latin-1. */
  readonly given: string;
  readonly other: string;
}

/** The runs of spacing, by the number of visible bytes before each. */
export function spacingOf(bytes: Buffer, pattern: RegExp): Map<number, string> {
  const runs = new Map<number, string>();
  let skipped = 0;
  for (const { 0: run, index } of bytes.toString('latin1').matchAll(pattern)) {
    runs.set(index - skipped, run);
    skipped += run.length;
  }
  return runs;
}

export const differOnlyInSpacing = (first: Buffer, second: Buffer, pattern: RegExp): boolean =>
  first.toString('latin1').replace(pattern, '') === second.toString('latin1').replace(pattern, '');

/** In order, each place where the input or the other version has spacing. */
export function align(input: Buffer, other: Buffer, pattern: RegExp): Spacing[] {
  if (!differOnlyInSpacing(input, other, pattern)) throw new Error('the two texts differ in more than their spacing');
  const [ours, theirs] = [spacingOf(input, pattern), spacingOf(other, pattern)];
  let skipped = 0;
  return [...new Set([...ours.keys(), ...theirs.keys()])]
    .sort((first, second) => first - second)
    .map((position) => {
      const given = ours.get(position) ?? '';
      const start = position + skipped;
      skipped += given.length;
      return { start, position, given, other: theirs.get(position) ?? '' };
    });
}

export const lineEndsIn = (spacing: string): number => spacing.split('\n').length - 1;
export const indentOf = (spacing: string): number =>
  spacing.slice(spacing.lastIndexOf('\n') + 1).replaceAll('\xc2', '').length;
