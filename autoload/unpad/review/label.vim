" The text of an entry: how sure it is, its kind, and what is on each side of it.

let s:STALE = '[text changed] '
" The line number, the confidence, the marker and the spaces among them.
let s:FIXED_CELLS = 22

" The widths of the columns, given the findings of each entry.
function! unpad#review#label#layout(entries) abort
  let kind = max(map(copy(a:entries), 'strwidth(s:kind(v:val))'))
  return {'kind': kind, 'side': max([8, min([40, (&columns - s:FIXED_CELLS - kind) / 2])])}
endfunction

" `parts` are the open findings of the entry, and the first has that index.
function! unpad#review#label#text(findings, index, parts, layout) abort
  let finding = a:findings[a:index]
  if !finding.is_stale
    let [head, tail] = unpad#review#seam#sides(a:findings, a:index, 4 * a:layout.side + 8)
    if empty(head) && empty(tail)
      " The top of a frame has nothing beside it, so its first words tell it from others.
      let tail = matchstr(matchstr(getline(finding.lnum, finding.lnum + 3), '\k'), '\k.*')
    endif
    let head = unpad#cells#tail(head, a:layout.side)
    let sides = repeat(' ', a:layout.side - strwidth(head)) . head . ' ' . unpad#look#marker(finding) . ' ' . unpad#cells#head(tail, a:layout.side)
    let finding.label = printf('%-8s %-*S %s', finding.confidence, a:layout.kind, s:kind(a:parts), sides)
  endif
  if empty(filter(copy(a:parts), 'v:val.is_stale'))
    return finding.label
  endif
  return s:STALE . substitute(get(finding, 'label', finding.kind), '  \+', ' ', 'g')
endfunction

" The rows of the quickfix window. See |quickfix-window-function|.
function! unpad#review#label#rows(items) abort
  let format = '%' . max([3, len(get(a:items, -1, {'lnum': 0}).lnum)]) . 'd  %s'
  return map(a:items, 'printf(format, v:val.lnum, v:val.text)')
endfunction

function! unpad#review#label#define_syntax() abort
  syntax clear
  syntax match qfLineNr /^ *\d\+  / nextgroup=unpadListSure,unpadListPossible,unpadListStale
  syntax match unpadListSure /sure/ contained
  syntax match unpadListPossible /possible/ contained
  syntax match unpadListStale /\[text changed].*/ contained
  syntax match unpadListMarker /\%( \)\@1<=[↵«×]\%( \|$\)\@=/
  highlight default link unpadListSure UnpadSure
  highlight default link unpadListPossible UnpadPossible
  highlight default link unpadListStale Comment
  highlight default link unpadListMarker Special
endfunction

function! s:kind(parts) abort
  return a:parts[0].kind . (len(a:parts) > 1 ? ' (' . len(a:parts) . ')' : '')
endfunction
