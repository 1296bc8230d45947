" The review's quickfix list and the keys of its window. A finding serves as its own item.

let s:TITLE = 'unpad review: a accept, s skip, q quit'
let s:KEYS = [['n', 'a', ':<C-U>UnpadAccept'], ['x', 'a', ':UnpadAccept'], ['n', 's', ':<C-U>UnpadSkip'], ['x', 's', ':UnpadSkip'], ['n', 'q', ':<C-U>%UnpadSkip']]

" Returns the id of a new list.
function! unpad#quickfix#create(findings) abort
  call setqflist([], ' ', {'title': s:TITLE, 'items': a:findings})
  return getqflist({'id': 0}).id
endfunction

function! unpad#quickfix#update(id, findings, index) abort
  let window = getqflist({'winid': 0}).winid
  let topline = window ? line('w0', window) : 0
  call setqflist([], 'r', {'id': a:id, 'title': s:TITLE, 'items': a:findings, 'idx': a:index + 1})
  if window && unpad#quickfix#is_current(a:id)
    call win_execute(window, 'call winrestview({"topline": topline, "lnum": a:index + 1})')
  endif
endfunction

" Shows a finding in the text window. The quickfix window keeps the focus if it has it.
function! unpad#quickfix#visit(buffer, index) abort
  let origin = unpad#quickfix#has_focus() ? win_getid() : 0
  " From the quickfix window, :cc would split a window that holds a scratch buffer.
  call win_gotoid(bufnr('') == a:buffer ? win_getid() : bufwinid(a:buffer))
  try
    silent execute 'cc' a:index + 1
    normal! zv
  catch /^Vim(cc):/
    throw 'unpad: ' . matchstr(v:exception, ':\zs.*')
  finally
    call win_gotoid(origin)
  endtry
endfunction

function! unpad#quickfix#close(id) abort
  call setqflist([], 'r', {'id': a:id, 'title': 'unpad review: over', 'items': []})
  if unpad#quickfix#is_current(a:id)
    silent! cclose
  endif
endfunction

function! unpad#quickfix#is_current(id) abort
  return getqflist({'id': 0}).id == a:id
endfunction

function! unpad#quickfix#has_focus() abort
  return getqflist({'winid': 0}).winid == win_getid()
endfunction

" The quickfix buffer outlives the review, so the keys are there only while it shows the review's list.
function! unpad#quickfix#set_keys(is_wanted) abort
  if a:is_wanted != get(b:, 'unpad_has_keys', 0)
    for [mode, key, command] in s:KEYS
      silent! execute a:is_wanted ? printf('%snoremap <buffer> <silent> <nowait> %s %s<CR>', mode, key, command) : printf('%sunmap <buffer> %s', mode, key)
    endfor
    let b:unpad_has_keys = a:is_wanted
  endif
endfunction
