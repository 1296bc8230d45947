" Keeps findings on their text while the current buffer changes. They are in order, and settled ones stay among them.
" An accepted one has `old` and `new` swapped, so `old` is always what the buffer holds. To each is added:
"   before, after            the words on either side, by which it is known again
"   starts_line, ends_line   there is no word on that side, and no other finding
"   is_stale                 its text has changed
"   depth                    how far into the changed lines it was then, which is where undo will put it

let s:WORD_BYTES = 24
let s:MOST_LINES_SEARCHED = 200
let s:MOST_STALE_RETRIED = 50

" Returns the text on each side of a finding, up to the line's end or the next finding, which may change without this one.
" Each side is [its nearest `bytes` bytes, whether a finding ends it].
function! unpad#review#track#sides(findings, index, bytes) abort
  let finding = a:findings[a:index]
  let [lnum, col] = unpad#spans#end_of(finding.lnum, finding.col, finding.old)
  let [from, to] = [0, 0]
  let other = a:findings[a:index - 1]
  if a:index > 0 && other.lnum + len(other.old) - 1 == finding.lnum && !other.is_stale
    let from = unpad#spans#end_of(other.lnum, other.col, other.old)[1]
  endif
  let other = get(a:findings, a:index + 1, {'lnum': 0})
  if other.lnum == lnum && !other.is_stale
    let to = other.col
  endif
  let start = max([from, finding.col - a:bytes, 1])
  let head = strpart(getline(finding.lnum), start - 1, finding.col - start)
  return [[head, from > 0], [strpart(getline(lnum), col - 1, to ? min([to - col, a:bytes]) : a:bytes), to > 0]]
endfunction

function! unpad#review#track#remember(findings, index) abort
  let [head, tail] = unpad#review#track#sides(a:findings, a:index, s:WORD_BYTES)
  let finding = a:findings[a:index]
  let [finding.before, finding.after] = [matchstr(head[0], '[^ ]*.$'), matchstr(tail[0], '^ *.[^ ]*')]
  let [finding.starts_line, finding.ends_line] = [empty(head[0]) && !head[1], empty(tail[0]) && !tail[1]]
endfunction

function! unpad#review#track#is_in_place(finding) abort
  return s:is_at(a:finding, a:finding.lnum, a:finding.col)
endfunction

" Follows a change (see changes.vim) in which the findings with ids in `toggled` were applied. Returns the findings
" that it touched, which are all that now lie in its lines. If it did no more than that, it `is_exact`.
function! unpad#review#track#follow(findings, change, toggled, is_exact) abort
  let [from, to] = s:touched_by(a:findings, a:change, a:toggled)
  let touched = to > from ? a:findings[from : to - 1] : []
  if a:change.added
    let added = a:change.added
    for finding in a:findings[to :]
      let finding.lnum += added
    endfor
  endif
  let unexplained = a:change.added - s:toggle(touched, a:toggled)
  if a:is_exact
    return touched
  endif
  " Their text may be what this change brought back, in some other place.
  let strays = filter((from ? a:findings[: from - 1] : []) + a:findings[to :], 'v:val.is_stale')
  let strays = len(strays) > s:MOST_STALE_RETRIED || s:height(a:change) > s:MOST_LINES_SEARCHED ? [] : strays
  let taken = s:relocate(touched, a:change, unexplained, !empty(a:toggled))
  call filter(strays, 's:search(v:val, range(a:change.top, a:change.bottom - 1), taken)')
  " Stale findings have no true place, so those just outside may be out of order too.
  let around = a:findings[max([0, from - 1]) : to]
  if !empty(strays) || !empty(filter(range(1, len(around) - (len(around) > 0)), 'unpad#review#track#compare(around[v:val - 1], around[v:val]) > 0'))
    call sort(a:findings, 'unpad#review#track#compare')
  endif
  return touched + strays
endfunction

function! unpad#review#track#compare(one, other) abort
  return a:one.lnum != a:other.lnum ? a:one.lnum - a:other.lnum : a:one.col - a:other.col
endfunction

" The index of a finding.
function! unpad#review#track#index_of(findings, finding) abort
  let index = unpad#spans#count_up_to(a:findings, a:finding.lnum, a:finding.col) - 1
  while index >= 0 && a:findings[index] isnot a:finding
    let index -= 1
  endwhile
  return index >= 0 ? index : index(map(copy(a:findings), 'v:val.id'), a:finding.id)
endfunction

function! s:height(change) abort
  return a:change.bottom - a:change.top
endfunction

" The indexes from the first finding in or beside the changed lines to the one after the last.
function! s:touched_by(findings, change, toggled) abort
  let from = unpad#spans#count_up_to(a:findings, a:change.top - 1, 0)
  while from > 0 && a:findings[from - 1].lnum + len(a:findings[from - 1].old) >= a:change.top
    let from -= 1
  endwhile
  let to = unpad#spans#count_up_to(a:findings, a:change.bottom - a:change.added + 1, 0)
  if !empty(a:toggled) && len(filter(to > from ? a:findings[from : to - 1] : [], 'has_key(a:toggled, v:val.id)')) < len(a:toggled)
    return [0, len(a:findings)]
  endif
  return [from, to]
endfunction

" Moves the findings as applying the toggled ones does, and turns those over. Returns how many lines that adds.
function! s:toggle(findings, toggled) abort
  let [added, end_lnum, col_shift] = [0, 0, 0]
  for finding in empty(a:toggled) ? [] : a:findings
    let [lnum, col] = [finding.lnum, finding.col]
    let [finding.lnum, finding.col] = [lnum + added, lnum == end_lnum ? max([1, col + col_shift]) : col]
    if has_key(a:toggled, finding.id)
      let [end_lnum, end_col] = unpad#spans#end_of(lnum, col, finding.old)
      let col_shift = unpad#spans#end_of(0, finding.col, finding.new)[1] - end_col
      let added += len(finding.new) - len(finding.old)
      let [finding.old, finding.new, finding.is_accepted] = [finding.new, finding.old, !finding.is_accepted]
    endif
  endfor
  return added
endfunction

" The surest ways come first, for all findings, so that none takes the place of its twin. Returns the places taken.
function! s:relocate(findings, change, added, is_after_toggle) abort
  let [taken, top, bottom] = [{}, a:change.top, a:change.bottom]
  let lost = copy(a:findings)
  if a:is_after_toggle
    call filter(lost, '!s:settle(v:val, v:val.lnum, v:val.col, taken)')
  else
    call filter(lost, 'v:val.is_stale || !(v:val.lnum < top ? s:settle(v:val, v:val.lnum, v:val.col, taken) : v:val.lnum >= bottom - a:added && s:settle(v:val, v:val.lnum + a:added, v:val.col, taken))')
  endif
  let starts = empty(lost) ? {} : unpad#review#anchors#starts(max([1, top - 1]), bottom)
  call filter(lost, '!has_key(starts, v:val.id) || !s:settle(v:val, starts[v:val.id][0], starts[v:val.id][1] + len(unpad#review#anchors#lead(v:val)), taken)')
  call filter(lost, '!s:settle(v:val, v:val.lnum, v:val.col, taken) && !s:settle(v:val, v:val.lnum + a:added, v:val.col, taken)')
  call filter(lost, '!v:val.is_stale || !s:settle(v:val, top + v:val.depth, v:val.col, taken)')

  let is_lost = {}
  call map(lost, 'empty(extend(is_lost, {v:val.id: 1}))')
  let previous = top
  for finding in empty(is_lost) ? [] : a:findings
    if has_key(is_lost, finding.id)
      let first = s:height(a:change) > s:MOST_LINES_SEARCHED ? max([top, previous]) : max([1, top - len(finding.old) + 1])
      let lnums = [finding.lnum, finding.lnum + a:added] + get(starts, finding.id, [])[:0]
      let lnums += first < bottom ? range(first, min([bottom, first + s:MOST_LINES_SEARCHED]) - 1) : []
      if !s:search(finding, lnums, taken)
        call s:lose(finding, a:change, a:added)
      endif
    endif
    let previous = finding.is_stale ? previous : finding.lnum
  endfor
  return taken
endfunction

function! s:lose(finding, change, added) abort
  if !a:finding.is_stale
    let [a:finding.is_stale, a:finding.depth] = [1, a:finding.lnum - a:change.top]
  endif
  let is_below = a:finding.lnum >= a:change.bottom - a:added
  let lnum = is_below ? a:finding.lnum + a:added : min([a:finding.lnum, max([a:change.top, a:change.bottom - 1])])
  let a:finding.lnum = max([1, min([lnum, line('$')])])
endfunction

function! s:lines_of(finding) abort
  let lines = copy(a:finding.old)
  let lines[0] = a:finding.before . lines[0]
  let lines[-1] .= a:finding.after
  return lines
endfunction

function! s:is_at(finding, lnum, col) abort
  if a:finding.starts_line && a:col != 1
    return 0
  elseif a:finding.ends_line
    let [lnum, col] = unpad#spans#end_of(a:lnum, a:col, a:finding.old)
    if col != len(getline(lnum)) + 1
      return 0
    endif
  endif
  return unpad#spans#buffer_holds(a:lnum, a:col - len(a:finding.before), s:lines_of(a:finding))
endfunction

" Takes the place if it holds the finding's text and no other finding.
function! s:settle(finding, lnum, col, taken) abort
  let key = a:lnum . ':' . a:col . ':' . len(a:finding.old) . ':' . (a:finding.old == [''] ? 'empty' . a:finding.id : len(a:finding.old[0]))
  if has_key(a:taken, key) || !s:is_at(a:finding, a:lnum, a:col)
    return 0
  endif
  let [a:taken[key], a:finding.lnum, a:finding.col, a:finding.is_stale] = [1, a:lnum, a:col, 0]
  return 1
endfunction

" Takes the first free place in those lines that holds the finding's text.
function! s:search(finding, lnums, taken) abort
  let needle = s:lines_of(a:finding)[0]
  " With nothing to search for, it would fit anywhere.
  for lnum in empty(needle) ? [] : filter(a:lnums, 'stridx(getline(v:val), needle) >= 0')
    let text = getline(lnum)
    let at = stridx(text, needle)
    while at >= 0
      if s:settle(a:finding, lnum, at + 1 + len(a:finding.before), a:taken)
        return 1
      endif
      let at = stridx(text, needle, at + 1)
    endwhile
  endfor
  return 0
endfunction
