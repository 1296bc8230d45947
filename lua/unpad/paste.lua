-- Wraps vim.paste. Each chunk goes straight on to the editor, and the repair follows the last. See autoload/unpad/paste.vim.

local function append(lines, chunk)
  for index, line in ipairs(chunk) do
    line = line:gsub('%z', '\n')
    if index == 1 then
      lines[#lines] = lines[#lines] .. line
    else
      lines[#lines + 1] = line
    end
  end
end

-- The paste starts where the editor marked its first chunk, or in Replace mode where the cursor was.
local function repair(pasted)
  for _, start in ipairs({ pasted.mark or pasted.cursor, pasted.cursor }) do
    if vim.fn['unpad#spans#buffer_holds'](start[2], start[3], pasted.lines) == 1 then
      return vim.fn['unpad#paste#repair'](start[2], start[3], pasted.lines)
    end
  end
end

return function(paste)
  local pasted
  return function(chunk, phase)
    if phase < 2 then
      local is_wanted = vim.g.unpad_on_paste and vim.fn['unpad#paste#is_wanted']() == 1
      pasted = is_wanted and { buffer = vim.api.nvim_get_current_buf(), cursor = vim.fn.getpos('.'), lines = { '' } }
    end
    if not pasted then
      return paste(chunk, phase)
    end
    append(pasted.lines, chunk)
    local tick = vim.b.changedtick
    local goes_on = paste(chunk, phase)
    if not pasted.mark and vim.b.changedtick ~= tick then
      pasted.mark = vim.fn.getpos("'[")
    end
    if phase == -1 or phase == 3 then
      local whole = pasted
      pasted = nil
      if goes_on ~= false and whole.buffer == vim.api.nvim_get_current_buf() then
        repair(whole)
      end
    end
    return goes_on
  end
end
