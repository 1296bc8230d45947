" The commands. Each shows one line: what it did, or the 'unpad: ...' exception that stopped it.

function! unpad#repair(first, last, arguments) abort
  call s:run(function('s:repair', [a:first, a:last, a:arguments]))
endfunction

function! unpad#review(first, last, arguments) abort
  call s:run({-> unpad#review#start(a:first, a:last, unpad#options#flags(a:arguments))})
endfunction

function! unpad#accept(range) abort
  call s:run(function('unpad#review#accept', [a:range]))
endfunction

function! unpad#skip(range) abort
  call s:run(function('unpad#review#skip', [a:range]))
endfunction

" Without an argument it starts the operator. With one, it is the operator's function.
function! unpad#operator(...) abort
  if a:0 == 0
    set operatorfunc=unpad#operator
    return 'g@'
  endif
  call unpad#repair(line("'["), line("']"), '')
endfunction

function! s:repair(first, last, arguments) abort
  let flags = unpad#options#flags(a:arguments)
  call unpad#edit#require_modifiable(bufnr(''))
  let findings = unpad#findings#find(a:first, a:last, flags).inside
  let applied = index(flags, '--all') >= 0 ? findings : filter(copy(findings), 'v:val.confidence ==# "sure"')
  let outcome = unpad#message#outcome(applied, len(findings) - len(applied))
  if exists('b:unpad_in_review')
    call unpad#review#apply(applied)
  else
    call unpad#edit#apply(applied)
  endif
  return outcome
endfunction

function! s:run(Action) abort
  try
    call unpad#message#show(a:Action())
  catch /^unpad: /
    call unpad#message#error(v:exception)
  endtry
endfunction
