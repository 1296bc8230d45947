-- :checkhealth unpad
local health = vim.health or require('health')
local report = {}
for _, name in ipairs({ 'start', 'ok', 'info', 'error' }) do
  report[name] = health[name] or health['report_' .. name]
end

local LEAST_MAJOR, LEAST_MINOR = 20, 19

-- Calls a function of the plugin, and reports what it throws.
local function call(name, ...)
  local succeeded, result = pcall(vim.fn[name], ...)
  if succeeded then
    return result
  end
  report.error((result:gsub('^.-unpad: ', '')))
end

local function check_node()
  local node = call('unpad#install#node')
  if not node then
    return false
  end
  local major, minor = vim.fn.system({ node, '--version' }):match('^v(%d+)%.(%d+)')
  major, minor = tonumber(major) or 0, tonumber(minor) or 0
  if major < LEAST_MAJOR or (major == LEAST_MAJOR and minor < LEAST_MINOR) then
    report.error(('%s is not Node %d.%d or later'):format(node, LEAST_MAJOR, LEAST_MINOR), { 'Install a newer Node, or set g:unpad_node' })
    return false
  end
  report.ok(('Node %d.%d at %s'):format(major, minor, node))
  return true
end

local function check_build()
  local is_built = call('unpad#install#file', 'dist/nvim.cjs') ~= nil
  if is_built then
    report.ok('the plugin is built')
  end
  return is_built
end

local function check_repair()
  local flags = call('unpad#options#flags', '--width=40')
  if not flags then
    return
  end
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { ('%-40s/tmp'):format('$ pwd') })
  local json
  vim.api.nvim_buf_call(buffer, function()
    json = call('unpad#remote#json', 1, 1, flags)
  end)
  vim.api.nvim_buf_delete(buffer, { force = true })
  if json and #json == 0 then
    report.error('a lost line break was not found in a sample', { 'Check g:unpad_flags' })
  elseif json then
    local is_shared = vim.fn['unpad#remote#uses_shared_host']() == 1
    report.ok('the remote plugin answers, from ' .. (is_shared and 'the shared Node host' or 'its own process'))
  end
end

return {
  check = function()
    report.start('unpad')
    local has_node, is_built = check_node(), check_build()
    if has_node and is_built then
      check_repair()
    end
  end,
}
