import { setImmediate } from 'node:timers/promises';
import type { Neovim } from 'neovim';

// The client decodes every string as UTF-8, which would lose invalid bytes. So each byte travels as one character.
const READ_LINES = `
  local buffer, first, last = ...
  local lines = {}
  if buffer > 0 then
    lines = vim.api.nvim_buf_get_lines(buffer, first - 1, last, true)
  else
    for index, line in ipairs(vim.fn['unpad#remote#lines'](first, last)) do
      lines[index] = line:gsub('\\n', '\\0')
    end
  end
  lines[#lines + 1] = ''
  return (table.concat(lines, '\\n'):gsub('[\\128-\\255]', function(character)
    local byte = character:byte()
    return string.char(0xC0 + math.floor(byte / 64), 0x80 + byte % 64)
  end))`;

/** The client copies a whole message again for each part of it that arrives, so large ones are slow. */
const LINES_AT_ONCE = 2000;

/**
 * The exact bytes of the lines, counted from 1. Buffer 0 stands for lines that the editor holds in a list.
 * The editor fetches each piece while the one before is in use.
 */
export async function* readLines(nvim: Neovim, buffer: number, first: number, last: number): AsyncGenerator<Buffer> {
  const fetch = (from: number): Promise<unknown> =>
    nvim.lua(READ_LINES, [buffer, from, Math.min(last, from + LINES_AT_ONCE - 1)]);
  let piece = await fetch(first);
  for (let from = first + LINES_AT_ONCE; from <= last; from += LINES_AT_ONCE) {
    const next = fetch(from);
    // If the caller stops early, nobody awaits it.
    next.catch(() => undefined);
    // The client sends its request a few ticks later.
    await setImmediate();
    yield Buffer.from(String(piece), 'latin1');
    piece = await next;
  }
  yield Buffer.from(String(piece), 'latin1');
}
