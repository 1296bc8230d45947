-- nvim-bqf floats a preview over the text window, where a review has its marker and its card.

local function hide_preview()
  local bqf = package.loaded.bqf
  if vim.b.unpad_options and bqf then
    pcall(bqf.hidePreviewWindow)
  end
end

-- It opens the preview on each move, and 50 ms after each change of the list.
local DELAYS = { 50, 100 }

return {
  -- For the buffer of the list, each time that it is filled. Autocommands run in order, so this one is made anew after those of nvim-bqf.
  keep_preview_hidden = function()
    local group = vim.api.nvim_create_augroup('unpad_bqf', { clear = true })
    vim.api.nvim_create_autocmd({ 'CursorMoved', 'WinEnter' }, { group = group, buffer = 0, callback = hide_preview })
    for _, delay in ipairs(DELAYS) do
      vim.defer_fn(hide_preview, delay)
    end
  end,
}
