import { choice, type Sign, SILENT } from '../../model/signs.js';
import { type Kind, KINDS } from '../characters.js';
import { isClipped, type Seam } from '../candidates/seam.js';

/** A sign whose `ask` names its answer. */
export function named<Place, Answer extends string>(
  name: string,
  answers: Readonly<Record<Answer, string>>,
  ask: (place: Place) => NoInfer<Answer> | undefined,
): Sign<Place> {
  const ranks = new Map<string | undefined, number>(Object.keys(answers).map((answer, rank) => [answer, rank]));
  return choice(name, answers, (place) => ranks.get(ask(place)) ?? SILENT);
}

/** A sign that gives the first answer whose pattern matches some text. */
export function matching<Place>(
  name: string,
  answers: Readonly<Record<string, readonly [pattern: RegExp, says: string]>>,
  textOf: (place: Place) => string,
): Sign<Place> {
  const patterns = Object.values(answers).map(([pattern]) => pattern);
  const phrases = Object.fromEntries(Object.entries(answers).map(([answer, [, says]]) => [answer, says]));
  return choice(name, phrases, (place) => {
    const text = textOf(place);
    return patterns.findIndex((pattern) => pattern.test(text));
  });
}

/** A sign with an answer for each kind of character. */
export function byKind<Place>(
  name: string,
  phrases: Readonly<Partial<Record<Kind, string>>>,
  ask: (place: Place) => Kind | undefined,
): Sign<Place> {
  return named(name, Object.fromEntries(KINDS.map((kind) => [kind, phrases[kind] ?? ''])), ask);
}

/** Where the row stands: under one of a program's marks, under a shell's prompt, or under nothing. */
export function setting(): Sign<Seam> {
  const [command, output] = ['it is a command', 'it is output'];
  return named(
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
