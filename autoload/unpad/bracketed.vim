" Finds what Vim's bracketed paste has inserted. In every mode Vim pastes through Insert mode, so the paste lies between
" the text that was before the cursor there and the text that was after it.

function! unpad#bracketed#map() abort
  autocmd! unpad_on_paste
  let cpoptions = &cpoptions
  set cpoptions&vim
  inoremap <expr> <PasteStart> <SID>on_paste()
  nnoremap <expr> <PasteStart> <SID>on_paste()
  " One :vnoremap would leave a stray key in a paste in Select mode.
  xnoremap <expr> <PasteStart> <SID>on_paste()
  snoremap <expr> <PasteStart> <SID>on_paste()
  let &cpoptions = cpoptions
endfunction

function! s:on_paste() abort
  " A paste that follows at once counts as more of the first.
  if unpad#paste#is_wanted() && !exists('#unpad_bracketed#InsertLeave')
    augroup unpad_bracketed
      autocmd!
      autocmd InsertEnter * call s:note_surroundings()
    augroup END
    if mode() =~# '^[iR]'
      call s:note_surroundings()
    else
      call timer_start(0, {-> execute('autocmd! unpad_bracketed InsertEnter')})
    endif
  endif
  return "\<PasteStart>"
endfunction

function! s:note_surroundings() abort
  let s:around = {'buffer': bufnr(''), 'lnum': line('.'), 'lines_below': line('$') - line('.')}
  let [s:around.head, s:around.tail] = [strpart(getline('.'), 0, col('.') - 1), strpart(getline('.'), col('.') - 1)]
  augroup unpad_bracketed
    autocmd!
    autocmd TextChangedI,InsertLeave * call s:repair()
    " CTRL-C ends Insert mode with neither of those.
    autocmd InsertEnter * autocmd! unpad_bracketed
  augroup END
endfunction

function! s:repair() abort
  autocmd! unpad_bracketed
  " Replace mode writes over what was after the cursor.
  let [head, tail] = [s:around.head, mode() ==# 'R' ? strpart(getline('.'), col('.') - 1) : s:around.tail]
  let lines = bufnr('') == s:around.buffer ? getline(s:around.lnum, line('$') - s:around.lines_below) : []
  if empty(lines) || strpart(lines[0], 0, len(head)) !=# head
    return
  endif
  let lines[0] = strpart(lines[0], len(head))
  let length = len(lines[-1]) - len(tail)
  if length >= 0 && strpart(lines[-1], length) ==# tail
    let lines[-1] = strpart(lines[-1], 0, length)
    call unpad#paste#repair(s:around.lnum, len(head) + 1, lines)
  endif
endfunction
