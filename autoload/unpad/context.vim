" Findings for some lines of the current buffer, with the text around them as evidence. That text may confirm or doubt
" a finding, but it may be another paste, so it makes none sure by itself.

" The result is that of unpad#range#findings().
function! unpad#context#findings(first, last, flags) abort
  let context = unpad#install#facts().contextLines
  let [from, to] = [max([1, a:first - context]), min([line('$'), a:last + context])]
  let input = getline(from, to)
  let all = unpad#findings#in_buffer(from, input, a:flags)
  if [from, to] == [a:first, a:last]
    return {'inside': all, 'outside': [], 'input': input}
  endif
  " One that removes a line ends at the start of the next.
  let is_inside = 'v:val.lnum >= a:first && v:val.lnum + len(v:val.old) - 1 <= a:last + unpad#findings#removes_line_end(v:val)'
  let found = {'inside': filter(copy(all), is_inside), 'outside': filter(copy(all), '!(' . is_inside . ')'), 'input': input}
  let lines = input[a:first - from : a:last - from]
  let alone = unpad#findings#in_buffer(a:first, lines, a:flags)
  let with_context = unpad#findings#by_place(found.inside)
  if s:is_other_paste(all, alone, with_context) || unpad#options#has(a:flags, ['clean', 'pane']) && s:hides_decoration(alone, with_context)
    call s:doubt(alone, function('s:has_sure_rival', [with_context]), 'but the text around the range has another width')
    return extend(found, {'inside': alone, 'input': lines})
  endif
  let has_width = matchstr(reverse(copy(a:flags)), '^--width=') =~# '\d'
  call s:doubt(found.inside, function('s:rests_on_context', [unpad#findings#by_place(alone), has_width]), 'but only the text around the range settles it')
  return found
endfunction

function! s:has_sure_rival(places, finding) abort
  let rival = s:rival(a:places, a:finding)
  return s:is_sure(rival) && s:edit(rival) !=# s:edit(a:finding)
endfunction

function! s:rests_on_context(alone, has_width, finding) abort
  let own = s:rival(a:alone, a:finding)
  if s:settles(a:finding, own)
    return 0
  endif
  return s:edit(own) !=# s:edit(a:finding) || !s:is_sure(own) && !a:has_width && own.kind ==# 'break'
endfunction

" Whether a finding in context settles a doubtful one of the range's `own`. A gap that ends on a boundary bears the
" context's width out, but one that goes on as indentation would fit any.
function! s:settles(finding, own) abort
  if empty(a:own) || s:is_sure(a:own) || !s:is_sure(a:finding) || a:finding.kind !=# 'break'
    return 0
  endif
  return strpart(getline(a:finding.lnum), a:finding.col - 1 + len(a:finding.old[0]), 2) !~# "^[ \u00a0]"
endfunction

" Whether the context has a width of its own, which costs the range a break.
function! s:is_other_paste(all, alone, with_context) abort
  let breaks = filter(copy(a:alone), 'v:val.kind ==# "break"')
  let widths = uniq(map(copy(breaks), 'v:val.width'))
  if empty(filter(copy(a:all), 'v:val.kind ==# "break" && s:is_sure(v:val) && index(widths, v:val.width) < 0'))
    return 0
  endif
  return !empty(filter(breaks, '!s:keeps(s:rival(a:with_context, v:val), v:val)'))
endfunction

" What shows a copy to be off a screen, such as a gutter on every row, may not show among other text.
function! s:hides_decoration(alone, with_context) abort
  return !empty(filter(copy(a:alone), 's:is_sure(v:val) && has_key(v:val, "group") && !s:keeps(s:rival(a:with_context, v:val), v:val)'))
endfunction

function! s:keeps(finding, own) abort
  return s:settles(a:finding, a:own) || s:edit(a:finding) ==# s:edit(a:own) && s:is_sure(a:finding) >= s:is_sure(a:own)
endfunction

" Makes the sure breaks, line ends and joins that pass the test possible, each with the rest of its group.
function! s:doubt(findings, Test, reason) abort
  let doubted = filter(copy(a:findings), 's:is_sure(v:val) && v:val.kind =~# ''^\%(break\|trailing\|join\)$'' && a:Test(v:val)')
  let groups = {}
  call map(filter(copy(doubted), 'has_key(v:val, "group")'), 'empty(extend(groups, {v:val.group: 1}))')
  for finding in filter(doubted, '!has_key(v:val, "group")') + filter(copy(a:findings), 'has_key(groups, get(v:val, "group", -1))')
    call extend(finding, {'confidence': 'possible', 'reasons': finding.reasons + [a:reason]})
  endfor
endfunction

" The finding at the same place, or {}.
function! s:rival(places, finding) abort
  return get(a:places, unpad#findings#place(a:finding), {})
endfunction

function! s:edit(finding) abort
  return empty(a:finding) ? [] : [a:finding.old, a:finding.new]
endfunction

function! s:is_sure(finding) abort
  return get(a:finding, 'confidence', '') ==# 'sure'
endfunction
