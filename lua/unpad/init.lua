-- require('unpad'). See :help unpad-lua.
local M = {}

local SETTINGS = {
  width = { 'number', 'string' },
  flags = { 'string', 'table' },
  node = { 'string' },
  on_paste = { 'boolean', 'string', 'table' },
}

-- Calls a function of the plugin. Its failure becomes an error that is the plugin's one line and no more.
local function call(name, ...)
  local succeeded, result = pcall(vim.fn[name], ...)
  if not succeeded then
    error(tostring(result):match('unpad: .*') or result, 0)
  end
  return result
end

-- Vim script holds a NUL as a line feed.
local function swap(lines, from, to)
  return vim.tbl_map(function(line)
    return type(line) == 'string' and (line:gsub(from, to)) or line
  end, lines)
end

---Sets the g:unpad_ variables of the settings that are given.
---@param settings? { width?: integer|string, flags?: string|table, node?: string, on_paste?: boolean|string|table }
function M.setup(settings)
  settings = settings or {}
  if type(settings) ~= 'table' then
    error('unpad: the settings must be a table', 0)
  end
  for name, value in pairs(settings) do
    if not SETTINGS[name] then
      error(("unpad: '%s' is not a setting; they are width, flags, node and on_paste"):format(name), 0)
    elseif not vim.tbl_contains(SETTINGS[name], type(value)) then
      error(('unpad: %s must be a %s'):format(name, table.concat(SETTINGS[name], ' or a ')), 0)
    end
  end
  for name, value in pairs(settings) do
    vim.g['unpad_' .. name] = value
  end
end

---Returns the text repaired.
---@generic Text: string|string[]
---@param text Text
---@param options? string|table
---@return Text
function M.text(text, options)
  if type(text) == 'string' then
    return table.concat(M.text(vim.split(text, '\n', { plain = true }), options), '\n')
  end
  local lines = type(text) == 'table' and swap(text, '%z', '\n') or vim.NIL
  return swap(call('unpad#text', lines, options or ''), '\n', '\0')
end

---Repairs those lines of the current buffer, counted from 1, and returns a phrase that says what it did.
---@param first? integer
---@param last? integer
---@param options? string|table
---@return string
function M.repair(first, last, options)
  return call('unpad#repair', first or 1, last or vim.fn.line('$'), options or '')
end

---Returns the place in the review, for a status line. It is empty outside one.
---@return string
function M.status()
  return call('unpad#status')
end

return M
