" The words on the card of the current entry: why it was found, and what its text will become.

let s:MOST_ROWS = 6

" `parts` are the entry's open findings, in the current buffer. Returns {'heading': rows, 'result': rows}, of at most
" `width` cells.
function! unpad#review#card#describe(findings, parts, width) abort
  let first = a:parts[0]
  if !empty(filter(copy(a:parts), 'v:val.is_stale'))
    return {'heading': unpad#cells#wrap('The text has changed here. Undo that, or skip the entry.', a:width), 'result': []}
  endif
  let what = first.confidence . ' ' . first.kind . (first.width ? ' at width ' . first.width : '')
  let heading = unpad#cells#wrap(what . (empty(first.reasons) ? '' : ': ' . join(first.reasons, ', ')), a:width)
  let rows = len(a:parts) > 1 && first.kind !=# 'join' ? s:group_result(a:parts, a:width) : s:result(a:findings, a:parts, a:width)
  return {'heading': heading, 'result': len(rows) > s:MOST_ROWS ? rows[: s:MOST_ROWS - 2] + [unpad#cells#ellipsis()] : rows}
endfunction

" Cuts a card down to that many rows. The reasons go before the result, and the middle of the result before its ends.
function! unpad#review#card#fit(card, room) abort
  let [heading, result] = [a:card.heading, a:card.result]
  let spare = max([0, a:room - len(result)])
  if spare < len(heading)
    let heading = spare ? heading[: spare - 1] : []
    call map(heading, 'v:key < spare - 1 ? v:val : substitute(v:val, ''.$'', unpad#cells#ellipsis(), "")')
  endif
  return {'heading': heading, 'result': len(result) > a:room ? result[: a:room - 1][: -2] + result[-1 :] : result}
endfunction

" One line may hold a whole screen, so this shows only as far as the findings on either side.
function! s:result(findings, parts, width) abort
  let index = unpad#review#track#index_of(a:findings, a:parts[0])
  let [head, tail] = unpad#review#seam#sides(a:findings, index, 4 * a:width + 8)
  let applied = map(copy(unpad#review#seam#applied_with(a:findings, a:parts)), 'v:val.id')
  let rows = [head]
  for finding in unpad#review#seam#findings(a:findings, index)
    let text = index(applied, finding.id) >= 0 ? finding.new : finding.old
    let rows = rows[:-2] + [rows[-1] . text[0]] + text[1:]
  endfor
  if len(rows) == 1
    let start = unpad#cells#tail(s:untabbed(rows[0]), a:width - min([a:width / 2, strwidth(tail)]))
    return [start . unpad#cells#head(s:untabbed(tail), a:width - strwidth(start))]
  endif
  let rows[-1] .= tail
  let marker = unpad#look#marker(a:parts[0])
  call map(rows, 'call(v:key ? "unpad#cells#head" : "unpad#cells#tail", [s:untabbed(v:val), a:width - 1])')
  return map(rows, 'v:val . (v:key < len(rows) - 1 ? marker : "")')
endfunction

function! s:group_result(parts, width) abort
  let first = a:parts[0].lnum
  let parts = filter(copy(a:parts), 'v:val.lnum <= first + 2 * s:MOST_ROWS')
  let rows = unpad#spans#applied(getline(first, parts[-1].lnum + len(parts[-1].old) - 1), first, parts)
  return map(rows, 'unpad#cells#head(s:untabbed(v:val), a:width)')
endfunction

function! s:untabbed(text) abort
  return substitute(a:text, '\t', repeat(' ', &tabstop), 'g')
endfunction
