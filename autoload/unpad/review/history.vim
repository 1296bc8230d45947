" What was done in a review, for undo. A step has:
"   action     'accept', 'skip', or 'revert' for an accept that was taken back by a new change
"   findings   those it was done to
"   seq        the number of its undo step in the current buffer, or 0 if it changed no text
"   is_alone   that undo step holds nothing else
"   is_done    the buffer's text has that undo step in it

function! unpad#review#history#add(steps, action, findings, is_alone) abort
  let seq = a:action ==# 'skip' ? 0 : changenr()
  if seq && !empty(a:steps) && a:steps[-1].seq == seq && a:steps[-1].action ==# a:action
    call extend(a:steps[-1].findings, a:findings)
  else
    call add(a:steps, {'action': a:action, 'findings': copy(a:findings), 'seq': seq, 'is_alone': a:is_alone, 'is_done': 1})
  endif
endfunction

" The ids of the findings that undo or redo has turned over since the last call.
function! unpad#review#history#toggled(steps) abort
  let steps = filter(copy(a:steps), 'v:val.seq')
  let entries = empty(steps) ? [] : undotree().entries
  if empty(entries)
    return {}
  endif
  let done = {}
  call map(s:done(entries), 'empty(extend(done, {v:val.seq: 1}))')
  " Steps that 'undolevels' has dropped stay as they are.
  let oldest = s:oldest(entries)
  let toggled = {}
  for step in filter(steps, 'v:val.seq >= oldest && v:val.is_done != has_key(done, v:val.seq)')
    let step.is_done = !step.is_done
    call map(copy(step.findings), 'empty(extend(toggled, {v:val.id: !get(toggled, v:val.id)}))')
  endfor
  return filter(toggled, 'v:val')
endfunction

" The last accept or skip that is still in force, with the findings for which it is. {} if there is none.
function! unpad#review#history#last_in_force(steps) abort
  for step in reverse(filter(copy(a:steps), 'v:val.action !=# "revert"'))
    let findings = filter(copy(step.findings), step.action ==# 'skip' ? 'v:val.is_skipped && !v:val.is_accepted' : 'v:val.is_accepted')
    if !empty(findings)
      return extend({'findings': findings}, step, 'keep')
    endif
  endfor
  return {}
endfunction

" Whether :undo would take back this step and nothing else.
function! unpad#review#history#is_next_to_undo(step) abort
  return a:step.is_alone && &undolevels >= 0 && get(s:done(undotree().entries), -1, {'seq': -1}).seq == a:step.seq
endfunction

function! s:done(entries) abort
  let undone = index(map(copy(a:entries), 'has_key(v:val, "curhead")'), 1)
  return undone < 0 ? copy(a:entries) : undone ? a:entries[: undone - 1] : []
endfunction

function! s:oldest(entries) abort
  return has_key(a:entries[0], 'alt') ? min([a:entries[0].seq, s:oldest(a:entries[0].alt)]) : a:entries[0].seq
endfunction
