import type { Gap } from '../../src/breaks/gaps.js';
import type { Sample } from '../corpus.js';
import { indentOf, lineEndsIn, partsOf } from './blanks.js';

/** `unclear`: the place needs repair, but not this one. */
export type Label = 'padding' | 'typed' | 'unclear';

/** Tells what the wanted text makes of each gap in a sample's input. */
export class Truth {
  /** The byte at which each run of blanks starts. */
  private readonly starts: number[] = [];
  private readonly given: string[];
  private readonly wanted: string[];

  constructor({ corpus, id, input, wanted }: Sample) {
    const before = partsOf(input);
    const after = partsOf(wanted);
    if (before.words.join(' ') !== after.words.join(' '))
      throw new Error(`${corpus}/${id}: the wanted text differs in more than blanks`);
    this.given = before.blanks;
    this.wanted = after.blanks;
    let at = -2;
    before.blanks.forEach((blanks, rank) => {
      this.starts.push((at += before.words[rank].length));
      at += blanks.length;
    });
  }

  labelOf(gap: Gap): Label {
    let rank = 0;
    for (let high = this.starts.length - 1; rank < high;) {
      const middle = (rank + high + 1) >> 1;
      if (this.starts[middle] <= gap.start) rank = middle;
      else high = middle - 1;
    }
    const given = this.given[rank];
    const wanted = this.wanted[rank];
    if (given === wanted) return 'typed';
    if (gap.isTrailing) return /[ \xa0]\r?\n/.test(wanted.slice(rank === 0 ? 1 : 0)) ? 'unclear' : 'padding';
    const added = lineEndsIn(wanted) - lineEndsIn(given);
    if (added === 0) return 'typed';
    return added === gap.blankRows + 1 && indentOf(wanted) === gap.indent ? 'padding' : 'unclear';
  }
}
