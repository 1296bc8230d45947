" The commands of a review. Each returns a phrase that says what it did.
" A `range` is of entries in the quickfix window, and of lines elsewhere.

function! unpad#review#start(first, last, arguments) abort
  if &buftype ==# 'quickfix'
    throw 'unpad: run :UnpadReview in the window with the text'
  elseif !has('nvim') && !(has('textprop') && has('popupwin'))
    throw 'unpad: a review needs a Vim with +textprop and +popupwin'
  endif
  let found = unpad#findings#in_buffer(a:first, a:last, unpad#options#flags(a:arguments))
  call unpad#review#session#end()
  if empty(found.inside)
    return 'nothing to review'
  endif
  let entries = unpad#findings#one_of_each_group(found.inside)
  let sure = len(filter(copy(entries), 'v:val.confidence ==# "sure"'))
  call unpad#review#session#begin(found)
  return printf('%d sure and %d possible to review', sure, len(entries) - sure)
endfunction

function! unpad#review#accept(range) abort
  let ledger = s:ledger(0)
  return s:accept(ledger, s:chosen(ledger, a:range))
endfunction

function! unpad#review#accept_sure(range) abort
  let ledger = s:ledger(0)
  let chosen = filter(copy(empty(a:range) ? unpad#review#list#items() : s:chosen(ledger, a:range)), 'v:val.is_listed && v:val.confidence ==# "sure"')
  return empty(chosen) ? 'nothing sure is left' : s:accept(ledger, chosen)
endfunction

function! unpad#review#skip(range) abort
  let ledger = s:ledger(0)
  let chosen = s:chosen(ledger, a:range)
  call unpad#review#session#in_text(function('unpad#review#ledger#skip', [ledger, s:findings_of(ledger, chosen), 1]))
  return s:move_on(chosen, len(chosen), 'skipped')
endfunction

function! unpad#review#undo() abort
  let ledger = s:ledger(1)
  let step = unpad#review#history#last_in_force(ledger.steps)
  if empty(step)
    throw 'unpad: no accept or skip to undo'
  elseif step.action ==# 'skip'
    call unpad#review#session#in_text(function('unpad#review#ledger#skip', [ledger, step.findings, 0]))
  else
    call unpad#edit#require_modifiable(ledger.buffer)
    call unpad#review#session#in_text(function('s:take_back', [ledger, step]))
  endif
  let left = call('unpad#review#session#publish', filter(copy(step.findings), 'v:val.is_listed')[:0])
  call unpad#review#session#present(1)
  return printf('%s undone; %d left', step.action, left)
endfunction

function! unpad#review#quit() abort
  call unpad#review#session#end()
  return 'the review is over'
endfunction

" Applies findings from outside the review to its buffer, which must be current.
function! unpad#review#apply(findings) abort
  let ledger = unpad#review#session#ledger(0)
  if empty(ledger) || empty(a:findings)
    return unpad#edit#apply(a:findings)
  endif
  call unpad#review#ledger#apply(ledger, a:findings)
  call unpad#review#session#publish()
  call unpad#review#session#present(0)
endfunction

function! s:ledger(takes_over) abort
  let ledger = unpad#review#session#ledger(a:takes_over)
  if empty(ledger)
    throw 'unpad: no review is in progress; start one with :UnpadReview'
  elseif !unpad#review#list#is_current()
    throw 'unpad: the quickfix list is not the review; go back to it with :colder or :cnewer'
  endif
  return ledger
endfunction

" The items in the range, or with none the current one.
function! s:chosen(ledger, range) abort
  let items = unpad#review#list#items()
  if empty(items)
    throw 'unpad: this list has no entry left; :colder has the rest'
  elseif unpad#review#windows#is_in_list()
    let [first, last] = empty(a:range) ? [line('.'), line('.')] : a:range
    let chosen = items[first - 1 : last - 1]
  elseif empty(a:range)
    let chosen = [items[unpad#review#list#index()]]
  else
    let chosen = bufnr('') == a:ledger.buffer ? filter(copy(items), 'v:val.lnum >= a:range[0] && v:val.lnum <= a:range[1]') : []
  endif
  " Under :cdo the list still has the entries that were settled.
  if empty(filter(chosen, '!empty(unpad#review#ledger#parts(a:ledger, v:val))'))
    throw empty(a:range) ? 'unpad: this entry is settled already' : 'unpad: the review has no finding in those lines'
  endif
  return chosen
endfunction

function! s:findings_of(ledger, items) abort
  let findings = []
  call map(copy(a:items), 'empty(extend(findings, unpad#review#ledger#parts(a:ledger, v:val)))')
  return findings
endfunction

function! s:accept(ledger, items) abort
  call unpad#edit#require_modifiable(a:ledger.buffer)
  let accepted = unpad#review#session#in_text(function('s:accept_whole', [a:ledger, a:items]))
  let outcome = s:move_on(a:items, accepted, 'accepted')
  if accepted < len(a:items)
    throw printf('unpad: %s refused: the text has changed', unpad#message#counted(len(a:items) - accepted, 'finding', 'findings'))
  endif
  return empty(outcome) ? '' : outcome . unpad#message#caution(a:ledger.buffer)
endfunction

function! s:are_whole(findings) abort
  return empty(filter(copy(a:findings), 'v:val.is_stale || !unpad#review#track#is_in_place(v:val)'))
endfunction

" Accepts the entries whose text is as it was, and returns how many those are. All of one :cdo is one undo step.
function! s:accept_whole(ledger, items) abort
  let whole = filter(copy(a:items), 's:are_whole(unpad#review#ledger#parts(a:ledger, v:val))')
  if !empty(whole)
    let is_in_cdo = unpad#review#session#is_in_cdo()
    call s:toggle(a:ledger, s:findings_of(a:ledger, whole), 'accept', !is_in_cdo)
  endif
  return len(whole)
endfunction

function! s:toggle(ledger, findings, action, is_alone) abort
  if a:is_alone
    call unpad#edit#close_undo_step()
  endif
  call unpad#review#ledger#toggle(a:ledger, a:findings, a:action, a:is_alone)
  if a:is_alone
    call unpad#edit#close_undo_step()
  endif
endfunction

" Edits that came after the accept stay.
function! s:take_back(ledger, step) abort
  if unpad#review#history#is_next_to_undo(a:step)
    silent undo
    call unpad#review#ledger#catch_up(a:ledger)
  elseif s:are_whole(a:step.findings)
    call s:toggle(a:ledger, a:step.findings, 'revert', 1)
  else
    throw 'unpad: the text has changed there; undo that first'
  endif
endfunction

function! s:move_on(items, count, verb) abort
  let items = unpad#review#list#items()
  if unpad#review#session#is_in_cdo() && unpad#review#list#index() < len(items) - 1
    call unpad#review#session#publish_later()
    " The editor moves an entry with its line, but not within it.
    if items[unpad#review#list#index() + 1].lnum < a:items[-1].lnum + len(a:items[-1].old)
      call unpad#review#list#write_places()
    endif
    return ''
  endif
  let settled = unpad#review#session#is_in_cdo() ? len(filter(copy(items), '!v:val.is_open')) : a:count
  let left = unpad#review#session#publish(a:items[0])
  call unpad#review#session#present(1)
  let rest = !left ? 'the review is over' : empty(unpad#review#list#items()) ? left . ' left in :colder' : left . ' left'
  return printf('%d %s; %s', settled, a:verb, rest)
endfunction
