import { attach, type Neovim } from 'neovim';
import { tuneV8 } from '../io/tuning.js';
import { findings, FUNCTION_NAME } from './plugin.js';

const ignore = (): void => undefined;
/** The package's own logger is slow to set up, and nothing reads it. */
const SILENT = {
  level: 'error',
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
} as unknown as Neovim['logger'];

/** Serves the plugin on the standard streams, in place of Neovim's shared host, until the editor closes them. */
export function serve(): void {
  tuneV8();
  const nvim = attach({ reader: process.stdin, writer: process.stdout, options: { logger: SILENT } });
  nvim.on(
    'request',
    (
      method: string,
      request: Parameters<typeof findings>[1],
      response: { send(reply: unknown, isError?: boolean): void },
    ) => {
      if (method === FUNCTION_NAME) void findings(nvim, request).then((reply) => response.send(reply));
      else response.send(`unknown method ${method}`, true);
    },
  );
}
