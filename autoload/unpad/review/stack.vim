" The review's place in the stack of quickfix lists, which is the user's.

let s:OVER = 'unpad review: over'

function! unpad#review#stack#current_id() abort
  return getqflist({'id': 0}).id
endfunction

" The title of a list that has served its turn.
function! unpad#review#stack#spent_title() abort
  return s:OVER
endfunction

" Adds a list after all of the user's, in place of any that earlier reviews left there.
function! unpad#review#stack#push(title) abort
  let nr = getqflist({'nr': '$'}).nr
  while nr > 0 && getqflist({'nr': nr, 'title': 0}).title ==# s:OVER
    let nr -= 1
  endwhile
  if nr == 0
    noautocmd call setqflist([], 'f')
  endif
  noautocmd call setqflist([], ' ', {'nr': nr, 'title': a:title})
endfunction

" Makes that list current, if it is still there. Returns whether it is.
function! unpad#review#stack#go_to(id) abort
  let nr = a:id ? getqflist({'id': a:id, 'nr': 0}).nr : 0
  if nr && a:id != unpad#review#stack#current_id()
    silent execute nr . 'chistory'
  endif
  return nr > 0
endfunction

" The current list, and the height of the quickfix window or 0.
function! unpad#review#stack#save() abort
  return {'id': unpad#review#stack#current_id(), 'height': unpad#review#windows#list_height()}
endfunction

function! unpad#review#stack#restore(saved, text_window) abort
  if !a:saved.height
    call unpad#review#windows#close_lists()
  endif
  call unpad#review#stack#go_to(a:saved.id)
  call unpad#review#windows#hand_back(a:saved.height, a:text_window)
endfunction
