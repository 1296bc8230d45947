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
  let rows = len(a:parts) > 1 ? s:group_result(a:parts, a:width) : s:result(a:findings, first, a:width)
  return {'heading': heading, 'result': len(rows) > s:MOST_ROWS ? rows[: s:MOST_ROWS - 2] + [unpad#cells#ellipsis()] : rows}
endfunction

" One line may hold a whole screen, so this shows only as far as the findings on either side.
function! s:result(findings, finding, width) abort
  let [head, tail] = unpad#review#track#sides(a:findings, unpad#review#track#index_of(a:findings, a:finding), 4 * a:width + 8)
  let rows = copy(a:finding.new)
  let rows[0] = head[0] . rows[0]
  if len(rows) == 1
    let start = unpad#cells#tail(s:untabbed(rows[0]), a:width - min([a:width / 2, strwidth(tail[0])]))
    return [start . unpad#cells#head(s:untabbed(tail[0]), a:width - strwidth(start))]
  endif
  let rows[-1] .= tail[0]
  let marker = unpad#look#marker(a:finding)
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
