// A review beside plugins that work on the quickfix list. Each is played by a few lines that do to the list or the windows what it does.
import { describe, expect, onTestFinished, test } from 'vitest';
import { padded } from '../support/paste.js';
import { openScreen } from './screen.js';
import { EDITORS, look, session } from './session.js';

const PASTE = [padded(80, '$ ls', 'notes.txt', '$ pwd'), 'between', padded(80, '$ whoami', 'alice'), 'end'];
const REVIEW = ':UnpadReview 80\r';

// quicker.nvim's expand() keeps one entry of each line, adds the other lines as invalid items, and notes that in the context.
const QUICKER = `
function! Expand() abort
  let rows = map(getbufline(g:text, 1, '$'), '{"bufnr": g:text, "lnum": v:key + 1, "text": v:val, "valid": 0}')
  for item in reverse(getqflist())
    let rows[item.lnum - 1] = extend(item, {'text': rows[item.lnum - 1].text})
  endfor
  call setqflist([], 'r', {'items': rows, 'title': w:quickfix_title, 'context': {'quicker': {'num_before': 2}}})
  call cursor(1, 1)
endfunction`;

// nvim-bqf floats the file above the list on each move and 50 ms after the list is filled.
const BQF = `
lua << END
local float
local function hide()
  if float then vim.api.nvim_win_close(float, true) end
  float = nil
end
local function show()
  if float or vim.bo.buftype ~= 'quickfix' then return end
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, { 'PREVIEW' })
  local place = { relative = 'editor', row = 0, col = 0, width = 100, height = vim.fn.winheight(1), zindex = 52, noautocmd = true }
  float = vim.api.nvim_open_win(buffer, false, place)
end
package.loaded.bqf = { hidePreviewWindow = hide }
vim.api.nvim_create_autocmd('FileType', { pattern = 'qf', callback = function()
  local group = vim.api.nvim_create_augroup('Bqf', {})
  vim.api.nvim_create_autocmd({ 'CursorMoved', 'WinEnter' }, { group = group, buffer = 0, callback = show })
  vim.api.nvim_create_autocmd('WinLeave', { group = group, buffer = 0, callback = hide })
  vim.defer_fn(show, 50)
end })
END`;

describe.each(EDITORS)('a review in %s', (editor) => {
  test('keeps its entries and its place when context is added to its list, and says so', async () => {
    const keys = [REVIEW, 'j', look(), ':call Expand()\r', look(), 'a', look()];
    const [start, expanded, accepted] = await session(editor, PASTE, keys, { setup: [QUICKER] });
    expect([expanded.entries, expanded.cursor[0]]).toEqual([start.entries, 2]);
    expect(expanded.messages).toEqual(["unpad: a review's context is in the text window, not the list"]);
    expect(accepted.lines[1]).toBe('$ pwd');
  });

  test('says that it is over when its list is replaced', async () => {
    const replace = ":call setqflist([{'bufnr': g:text, 'lnum': 2}], 'r')\r";
    const [, state] = await session(editor, PASTE, [REVIEW, look(), replace, look()]);
    expect([state.highlights, state.messages]).toEqual([
      [],
      ['unpad: the review is over: its quickfix list was replaced'],
    ]);
  });
});

test("nvim-bqf's preview stays off the text during a review, and comes back for other lists", async () => {
  const screen = await openScreen('Neovim', PASTE, onTestFinished, { setup: [BQF] });
  for (const [index, [keys, wanted]] of [
    [REVIEW, /^\$ ls↵.*│ \$ ls↵/ms],
    ['j', /notes\.txt↵.*│ notes\.txt↵/s],
    ['a', /^\$ whoami↵.*│ \$ whoami↵/ms],
  ].entries()) {
    screen.type(`${keys}:call timer_start(200, {-> execute('echo "later" ${index}', '')})\r`);
    expect((await screen.shows(`later ${index}`)).join('\n')).toMatch(wanted);
  }
  screen.type("q:cgetexpr ['paste.txt:2:other'] | copen\r");
  await screen.shows('PREVIEW');
});
