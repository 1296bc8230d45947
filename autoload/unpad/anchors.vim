" The highlights of a review. They are extmarks in Neovim and text properties in Vim, so they move with the text.

highlight default link UnpadSure DiffDelete
highlight default link UnpadPossible DiffChange

let s:GROUPS = {'sure': 'UnpadSure', 'possible': 'UnpadPossible'}

if has('nvim')
  let s:namespace = nvim_create_namespace('unpad')

  function! s:add(buffer, id, lnum, col, length, group) abort
    call nvim_buf_set_extmark(a:buffer, s:namespace, a:lnum - 1, a:col - 1, {'id': a:id, 'end_col': a:col - 1 + a:length, 'hl_group': a:group})
  endfunction

  " Undo moves an extmark back only if it still exists.
  function! s:add_unseen(finding) abort
    let lnum = min([a:finding.lnum, nvim_buf_line_count(a:finding.bufnr)])
    let col = min([a:finding.col - 1, len(getbufline(a:finding.bufnr, lnum)[0])])
    call nvim_buf_set_extmark(a:finding.bufnr, s:namespace, lnum - 1, max([0, col]), {'id': a:finding.id})
  endfunction

  function! unpad#anchors#remove(finding) abort
    call nvim_buf_del_extmark(a:finding.bufnr, s:namespace, a:finding.id)
  endfunction

  function! unpad#anchors#clear(buffer) abort
    call nvim_buf_clear_namespace(a:buffer, s:namespace, 0, -1)
  endfunction

  function! s:all() abort
    return map(nvim_buf_get_extmarks(0, s:namespace, 0, -1, {}), '[v:val[0], v:val[1] + 1, v:val[2] + 1]')
  endfunction
else
  if !has('textprop')
    throw 'unpad: this Vim lacks the +textprop feature, which a review needs'
  endif
  call map(filter(values(s:GROUPS), 'empty(prop_type_get(v:val))'), 'prop_type_add(v:val, {"highlight": v:val})')

  function! s:add(buffer, id, lnum, col, length, group) abort
    call prop_add(a:lnum, a:col, {'bufnr': a:buffer, 'id': a:id, 'length': a:length, 'type': a:group})
  endfunction

  " Undo brings a text property back by itself.
  function! s:add_unseen(finding) abort
  endfunction

  function! unpad#anchors#remove(finding) abort
    if a:finding.lnum <= line('$')
      call prop_remove({'id': a:finding.id, 'type': s:GROUPS[a:finding.confidence], 'both': 1, 'all': 1}, a:finding.lnum)
    endif
  endfunction

  function! unpad#anchors#clear(buffer) abort
    call map(values(s:GROUPS), 'prop_remove({"bufnr": a:buffer, "type": v:val, "all": 1})')
  endfunction

  function! s:all() abort
    let anchors = []
    for lnum in filter(range(1, line('$')), '!empty(prop_list(v:val))')
      let anchors += map(filter(prop_list(lnum), 'index(values(s:GROUPS), get(v:val, "type")) >= 0'), '[v:val.id, lnum, v:val.col]')
    endfor
    return anchors
  endfunction
endif

function! unpad#anchors#add(finding) abort
  if a:finding.is_stale
    return s:add_unseen(a:finding)
  endif
  let lead = s:lead(a:finding)
  call s:add(a:finding.bufnr, a:finding.id, a:finding.lnum, a:finding.col - lead, lead + len(a:finding.old[0]), s:GROUPS[a:finding.confidence])
endfunction

" Where the anchors of the current buffer put the findings, as {id: [lnum, col]}.
function! unpad#anchors#places(findings) abort
  let places = {}
  for [id, lnum, col] in s:all()
    let places[id] = [lnum, col]
  endfor
  for finding in filter(copy(a:findings), 'empty(v:val.old[0]) && has_key(places, v:val.id)')
    let places[finding.id][1] += s:lead(finding)
  endfor
  return places
endfunction

" A line end cannot be highlighted, so the character before it is.
function! s:lead(finding) abort
  return empty(a:finding.old[0]) ? len(matchstr(a:finding.before, '.$')) : 0
endfunction
