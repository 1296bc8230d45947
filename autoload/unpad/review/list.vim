" The quickfix lists of a review: the one it made, and any that were made from that, as by :Cfilter. Each has:
"   scope       the `nr` of each entry that it may hold, or {} for all
"   items       the findings that it holds now
"   tick        its changedtick, which tells if something else has changed it
"   index       its current entry before any such change
"   is_due      it has yet to be written
"   is_padded   another plugin has added rows of context, which the next write takes out

let s:TITLE = 'unpad review: a accept, s skip, A all sure, u undo, q quit, g? help'
let s:lists = {}
let s:is_writing = 0

function! unpad#review#list#create(ledger) abort
  let [s:lists, s:ledger] = [{}, a:ledger]
  call unpad#review#stack#push(s:TITLE)
  let s:lists[unpad#review#stack#current_id()] = {'scope': {}, 'items': [], 'tick': s:tick_of(0), 'index': 0, 'is_due': 1}
  call unpad#review#list#write()
endfunction

" Empties them for good.
function! unpad#review#list#forget() abort
  call unpad#review#list#survey()
  let [ids, s:lists, s:ledger] = [keys(s:lists), {}, {}]
  call map(ids, 'setqflist([], "r", {"id": str2nr(v:val), "title": unpad#review#stack#spent_title(), "items": []})')
endfunction

" Takes in a list of the review's entries that something else has made or changed, and lets go of those that hold
" anything else. Returns whether the review has a list left.
function! unpad#review#list#survey() abort
  if s:is_writing || empty(get(s:, 'ledger'))
    return !empty(s:lists)
  endif
  let ticks = map(copy(s:lists), 'v:val.tick')
  for [id, tick] in items(extend(ticks, {unpad#review#stack#current_id(): -1}, 'keep'))
    if s:tick_of(id) != tick && [id, s:tick_of(id)] != get(s:, 'last_stranger', [])
      call s:examine(id)
    endif
  endfor
  return !empty(s:lists)
endfunction

function! unpad#review#list#is_current() abort
  return has_key(s:lists, unpad#review#stack#current_id())
endfunction

function! unpad#review#list#is_due() abort
  return !empty(filter(values(s:lists), 'v:val.is_due'))
endfunction

function! unpad#review#list#is_padded() abort
  return !empty(filter(values(s:lists), 'get(v:val, "is_padded")'))
endfunction

" The functions from here to unpad#review#list#write() are for when the current list is the review's.

function! unpad#review#list#items() abort
  return s:lists[unpad#review#stack#current_id()].items
endfunction

function! unpad#review#list#index() abort
  return getqflist({'idx': 0}).idx - 1
endfunction

function! unpad#review#list#select(index) abort
  let list = s:lists[unpad#review#stack#current_id()]
  let list.index = a:index
  if a:index != unpad#review#list#index()
    call setqflist([], 'a', {'idx': a:index + 1})
    let list.tick = s:tick_of(0)
  endif
endfunction

" Brings each list up to date. It stays on its entry or goes to the next, unless it is given an entry to go to.
function! unpad#review#list#write(...) abort
  let listed = filter(copy(s:ledger.findings), 'v:val.is_listed')
  let title = empty(listed) ? unpad#review#stack#spent_title() : s:TITLE
  let window = getqflist({'winid': 0}).winid
  let topline = window ? line('w0', window) : 0
  let s:is_writing = 1
  try
    for [id, list] in items(s:lists)
      call s:write(str2nr(id), list, empty(list.scope) ? listed : filter(copy(listed), 'has_key(list.scope, v:val.nr)'), title, a:000)
    endfor
  finally
    let s:is_writing = 0
  endtry
  if window && unpad#review#list#is_current()
    call win_execute(window, 'call winrestview({"topline": topline, "lnum": max([1, unpad#review#list#index() + 1])})')
  endif
  return len(listed)
endfunction

function! unpad#review#list#rows(request) abort
  let items = get(s:lists, a:request.id, {'items': []}).items
  " After :caddexpr the list is no longer the review's.
  if len(items) != getqflist({'id': a:request.id, 'size': 0}).size
    return []
  endif
  return unpad#review#label#rows(items[a:request.start_idx - 1 : a:request.end_idx - 1])
endfunction

" Writes the current list with all the items it has, settled or not. :cdo counts on their staying.
function! unpad#review#list#write_places() abort
  let index = unpad#review#list#index()
  noautocmd call setqflist([], 'r', {'items': unpad#review#list#items(), 'title': s:TITLE, 'idx': index + 1})
  let s:lists[unpad#review#stack#current_id()].tick = s:tick_of(0)
endfunction

function! s:write(id, list, items, title, wanted) abort
  let index = get(a:list, 'is_padded') ? a:list.index : s:index_of(a:id)
  let current = get(a:wanted, 0, get(a:list.items, index, {}))
  if !empty(current) && get(a:items, index, {}) isnot current
    let index = index(map(copy(a:items), 'v:val.nr'), current.nr)
    let index = index >= 0 ? index : unpad#spans#count_up_to(a:items, current.lnum, current.col - 1)
  endif
  if a:list.is_due
    " Given with the items, it would come too late for the window.
    call setqflist([], 'a', {'id': a:id, 'quickfixtextfunc': 'unpad#review#list#rows', 'context': {}})
  endif
  call extend(a:list, {'items': a:items, 'is_due': 0, 'is_padded': 0})
  let what = {'id': a:id, 'title': a:title, 'items': a:items}
  call setqflist([], 'r', extend(what, empty(a:items) ? {} : {'idx': min([index + 1, len(a:items)])}))
  call extend(a:list, {'tick': s:tick_of(a:id), 'index': s:index_of(a:id)})
endfunction

function! s:examine(id) abort
  let rows = get(getqflist({'id': str2nr(a:id), 'items': 0}), 'items', [])
  let items = filter(copy(rows), 'v:val.valid')
  if empty(items) || !empty(filter(copy(items), 'v:val.bufnr != s:ledger.buffer || !has_key(s:ledger.entries, v:val.nr)'))
    let s:last_stranger = [a:id, s:tick_of(a:id)]
    call filter(s:lists, 'v:key !=# a:id')
    return
  endif
  let nrs = map(items, 'v:val.nr')
  let known = get(s:lists, a:id, {})
  " quicker.nvim keeps only one entry of a line when it adds context, so that is no choice of entries.
  let is_padded = !empty(known) && (len(rows) > len(nrs) || s:has_context(a:id))
  if is_padded || (!empty(known) && nrs == map(copy(known.items), 'v:val.nr'))
    call extend(known, {'tick': s:tick_of(a:id), 'is_due': 1, 'is_padded': is_padded})
    return
  endif
  let scope = {}
  call map(copy(nrs), 'empty(extend(scope, {v:val: 1}))')
  let s:lists[a:id] = {'scope': scope, 'items': map(nrs, 's:ledger.entries[v:val][0]'), 'tick': s:tick_of(a:id), 'index': 0, 'is_due': 1}
endfunction

function! s:has_context(id) abort
  let context = getqflist({'id': str2nr(a:id), 'context': 0}).context
  return type(context) == v:t_dict && has_key(context, 'quicker')
endfunction

function! s:index_of(id) abort
  return max([0, getqflist({'id': str2nr(a:id), 'idx': 0}).idx - 1])
endfunction

function! s:tick_of(id) abort
  return getqflist({'id': str2nr(a:id), 'changedtick': 0}).changedtick
endfunction
