" The review in progress. There is one at most, since there is one quickfix window.
"   buffer, list   the text and the id of the quickfix list
"   findings       what is left, in the list's order
"   tick           the b:changedtick at which their places were right
"   lookalikes     see unpad#track#relocate()
"   is_shown       the findings are highlighted

let s:review = {}

function! unpad#review#start(first, last, flags) abort
  if &buftype ==# 'quickfix'
    throw 'unpad: run :UnpadReview in the window with the text'
  endif
  let found = unpad#findings#find(a:first, a:last, a:flags)
  call s:end()
  if empty(found.inside)
    return 'nothing to review'
  endif
  call map(found.inside, 'extend(unpad#track#remember(v:val), {"id": v:key + 1, "bufnr": bufnr(""), "text": s:label(v:val)})')
  call unpad#anchors#clear(bufnr(''))
  let s:review = {'buffer': bufnr(''), 'findings': found.inside, 'tick': b:changedtick, 'lookalikes': {}, 'is_shown': 0}
  call s:note_lookalikes(map(found.outside, 'unpad#track#remember(v:val)'))
  let s:review.list = unpad#quickfix#create(found.inside)
  let b:unpad_in_review = 1
  augroup unpad_review
    autocmd TextChanged,InsertLeave <buffer> call s:catch_up()
    autocmd BufReadPost <buffer> call s:on_reload()
    autocmd BufWipeout,BufDelete <buffer> call s:end()
    autocmd FileType qf call s:on_list_shown()
    autocmd QuickFixCmdPost * call s:show(s:review.is_shown && unpad#quickfix#is_current(s:review.list))
    autocmd BufWinLeave * if expand('<abuf>') == winbufnr(getqflist({'winid': 0}).winid) | call s:show(0) | endif
  augroup END
  botright copen
  call s:on_list_shown()
  call unpad#quickfix#visit(s:review.buffer, 0)
  let sure = len(filter(copy(found.inside), 'v:val.confidence ==# "sure"'))
  return printf('%d sure and %d possible to review', sure, len(found.inside) - sure)
endfunction

" `range` is of entries in the quickfix window, and of lines elsewhere. An empty one means the current entry.
function! unpad#review#accept(range) abort
  let chosen = s:choose(a:range)
  call unpad#edit#require_modifiable(s:review.buffer)
  let index = s:index_of(chosen[0])
  let fresh = filter(copy(chosen), '!v:val.is_stale')
  if !empty(fresh)
    call s:in_text_window(function('s:apply', [sort(fresh, function('s:compare_places'))]))
  endif
  let outcome = s:move_on(index, len(fresh) . ' accepted')
  if len(fresh) < len(chosen)
    throw printf('unpad: %s refused, since the text has changed; skip, or run :UnpadReview again', unpad#message#counted(len(chosen) - len(fresh), 'finding', 'findings'))
  endif
  return outcome
endfunction

function! unpad#review#skip(range) abort
  let chosen = s:choose(a:range)
  let index = s:index_of(chosen[0])
  call s:note_lookalikes(chosen)
  call s:in_text_window(function('s:drop', [chosen]))
  return s:move_on(index, len(chosen) . ' skipped')
endfunction

" Applies findings from outside the review to its buffer, which must be current. Its entries for the same places go.
function! unpad#review#apply(findings) abort
  call s:catch_up()
  if empty(s:review) || empty(a:findings)
    return unpad#edit#apply(a:findings)
  endif
  call s:apply(a:findings)
  if empty(s:review.findings)
    return s:finish()
  endif
  call s:update_list(s:current_index())
  " Under other options, those findings may have changed the text of the rest.
  let s:review.tick = 0
  call s:catch_up()
endfunction

function! s:label(finding) abort
  let label = (a:finding.confidence ==# 'sure' ? 'sure ' : '') . a:finding.message
  return (get(a:finding, 'is_stale') ? '[text changed] ' : '') . label
endfunction

function! s:compare_places(one, other) abort
  return a:one.lnum == a:other.lnum ? a:one.col - a:other.col : a:one.lnum - a:other.lnum
endfunction

function! s:index_of(finding) abort
  " Ids rise along the list, so it can be no further on than its id.
  let index = min([a:finding.id, len(s:review.findings)]) - 1
  while s:review.findings[index].id != a:finding.id
    let index -= 1
  endwhile
  return index
endfunction

function! s:current_index() abort
  return getqflist({'id': s:review.list, 'idx': 0}).idx - 1
endfunction

function! s:note_lookalikes(findings) abort
  call map(copy(a:findings), 'extend(s:review.lookalikes, {unpad#track#key(v:val): 1})')
endfunction

function! s:choose(range) abort
  call s:end_if_list_is_gone()
  if empty(s:review)
    throw 'unpad: no review is in progress; start one with :UnpadReview'
  elseif !unpad#quickfix#is_current(s:review.list)
    throw 'unpad: the quickfix list is not the review; go back to it with :colder or :cnewer'
  endif
  let entries = !unpad#quickfix#has_focus() ? [] : empty(a:range) ? [line('.'), line('.')] : a:range
  let lines = bufnr('') == s:review.buffer ? a:range : [0, 0]
  call s:in_text_window(function('s:catch_up'))
  call s:in_text_window(function('s:show', [1]))
  if !empty(entries)
    return s:review.findings[entries[0] - 1 : entries[1] - 1]
  elseif empty(a:range)
    return [s:review.findings[s:current_index()]]
  endif
  let chosen = filter(copy(s:review.findings), 'v:val.lnum >= lines[0] && v:val.lnum <= lines[1]')
  if empty(chosen)
    throw 'unpad: the review has no finding in those lines'
  endif
  return chosen
endfunction

" The review's buffer must be current for the functions from here to s:in_text_window().

function! s:apply(findings) abort
  let places = {}
  call map(copy(a:findings), 'extend(places, {v:val.lnum . ":" . v:val.col: 1})')
  let [first, last] = [a:findings[0].lnum, a:findings[-1].lnum]
  let nearby = filter(copy(s:review.findings), 'v:val.lnum <= last && v:val.lnum >= first')
  call s:drop(filter(nearby, '!v:val.is_stale && has_key(places, v:val.lnum . ":" . v:val.col)'))
  call unpad#edit#apply(a:findings)
  let touched = unpad#track#follow(s:review.findings, a:findings)
  if s:review.is_shown
    for finding in touched
      call unpad#anchors#remove(finding)
      call unpad#anchors#add(finding)
    endfor
  endif
  let s:review.tick = b:changedtick
endfunction

function! s:drop(findings) abort
  let ids = {}
  for finding in a:findings
    let ids[finding.id] = 1
    call unpad#anchors#remove(finding)
  endfor
  call filter(s:review.findings, '!has_key(ids, v:val.id)')
endfunction

function! s:catch_up() abort
  if s:relocate()
    call s:update_list(s:current_index())
  endif
endfunction

function! s:on_reload() abort
  " :cnext may be what loads the buffer, and it fails if its list changes meanwhile.
  if s:relocate()
    autocmd unpad_review CursorMoved <buffer> ++once call s:update_list(s:current_index())
  endif
endfunction

" Returns whether the text had changed.
function! s:relocate() abort
  call s:end_if_list_is_gone()
  if empty(s:review) || s:review.tick == b:changedtick
    return 0
  endif
  let listed = getqflist({'id': s:review.list, 'items': 0}).items
  call map(s:review.findings, 'extend(v:val, {"lnum": listed[v:key].lnum})')
  call unpad#track#relocate(s:review.findings, s:review.lookalikes)
  call map(s:review.findings, 'extend(v:val, {"text": s:label(v:val)})')
  let s:review.tick = b:changedtick
  call s:highlight()
  return 1
endfunction

function! s:highlight() abort
  call unpad#anchors#clear(s:review.buffer)
  call map(s:review.is_shown ? copy(s:review.findings) : [], 'unpad#anchors#add(v:val)')
endfunction

function! s:in_text_window(Action) abort
  if bufnr('') == s:review.buffer
    return a:Action()
  endif
  if bufwinid(s:review.buffer) < 0
    call unpad#quickfix#visit(s:review.buffer, s:current_index())
  endif
  let origin = win_getid()
  noautocmd call win_gotoid(bufwinid(s:review.buffer))
  try
    call a:Action()
  finally
    noautocmd call win_gotoid(origin)
  endtry
endfunction

function! s:update_list(index) abort
  call unpad#quickfix#update(s:review.list, s:review.findings, min([a:index, len(s:review.findings) - 1]))
endfunction

function! s:move_on(index, outcome) abort
  if empty(s:review.findings)
    call s:finish()
    return a:outcome . '; the review is over'
  endif
  call s:update_list(a:index)
  call unpad#quickfix#visit(s:review.buffer, s:current_index())
  return printf('%s; %d left', a:outcome, len(s:review.findings))
endfunction

function! s:on_list_shown() abort
  if unpad#quickfix#has_focus()
    call unpad#quickfix#set_keys(unpad#quickfix#is_current(s:review.list))
    call s:show(unpad#quickfix#is_current(s:review.list) && len(s:review.findings) == getqflist({'size': 0}).size)
  endif
endfunction

function! s:show(is_shown) abort
  " Places that are out of date wait for s:catch_up().
  let is_in_step = s:review.tick == getbufvar(s:review.buffer, 'changedtick')
  if a:is_shown != s:review.is_shown && bufloaded(s:review.buffer) && (is_in_step || !a:is_shown)
    let s:review.is_shown = a:is_shown
    call s:highlight()
  endif
endfunction

function! s:end_if_list_is_gone() abort
  if !empty(s:review) && getqflist({'id': s:review.list, 'size': 0}).size != len(s:review.findings)
    call s:forget()
  endif
endfunction

function! s:end() abort
  call s:end_if_list_is_gone()
  if !empty(s:review)
    call s:finish()
  endif
endfunction

function! s:finish() abort
  let list = s:review.list
  call s:forget()
  call unpad#quickfix#close(list)
endfunction

function! s:forget() abort
  let [buffer, s:review] = [s:review.buffer, {}]
  autocmd! unpad_review
  if bufloaded(buffer)
    call unpad#anchors#clear(buffer)
  endif
  silent! call remove(getbufvar(buffer, ''), 'unpad_in_review')
  call win_execute(getqflist({'winid': 0}).winid, 'call unpad#quickfix#set_keys(0)')
endfunction
