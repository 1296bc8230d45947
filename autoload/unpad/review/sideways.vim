" Under 'nowrap', brings the text on both sides of a finding into the current window.

let s:LEAST_BEFORE = 4
let s:LEAST_AFTER = 12
let s:wrapped = {'window': 0, 'buffer': 0}

" It scrolls if that will do. A gap may be wider than the window, and then the window wraps until it is released.
function! unpad#review#sideways#reveal(finding) abort
  if &wrap || len(a:finding.old) > 1 || a:finding.is_stale
    return
  endif
  let line = getline(a:finding.lnum)
  let end = a:finding.col - 1 + len(a:finding.old[0])
  let [start, stop] = [strdisplaywidth(strpart(line, 0, a:finding.col - 1)), strdisplaywidth(strpart(line, 0, end))]
  let after = strdisplaywidth(substitute(strpart(line, end, 8 * s:LEAST_AFTER), '\s*$', '', ''))
  let after = min([after, max([0, match(strpart(line, end, 80), '\S')]) + s:LEAST_AFTER])
  let view = winsaveview()
  let room = winwidth(0) - (wincol() - (virtcol('.') - winsaveview().leftcol))
  " The range of first columns that show enough of each side.
  let [least, most] = [max([0, stop + after - room]), max([0, start - max([s:LEAST_BEFORE, &sidescrolloff])])]
  if least > most
    let s:wrapped = {'window': win_getid(), 'buffer': bufnr('')}
    setlocal wrap
  elseif least == 0 || view.leftcol < least || view.leftcol > most
    call winrestview({'leftcol': least == 0 ? 0 : (least + most) / 2})
  endif
endfunction

function! unpad#review#sideways#release() abort
  if s:wrapped.window && winbufnr(s:wrapped.window) == s:wrapped.buffer
    call win_execute(s:wrapped.window, 'setlocal nowrap')
  endif
  let s:wrapped.window = 0
endfunction
