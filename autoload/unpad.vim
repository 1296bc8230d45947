" Repairs for the commands, for mappings and for other plugins. A failure is an exception that starts with 'unpad: '.

" Repairs those lines of the current buffer, and returns a phrase that says what it did.
function! unpad#repair(first, last, ...) abort
  if type(a:first) != v:t_number || type(a:last) != v:t_number || a:first < 1 || a:first > a:last || a:last > line('$')
    throw printf('unpad: the buffer has no lines %s to %s', string(a:first), string(a:last))
  endif
  return unpad#repair_range(unpad#range#of_command(0, a:first, a:last), a:0 ? a:1 : '')
endfunction

" The same for a range as range.vim has it.
function! unpad#repair_range(range, options) abort
  let flags = unpad#options#flags(a:options)
  call unpad#edit#require_modifiable(bufnr(''))
  let [applied, left] = unpad#findings#part(unpad#range#findings(a:range, flags).inside, flags)
  let outcome = unpad#message#outcome(applied, left)
  if empty(applied)
    return outcome . unpad#findings#hint(getline(a:range.first, a:range.last), flags)
  endif
  call call(exists('b:unpad_in_review') ? 'unpad#review#apply' : 'unpad#edit#apply', [applied])
  call unpad#edit#announce(1)
  return outcome . unpad#message#caution(bufnr(''))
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
  call unpad#command#run_in_operator('unpad#repair_range', unpad#range#of_motion(a:1), '')
endfunction

" For the status line of the text or the list. It loads nothing before the first review.
function! unpad#status() abort
  return exists('b:unpad_in_review') || exists('b:unpad_options') ? unpad#review#status#text() : ''
endfunction
