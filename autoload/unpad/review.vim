" The commands of a review. Each returns a phrase that says what it did.
" A `range` is of entries in the quickfix window, and of lines elsewhere. Without one, `count` entries are taken.

" Here the range is as range.vim has it. In the list, the review starts again on its own text, with more options.
function! unpad#review#start(range, arguments) abort
  if !has('nvim') && !(has('textprop') && has('popupwin'))
    throw 'unpad: a review needs a Vim with +textprop and +popupwin'
  elseif &buftype !=# 'quickfix'
    return s:start(a:range, unpad#options#flags(a:arguments), 0)
  elseif !exists('b:unpad_options')
    throw 'unpad: run :UnpadReview in the window with the text'
  endif
  let [ledger, list] = [s:ledger(0), win_getid()]
  let flags = ledger.flags + unpad#options#spelled_out(a:arguments)
  call win_gotoid(unpad#review#session#text_window())
  try
    return s:start(copy(ledger.range), flags, 1)
  finally
    call win_gotoid(unpad#review#windows#is_in_list() ? win_getid() : list)
  endtry
endfunction

function! unpad#review#accept(range, count) abort
  let ledger = s:ledger(0)
  return s:accept(ledger, s:chosen(ledger, a:range, a:count))
endfunction

function! unpad#review#accept_sure(range) abort
  let ledger = s:ledger(0)
  let chosen = filter(copy(empty(a:range) ? unpad#review#list#items() : s:chosen(ledger, a:range, 1)), 'v:val.is_listed && v:val.confidence ==# "sure"')
  return empty(chosen) ? 'nothing sure is left' : s:accept(ledger, chosen)
endfunction

function! unpad#review#skip(range, count) abort
  let ledger = s:ledger(0)
  let chosen = s:chosen(ledger, a:range, a:count)
  call s:skip(ledger, s:findings_of(ledger, chosen, 0), 1)
  return s:move_on(chosen, len(chosen), 'skipped')
endfunction

function! unpad#review#undo(count) abort
  let ledger = s:ledger(1)
  let steps = []
  while len(steps) < a:count
    let step = unpad#review#history#last_in_force(ledger.steps)
    if empty(step)
      break
    elseif step.action ==# 'skip'
      call s:skip(ledger, step.findings, 0)
    else
      call unpad#edit#require_modifiable(ledger.buffer)
      call unpad#review#session#in_text(function('s:take_back', [ledger, step]))
    endif
    call add(steps, step)
    let left = call('unpad#review#session#publish', filter(copy(step.findings), 'v:val.is_listed')[:0])
  endwhile
  if empty(steps)
    throw 'unpad: no accept or skip to undo'
  endif
  call unpad#review#session#present(1)
  return printf('%s undone; %d left', len(steps) > 1 ? len(steps) . ' steps' : steps[0].action, left)
endfunction

function! unpad#review#quit() abort
  let ledger = s:ledger(0)
  call s:skip(ledger, filter(copy(ledger.findings), 'v:val.is_open'), 1)
  call unpad#review#session#quit()
  return 'the review is over'
endfunction

" Goes that many entries forwards or back, and around the end if 'wrapscan' is on.
function! unpad#review#go(count) abort
  let ledger = s:ledger(0)
  let [items, index] = [s:items(), unpad#review#list#index()]
  if unpad#review#windows#is_in_list()
    let index = line('.') - 1 + a:count
  else
    let index = bufnr('') == ledger.buffer ? unpad#review#cursor#step(items, index, a:count) : index + a:count
  endif
  if !&wrapscan && (index < 0 || index >= len(items))
    throw 'unpad: no more findings'
  endif
  let index = (index % len(items) + len(items)) % len(items)
  normal! m'
  call unpad#review#session#publish(items[index])
  call unpad#review#session#present(1)
  return printf('%d of %d', index + 1, len(items))
endfunction

function! unpad#review#explain() abort
  let ledger = s:ledger(0)
  call unpad#review#explanation#show(s:chosen(ledger, [], 1)[0], ledger.input, ledger.flags)
  return ''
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

function! s:start(range, flags, is_retry) abort
  let found = unpad#range#findings(a:range, a:flags)
  if empty(found.inside) && a:is_retry
    return 'nothing to review with those options; the list stays'
  endif
  call unpad#review#session#end()
  if empty(found.inside)
    return 'nothing to review' . unpad#findings#hint(getline(a:range.first, a:range.last), a:flags)
  endif
  let entries = unpad#findings#one_of_each_group(found.inside)
  let sure = len(filter(copy(entries), 'v:val.confidence ==# "sure"'))
  call unpad#review#session#begin(extend(found, {'range': a:range, 'flags': a:flags}))
  return printf('%d sure and %d possible to review', sure, len(entries) - sure)
endfunction

function! s:ledger(takes_over) abort
  let ledger = unpad#review#session#ledger(a:takes_over)
  if empty(ledger)
    throw 'unpad: no review is in progress; start one with :UnpadReview'
  elseif !unpad#review#list#is_current() && !unpad#review#session#is_over()
    throw 'unpad: the quickfix list is not the review; go back to it with :colder or :cnewer'
  endif
  return ledger
endfunction

function! s:items() abort
  if empty(unpad#review#list#items())
    throw 'unpad: this list has no entry left; :colder has the rest'
  endif
  return unpad#review#list#items()
endfunction

" The items in the range, or with none those from the cursor's on.
function! s:chosen(ledger, range, count) abort
  let items = s:items()
  if unpad#review#windows#is_in_list()
    let [first, last] = empty(a:range) ? [line('.'), line('.') + a:count - 1] : a:range
    let chosen = items[first - 1 : last - 1]
  elseif empty(a:range)
    call unpad#review#session#follow_cursor()
    let chosen = items[unpad#review#list#index() : unpad#review#list#index() + a:count - 1]
  else
    let chosen = bufnr('') == a:ledger.buffer ? filter(copy(items), 'v:val.lnum >= a:range[0] && v:val.lnum <= a:range[1]') : []
  endif
  " Under :cdo the list still has the entries that were settled, as decoration may be by the join before it.
  if empty(a:range) && unpad#review#session#is_in_cdo()
    return chosen
  elseif empty(filter(chosen, '!empty(unpad#review#ledger#parts(a:ledger, v:val))'))
    throw empty(a:range) ? 'unpad: this entry is settled already' : 'unpad: the review has no finding in those lines'
  endif
  return chosen
endfunction

function! s:findings_of(ledger, items, is_to_accept) abort
  let entries = map(copy(a:items), 'unpad#review#ledger#parts(a:ledger, v:val)')
  let findings = []
  call map(entries, 'empty(extend(findings, a:is_to_accept ? unpad#review#seam#applied_with(a:ledger.findings, v:val) : v:val))')
  return findings
endfunction

function! s:skip(ledger, findings, is_skipped) abort
  if !empty(a:findings)
    call unpad#review#session#in_text(function('unpad#review#ledger#skip', [a:ledger, a:findings, a:is_skipped]))
  endif
endfunction

function! s:accept(ledger, items) abort
  call unpad#edit#require_modifiable(a:ledger.buffer)
  let accepted = unpad#review#session#in_text(function('s:accept_whole', [a:ledger, a:items]))
  let outcome = s:move_on(a:items, accepted, 'accepted')
  call unpad#review#session#in_text(function('unpad#edit#announce', [accepted]))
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
  let findings = s:findings_of(a:ledger, whole, 1)
  if !empty(findings)
    call s:toggle(a:ledger, findings, 'accept', !unpad#review#session#is_in_cdo())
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
