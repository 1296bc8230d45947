" Decides which findings a range of the current buffer gets. A range has:
"   first, last   its lines
"   pastes        each selection, motion or put that starts within the first line: its columns there, `from` and `to`, and whether it `is_put`

" A row may well be indented this much more than the one before.
let s:INDENT_STEP = 4

" The range of a command that was given `count` addresses. It cannot tell which marks those were, so any that fit may be a paste.
" A span is two marks, and whether they are those of a put.
function! unpad#range#of_command(count, first, last) abort
  let spans = a:count < 2 ? [] : [["'[", "']", 1]] + (visualmode() ==# 'v' ? [["'<", "'>", 0]] : [])
  return s:range(a:first, a:last, filter(spans, 'line(v:val[0]) == a:first && line(v:val[1]) == a:last'))
endfunction

function! unpad#range#of_motion(type) abort
  return s:range(line("'["), line("']"), a:type ==# 'char' ? [["'[", "']", 0]] : [])
endfunction

" Returns {'inside': the findings in the range, 'outside': those around it, 'input': the lines that their `line` counts in}.
function! unpad#range#findings(range, flags) abort
  let found = unpad#context#findings(a:range.first, a:range.last, a:flags)
  for paste in a:range.pastes
    let lines = getline(a:range.first, a:range.last)
    let lines[0] = strpart(lines[0], paste.from - 1)
    let pasted = unpad#findings#at(a:range.first, paste.from, lines, a:flags)
    let [as_paste, in_line] = map([pasted, found.inside], 's:in_span(v:val, a:range.first, paste)')
    if s:reads_better(as_paste, in_line, paste)
      call extend(found, {'inside': pasted, 'input': lines})
    endif
  endfor
  return found
endfunction

function! s:range(first, last, spans) abort
  let spans = filter(copy(a:spans), 'col(v:val[0]) > 1 && (v:val[2] || s:may_start_paste(getline(a:first), col(v:val[0])))')
  let pastes = map(spans, '{"from": col(v:val[0]), "to": a:last > a:first ? col([a:first, "$"]) : col(v:val[1]), "is_put": v:val[2]}')
  return {'first': a:first, 'last': a:last, 'pastes': pastes}
endfunction

" A selection or a motion often starts where the cursor happened to be: inside a word, or at an indent that the other rows share.
function! s:may_start_paste(line, col) abort
  let before = strpart(a:line, 0, a:col - 1)
  return before =~# '\S' && !(before =~# '\w$' && strpart(a:line, a:col - 1, 1) =~# '\w')
endfunction

" Compares the findings in a span as a paste that starts at the terminal's first column, and as part of its line.
" Both may be all but certain, since the whole line can pass the text before a paste off as the next row's indentation.
function! s:reads_better(as_paste, in_line, paste) abort
  let [sure_as_paste, sure_in_line] = map([a:as_paste, a:in_line], 'len(unpad#findings#part(v:val, [])[0])')
  if sure_as_paste && sure_as_paste >= sure_in_line
    let before = strpart(getline(a:as_paste[0].lnum), 0, a:paste.from - 1)
    let extras = s:extra_indents(a:as_paste, a:in_line)
    let is_shift = index(extras, strdisplaywidth(before)) >= 0 && strwidth(matchstr(before, '\S.*')) > s:INDENT_STEP
    if is_shift || (a:paste.is_put && !empty(extras))
      return 1
    endif
  endif
  return s:expected(a:as_paste) > s:expected(a:in_line)
endfunction

" At each place where the two differ, how many more blanks the `others` leave.
function! s:extra_indents(findings, others) abort
  let places = unpad#findings#by_place(a:others)
  let shared = filter(copy(a:findings), 'has_key(places, unpad#findings#place(v:val))')
  return filter(map(shared, 'strchars(v:val.old[0]) - strchars(places[unpad#findings#place(v:val)].old[0])'), 'v:val')
endfunction

" How many of the findings are right, on average.
function! s:expected(findings) abort
  let sum = 0.0
  for finding in a:findings
    let sum += finding.probability
  endfor
  return sum
endfunction

function! s:in_span(findings, lnum, paste) abort
  return filter(copy(a:findings), 'v:val.lnum == a:lnum && v:val.col >= a:paste.from && v:val.col <= a:paste.to + 1')
endfunction
