" The review in progress, and the events that keep it true. There is one at most, since there is one quickfix window.
"   ledger    see ledger.vim
"   home      the window in which it began
"   is_due    the lists are behind the ledger
"   is_over   no entry is left. It lingers until the next edit, so that undo can bring it back.
"   is_quit   the user ended it, so only :UnpadUndo does that
"   former    the user's quickfix list and window before it: see stack.vim
"   parting   once it is over, the ids of the list that it `left` and of the one that is current `since`

let s:review = {}
let s:timer = 0

function! unpad#review#session#begin(found) abort
  call unpad#look#define_highlights()
  let s:review = {'home': win_getid(), 'is_due': 0, 'is_over': 0, 'is_quit': 0, 'ignored': s:count_ignored()}
  let s:review.former = unpad#review#stack#save()
  " TextChanged tells only of the current buffer.
  let s:review.ledger = unpad#review#ledger#open(a:found, function('s:soon'))
  let b:unpad_in_review = 1
  augroup unpad_review
    autocmd!
    autocmd TextChanged,TextChangedI,InsertLeave <buffer> ++nested call s:on_event(1)
    autocmd InsertEnter <buffer> call s:spotlight(0, 0)
    autocmd BufReadPost <buffer> call s:on_reload()
    autocmd BufWritePost <buffer> call s:on_write()
    autocmd BufWinLeave <buffer> call unpad#review#spotlight#leave() | call s:soon()
    autocmd BufWipeout,BufDelete <buffer> call unpad#review#session#end()
    autocmd CursorMoved * ++nested call s:on_event(0)
    autocmd VimResized * call s:on_resize()
    autocmd TabEnter,WinEnter,CmdlineLeave,QuickFixCmdPost * call s:soon()
    autocmd QuitPre,TabLeave,CmdwinEnter * call unpad#review#spotlight#clear() | call s:soon()
    autocmd BufWinLeave * call s:on_window_leave()
    if exists('##WinScrolled')
      autocmd WinScrolled * call s:soon()
    endif
  augroup END
  " It stays after the review, to take the keys away when the quickfix window next opens.
  augroup unpad_review_list
    autocmd!
    autocmd FileType qf call s:on_list_shown()
  augroup END
  normal! m'
  call unpad#review#list#create(s:review.ledger)
  call unpad#review#windows#open_list(len(s:review.ledger.entries))
  call s:on_list_shown()
  call unpad#review#session#present(1)
endfunction

function! unpad#review#session#end() abort
  if empty(s:review)
    return
  endif
  let is_list_shown = unpad#review#list#survey() && unpad#review#list#is_current() && !s:review.is_over
  let [review, s:review] = [s:review, {}]
  autocmd! unpad_review
  call unpad#review#spotlight#leave()
  call unpad#review#ledger#close(review.ledger)
  call unpad#review#list#forget()
  silent! call remove(getbufvar(review.ledger.buffer, ''), 'unpad_in_review')
  if is_list_shown
    call unpad#review#stack#restore(review.former, unpad#review#windows#text(review.ledger.buffer, review.home))
  endif
  call unpad#review#status#redraw()
endfunction

" For when the user has skipped all that was left.
function! unpad#review#session#quit() abort
  call unpad#review#session#publish()
  call unpad#review#session#present(0)
  let s:review.is_quit = 1
endfunction

function! unpad#review#session#is_over() abort
  return s:review.is_over
endfunction

" In the text, makes the entry at the cursor the current one.
function! unpad#review#session#follow_cursor() abort
  let items = unpad#review#list#items()
  if bufnr('') == s:review.ledger.buffer && !empty(items) && !unpad#review#session#is_in_cdo()
    call unpad#review#list#select(unpad#review#cursor#entry(s:review.ledger, items, unpad#review#list#index()))
  endif
endfunction

function! unpad#review#session#text_window() abort
  return unpad#review#windows#text(s:review.ledger.buffer, s:review.home)
endfunction

" Returns the ledger in step with its text and its lists, or {} if there is no review. One that is over counts if asked for.
function! unpad#review#session#ledger(takes_over) abort
  if s:is_alive() && (a:takes_over || !s:review.is_over) && !unpad#review#session#text_window()
    let s:review.home = unpad#review#windows#bring_back(s:review.ledger.buffer, s:review.home)
  endif
  call s:catch_up()
  return empty(s:review) || (s:review.is_over && !a:takes_over) ? {} : s:review.ledger
endfunction

function! unpad#review#session#in_text(Action) abort
  return unpad#review#windows#call_in(unpad#review#session#text_window(), a:Action)
endfunction

" :cdo and its kin add Syntax to 'eventignore' while they run. They step through the list by number, so it must keep its length.
function! unpad#review#session#is_in_cdo() abort
  return s:count_ignored() > s:review.ignored
endfunction

" Puts off the work of unpad#review#session#publish() until :cdo is done.
function! unpad#review#session#publish_later() abort
  let s:review.is_due = 1
  call s:soon()
endfunction

" Brings the lists and their window in line with the ledger, and returns how many entries are left. An argument is the entry to go to.
function! unpad#review#session#publish(...) abort
  let s:review.is_due = 1
  let left = call('unpad#review#list#write', a:000)
  let s:review.is_due = 0
  if s:review.is_over != !left
    call unpad#review#spotlight#leave()
    call call(left ? 's:reopen' : 's:finish', left ? [left] : [])
    call unpad#review#status#redraw()
  endif
  return left
endfunction

" Shows the highlights, and the current entry. With `moves`, the cursor of the text window goes to it.
function! unpad#review#session#present(moves) abort
  call unpad#review#ledger#show(s:review.ledger, !s:review.is_over)
  call s:spotlight(a:moves, 1)
endfunction

function! s:finish() abort
  let left = unpad#review#list#is_current() ? unpad#review#stack#current_id() : 0
  if left
    call unpad#review#stack#restore(s:review.former, unpad#review#session#text_window())
  endif
  call extend(s:review, {'is_over': 1, 'parting': {'left': left, 'since': unpad#review#stack#current_id()}})
endfunction

function! s:reopen(entries) abort
  call extend(s:review, {'is_over': 0, 'is_quit': 0})
  let s:review.former = unpad#review#stack#save()
  if unpad#review#stack#go_to(s:review.parting.left)
    let origin = win_getid()
    call unpad#review#windows#open_list(a:entries)
    call s:on_list_shown()
    call win_gotoid(origin)
    call unpad#review#ledger#show(s:review.ledger, 1)
  endif
endfunction

function! s:count_ignored() abort
  return count(split(&eventignore, ','), 'Syntax')
endfunction

function! s:is_alive() abort
  if empty(s:review)
    return 0
  elseif s:review.is_over
    if !unpad#review#list#survey() || unpad#review#stack#current_id() != s:review.parting.since
      call unpad#review#session#end()
    endif
  elseif s:review.ledger.is_torn || !unpad#review#list#survey()
    let cause = s:review.ledger.is_torn ? 'it was interrupted' : 'its quickfix list was replaced'
    call unpad#review#session#end()
    call unpad#message#show('unpad: the review is over: ' . cause, 'WarningMsg')
  endif
  return !empty(s:review)
endfunction

" Returns whether anything had changed.
function! s:catch_up() abort
  if !s:is_alive() || !unpad#review#session#text_window()
    return 0
  endif
  let change = unpad#review#session#in_text(function('unpad#review#ledger#catch_up', [s:review.ledger]))
  if s:review.is_over && (change is# 'edit' || s:review.is_quit && !empty(change))
    call unpad#review#session#end()
  elseif !empty(change) || s:review.is_due || unpad#review#list#is_due()
    let was_padded = unpad#review#list#is_padded()
    call call(unpad#review#session#is_in_cdo() ? 'unpad#review#session#publish_later' : 'unpad#review#session#publish', [])
    if was_padded
      call unpad#message#show("unpad: a review's context is in the text window, not the list", 'None')
    endif
    return 1
  endif
  return 0
endfunction

function! s:spotlight(moves, has_card) abort
  let window = unpad#review#session#text_window()
  let items = s:review.ledger.is_shown && unpad#review#list#is_current() ? unpad#review#list#items() : []
  let parts = empty(items) || !window ? [] : unpad#review#ledger#parts(s:review.ledger, items[unpad#review#list#index()])
  call unpad#review#spotlight#clear()
  if empty(parts) || !bufloaded(s:review.ledger.buffer)
    return unpad#review#spotlight#leave()
  elseif a:moves
    call unpad#review#windows#call_in(window, function('unpad#review#spotlight#go_to', [parts[0]]))
  endif
  " Vim cannot close a popup from another tab page.
  if win_id2win(window)
    let has_card = a:has_card && (window == win_getid() || unpad#review#windows#is_in_list()) && mode() !~# '^[iR]'
    call unpad#review#windows#call_in(window, function('unpad#review#spotlight#show', [s:review.ledger.findings, parts, a:moves, has_card]))
  endif
  let s:review.scene = s:scene()
  call unpad#review#status#redraw()
endfunction

" All that the spotlight depends on, apart from the text.
function! s:scene() abort
  let window = unpad#review#session#text_window()
  let place = window ? unpad#review#windows#call_in(window, function('unpad#review#windows#view')) : []
  return [win_getid(), window, place, getqflist({'id': 0, 'idx': 0}), s:review.ledger.is_shown, unpad#review#spotlight#is_on()]
endfunction

function! s:on_event(is_forced) abort
  if !empty(getcmdwintype())
    return
  endif
  let has_changed = s:catch_up()
  if empty(s:review)
    return
  endif
  let is_list_current = unpad#review#list#is_current()
  if !is_list_current || (!empty(unpad#review#windows#lists()) && unpad#review#session#text_window())
    call unpad#review#ledger#show(s:review.ledger, is_list_current && !s:review.is_over)
  endif
  let follows_list = is_list_current && unpad#review#windows#is_in_list() && !empty(unpad#review#list#items())
  if follows_list
    call unpad#review#list#select(line('.') - 1)
  elseif is_list_current && mode(1) ==# 'n'
    call unpad#review#session#follow_cursor()
  endif
  if a:is_forced || has_changed || s:scene() != get(s:review, 'scene', [])
    call s:spotlight(follows_list, 1)
  endif
endfunction

" For events in which the lists or the windows may not be changed.
function! s:soon() abort
  call timer_stop(s:timer)
  let s:timer = timer_start(0, {-> mode() =~# '^[cr]' ? 0 : s:on_event(0)})
endfunction

function! s:on_resize() abort
  call s:catch_up()
  if !empty(s:review) && unpad#review#session#text_window()
    call unpad#review#session#in_text(function('unpad#review#ledger#lay_out', [s:review.ledger]))
    call unpad#review#session#publish_later()
  endif
endfunction

function! s:on_reload() abort
  if s:review.is_over
    return unpad#review#session#end()
  endif
  let s:review.ledger.is_reloaded = 1
  call s:soon()
endfunction

function! s:on_write() abort
  if !&modified && !empty(unpad#review#session#ledger(1))
    call unpad#review#ledger#note_write(s:review.ledger)
  endif
endfunction

function! s:on_window_leave() abort
  if !empty(getbufvar(str2nr(expand('<abuf>')), 'unpad_options'))
    call unpad#review#spotlight#leave()
    call unpad#review#ledger#show(s:review.ledger, 0)
  endif
endfunction

function! s:on_list_shown() abort
  if index(map(unpad#review#windows#lists(), 'winbufnr(v:val)'), bufnr('')) >= 0
    call unpad#review#list#survey()
    call unpad#review#windows#dress_list(unpad#review#list#is_current() && !s:review.is_over)
    if !empty(s:review)
      call s:soon()
    endif
  endif
endfunction
