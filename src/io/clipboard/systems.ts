import { IS_WINDOWS } from '../../base/platform.js';
import { Program } from './program.js';

export interface Clipboard {
  /** Its text in UTF-8, which is empty if it holds none. */
  read(): Promise<Buffer>;
  write(text: Buffer): Promise<void>;
}

const NO_TEXT = Buffer.alloc(0);
/** The best first. */
const TEXT_TYPES = ['text/plain;charset=utf-8', 'UTF8_STRING', 'text/plain', 'STRING'];
/** Copied files offer their names as text too, and a write would put the names in place of the files. */
const FILES_TYPE = 'text/uri-list';
/** The process that serves the text must outlive the terminal that unpad ran in. */
const SERVER = { detached: true };

/** The clipboards that this session may have, in the order to try them. */
export function systemClipboards(): Clipboard[] {
  const { env, platform } = process;
  return [
    ...(platform === 'darwin' ? [macOs()] : []),
    ...(IS_WINDOWS || env.WSL_DISTRO_NAME || env.WSL_INTEROP ? [windows()] : []),
    ...(platform === 'android' || env.TERMUX_VERSION ? [termux()] : []),
    ...(env.WAYLAND_DISPLAY ? [wayland()] : []),
    ...(env.DISPLAY ? [xclip(), xsel()] : []),
  ];
}

function macOs(): Clipboard {
  // In any other locale, as under a hot key, both turn other alphabets into question marks.
  const env = { ...process.env, LC_ALL: 'en_US.UTF-8', LC_CTYPE: 'UTF-8' };
  const program = (name: string): Program => new Program(name, 'put /usr/bin on the PATH', { env });
  return {
    async read() {
      const text = await program('pbpaste').read([]);
      // With no plain text, pbpaste prints rich text or PostScript as source, and pbcopy takes it back as such.
      return /^(\{\\rtf|%!PS-Adobe)/.test(text.toString('latin1', 0, 10)) ? NO_TEXT : text;
    },
    write: (text) => program('pbcopy').write([], text),
  };
}

// The scripts pass bytes, since the console's streams and clip.exe go by its code page.
const GET_CLIPBOARD = [
  '$bytes = [Text.Encoding]::UTF8.GetBytes([string](Get-Clipboard -Raw))',
  '[Console]::OpenStandardOutput().Write($bytes, 0, $bytes.Length)',
];
const SET_CLIPBOARD = [
  '$bytes = [IO.MemoryStream]::new()',
  '[Console]::OpenStandardInput().CopyTo($bytes)',
  'Set-Clipboard -Value ([Text.Encoding]::UTF8.GetString($bytes.ToArray()))',
];

function windows(): Clipboard {
  // Windows looks for a program in the working folder first, which may hold anything.
  const cwd = IS_WINDOWS ? process.env.SystemRoot : undefined;
  const powerShell = new Program('powershell.exe', "put Windows PowerShell's folder on the PATH", { cwd });
  const script = (statements: string[]): string[] => [
    '-NoProfile',
    '-NonInteractive',
    '-Command',
    ["$ErrorActionPreference = 'Stop'", ...statements].join('; '),
  ];
  return {
    read: () => powerShell.read(script(GET_CLIPBOARD)),
    write: (text) => powerShell.write(script(SET_CLIPBOARD), text),
  };
}

function termux(): Clipboard {
  const remedy = 'install the termux-api package and the Termux:API app';
  return {
    read: () => new Program('termux-clipboard-get', remedy).read([]),
    write: (text) => new Program('termux-clipboard-set', remedy).write([], text),
  };
}

function wayland(): Clipboard {
  const remedy = 'install wl-clipboard';
  const paste = new Program('wl-paste', remedy);
  return {
    async read() {
      const type = textTypeAmong(await paste.read(['--list-types'], /no selection|nothing is copied/i));
      return type ? paste.read(['--no-newline', '--type', type]) : NO_TEXT;
    },
    // Left to guess, wl-copy may offer a script or JSON under a type that nothing pastes.
    write: (text) => new Program('wl-copy', remedy, SERVER).write(['--type', 'text/plain'], text),
  };
}

function xclip(): Clipboard {
  const remedy = 'install xclip or xsel';
  const selection = ['-selection', 'clipboard'];
  const read = (type: string): Promise<Buffer> =>
    new Program('xclip', remedy).read([...selection, '-o', '-t', type], /not available|no owner/i);
  return {
    // Some owners answer a request for text with whatever they hold, so ask what that is first.
    async read() {
      const type = textTypeAmong(await read('TARGETS'));
      return type ? read(type) : NO_TEXT;
    },
    write: (text) => new Program('xclip', remedy, SERVER).write([...selection, '-i'], text),
  };
}

function xsel(): Clipboard {
  const remedy = 'install xclip or xsel';
  return {
    read: () => new Program('xsel', remedy).read(['--clipboard', '--output']),
    write: (text) => new Program('xsel', remedy, SERVER).write(['--clipboard', '--input'], text),
  };
}

export function tmuxBuffer(): Clipboard {
  const tmux = new Program('tmux', 'put it on the PATH');
  return {
    read: () => tmux.read(['save-buffer', '-'], /no buffer/),
    write: (text) => tmux.write(['load-buffer', '-'], text),
  };
}

function textTypeAmong(listing: Buffer): string | undefined {
  const offered = listing.toString().split('\n');
  return offered.includes(FILES_TYPE) ? undefined : TEXT_TYPES.find((type) => offered.includes(type));
}
