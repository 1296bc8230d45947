import type { Neovim, NvimPlugin } from 'neovim';
import { Arguments } from '../cli/arguments.js';
import { jsonLine } from '../cli/formats.js';
import { REPAIR_OPTIONS, repairOptionsFrom } from '../cli/repair-options.js';
import { findingSink, Pipeline } from '../io/pipeline.js';
import { toSettings } from '../repair/settings.js';
import { readLines } from './buffer.js';

type Request = [buffer: number, first: number, last: number, flags: string[]];

/** What `unpad --json` would print for those lines, or its error. A host would wrap a thrown error in a stack trace. */
type Reply = { json: string[] } | { error: string };

export const FUNCTION_NAME = 'UnpadFindings';

export async function findings(nvim: Neovim, [buffer, first, last, flags]: Request): Promise<Reply> {
  try {
    const settings = toSettings(repairOptionsFrom(new Arguments(flags, REPAIR_OPTIONS)));
    const json: string[] = [];
    const pipeline = new Pipeline(settings, [findingSink((batch) => batch.forEach((finding) => json.push(jsonLine('', finding))))]);
    for await (const piece of readLines(nvim, buffer, first, last)) pipeline.write(piece);
    pipeline.end();
    return { json };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

/** A function only: a command in the host's manifest would replace the one from plugin/, and lose its `-bar`. */
export function register(plugin: NvimPlugin): void {
  plugin.registerFunction(FUNCTION_NAME, (request: Request) => findings(plugin.nvim, request), { sync: true });
}
