" Runs a function for a command, and shows the phrase that it returns.

" Returns an Ex command for the caller to execute. It is empty, or it raises the failure: from outside any function,
" where an error is one line with no trace, and still reaches :try and stops a macro.
function! unpad#command#run(name, ...) abort
  try
    let outcome = call(a:name, a:000)
  catch /^unpad: \|^Vim:Interrupt$\|^Vim\%((\a\+)\)\=:E\d/
    let s:failure = unpad#message#cause(v:exception)
    redraw
    return 'echoerr unpad#command#failure()'
  endtry
  if !empty(outcome)
    call unpad#message#show('unpad: ' . outcome, 'None')
  endif
  return ''
endfunction

" Raised in an operator's function, the error would come with a trace.
function! unpad#command#run_in_operator(...) abort
  let report = call('unpad#command#run', a:000)
  if !empty(report)
    call feedkeys(":\<C-U>" . report . "\r", 'in')
  endif
endfunction

function! unpad#command#failure() abort
  return s:failure
endfunction
