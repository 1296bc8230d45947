import { UnpadError } from '../base/errors.js';
import { openClipboard, type OpenClipboard } from '../io/clipboard/open.js';
import { Pipeline, type Sink } from '../io/pipeline.js';
import { printable } from '../io/terminal.js';
import { counted } from '../page/finding.js';
import type { Settings } from '../page/settings.js';
import type { Counts } from '../repair/counts.js';

/** It stands for a file's name in findings. */
export const CLIPBOARD_NAME = '<clipboard>';

export function checkClipboardArguments(paths: readonly string[], isInPlace: boolean): void {
  if (isInPlace) throw new UnpadError('--clipboard and --in-place cannot be used together');
  if (paths.length > 0) throw new UnpadError('--clipboard takes no files');
}

/** Passes the clipboard's text through the sinks, and leaves it as it is. */
export async function inspectClipboard(settings: Settings, sinks: readonly Sink[]): Promise<OpenClipboard> {
  if ((settings.encoding ?? 'utf-8') !== 'utf-8')
    throw new UnpadError('--clipboard reads UTF-8, and takes no other --encoding');
  const clipboard = await openClipboard();
  const pipeline = new Pipeline(settings, sinks);
  pipeline.write(clipboard.text);
  pipeline.end();
  return clipboard;
}

/** Gives the line that says what was done. */
export async function repairClipboard(settings: Settings, counts: Counts): Promise<string> {
  const pieces: Buffer[] = [];
  const clipboard = await inspectClipboard(settings, [counts, { output: (bytes) => pieces.push(Buffer.from(bytes)) }]);
  const sentences = [await replaceText(clipboard, Buffer.concat(pieces), counts.changes)];
  if (counts.toReview > 0) sentences.push(`Add --list to see ${counted(counts.toReview, 'doubtful place')}.`);
  if (clipboard.obstacle) sentences.push(`The clipboard is out of reach: ${printable(clipboard.obstacle)}.`);
  return `${sentences.join(' ')}\n`;
}

async function replaceText(clipboard: OpenClipboard, repaired: Buffer, changes: number): Promise<string> {
  const { name, text } = clipboard;
  if (text.length === 0) return `No text in ${name}.`;
  if (repaired.equals(text)) return `Changed nothing in ${name}.`;
  if (repaired.length === 0) return `Changed nothing in ${name}, since no text would be left.`;
  await clipboard.write(repaired);
  return `Repaired ${counted(changes, 'place')} in ${name}.`;
}
