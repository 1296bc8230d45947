import { isUtf8 } from 'node:buffer';
import { UnpadError } from '../../base/errors.js';
import { looksBinary } from '../binary.js';
import { Unavailable } from './program.js';
import { type Clipboard, systemClipboards, tmuxBuffer } from './systems.js';

export interface OpenClipboard {
  /** For messages. */
  readonly name: string;
  /** UTF-8. It is empty if the clipboard holds no text. */
  readonly text: Buffer;
  /** Why tmux's buffer stands in for a clipboard that the session seems to have. */
  readonly obstacle?: string;
  write(text: Buffer): Promise<void>;
}

const NO_CLIPBOARD =
  'neither WAYLAND_DISPLAY, DISPLAY nor TMUX is set; use a desktop with wl-clipboard or xclip installed, or tmux';

/** Reads the first clipboard that can be reached. */
export async function openClipboard(): Promise<OpenClipboard> {
  const obstacles: Unavailable[] = [];
  for (const clipboard of systemClipboards()) {
    try {
      return { ...clipboard, name: 'the clipboard', text: await textOf(clipboard) };
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      obstacles.push(error);
    }
  }
  const obstacle = obstacles.at(0)?.message;
  if (!process.env.TMUX) throw new UnpadError(`cannot reach a clipboard: ${obstacle ?? NO_CLIPBOARD}`);
  const buffer = tmuxBuffer();
  return { ...buffer, name: "tmux's buffer", text: await textOf(buffer), obstacle };
}

async function textOf(clipboard: Clipboard): Promise<Buffer> {
  const bytes = await clipboard.read();
  // tmux's buffer has no type, and xclip calls anything text unless it is told otherwise.
  if (looksBinary(bytes, 'utf-8')) return Buffer.alloc(0);
  // Written back, it would be offered as UTF-8.
  if (!isUtf8(bytes)) throw new UnpadError('what was copied is not UTF-8 text, so it stays as it is');
  return bytes;
}
