" Repair on paste. The editor pastes as it always does, and the repair comes after, so no failure here can lose text.

function! unpad#paste#is_wanted() abort
  let is_for_commands = !empty(getcmdtype() . getcmdwintype()) || index(['terminal', 'prompt'], &buftype) >= 0
  return !empty(get(g:, 'unpad_on_paste')) && &modifiable && !is_for_commands
endfunction

" The pasted `lines` start at that place in the current buffer.
function! unpad#paste#repair(lnum, col, lines) abort
  try
    let outcome = s:repair(a:lnum, a:col, a:lines)
    if !empty(outcome)
      call s:say('unpad: ' . outcome, 'None')
    endif
  catch /^unpad: \|^Vim:Interrupt$\|^Vim\%((\a\+)\)\=:E\d/
    " A real error would drop the keys that wait in a macro or a mapping.
    call s:say(unpad#message#cause(v:exception), 'WarningMsg')
  endtry
endfunction

function! s:repair(lnum, col, lines) abort
  let wish = g:unpad_on_paste
  let has_options = type(wish) == v:t_list || type(wish) == v:t_dict || type(wish) == v:t_string && wish =~# '^-'
  let findings = unpad#findings#at(a:lnum, a:col, a:lines, unpad#options#flags(has_options ? wish : ''))
  let end = unpad#spans#end_of(a:lnum, a:col, a:lines)
  if end[1] <= len(getline(end[0]))
    " These blanks part the paste from the text after it.
    call filter(findings, 'v:val.kind !=# "trailing" || v:val.lnum < end[0]')
  endif
  " Timers ran while Node worked.
  if empty(findings) || !unpad#spans#buffer_holds(a:lnum, a:col, a:lines)
    return ''
  endif
  let [applied, left] = unpad#findings#part(findings, [])
  if !empty(applied)
    let Moved = unpad#spans#mover(applied)
    let marks = map(["'[", "']"], '[v:val, call(Moved, getpos(v:val)[1:2])]')
    call unpad#edit#close_undo_step()
    call unpad#edit#apply(applied)
    " They go on spanning the paste.
    call map(marks, 'setpos(v:val[0], [0] + v:val[1] + [0])')
    call unpad#edit#announce(1)
    call s:close_undo_step()
  endif
  return unpad#message#outcome(applied, left)
endfunction

function! s:close_undo_step() abort
  if s:is_inserting()
    " Insert mode must know of it, or it would not save the line before the next key.
    call feedkeys("\<C-G>u", 'in')
  else
    call unpad#edit#close_undo_step()
  endif
endfunction

function! s:is_inserting() abort
  return mode() =~# '^[iR]'
endfunction

" The mode message would take its place, so that waits for the next key.
function! s:say(text, highlight) abort
  if s:is_inserting() && &showmode
    set noshowmode
    augroup unpad_showmode
      autocmd InsertCharPre,InsertLeave,CursorMoved,CmdlineEnter * set showmode | echo '' | autocmd! unpad_showmode
    augroup END
  endif
  call unpad#message#show(a:text, a:highlight)
endfunction
