" Repairs for the commands, for mappings and for other plugins. A failure is an exception that starts with 'unpad: '.

" Repairs those lines of the current buffer, and returns a phrase that says what it did.
function! unpad#repair(first, last, ...) abort
  if type(a:first) != v:t_number || type(a:last) != v:t_number || a:first < 1 || a:first > a:last || a:last > line('$')
    throw printf('unpad: the buffer has no lines %s to %s', string(a:first), string(a:last))
  endif
  let flags = unpad#options#flags(a:0 ? a:1 : '')
  call unpad#edit#require_modifiable(bufnr(''))
  let [applied, left] = unpad#findings#part(unpad#findings#in_buffer(a:first, a:last, flags).inside, flags)
  if exists('b:unpad_in_review')
    call unpad#review#apply(applied)
  else
    call unpad#edit#apply(applied)
  endif
  return unpad#message#outcome(applied, left) . (empty(applied) ? '' : unpad#message#caution(bufnr('')))
endfunction

function! unpad#text(lines, ...) abort
  if type(a:lines) == v:t_string
    return join(unpad#text(split(a:lines, "\n", 1), a:0 ? a:1 : ''), "\n")
  elseif type(a:lines) != v:t_list || !empty(filter(copy(a:lines), 'type(v:val) != v:t_string'))
    throw 'unpad: the text must be a string or a list of strings'
  endif
  let flags = unpad#options#flags(a:0 ? a:1 : '')
  return unpad#spans#applied(a:lines, 1, unpad#findings#part(unpad#findings#in_lines(a:lines, flags), flags)[0])
endfunction

" Without an argument it starts the operator. With one, it is the operator's function.
function! unpad#operator(...) abort
  if a:0 == 0
    set operatorfunc=unpad#operator
    return 'g@'
  endif
  let report = unpad#command#run('unpad#repair', line("'["), line("']"), '')
  if !empty(report)
    " Raised in here, the error would come with a trace.
    call feedkeys(":\<C-U>" . report . "\r", 'in')
  endif
endfunction
