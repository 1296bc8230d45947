// Whether the next row goes on with a shell command or starts another. A paste of two rows has no margin to tell.
import { boolean, categorical, crossed, type Feature } from '../../model/features.js';
import type { Seam } from '../candidates/seam.js';
import { ENDINGS, lineEndAt, programOf } from '../shell/line-end.js';
import { couldBeCommand, type Opening, OPENINGS, startsNoCommand } from '../shell/opening.js';

const NEW_COMMAND = 'a command comes next';

const phraseOf = (opening: Opening): string =>
  startsNoCommand(opening) ? 'no command starts as the next row does' : couldBeCommand(opening) ? NEW_COMMAND : '';

export function shellOpening(): Feature<Seam> {
  const phrases = Object.fromEntries(OPENINGS.map((opening) => [opening, phraseOf(opening)]));
  return categorical('to the shell the next row is', phrases, (seam) => lineEndAt(seam).opening);
}

export function shellKind(): Feature<Seam> {
  return categorical('the row is', ['a command', 'a comment', 'neither'], (seam) => lineEndAt(seam).kind ?? 'neither');
}

export function commandFeatures(): Feature<Seam>[] {
  return [
    crossed(shellOpening(), shellKind()),
    crossed(
      boolean('continued', '', (seam) => lineEndAt(seam).isContinued),
      shellKind(),
    ),
    categorical('the command ends in', ENDINGS, (seam) => {
      const { kind, ending } = lineEndAt(seam);
      return kind === 'a command' ? ending : undefined;
    }),
    boolean('the same program', NEW_COMMAND, (seam) => lineEndAt(seam).program === programOf(seam.next)),
  ];
}
