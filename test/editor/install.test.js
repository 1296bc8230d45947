// The help's way to install the plugin, from a real repository and with npm's scripts turned off.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { padded } from '../support/paste.js';
import { NVIM, ROOT, run, scratchFolder } from '../support/programs.js';
import { recipe } from './help.js';

const ROWS = ['$ whoami', 'alice'];
const INSTALL_TIME = 600_000;

// Neovim has vim.pack from 0.12 on. For an older one, this does what the recipe needs of it.
const OLDER_PACK = `
if not vim.pack then
  local on_change
  vim.api.nvim_create_autocmd = function(event, options)
    on_change = event == 'PackChanged' and options.callback
  end
  vim.system = function(command, options)
    local job = vim.fn.jobstart(command, options)
    return { wait = function() vim.fn.jobwait({ job }) end }
  end
  vim.pack = {
    add = function(specs)
      local path = vim.fn.stdpath('data') .. '/site/pack/core/opt/' .. specs[1].name
      vim.fn.system({ 'git', 'clone', specs[1].src, path })
      on_change({ data = { spec = specs[1], kind = 'install', path = path } })
      vim.cmd('packadd ' .. specs[1].name)
    end,
  }
end`;

test(
  'the recipe for vim.pack builds the plugin under ignore-scripts',
  () => {
    const folder = scratchFolder(onTestFinished);
    const repository = join(folder, 'repository');
    cpSync(ROOT, repository, {
      recursive: true,
      filter: (path) => !['node_modules', 'dist', '.git'].some((name) => path === join(ROOT, name)),
    });
    const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
    for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'All']])
      expect(run('git', args, '', { cwd: repository }).status).toBe(0);

    const init = [OLDER_PACK, ...recipe('unpad-vim.pack')].join('\n').replace('URL', `file://${repository}`);
    writeFileSync(join(folder, 'init.lua'), init);
    writeFileSync(join(folder, 'paste.txt'), `${padded(80, ...ROWS)}\n`);
    const homes = ['CONFIG', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, join(folder, kind)]);
    const env = { ...process.env, ...Object.fromEntries(homes), npm_config_ignore_scripts: 'true' };
    const args = ['--headless', '-n', '-u', 'init.lua', 'paste.txt', '-c', 'Unpad 80', '-c', 'wq'];
    const { err } = run(NVIM, args, '', { cwd: folder, env, timeout: INSTALL_TIME });
    expect(readFileSync(join(folder, 'paste.txt'), 'utf8'), err).toBe(`${ROWS.join('\n')}\n`);
  },
  INSTALL_TIME,
);
