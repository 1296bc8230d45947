" Shows the filter's --explain for a finding, in a window of its own.

" `input` is the text as it was when the finding was made, under those flags.
function! unpad#review#explanation#show(finding, input, flags) abort
  let rows = unpad#filter#run(a:input, ['--explain=' . a:finding.line] + a:flags)
  let origin = {'window': win_getid(), 'count': winnr('$'), 'sizes': winrestcmd()}
  silent execute 'botright' max([3, min([len(rows), &lines / 2])]) . 'new'
  setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile modifiable noreadonly nowrap nonumber norelativenumber nospell nofoldenable
  let &l:statusline = 'unpad --explain: q close%=%l/%L'
  call setline(1, rows)
  setlocal nomodifiable
  let b:unpad_origin = origin
  let cpoptions = &cpoptions
  noautocmd set cpoptions&vim
  nnoremap <buffer> <silent> <nowait> q :<C-U>call <SID>close()<CR>
  noautocmd let &cpoptions = cpoptions
  " One line may have many gaps.
  let row = match(rows, printf('^%d:%d ', a:finding.line, a:finding.column)) + 1
  call winrestview({'lnum': max([1, row]), 'topline': max([1, row])})
endfunction

function! s:close() abort
  let origin = b:unpad_origin
  close
  call win_gotoid(origin.window)
  if winnr('$') == origin.count
    execute origin.sizes
  endif
endfunction
