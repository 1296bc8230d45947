" The two windows of a review: the one with the text, and the quickfix window with its keys.

let s:KEYS = {'A': 'UnpadAcceptSure', 'K': 'UnpadExplain', 'g?': 'help unpad-keys'}
let s:KEYS.a = "execute unpad#command#run('unpad#review#accept', [], v:count1)"
let s:KEYS.s = "execute unpad#command#run('unpad#review#skip', [], v:count1)"
let s:KEYS.u = "execute unpad#command#run('unpad#review#undo', v:count1)"
let s:KEYS.q = "execute unpad#command#run('unpad#review#quit')"
let s:VISUAL_KEYS = {'a': 'UnpadAccept', 's': 'UnpadSkip', 'A': 'UnpadAcceptSure'}
let s:MOST_ROWS = 8
" An entry has its own line number, and needs all of one row.
let s:LIST_OPTIONS = {'wrap': 0, 'number': 0, 'relativenumber': 0}

" The best window that shows the buffer, in any tab page, or 0. `home` is the one where the review began.
function! unpad#review#windows#text(buffer, home) abort
  let showing = win_findbuf(a:buffer)
  let here = filter(copy(showing), 'win_id2win(v:val)')
  return get(filter([win_getid(), a:home], 'index(here, v:val) >= 0') + here + filter([a:home], 'index(showing, v:val) >= 0') + showing, 0)
endfunction

" Shows a hidden buffer in its old window, or else in a new one. Returns that window.
function! unpad#review#windows#bring_back(buffer, home) abort
  try
    call win_execute(a:home, 'buffer ' . a:buffer)
  catch /^Vim(buffer):E\%(37\|1513\):/
  endtry
  if empty(win_findbuf(a:buffer))
    let origin = win_getid()
    silent execute 'topleft sbuffer' a:buffer
    call win_gotoid(origin)
  endif
  return win_findbuf(a:buffer)[0]
endfunction

" Calls a function in that window, and returns its result. The user stays where they are.
function! unpad#review#windows#call_in(window, Action) abort
  if a:window == win_getid()
    return a:Action()
  endif
  let results = []
  call win_execute(a:window, 'call add(results, a:Action())', '')
  return get(results, 0)
endfunction

" Where the current window is, what it shows, and the line of its cursor.
function! unpad#review#windows#view() abort
  return [win_screenpos(0), winwidth(0), winheight(0), line('w0'), line('w$'), filter(winsaveview(), 'v:key !~# "^c"')]
endfunction

function! unpad#review#windows#lists() abort
  return map(filter(getwininfo(), 'v:val.quickfix && !v:val.loclist'), 'v:val.winid')
endfunction

function! unpad#review#windows#is_in_list() abort
  return &buftype ==# 'quickfix' && getqflist({'winid': 0}).winid == win_getid()
endfunction

function! unpad#review#windows#open_list(entries) abort
  execute 'botright copen' max([2, min([a:entries, s:MOST_ROWS, &lines / 3])])
endfunction

" The height of the quickfix window in this tab page, or 0 if it is closed.
function! unpad#review#windows#list_height() abort
  let window = getqflist({'winid': 0}).winid
  return window ? winheight(window) : 0
endfunction

" Gives the quickfix window the height that it had before the review, and puts the cursor back in the text.
function! unpad#review#windows#hand_back(height, text_window) abort
  let window = getqflist({'winid': 0}).winid
  if window
    call win_execute(window, 'call unpad#review#windows#dress_list(0) | resize ' . a:height)
  endif
  if window == win_getid() && win_id2win(a:text_window)
    call win_gotoid(a:text_window)
  endif
endfunction

function! unpad#review#windows#close_lists() abort
  for window in unpad#review#windows#lists()
    call unpad#review#windows#call_in(window, function('unpad#review#windows#dress_list', [0]))
    if win_id2win(window)
      silent! cclose
    else
      call win_execute(window, 'close', 'silent!')
    endif
  endfor
endfunction

" The quickfix buffer outlives the review, so it has the keys and the looks only while it shows the review's list.
function! unpad#review#windows#dress_list(is_wanted) abort
  let cpoptions = &cpoptions
  noautocmd set cpoptions&vim
  try
    if a:is_wanted
      call s:dress()
    elseif exists('b:unpad_options')
      call s:undress()
    endif
  finally
    noautocmd let &cpoptions = cpoptions
  endtry
endfunction

function! s:dress() abort
  for [key, command] in items(s:KEYS)
    execute 'nnoremap <buffer> <silent> <nowait>' key ':<C-U>' . command . '<CR>'
  endfor
  for [key, command] in items(s:VISUAL_KEYS)
    execute 'xnoremap <buffer> <silent> <nowait>' key ':' . command . '<CR>'
  endfor
  if has('nvim') && luaeval('package.loaded.bqf ~= nil')
    lua require('unpad.bqf').keep_preview_hidden()
  endif
  " The title has the keys, and only the quickfix ftplugin shows it.
  let options = extend(empty(&statusline) ? {'statusline': '%{get(w:, "quickfix_title", "")}%=%l/%L'} : {}, s:LIST_OPTIONS)
  let b:unpad_options = extend(map(copy(options), 'getwinvar(0, "&" . v:key)'), get(b:, 'unpad_options', {}))
  call s:set(options)
  if exists('g:syntax_on')
    call unpad#review#label#define_syntax()
  endif
endfunction

function! s:undress() abort
  for key in keys(s:KEYS)
    " The user's own ftplugin may have taken the key again.
    for mode in filter(['n', 'x'], 'maparg(key, v:val) =~? "unpad" && maparg(key, v:val, 0, 1).buffer')
      execute mode . 'unmap <buffer>' key
    endfor
  endfor
  call s:set(remove(b:, 'unpad_options'))
endfunction

function! s:set(options) abort
  call map(a:options, 'setwinvar(0, "&" . v:key, v:val)')
endfunction
