import type { Gap } from '../../../src/breaks/candidates/gaps.js';
import type { Sample } from '../../generate/sample.js';
import { align, BLANKS, indentOf, lineEndsIn } from '../../generate/spacing.js';

/** `unclear`: the place needs repair, but not this one. */
export type Label = 'padding' | 'typed' | 'unclear';

/** Tells what the wanted text makes of each gap in a sample's input. */
export function labellerFor({ input, wanted }: Sample): (gap: Gap) => Label {
  const changes = input.equals(wanted)
    ? []
    : align(input, wanted, BLANKS).filter(({ given, other }) => given !== other);
  return (gap) => {
    const change = changes.find(({ start, given }) => start <= gap.start && gap.start < start + given.length);
    if (!change) return 'typed';
    const { given, other } = change;
    if (gap.isTrailing) return /[ \xa0]\r?\n/.test(other) ? 'unclear' : 'padding';
    const added = lineEndsIn(other) - lineEndsIn(given);
    if (added === 0) return 'typed';
    return added === gap.blankRows + 1 && indentOf(other) === gap.indent ? 'padding' : 'unclear';
  };
}
