" Puts a register's text into the current buffer, repaired.

" A first word of one character is the register.
function! unpad#put#command(lnum, arguments) abort
  let [register, options] = matchlist(a:arguments, '^\%(\(\S\)\%(\s\|$\)\)\=\(.*\)')[1:2]
  return unpad#put#register(a:lnum, empty(register) ? s:default_register() : register, options)
endfunction

" Puts it below that line.
function! unpad#put#register(lnum, register, options) abort
  let flags = unpad#options#flags(a:options)
  call unpad#edit#require_modifiable(bufnr(''))
  let lines = s:lines_in(a:register)
  let [applied, left] = unpad#findings#part(unpad#findings#in_lines(lines, flags), flags)
  let lines = unpad#spans#applied(lines, 1, applied)
  let lnum = a:lnum < 1 ? 0 : max([a:lnum, foldclosedend(a:lnum)])
  silent call append(lnum, lines)
  call unpad#edit#mark_change(lnum + 1, lnum + len(lines))
  call cursor(lnum + len(lines), match(lines[-1], '\S\|$') + 1)
  let put = unpad#message#counted(len(lines), 'line', 'lines') . ' put; '
  return put . unpad#message#outcome(applied, left) . unpad#message#caution(bufnr(''))
endfunction

function! s:default_register() abort
  let choices = has('clipboard') || has('clipboard_provider') ? split(&clipboard, ',') : []
  return index(choices, 'unnamedplus') >= 0 ? '+' : index(choices, 'unnamed') >= 0 ? '*' : '"'
endfunction

function! s:lines_in(register) abort
  if a:register !~# '^[-a-zA-Z0-9"*+.:%#/=_]$'
    throw printf("unpad: '%s' is not a register", a:register)
  elseif a:register =~# '[*+]' && !has('clipboard') && !has('clipboard_provider')
    throw 'unpad: this editor cannot reach the clipboard'
  endif
  let lines = getreg(a:register, 1, 1)
  " Text that ends in a line end has no line after it.
  if getregtype(a:register) ==# 'v' && !empty(lines) && empty(lines[-1])
    let lines = lines[:-2]
  endif
  if empty(lines)
    throw 'unpad: nothing in register ' . a:register
  endif
  return lines
endfunction
