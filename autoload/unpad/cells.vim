" Fits text into a number of screen cells.

function! unpad#cells#symbol(unicode, ascii) abort
  return &encoding ==# 'utf-8' ? a:unicode : a:ascii
endfunction

function! unpad#cells#ellipsis() abort
  return unpad#cells#symbol('…', '...')
endfunction

" The start of the text, made printable, with an ellipsis if there is more.
function! unpad#cells#head(text, room) abort
  let text = strtrans(strcharpart(a:text, 0, 2 * a:room + 2))
  if strwidth(text) <= a:room
    return text
  endif
  let text = strcharpart(text, 0, a:room - 1)
  while !empty(text) && strwidth(text . unpad#cells#ellipsis()) > a:room
    let text = strcharpart(text, 0, strchars(text) - 1)
  endwhile
  return text . unpad#cells#ellipsis()
endfunction

" The same for its end.
function! unpad#cells#tail(text, room) abort
  let text = strtrans(strcharpart(a:text, strchars(a:text) - 2 * a:room - 2))
  if strwidth(text) <= a:room
    return text
  endif
  let text = strcharpart(text, strchars(text) - a:room + 1)
  while !empty(text) && strwidth(unpad#cells#ellipsis() . text) > a:room
    let text = strcharpart(text, 1)
  endwhile
  return unpad#cells#ellipsis() . text
endfunction

" Breaks the text into rows at its spaces.
function! unpad#cells#wrap(text, room) abort
  let rows = []
  for word in split(strtrans(a:text), ' ')
    if empty(rows) || strwidth(rows[-1] . ' ' . word) > a:room
      call add(rows, word)
    else
      let rows[-1] .= ' ' . word
    endif
  endfor
  return rows
endfunction
