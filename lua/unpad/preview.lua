-- The |:command-preview| of :Unpad.
local NOTHING, IN_PLACE = 0, 1

return function(command, namespace)
  -- Arguments that are half typed are no error yet.
  local write = vim.fn['unpad#preview#write']
  local succeeded, breaks = pcall(write, command.range, command.line1, command.line2, command.args)
  if not succeeded then
    return NOTHING
  end
  for _, place in ipairs(breaks) do
    local lnum, marker = place[1], place[2]
    local mark = { virt_text = { { marker, 'UnpadMarker' } }, virt_text_pos = 'overlay' }
    vim.api.nvim_buf_set_extmark(0, namespace, lnum - 1, #vim.fn.getline(lnum), mark)
  end
  return IN_PLACE
end
