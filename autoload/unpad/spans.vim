" What findings do to text and to places in it. They are in order and do not overlap, and a place is [lnum, col].

function! unpad#spans#end_of(lnum, col, lines) abort
  return [a:lnum + len(a:lines) - 1, (len(a:lines) > 1 ? 1 : a:col) + len(a:lines[-1])]
endfunction

" The text of a buffer from one place to just before another, as [lnum, col, bytes] for each line.
function! unpad#spans#pieces(buffer, start, end) abort
  let [pieces, col] = [[], a:start[1]]
  for lnum in range(a:start[0], a:end[0])
    call add(pieces, [lnum, col, (lnum == a:end[0] ? a:end[1] : len(getbufline(a:buffer, lnum)[0]) + 1) - col])
    let col = 1
  endfor
  return pieces
endfunction

" Whether `lines` has the text `wanted` from byte `col` of its first line.
function! unpad#spans#holds(lines, col, wanted) abort
  if len(a:lines) < len(a:wanted) || a:col < 1 || a:col > len(a:lines[0]) + 1
    return 0
  endif
  let held = a:lines[: len(a:wanted) - 1]
  let held[0] = strpart(held[0], a:col - 1)
  let held[-1] = strpart(held[-1], 0, len(a:wanted[-1]))
  return held ==# a:wanted
endfunction

function! unpad#spans#buffer_holds(lnum, col, wanted) abort
  return a:lnum > 0 && unpad#spans#holds(getline(a:lnum, a:lnum + len(a:wanted) - 1), a:col, a:wanted)
endfunction

" The lines with the findings applied. The first has the number `first`.
function! unpad#spans#applied(lines, first, findings) abort
  if empty(a:findings)
    return copy(a:lines)
  endif
  let [rows, index, at] = [[''], 0, 0]
  for finding in a:findings
    let start = finding.lnum - a:first
    if start > index
      let rows[-1] .= strpart(a:lines[index], at)
      let rows += a:lines[index + 1 : start - 1] + ['']
      let at = 0
    endif
    let rows[-1] .= strpart(a:lines[start], at, finding.col - 1 - at) . finding.new[0]
    let rows += finding.new[1:]
    let [index, at] = [start + len(finding.old) - 1, (len(finding.old) > 1 ? 0 : finding.col - 1) + len(finding.old[-1])]
  endfor
  let rows[-1] .= strpart(a:lines[index], at)
  return rows + a:lines[index + 1 :]
endfunction

" A function from a place to where its text is once the findings are applied.
function! unpad#spans#mover(findings) abort
  let shifts = [0]
  call map(copy(a:findings), '!empty(add(shifts, shifts[-1] + len(v:val.new) - len(v:val.old)))')
  return function('s:moved', [a:findings, shifts])
endfunction

" How many of the findings start at that place or before it.
function! unpad#spans#count_up_to(findings, lnum, col) abort
  let [low, high] = [0, len(a:findings)]
  while low < high
    let middle = (low + high) / 2
    let finding = a:findings[middle]
    let is_before = finding.lnum < a:lnum || (finding.lnum == a:lnum && finding.col <= a:col)
    let [low, high] = is_before ? [middle + 1, high] : [low, middle]
  endwhile
  return low
endfunction

function! s:moved(findings, shifts, lnum, col) abort
  let before = unpad#spans#count_up_to(a:findings, a:lnum, a:col)
  if before == 0
    return [a:lnum, a:col]
  endif
  let finding = a:findings[before - 1]
  let [end_lnum, end_col] = unpad#spans#end_of(finding.lnum, finding.col, finding.old)
  if a:lnum < end_lnum || (a:lnum == end_lnum && a:col < end_col)
    return [finding.lnum + a:shifts[before - 1], s:moved_col(a:findings, before - 1, finding.lnum, finding.col)]
  endif
  " A column beyond any line stands for the line's end.
  return [a:lnum + a:shifts[before], a:col >= 0x7fffffff ? a:col : s:moved_col(a:findings, before, a:lnum, a:col)]
endfunction

" Goes back over the first `count` findings, as far as the start of the new line.
function! s:moved_col(findings, count, lnum, col) abort
  let [index, lnum, col] = [a:count - 1, a:lnum, a:col]
  while index >= 0
    let finding = a:findings[index]
    let [end_lnum, end_col] = unpad#spans#end_of(finding.lnum, finding.col, finding.old)
    if end_lnum < lnum
      break
    endif
    let col += unpad#spans#end_of(0, finding.col, finding.new)[1] - end_col
    let [index, lnum] = [len(finding.new) > 1 ? -1 : index - 1, finding.lnum]
  endwhile
  return col
endfunction
