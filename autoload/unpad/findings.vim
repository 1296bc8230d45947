" Asks the core about text. A finding has the fields of `unpad --json`, less two that src/nvim/plugin.ts drops, and:
"   lnum, col   its place, as in a quickfix item
"   old, new    `blanks` and `replacement` as the editor holds them, each a list of lines

let s:MOST_LINES_FOR_HINT = 2000

" The `lines` are those of the current buffer from `first` on.
function! unpad#findings#in_buffer(first, lines, flags) abort
  let json = has('nvim') ? unpad#remote#json(bufnr(''), a:first, a:first + len(a:lines) - 1, a:flags) : unpad#filter#json(a:lines, a:flags)
  return s:decoded(json, a:lines, a:first)
endfunction

" It needs no buffer, so it works under |textlock| too.
function! unpad#findings#in_lines(lines, flags) abort
  if empty(a:lines)
    return []
  endif
  return s:decoded(has('nvim') ? unpad#remote#json_of_lines(a:lines, a:flags) : unpad#filter#json(a:lines, a:flags), a:lines, 1)
endfunction

" For `lines` that start at that place in a buffer. They are judged alone, since text before them would shift their columns.
function! unpad#findings#at(lnum, col, lines, flags) abort
  let moved = '{"lnum": v:val.lnum + a:lnum - 1, "col": v:val.col + (v:val.lnum == 1 ? a:col - 1 : 0)}'
  return map(unpad#findings#in_lines(a:lines, a:flags), 'extend(v:val, ' . moved . ')')
endfunction

" The end of a message that says what more --clean would find at the start of the lines, or '' if nothing.
function! unpad#findings#hint(lines, flags) abort
  if unpad#options#has(a:flags, ['clean', 'pane', 'classic'])
    return ''
  endif
  let findings = unpad#findings#in_lines(a:lines[: s:MOST_LINES_FOR_HINT - 1], a:flags + ['--clean'])
  let known = ['break', 'trailing'] + (unpad#options#has(a:flags, ['join', 'unwrap']) ? ['join'] : [])
  call filter(findings, 'index(known, v:val.kind) < 0')
  return empty(findings) ? '' : '; --clean would find ' . unpad#message#inventory(findings)
endfunction

" Returns [those to apply, those to leave].
function! unpad#findings#part(findings, flags) abort
  if index(a:flags, '--all') >= 0
    return [a:findings, []]
  endif
  return [filter(copy(a:findings), 'v:val.confidence ==# "sure"'), filter(copy(a:findings), 'v:val.confidence !=# "sure"')]
endfunction

function! unpad#findings#place(finding) abort
  return a:finding.lnum . ':' . a:finding.col
endfunction

function! unpad#findings#by_place(findings) abort
  let places = {}
  call map(copy(a:findings), 'empty(extend(places, {unpad#findings#place(v:val): v:val}))')
  return places
endfunction

" The first of each group, and all that are in none.
function! unpad#findings#one_of_each_group(findings) abort
  let seen = {}
  return filter(copy(a:findings), '!has_key(v:val, "group") || !has_key(seen, v:val.group) && !empty(extend(seen, {v:val.group: 1}))')
endfunction

function! unpad#findings#removes_line_end(finding) abort
  return len(a:finding.old) > 1 && empty(a:finding.old[-1]) && a:finding.kind !=# 'join'
endfunction

" The first of the lines has the number `first`.
function! s:decoded(json, lines, first) abort
  let findings = json_decode('[' . s:without_nul(join(a:json, ',')) . ']')
  " Most are one break for some blanks, and split() is slow.
  let old = 'stridx(v:val.blanks, "\n") < 0 ? [v:val.blanks] : split(v:val.blanks, "\n", 1)'
  let new = 'v:val.replacement is# "\n" ? ["", ""] : split(v:val.replacement, "\n", 1)'
  call map(findings, 'extend(v:val, {"lnum": v:val.line + a:first - 1, "col": v:val.column, "old": ' . old . ', "new": ' . new . '})')
  if strpart(a:lines[0], 0, 3) ==# "\xef\xbb\xbf"
    " The core's columns leave out a byte order mark.
    call map(filter(copy(findings), 'v:val.line == 1'), 'extend(v:val, {"col": v:val.col + 3})')
  endif
  if !empty(findings) && findings[-1].line + len(findings[-1].old) - 1 > len(a:lines)
    call s:spare_last_line_end(findings, a:lines)
  endif
  for finding in filter(copy(findings), 'len(v:val.old) > 1 || strpart(a:lines[v:val.line - 1], v:val.col - 1, len(v:val.blanks)) !=# v:val.blanks')
    call s:spell_as_editor(finding, a:lines[finding.line - 1 : finding.line + len(finding.old) - 2])
  endfor
  return findings
endfunction

" The editor holds no line end after its last line. So to remove that line, the line end before it must go.
function! s:spare_last_line_end(findings, lines) abort
  let last = a:findings[-1]
  let line = last.line
  for finding in reverse(filter(a:findings[:-2], 'unpad#findings#removes_line_end(v:val)'))
    let line = finding.line + len(finding.old) - 1 == line ? finding.line : line
  endfor
  call extend(last, {'old': last.old[:-2], 'blanks': last.blanks[:-2]})
  if line > 1
    let place = {'line': line - 1, 'lnum': last.lnum - last.line + line - 1, 'col': len(a:lines[line - 2]) + 1}
    let index = unpad#spans#count_up_to(a:findings, place.lnum, place.col)
    call insert(a:findings, extend(extend(place, {'old': ['', ''], 'new': ['']}), last, 'keep'), index)
  endif
  call filter(a:findings, 'v:val.old !=# v:val.new')
endfunction

" A Vim string cannot hold a NUL, so it travels as CTRL-A.
function! s:without_nul(json) abort
  return stridx(a:json, '\u0000') < 0 ? a:json : substitute(a:json, '\C\(\\\\\)\|\\u0000', '\=empty(submatch(1)) ? ''\u0001'' : submatch(1)', 'g')
endfunction

" JSON holds characters, and the bytes behind them depend on the text and on 'encoding'.
function! s:spell_as_editor(finding, lines) abort
  for [from, to] in [['utf-8', 'utf-8'], ['utf-8', 'latin1'], ['latin1', 'utf-8']]
    let Spell = {_, text -> tr(iconv(text, from, to), "\x01", "\n")}
    let old = map(copy(a:finding.old), Spell)
    " A conversion that fails gives an empty string.
    if empty(join(old, '')) == empty(join(a:finding.old, '')) && unpad#spans#holds(a:lines, a:finding.col, old)
      return extend(a:finding, {'old': old, 'new': map(a:finding.new, Spell)})
    endif
  endfor
  throw printf('unpad: line %d has bytes among its blanks that only :%%!unpad can keep', a:finding.lnum)
endfunction
