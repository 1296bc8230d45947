import { SHELLS } from '../../flags/arguments.js';
import { FOLD_MANUAL } from '../fold/manual.js';
import { completionFile } from '../help.js';
import { UNPAD_MANUAL } from '../unpad-manual.js';
import { COMPLETIONS } from './completions.js';
import { manPage } from './man-page.js';

export const COMMANDS = [
  { manual: UNPAD_MANUAL, document: 'filter.md' },
  { manual: FOLD_MANUAL, document: 'fold.md' },
];

/** The manual pages and completion scripts, by their paths in dist/. The build writes them, so no run loads this code. */
export function referenceFiles(version: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const { manual, document } of COMMANDS) {
    const otherCommands = COMMANDS.map((other) => other.manual.name).filter((name) => name !== manual.name);
    files[`man/${manual.name}.1`] = manPage(manual, { version, document, otherCommands });
    for (const shell of SHELLS) files[completionFile(manual, shell)] = COMPLETIONS[shell](manual);
  }
  return files;
}
