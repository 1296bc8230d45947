" What a review draws over the text: floating windows and virtual text in Neovim, popups in Vim.

let s:card = 0

if has('nvim')
  let s:namespace = nvim_create_namespace('unpad_marker')
  let s:marked = 0
  " A float has 50 by default, and the preview of nvim-bqf 52.
  let s:ABOVE_PREVIEWS = 55

  " Shows the rows over the current window, from its row `top`, counted from 0. Returns the window that has them.
  function! unpad#review#overlay#card(rows, top) abort
    if !exists('s:buffer') || !bufloaded(s:buffer)
      noautocmd let s:buffer = nvim_create_buf(v:false, v:true)
    endif
    " A new buffer takes the global value, which -M turns off.
    noautocmd call setbufvar(s:buffer, '&modifiable', 1)
    call nvim_buf_set_lines(s:buffer, 0, -1, v:true, a:rows)
    let place = {'relative': 'win', 'win': win_getid(), 'row': a:top, 'col': 0, 'width': winwidth(0), 'height': len(a:rows)}
    let s:card = nvim_open_win(s:buffer, v:false, extend(place, {'style': 'minimal', 'border': 'none', 'zindex': s:ABOVE_PREVIEWS, 'focusable': v:false, 'noautocmd': v:true}))
    call win_execute(s:card, 'noautocmd setlocal nowrap winhighlight=NormalFloat:UnpadCard,Normal:UnpadCard,NormalNC:UnpadCard')
    return s:card
  endfunction

  " Shows the symbol over the first cell of a finding in the current window.
  function! unpad#review#overlay#marker(finding, symbol) abort
    let s:marked = bufnr('')
    call nvim_buf_set_extmark(0, s:namespace, a:finding.lnum - 1, a:finding.col - 1, {'virt_text': [[a:symbol, 'UnpadMarker']], 'virt_text_pos': 'overlay'})
  endfunction

  function! unpad#review#overlay#clear() abort
    if s:card && nvim_win_is_valid(s:card)
      " The command-line window forbids it, and the next try will do.
      silent! noautocmd call nvim_win_close(s:card, v:true)
    endif
    if s:marked && bufloaded(s:marked)
      call nvim_buf_clear_namespace(s:marked, s:namespace, 0, -1)
    endif
  endfunction
else
  let s:marker = 0

  function! unpad#review#overlay#card(rows, top) abort
    let [row, col] = win_screenpos(0)
    let s:card = popup_create(a:rows, {'line': row + a:top, 'col': col, 'minwidth': winwidth(0), 'maxwidth': winwidth(0), 'wrap': 0, 'posinvert': 0, 'highlight': 'UnpadCard'})
    return s:card
  endfunction

  " A popup that hangs on a text property lands a character late, so this one goes by the screen.
  function! unpad#review#overlay#marker(finding, symbol) abort
    let place = screenpos(win_getid(), a:finding.lnum, a:finding.col)
    if getpos('.')[1:2] == [a:finding.lnum, a:finding.col]
      " Older Vims get the row wrong in a line that is taller than the window.
      let place = {'row': win_screenpos(0)[0] + winline() - 1, 'col': win_screenpos(0)[1] + wincol() - 1}
    endif
    if place.row > 0 && place.col > 0 && foldclosed(a:finding.lnum) < 0
      let s:marker = popup_create(a:symbol, {'line': place.row, 'col': place.col, 'posinvert': 0, 'highlight': 'UnpadMarker', 'zindex': 49})
    endif
  endfunction

  function! unpad#review#overlay#clear() abort
    call map(filter([s:card, s:marker], 'v:val'), 'popup_close(v:val)')
    let [s:card, s:marker] = [0, 0]
  endfunction
endif
