" Applies findings to the current buffer. What runs for every finding is in map() where it can be, which is faster than :for.

let s:MARKS = map(split('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ<>''"', '\zs'), '"''" . v:val')

function! unpad#edit#require_modifiable(buffer) abort
  if !getbufvar(a:buffer, '&modifiable')
    throw "unpad: cannot make changes, 'modifiable' is off"
  endif
endfunction

function! unpad#edit#close_undo_step() abort
  " Setting the option does that.
  noautocmd let &g:undolevels = &g:undolevels
endfunction

" Tells the user's autocommands of a repair, if there was one.
function! unpad#edit#announce(has_repaired) abort
  if a:has_repaired && exists('#User#UnpadRepaired')
    doautocmd <nomodeline> User UnpadRepaired
  endif
endfunction

" Takes findings in order, and applies all or none. Marks and the view move with their text, and '[ and '] span the lines that changed.
function! unpad#edit#apply(findings) abort
  if empty(a:findings)
    return
  endif
  let marks = filter(map(copy(s:MARKS), '[v:val, getpos(v:val)]'), 'v:val[1][1] > 0 && index([0, bufnr("")], v:val[1][0]) >= 0')
  let before = {'view': winsaveview(), 'marks': marks, 'change': changenr(), 'modified': &modified, 'count': line('$'), 'first': a:findings[0].lnum}
  let before.lines = getline(before.first, a:findings[-1].lnum + len(a:findings[-1].old) - 1)
  try
    call unpad#edit#write(a:findings)
    call s:follow(a:findings, marks, copy(before.view))
  catch
    let cause = unpad#message#cause(v:exception)
    " Whoever pressed CTRL-C once may well press it again.
    while !has_key(before, 'is_restored')
      try
        call s:roll_back(before)
      catch /^Vim:Interrupt$/
        call unpad#message#cause(v:exception)
      endtry
    endwhile
    throw cause . '; nothing was changed'
  endtry
endfunction

" It may be stopped at any point and called again.
function! s:roll_back(before) abort
  let [first, count_now] = [a:before.first, len(a:before.lines) + line('$') - a:before.count]
  let has_changed = getline(first, first + count_now - 1) !=# a:before.lines
  " Undo would also take back any earlier change that shares the step.
  if has_changed && changenr() != a:before.change && &undolevels >= 0
    silent execute has('nvim-0.8') ? 'undo!' : 'undo'
  elseif has_changed
    silent call append(first - 1, a:before.lines)
    silent call deletebufline('', first + len(a:before.lines), first + len(a:before.lines) + count_now - 1)
    let &l:modified = a:before.modified
  endif
  call map(copy(a:before.marks), 'setpos(v:val[0], v:val[1])')
  call winrestview(a:before.view)
  let a:before.is_restored = 1
endfunction

function! s:follow(findings, marks, view) abort
  let view = a:view
  " The editor keeps a mark on its line, but the text under it may now be on another.
  let Moved = unpad#spans#mover(a:findings)
  for [name, position] in a:marks
    call setpos(name, position[:0] + Moved(position[1], position[2]) + position[3:])
  endfor
  let last = a:findings[-1]
  call unpad#edit#mark_change(a:findings[0].lnum, call(Moved, unpad#spans#end_of(last.lnum, last.col, last.old))[0])
  let [view.lnum, col] = Moved(view.lnum, view.col + 1)
  let view.topline = Moved(view.topline, 1)[0]
  call winrestview(view)
  if col != view.col + 1
    call cursor(view.lnum, col)
  endif
endfunction

function! unpad#edit#mark_change(first, last) abort
  call setpos("'[", [0, a:first, 1, 0])
  call setpos("']", [0, a:last, max([0, match(getline(a:last), '.$')]) + 1, 0])
endfunction

" Changes the text alone. :silent is for W10, which would come with a trace and a pause.
function! unpad#edit#write(findings) abort
  silent call s:write(a:findings)
endfunction

" A run is the findings of one line, or of lines that they join.
function! s:write(findings) abort
  let runs = []
  let continues_run = 'v:key && v:val.lnum < a:findings[v:key - 1].lnum + len(a:findings[v:key - 1].old)'
  call map(copy(a:findings), '!empty(' . continues_run . ' ? add(runs[-1], v:val) : add(runs, [v:val]))')
  for [lone; others] in reverse(runs)
    " The commonest run takes half the time this way.
    if empty(others) && lone.new == ['', ''] && len(lone.old) == 1 && !foldlevel(lone.lnum)
      call append(lone.lnum, strpart(getline(lone.lnum), lone.col - 1 + len(lone.old[0])))
      call setline(lone.lnum, strpart(getline(lone.lnum), 0, lone.col - 1))
    else
      call s:write_run([lone] + others)
    endif
  endfor
endfunction

function! s:write_run(findings) abort
  let [lnum, last] = [a:findings[0].lnum, a:findings[-1].lnum + len(a:findings[-1].old) - 1]
  let rows = unpad#spans#applied(getline(lnum, last), lnum, a:findings)
  " Rows added after the last line of a manual fold would fall outside it.
  if &foldmethod ==# 'manual' && foldlevel(lnum) > foldlevel(lnum + 1)
    call setline(lnum, rows[-1])
    call append(lnum - 1, rows[:-2])
  else
    call setline(lnum, rows[0])
    call append(lnum, rows[1:])
  endif
  if last > lnum
    call deletebufline('', lnum + len(rows), last + len(rows) - 1)
  endif
endfunction
