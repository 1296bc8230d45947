-- :checkhealth unpad
local health = vim.health or require('health')
local report = {}
for _, name in ipairs({ 'start', 'ok', 'info', 'error' }) do
  report[name] = health[name] or health['report_' .. name]
end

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
  if node then
    report.ok(('Node %s at %s'):format(vim.fn['unpad#install#version_of'](node), node))
  end
  return node ~= nil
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
  local json = call('unpad#remote#json_of_lines', { ('%-40s%-40s%-40s/tmp'):format('$ whoami', 'root', '$ pwd') }, flags)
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
