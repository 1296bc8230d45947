" The findings that touch one another between two pieces of text, as a join does with the borders of its two rows.

" The findings of the seam that has the one at that index. Breaks, and the joins of other entries, are seams of their own.
function! unpad#review#seam#findings(findings, index) abort
  let [first, last] = s:bounds(a:findings, a:index)
  return a:findings[first : last]
endfunction

" The text before the seam and after it, each as far as `bytes` or the next finding.
function! unpad#review#seam#sides(findings, index, bytes) abort
  let [first, last] = s:bounds(a:findings, a:index)
  let [head, tail] = unpad#review#track#sides(a:findings, first, a:bytes)
  return [head[0], (last == first ? tail : unpad#review#track#sides(a:findings, last, a:bytes)[1])[0]]
endfunction

" What accepting an entry's open `parts` applies. A join takes its whole seam, or it would leave decoration in mid-line.
function! unpad#review#seam#applied_with(findings, parts) abort
  if empty(a:parts) || a:parts[0].kind !=# 'join'
    return a:parts
  endif
  let seam = unpad#review#seam#findings(a:findings, unpad#review#track#index_of(a:findings, a:parts[0]))
  return a:parts + filter(seam, 'v:val.kind !=# "join" && !v:val.is_accepted')
endfunction

function! s:bounds(findings, index) abort
  let [first, last, own] = [a:index, a:index, a:findings[a:index]]
  while first > 0 && s:touch(a:findings[first - 1], a:findings[first]) && s:belongs(a:findings[first - 1], own)
    let first -= 1
  endwhile
  while last + 1 < len(a:findings) && s:touch(a:findings[last], a:findings[last + 1]) && s:belongs(a:findings[last + 1], own)
    let last += 1
  endwhile
  return [first, last]
endfunction

function! s:touch(one, next) abort
  return a:one.lnum + len(a:one.old) - 1 == a:next.lnum && (len(a:one.old) > 1 ? 1 : a:one.col) + len(a:one.old[-1]) == a:next.col
endfunction

function! s:belongs(finding, own) abort
  return !a:finding.is_stale && a:finding.kind !=# 'break' && (a:finding.kind !=# 'join' || a:finding.nr == a:own.nr)
endfunction
