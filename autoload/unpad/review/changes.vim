" Notes which lines of one buffer change, so that the work after an edit goes by the edit's size and not the buffer's.

let s:watch = {}

" `Notify` is called at each change, under |textlock|.
function! unpad#review#changes#watch(Notify) abort
  call unpad#review#changes#stop()
  let s:generation = get(s:, 'generation', 0) + 1
  let s:watch = {'buffer': bufnr(''), 'count': line('$'), 'top': 0, 'Notify': a:Notify}
  if has('nvim')
    call luaeval('vim.api.nvim_buf_attach(0, false, {on_lines = function(_, _, _, first, last, new_last) return vim.fn["unpad#review#changes#note"](_A, first + 1, last + 1, new_last - last) == 0 end})', s:generation)
  else
    let s:watch.listener = listener_add({_, top, bottom, added, changes -> map(copy(changes), 'unpad#review#changes#note(s:generation, v:val.lnum, v:val.end, v:val.added)')})
  endif
endfunction

function! unpad#review#changes#stop() abort
  if has_key(s:watch, 'listener')
    call listener_remove(s:watch.listener)
  endif
  let s:watch = {}
endfunction

" Returns whether that watch is still wanted.
function! unpad#review#changes#note(generation, top, bottom, added) abort
  if empty(s:watch) || a:generation != s:generation
    return 0
  elseif s:watch.top == 0
    call extend(s:watch, {'top': a:top, 'bottom': a:bottom, 'added': 0})
    call call(s:watch.Notify, [])
  endif
  let s:watch.top = min([s:watch.top, a:top])
  let s:watch.bottom = max([s:watch.bottom, a:bottom]) + a:added
  let s:watch.added += a:added
  return 1
endfunction

" All changes since the last call as one, or {} for none. The buffer must be current. Where the lines from `top` to just
" before `bottom` are now, there were `added` fewer.
function! unpad#review#changes#take(is_everything) abort
  if !has('nvim')
    call listener_flush()
  endif
  let change = s:watch.top ? {'top': s:watch.top, 'bottom': s:watch.bottom, 'added': s:watch.added} : {}
  if a:is_everything || s:watch.count + get(change, 'added') != line('$')
    let change = {'top': 1, 'bottom': line('$') + 1, 'added': line('$') - s:watch.count}
  endif
  call extend(s:watch, {'top': 0, 'count': line('$')})
  return change
endfunction
