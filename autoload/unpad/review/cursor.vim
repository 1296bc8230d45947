" Relates the cursor in the text window to the `items` of the current list, of which the one at `index` is current.

" The index of the entry under the cursor, or else of the nearest on its line, or else the current one.
function! unpad#review#cursor#entry(ledger, items, index) abort
  if unpad#review#cursor#is_at(a:items[a:index])
    return a:index
  endif
  for finding in s:on_line(a:ledger.findings)
    let item = unpad#review#ledger#parts(a:ledger, finding)[0]
    let index = unpad#review#track#index_of(a:items, item)
    if index >= 0
      return index
    endif
  endfor
  return a:index
endfunction

" The index of the entry that many after the cursor, or before it for a negative count. It may lie outside the list.
function! unpad#review#cursor#step(items, index, count) abort
  if unpad#review#cursor#is_at(a:items[a:index])
    return a:index + a:count
  endif
  let before = unpad#spans#count_up_to(a:items, line('.'), col('.') - (a:count < 0))
  return before + a:count - (a:count > 0)
endfunction

" The cursor cannot stand on a line end, so the character before it counts.
function! unpad#review#cursor#is_at(finding) abort
  return line('.') == a:finding.lnum && col('.') == min([a:finding.col, max([0, match(getline('.'), '.$')]) + 1])
endfunction

" The open findings of the cursor's line, best first: under the cursor, after it, before it. Decoration is on every row, so it comes last.
function! s:on_line(findings) abort
  let [from, here, to] = map([[line('.'), 0], [line('.'), col('.')], [line('.') + 1, 0]], 'unpad#spans#count_up_to(a:findings, v:val[0], v:val[1])')
  let before = here > from ? reverse(filter(a:findings[from : here - 1], 'v:val.is_open')) : []
  let near = (to > here ? filter(a:findings[here : to - 1], 'v:val.is_open') : []) + before
  let under = filter(before[:0], 'len(v:val.old) > 1 || col(".") < v:val.col + len(v:val.old[0])')
  return under + filter(copy(near), 'v:val.kind =~# ''^\%(break\|join\)$''') + near
endfunction
