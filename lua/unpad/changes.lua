-- Queues the changes to one buffer for autoload/unpad/review/changes.vim.
-- No Vim script runs while the text changes, since a CTRL-C in there would come out as a stack trace.
local M = {}

local watch = { queue = {} }

function M.stop()
  watch = { queue = {} }
end

function M.watch()
  M.stop()
  local own = watch
  vim.api.nvim_buf_attach(0, false, {
    on_lines = function(_, _, _, first, last, new_last)
      if own ~= watch then
        return true
      elseif #own.queue == 0 then
        vim.schedule(vim.fn['unpad#review#changes#notify'])
      end
      table.insert(own.queue, { lnum = first + 1, ['end'] = last + 1, added = new_last - last })
    end,
  })
end

-- The changes since the last call, as Vim's listeners get them.
function M.take()
  local queue = watch.queue
  watch.queue = {}
  return queue
end

return M
