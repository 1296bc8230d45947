" Puts a register's text into the current buffer, repaired.

" A first word of one character is the register.
function! unpad#put#command(lnum, arguments) abort
  let [register, options] = matchlist(a:arguments, '^\%(\(\S\)\%(\s\|$\)\)\=\(.*\)')[1:2]
  return s:put_lines(a:lnum, empty(register) ? s:default_register() : register, options, 1)
endfunction

" The keys of a mapping, where `how` is 'below', 'above', 'p' or 'P'. As an operator it is what |.| repeats, with its register and count.
function! unpad#put#keys(how) abort
  let s:next = {'how': a:how, 'is_visual': mode() =~# "^[vV\<C-V>]", 'is_repeat': 0}
  set operatorfunc=unpad#put#operator
  return s:next.is_visual ? 'g@' : 'g@l'
endfunction

function! unpad#put#operator(type) abort
  if s:next.how =~? '^p$'
    let selecting = !s:next.is_visual ? '' : !s:next.is_repeat ? 'gv' : '`[' . {'char': 'v', 'line': 'V', 'block': "\<C-V>"}[a:type] . '`]'
    let s:next.is_repeat = 1
    call unpad#command#run_in_operator(function('s:put_as_editor'), selecting, v:register, v:count1 . s:next.how)
  else
    call unpad#command#run_in_operator(function('s:put_lines'), line('.') - (s:next.how ==# 'above'), v:register, '', v:count1)
  endif
endfunction

" Puts it below that line.
function! s:put_lines(lnum, register, options, count) abort
  let lines = s:lines_in(a:register)
  " Text that ends in a line end has no line after it.
  let [lines, outcome, is_changed] = s:repaired(getregtype(a:register) ==# 'v' && empty(lines[-1]) ? lines[:-2] : lines, a:options)
  let lines = repeat(lines, a:count)
  let lnum = a:lnum < 1 ? 0 : max([a:lnum, foldclosedend(a:lnum)])
  silent call append(lnum, lines)
  call unpad#edit#mark_change(lnum + 1, lnum + len(lines))
  call cursor(lnum + len(lines), match(lines[-1], '\S\|$') + 1)
  call unpad#edit#announce(is_changed)
  return unpad#message#counted(len(lines), 'line', 'lines') . ' put; ' . outcome
endfunction

" The editor's own `command` does the work, from a borrowed register, after the keys that select the text to replace.
function! s:put_as_editor(selecting, register, command) abort
  let [lines, outcome, is_changed] = s:repaired(s:lines_in(a:register), '')
  " A block takes its width from its new rows.
  let type = is_changed ? getregtype(a:register)[0] : getregtype(a:register)
  let [borrowed, selection] = [[getreg('z', 1, 1), getregtype('z')], &selection]
  try
    call setreg('z', lines, type)
    " The marks around a repeat's text include its last character.
    noautocmd let &selection = a:selecting =~# '^`' ? 'inclusive' : selection
    silent execute 'normal!' a:selecting . '"z' . a:command
  finally
    noautocmd let &selection = selection
    call setreg('z', borrowed[0], borrowed[1])
  endtry
  call unpad#edit#announce(is_changed)
  return outcome
endfunction

" Returns the lines repaired, a phrase that says how, and whether they changed.
function! s:repaired(lines, options) abort
  let flags = unpad#options#flags(a:options)
  call unpad#edit#require_modifiable(bufnr(''))
  let [applied, left] = unpad#findings#part(unpad#findings#in_lines(a:lines, flags), flags)
  let outcome = unpad#message#outcome(applied, left) . (empty(applied) ? unpad#findings#hint(a:lines, flags) : '')
  return [unpad#spans#applied(a:lines, 1, applied), outcome . unpad#message#caution(bufnr('')), !empty(applied)]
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
  let lines = a:register ==# '=' ? split(getreg('='), "\n", 1) : getreg(a:register, 1, 1)
  if empty(lines) || (lines == [''] && getregtype(a:register) ==# 'v')
    throw 'unpad: nothing in register ' . a:register
  endif
  return lines
endfunction
