import type { Neovim } from 'neovim';

// The client decodes every string as UTF-8, which would lose invalid bytes. So each byte travels as one character.
const READ_LINES = `
  local buffer, first, last = ...
  local lines = vim.api.nvim_buf_get_lines(buffer, first - 1, last, true)
  lines[#lines + 1] = ''
  return (table.concat(lines, '\\n'):gsub('[\\128-\\255]', function(character)
    local byte = character:byte()
    return string.char(0xC0 + math.floor(byte / 64), 0x80 + byte % 64)
  end))`;

/** The exact bytes of the lines, counted from 1, in one call. */
export async function readLines(nvim: Neovim, buffer: number, first: number, last: number): Promise<Buffer> {
  return Buffer.from(String(await nvim.lua(READ_LINES, [buffer, first, last])), 'latin1');
}
