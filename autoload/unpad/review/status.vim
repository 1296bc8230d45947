" The review's part of a status line.

let s:is_used = 0

function! unpad#review#status#text() abort
  let s:is_used = 1
  let items = unpad#review#list#is_current() ? unpad#review#list#items() : []
  return empty(items) ? '' : printf('unpad %d/%d', unpad#review#list#index() + 1, len(items))
endfunction

" A move in the list does not redraw the status line of the text.
function! unpad#review#status#redraw() abort
  if s:is_used
    redrawstatus!
  endif
endfunction
