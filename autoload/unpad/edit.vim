" Applies findings to the current buffer. A hunk is a run of lines that findings turn into rows:
"   first, last   the lines, as they were numbered before the edit
"   rows          what replaces them
"   shift         the lines that earlier hunks add
"   findings

let s:MARKS = map(split('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ<>[]''"', '\zs'), '"''" . v:val')

function! unpad#edit#require_modifiable(buffer) abort
  if !getbufvar(a:buffer, '&modifiable')
    throw "unpad: cannot make changes, 'modifiable' is off"
  endif
endfunction

" Takes findings in order, applies them as one undo step, and returns the hunks.
function! unpad#edit#apply(findings) abort
  if empty(a:findings)
    return []
  endif
  let hunks = s:hunks_of(a:findings)
  let view = winsaveview()
  let marks = filter(map(copy(s:MARKS), '[v:val, getpos(v:val)]'), 'v:val[1][1] > 0 && index([0, bufnr("")], v:val[1][0]) >= 0')
  " Setting the option starts a new undo step.
  let &g:undolevels = &g:undolevels
  call s:write(hunks)

  " The editor keeps a mark on its line, but the text under it may now be on another.
  for [name, position] in marks
    call setpos(name, position[:0] + unpad#edit#moved(hunks, position[1], position[2]) + position[3:])
  endfor
  let [view.lnum, col] = unpad#edit#moved(hunks, view.lnum, view.col + 1)
  let view.topline = unpad#edit#moved(hunks, view.topline, 1)[0]
  call winrestview(view)
  if col != view.col + 1
    call cursor(view.lnum, col)
  endif
  return hunks
endfunction

" Where the text at a place is once the hunks are applied, as [lnum, col].
function! unpad#edit#moved(hunks, lnum, col) abort
  let [low, high] = [0, len(a:hunks)]
  while low < high
    let middle = (low + high) / 2
    let [low, high] = a:hunks[middle].first <= a:lnum ? [middle + 1, high] : [low, middle]
  endwhile
  if low == 0
    return [a:lnum, a:col]
  endif
  let hunk = a:hunks[low - 1]
  if a:lnum > hunk.last
    return [a:lnum + hunk.shift + len(hunk.rows) - (hunk.last - hunk.first + 1), a:col]
  endif

  let [lnum, offset] = [hunk.first + hunk.shift, 0]
  for finding in hunk.findings
    if finding.lnum > a:lnum || (finding.lnum == a:lnum && finding.col > a:col)
      break
    endif
    let [old_lnum, old_col] = s:end_of(finding.lnum, finding.col, finding.old)
    if old_lnum > a:lnum || (old_lnum == a:lnum && old_col > a:col)
      return [lnum, finding.col + offset]
    endif
    let [lnum, col] = s:end_of(lnum, finding.col + offset, finding.new)
    let offset = col - old_col
  endfor
  " A column beyond any line stands for the line's end.
  return [lnum, a:col >= 0x7fffffff ? a:col : a:col + offset]
endfunction

function! s:end_of(lnum, col, lines) abort
  return [a:lnum + len(a:lines) - 1, (len(a:lines) > 1 ? 1 : a:col) + len(a:lines[-1])]
endfunction

function! s:hunks_of(findings) abort
  let hunks = [{'first': 0, 'last': 0, 'rows': [''], 'shift': 0}]
  let [hunk, text, at] = [hunks[0], '', 0]
  for finding in a:findings
    if finding.lnum > hunk.last
      let hunk.rows[-1] .= strpart(text, at)
      let hunk = {'first': finding.lnum, 'last': finding.lnum, 'rows': [''], 'findings': [], 'shift': hunk.shift + len(hunk.rows) - hunk.last + hunk.first - 1}
      let [text, at] = [getline(finding.lnum), 0]
      call add(hunks, hunk)
    endif
    let hunk.rows[-1] .= strpart(text, at, finding.col - 1 - at) . finding.new[0]
    let hunk.rows += finding.new[1:]
    let hunk.findings += [finding]
    let at = finding.col - 1 + len(finding.old[0])
    if len(finding.old) > 1
      let hunk.last += len(finding.old) - 1
      let [text, at] = [getline(hunk.last), len(finding.old[-1])]
    endif
  endfor
  let hunk.rows[-1] .= strpart(text, at)
  return hunks[1:]
endfunction

function! s:write(hunks) abort
  let has_manual_folds = &foldmethod ==# 'manual'
  for hunk in reverse(copy(a:hunks))
    if hunk.last > hunk.first
      silent call deletebufline('', hunk.first + 1, hunk.last)
    endif
    if has_manual_folds && foldlevel(hunk.first) > foldlevel(hunk.first + 1)
      " Rows added after a fold's last line would fall outside it.
      call setline(hunk.first, hunk.rows[-1])
      call append(hunk.first - 1, hunk.rows[:-2])
    else
      call setline(hunk.first, hunk.rows[0])
      call append(hunk.first, hunk.rows[1:])
    endif
  endfor
endfunction
