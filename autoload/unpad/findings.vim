" Asks the core about the current buffer. A finding has the fields of `unpad --json` that src/nvim/plugin.ts lists, and:
"   lnum, col   its place in the buffer, as in a quickfix item
"   old, new    `blanks` and `replacement` as the buffer holds them, each a list of lines

" Returns {'inside': the findings in the range, 'outside': those in the lines around it, which count as evidence}.
function! unpad#findings#find(first, last, flags) abort
  let context = unpad#install#facts().contextLines
  let from = max([1, a:first - context])
  let to = min([line('$'), a:last + context])
  let json = has('nvim') ? unpad#remote#json(from, to, a:flags) : unpad#filter#json(from, to, a:flags)
  let findings = json_decode('[' . s:without_nul(join(json, ',')) . ']')
  " Most are one break for some blanks, and split() is slow.
  let old = 'v:val.kind is# "join" ? split(v:val.blanks, "\n", 1) : [v:val.blanks]'
  let new = 'v:val.replacement is# "\n" ? ["", ""] : split(v:val.replacement, "\n", 1)'
  call map(findings, 'extend(v:val, {"lnum": v:val.line + from - 1, "col": v:val.column, "old": ' . old . ', "new": ' . new . '})')
  if strpart(getline(from), 0, 3) ==# "\xef\xbb\xbf"
    " The core's columns leave out a byte order mark.
    call map(filter(copy(findings), 'v:val.line == 1'), 'extend(v:val, {"col": v:val.col + 3})')
  endif
  for finding in filter(copy(findings), 'len(v:val.old) > 1 || strpart(getline(v:val.lnum), v:val.col - 1, len(v:val.blanks)) !=# v:val.blanks')
    call s:spell_as_buffer(finding)
  endfor
  if from == a:first && to == a:last
    return {'inside': findings, 'outside': []}
  endif
  let is_inside = 'v:val.lnum >= a:first && v:val.lnum + len(v:val.old) - 1 <= a:last'
  return {'inside': filter(copy(findings), is_inside), 'outside': filter(findings, '!(' . is_inside . ')')}
endfunction

" Whether the buffer holds `lines` at that place. The first must run to its line's end if there is a second.
function! unpad#findings#holds(lnum, col, lines) abort
  let held = getline(a:lnum, a:lnum + len(a:lines) - 1)
  if len(held) < len(a:lines) || a:col < 1 || a:col > len(held[0]) + 1
    return 0
  endif
  let held[0] = strpart(held[0], a:col - 1)
  let held[-1] = strpart(held[-1], 0, len(a:lines[-1]))
  return held ==# a:lines
endfunction

" A Vim string cannot hold a NUL, so it travels as CTRL-A.
function! s:without_nul(json) abort
  return stridx(a:json, '\u0000') < 0 ? a:json : substitute(a:json, '\C\(\\\\\)\|\\u0000', '\=empty(submatch(1)) ? ''\u0001'' : submatch(1)', 'g')
endfunction

" JSON holds characters, and the bytes behind them depend on the text and on 'encoding'.
function! s:spell_as_buffer(finding) abort
  for [from, to] in [['utf-8', 'utf-8'], ['utf-8', 'latin1'], ['latin1', 'utf-8']]
    let Spell = {_, text -> tr(iconv(text, from, to), "\x01", "\n")}
    let old = map(copy(a:finding.old), Spell)
    " A conversion that fails gives an empty string.
    if empty(old[0]) == empty(a:finding.old[0]) && unpad#findings#holds(a:finding.lnum, a:finding.col, old)
      return extend(a:finding, {'old': old, 'new': map(a:finding.new, Spell)})
    endif
  endfor
  throw printf('unpad: line %d has bytes among its blanks that only :%%!unpad can keep', a:finding.lnum)
endfunction
