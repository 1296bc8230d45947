" The highlights of a review. They are extmarks in Neovim and text properties in Vim, so they move with the text.

let s:GROUPS = {'sure': 'UnpadSure', 'possible': 'UnpadPossible'}

if has('nvim')
  let s:namespace = nvim_create_namespace('unpad')

  function! s:add(finding, start, end) abort
    call nvim_buf_set_extmark(a:finding.bufnr, s:namespace, a:start[0] - 1, a:start[1] - 1, {'id': a:finding.id, 'end_row': a:end[0] - 1, 'end_col': a:end[1] - 1, 'hl_group': s:GROUPS[a:finding.confidence]})
  endfunction

  function! s:remove(findings, first, last) abort
    call map(copy(a:findings), 'nvim_buf_del_extmark(0, s:namespace, v:val.id)')
  endfunction

  function! unpad#review#anchors#open(buffer) abort
  endfunction

  function! unpad#review#anchors#close(buffer) abort
    if bufloaded(a:buffer)
      call nvim_buf_clear_namespace(a:buffer, s:namespace, 0, -1)
    endif
  endfunction

  function! s:starts(first, last) abort
    return map(nvim_buf_get_extmarks(0, s:namespace, [a:first - 1, 0], [a:last, 0], {}), '[v:val[0], v:val[1] + 1, v:val[2] + 1]')
  endfunction
else
  " Each line gets its own. Undo can tear one that spans lines, and Vim then fails to delete them (E685).
  function! s:add(finding, start, end) abort
    for [lnum, col, length] in unpad#spans#pieces(a:finding.bufnr, a:start, a:end)
      call prop_add(lnum, col, {'bufnr': a:finding.bufnr, 'id': a:finding.id, 'length': length, 'type': s:GROUPS[a:finding.confidence]})
    endfor
  endfunction

  function! s:remove(findings, first, last) abort
    for type in empty(prop_type_get('UnpadSure', {'bufnr': bufnr('')})) ? [] : values(s:GROUPS)
      if a:first <= a:last
        call prop_remove({'type': type, 'all': 1}, a:first, a:last)
      endif
      " Findings that span lines may reach outside those.
      for finding in filter(copy(a:findings), 'len(v:val.old) > 1 && v:val.lnum <= line("$")')
        call prop_remove({'id': finding.id, 'type': type, 'both': 1, 'all': 1}, finding.lnum, min([line('$'), finding.lnum + len(finding.old) - 1]))
      endfor
    endfor
  endfunction

  function! unpad#review#anchors#open(buffer) abort
    call map(values(s:GROUPS), 'prop_type_add(v:val, {"bufnr": a:buffer, "highlight": v:val})')
  endfunction

  " Undo brings text properties back, but without their type they do not show.
  function! unpad#review#anchors#close(buffer) abort
    for type in filter(values(s:GROUPS), 'bufexists(a:buffer) && !empty(prop_type_get(v:val, {"bufnr": a:buffer}))')
      if bufloaded(a:buffer)
        call prop_remove({'bufnr': a:buffer, 'type': type, 'all': 1})
      endif
      call prop_type_delete(type, {'bufnr': a:buffer})
    endfor
  endfunction

  function! s:starts(first, last) abort
    let starts = []
    " Backwards, so that a finding's first line has the last word.
    for lnum in filter(range(a:last, a:first, -1), '!empty(prop_list(v:val))')
      let starts += map(filter(prop_list(lnum), 'index(values(s:GROUPS), get(v:val, "type")) >= 0'), '[v:val.id, lnum, v:val.col]')
    endfor
    return starts
  endfunction
endif

" Highlights those of the findings that are open and whole.
function! unpad#review#anchors#add(findings) abort
  for finding in filter(copy(a:findings), 'v:val.is_open && !v:val.is_stale')
    call call('s:add', [finding] + unpad#review#anchors#extent(finding))
  endfor
endfunction

" Takes away the highlights of these findings, which are all that the current buffer has in those lines.
function! unpad#review#anchors#remove(findings, first, last) abort
  call s:remove(a:findings, a:first, min([a:last, line('$')]))
endfunction

" The first place that is highlighted, and the one after the last.
function! unpad#review#anchors#extent(finding) abort
  let rows = len(a:finding.old) > 1 && empty(a:finding.old[-1]) ? a:finding.old[:-2] : a:finding.old
  return [[a:finding.lnum, a:finding.col - len(unpad#review#anchors#lead(a:finding))], unpad#spans#end_of(a:finding.lnum, a:finding.col, rows)]
endfunction

" A line end cannot be highlighted, so the character before it is.
function! unpad#review#anchors#lead(finding) abort
  return empty(a:finding.old[0]) ? matchstr(a:finding.before, '.$') : ''
endfunction

" Where the highlights start in those lines of the current buffer, as {id: [lnum, col]}.
function! unpad#review#anchors#starts(first, last) abort
  let starts = {}
  call map(a:first > line('$') ? [] : s:starts(a:first, min([a:last, line('$')])), 'empty(extend(starts, {v:val[0]: v:val[1:]}))')
  return starts
endfunction
