import type { Neovim, NvimPlugin } from 'neovim';
import { Arguments } from '../flags/arguments.js';
import { REPAIR_OPTIONS, repairOptionsFrom } from '../flags/repair-options.js';
import { findingSink, Pipeline } from '../io/pipeline.js';
import type { Finding } from '../page/finding.js';
import { toSettings } from '../repair/options.js';
import { readLines } from './buffer.js';

type Request = [buffer: number, first: number, last: number, flags: string[]];

/** The findings in those lines as `unpad --json` has them, or its error. A host would wrap a thrown error in a stack trace. */
type Reply = { json: string[] } | { error: string };

/** Each field costs the editor time to decode, so those that it does not read are left out. */
const toJson = (finding: Finding): string =>
  JSON.stringify({ ...finding, displayColumn: undefined, message: undefined });

export const FUNCTION_NAME = 'UnpadFindings';

export async function findings(nvim: Neovim, [buffer, first, last, flags]: Request): Promise<Reply> {
  try {
    const settings = toSettings(repairOptionsFrom(new Arguments(flags, REPAIR_OPTIONS)));
    const json: string[] = [];
    const pipeline = new Pipeline(settings, [
      findingSink((batch) => batch.forEach((finding) => json.push(toJson(finding)))),
    ]);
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
