// Features that several classifiers share.
import { categorical, type Feature } from '../../model/features.js';
import { isClipped, type Seam } from '../candidates/seam.js';
import { type Kind, KINDS } from '../../screen/characters.js';

/** A feature with a value for each kind of character. */
export function byKind<Candidate>(
  name: string,
  phrases: Readonly<Partial<Record<Kind, string>>>,
  kindOf: (candidate: Candidate) => Kind | undefined,
): Feature<Candidate> {
  return categorical(name, Object.fromEntries(KINDS.map((kind) => [kind, phrases[kind] ?? ''])), kindOf);
}

/** Where the row stands: under one of a program's marks, under a shell's prompt, or under nothing. */
export function setting(): Feature<Seam> {
  const [command, output] = ['it is a command', 'it is output'];
  return categorical(
    'setting',
    { answer: '', call: command, output, user: '', prompt: command, shell: output, gutter: '', bare: '' },
    (seam) => {
      const { row } = seam;
      const { head } = row;
      if (!head) return row.left > 0 || isClipped(seam) ? 'gutter' : 'bare';
      return head.lead.voice ?? (head === row ? 'prompt' : 'shell');
    },
  );
}
