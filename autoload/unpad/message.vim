" What the commands say.

function! unpad#message#counted(count, one, many) abort
  return a:count . ' ' . (a:count == 1 ? a:one : a:many)
endfunction

function! unpad#message#outcome(applied, to_review) abort
  if empty(a:applied)
    return a:to_review ? printf('nothing sure to repair; %d to review (:UnpadReview)', a:to_review) : 'nothing to repair'
  endif
  let kinds = map(copy(a:applied), 'v:val.kind')
  let breaks = count(kinds, 'break')
  let joins = count(kinds, 'join')
  let ends = count(kinds, 'trailing')
  let parts = []
  let parts += breaks ? [unpad#message#counted(breaks, 'line break', 'line breaks') . ' restored'] : []
  let parts += joins ? [unpad#message#counted(joins, 'row', 'rows') . ' joined'] : []
  let parts += ends ? [unpad#message#counted(ends, 'line end', 'line ends') . ' trimmed'] : []
  let widths = uniq(sort(map(copy(a:applied), 'v:val.width'), 'n'))
  let outcome = join(parts, ', ') . (len(widths) > 1 ? ' at widths ' : ' at width ') . join(widths, ', ')
  return outcome . (a:to_review ? printf('; %d more to review (:UnpadReview)', a:to_review) : '')
endfunction

function! unpad#message#show(text) abort
  call s:echo('unpad: ' . a:text, 'None')
endfunction

function! unpad#message#error(text) abort
  call s:echo(a:text, 'ErrorMsg')
  let v:errmsg = a:text
endfunction

function! s:echo(text, highlight) abort
  " Both options take room from the last row, and a message that reaches it needs a key press.
  let [ruler, showcmd] = [&ruler, &showcmd]
  noautocmd set noruler noshowcmd
  redraw
  execute 'echohl' a:highlight
  echomsg a:text
  echohl None
  noautocmd let [&ruler, &showcmd] = [ruler, showcmd]
endfunction
