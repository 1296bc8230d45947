" Notes which lines of one buffer change, so that the work after an edit goes by the edit's size and not the buffer's.

let s:watch = {}

" `Notify` is called once the buffer has changed, maybe under |textlock|.
function! unpad#review#changes#watch(Notify) abort
  call unpad#review#changes#stop()
  let s:watch = {'count': line('$'), 'top': 0, 'Notify': a:Notify}
  if has('nvim')
    lua require('unpad.changes').watch()
  else
    let s:watch.listener = listener_add({_, top, bottom, added, changes -> [s:watch.top || unpad#review#changes#notify(), s:note(changes)]})
  endif
endfunction

function! unpad#review#changes#stop() abort
  if has('nvim')
    lua require('unpad.changes').stop()
  elseif has_key(s:watch, 'listener')
    call listener_remove(s:watch.listener)
  endif
  let s:watch = {}
endfunction

function! unpad#review#changes#notify() abort
  if !empty(s:watch)
    call call(s:watch.Notify, [])
  endif
endfunction

function! s:note(changes) abort
  for change in a:changes
    if s:watch.top == 0
      call extend(s:watch, {'top': change.lnum, 'bottom': change.end, 'added': 0})
    endif
    let s:watch.top = min([s:watch.top, change.lnum])
    let s:watch.bottom = max([s:watch.bottom, change.end]) + change.added
    let s:watch.added += change.added
  endfor
endfunction

" All changes since the last call as one, or {} for none. The buffer must be current. Where the lines from `top` to just
" before `bottom` are now, there were `added` fewer.
function! unpad#review#changes#take(is_everything) abort
  if has('nvim')
    call s:note(luaeval("require('unpad.changes').take()"))
  else
    call listener_flush()
  endif
  let change = s:watch.top ? {'top': s:watch.top, 'bottom': s:watch.bottom, 'added': s:watch.added} : {}
  if a:is_everything || s:watch.count + get(change, 'added') != line('$')
    let change = {'top': 1, 'bottom': line('$') + 1, 'added': line('$') - s:watch.count}
  endif
  call extend(s:watch, {'top': 0, 'count': line('$')})
  return change
endfunction
