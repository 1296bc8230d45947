" Applies findings to the current buffer. What runs for every finding is in map() where it can be, which is faster than :for.

let s:MARKS = map(split('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ<>[]''"', '\zs'), '"''" . v:val')

function! unpad#edit#require_modifiable(buffer) abort
  if !getbufvar(a:buffer, '&modifiable')
    throw "unpad: cannot make changes, 'modifiable' is off"
  endif
endfunction

" Takes findings in order, and applies them as one undo step.
function! unpad#edit#apply(findings) abort
  if empty(a:findings)
    return
  endif
  let view = winsaveview()
  let marks = filter(map(copy(s:MARKS), '[v:val, getpos(v:val)]'), 'v:val[1][1] > 0 && index([0, bufnr("")], v:val[1][0]) >= 0')
  " Setting the option starts a new undo step.
  let &g:undolevels = &g:undolevels
  call s:write(a:findings)

  " The editor keeps a mark on its line, but the text under it may now be on another.
  let Moved = unpad#edit#mover(a:findings)
  for [name, position] in marks
    call setpos(name, position[:0] + Moved(position[1], position[2]) + position[3:])
  endfor
  let [view.lnum, col] = Moved(view.lnum, view.col + 1)
  let view.topline = Moved(view.topline, 1)[0]
  call winrestview(view)
  if col != view.col + 1
    call cursor(view.lnum, col)
  endif
endfunction

" For findings that were applied: a function from an old lnum and col to where that text is now.
function! unpad#edit#mover(findings) abort
  let shifts = [0]
  call map(copy(a:findings), '!empty(add(shifts, shifts[-1] + len(v:val.new) - len(v:val.old)))')
  return function('s:moved', [a:findings, shifts])
endfunction

function! s:moved(findings, shifts, lnum, col) abort
  let [before, high] = [0, len(a:findings)]
  while before < high
    let middle = (before + high) / 2
    let finding = a:findings[middle]
    let is_before = finding.lnum < a:lnum || (finding.lnum == a:lnum && finding.col <= a:col)
    let [before, high] = is_before ? [middle + 1, high] : [before, middle]
  endwhile
  if before == 0
    return [a:lnum, a:col]
  endif
  let finding = a:findings[before - 1]
  let start = [finding.lnum + a:shifts[before - 1], get(finding, 'written_col', finding.col)]
  let [old_lnum, old_col] = s:end_of([finding.lnum, finding.col], finding.old)
  let [new_lnum, new_col] = s:end_of(start, finding.new)
  if a:lnum > old_lnum
    return [a:lnum + a:shifts[before], a:col]
  elseif a:lnum < old_lnum || a:col < old_col
    return start
  endif
  " A column beyond any line stands for the line's end.
  return [new_lnum, a:col >= 0x7fffffff ? a:col : a:col + new_col - old_col]
endfunction

function! s:end_of(start, lines) abort
  return [a:start[0] + len(a:lines) - 1, (len(a:lines) > 1 ? 1 : a:start[1]) + len(a:lines[-1])]
endfunction

" A run is the findings of one line, or of lines that they join.
function! s:write(findings) abort
  let runs = []
  let continues_run = 'v:key && v:val.lnum < a:findings[v:key - 1].lnum + len(a:findings[v:key - 1].old)'
  call map(copy(a:findings), '!empty(' . continues_run . ' ? add(runs[-1], v:val) : add(runs, [v:val]))')
  for [lone; others] in reverse(runs)
    " The commonest run takes half the time this way.
    if empty(others) && lone.new == ['', ''] && !foldlevel(lone.lnum)
      call append(lone.lnum, strpart(getline(lone.lnum), lone.col - 1 + len(lone.old[0])))
      call setline(lone.lnum, strpart(getline(lone.lnum), 0, lone.col - 1))
    else
      call s:write_run([lone] + others)
    endif
  endfor
endfunction

function! s:write_run(findings) abort
  let lnum = a:findings[0].lnum
  let [rows, text, at] = [[''], getline(lnum), 0]
  for finding in a:findings
    let rows[-1] .= strpart(text, at, finding.col - 1 - at)
    let finding.written_col = len(rows[-1]) + 1
    let rows[-1] .= finding.new[0]
    let rows += finding.new[1:]
    let at = finding.col - 1 + len(finding.old[0])
    if len(finding.old) > 1
      let [text, at] = [getline(lnum + len(finding.old) - 1), len(finding.old[-1])]
      silent call deletebufline('', lnum + 1, lnum + len(finding.old) - 1)
    endif
  endfor
  let rows[-1] .= strpart(text, at)
  " Rows added after the last line of a manual fold would fall outside it.
  if &foldmethod ==# 'manual' && foldlevel(lnum) > foldlevel(lnum + 1)
    call setline(lnum, rows[-1])
    call append(lnum - 1, rows[:-2])
  else
    call setline(lnum, rows[0])
    call append(lnum, rows[1:])
  endif
endfunction
