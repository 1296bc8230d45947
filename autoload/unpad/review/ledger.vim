" The findings of a review and what has become of them, kept in step with its buffer, which must be current.
"   findings   all of them in order, as track.vim has them. Those with `nr` 0 belong to no entry: they are tracked so
"              that an entry is never mistaken for one of them.
"   entries    from each entry's `nr` to its findings, of which there are several in a group
"   steps      see history.vim
"   saved      the ids of the findings that were accepted when the file was last written
"   is_shown   the open findings are highlighted
"   is_torn    work on the findings was interrupted, so their places cannot be trusted
"   range, flags, input   what was asked of the core, as in range.vim. The range follows its text.
" The first open finding of an entry `is_listed`, and serves as its quickfix item.

let s:last_id = 1

function! unpad#review#ledger#open(found, OnChange) abort
  let ledger = {'buffer': bufnr(''), 'entries': {}, 'steps': [], 'saved': {}, 'is_shown': 0, 'is_reloaded': 0, 'OnChange': a:OnChange}
  call extend(ledger, {'is_torn': 0, 'range': a:found.range, 'flags': a:found.flags, 'input': a:found.input})
  let groups = {}
  for finding in s:enrolled(a:found.inside)
    " :Cfilter copies the number, and the editor shows no negative one.
    let finding.nr = has_key(finding, 'group') ? extend(groups, {finding.group: -finding.id}, 'keep')[finding.group] : -finding.id
    call add(extend(ledger.entries, {finding.nr: []}, 'keep')[finding.nr], finding)
  endfor
  let ledger.findings = a:found.inside
  if !empty(a:found.outside)
    let ledger.findings = sort(a:found.inside + s:enrolled(a:found.outside), 'unpad#review#track#compare')
  endif
  call map(range(len(ledger.findings)), 'unpad#review#track#remember(ledger.findings, v:val)')
  call s:restate(ledger, ledger.findings)
  call unpad#review#ledger#lay_out(ledger)
  call unpad#review#changes#watch(a:OnChange)
  return ledger
endfunction

" Fits the entries to the width of the screen.
function! unpad#review#ledger#lay_out(ledger) abort
  let layout = unpad#review#label#layout(values(a:ledger.entries))
  if layout != get(a:ledger, 'layout', {})
    let a:ledger.layout = layout
    call s:relabel(a:ledger, a:ledger.findings)
  endif
endfunction

function! unpad#review#ledger#close(ledger) abort
  call unpad#review#changes#stop()
  call unpad#review#anchors#close(a:ledger.buffer)
endfunction

" The open findings of the entry that has this one.
function! unpad#review#ledger#parts(ledger, finding) abort
  return filter(copy(a:ledger.entries[a:finding.nr]), 'v:val.is_open')
endfunction

" It works from any buffer.
function! unpad#review#ledger#show(ledger, is_shown) abort
  if a:is_shown != a:ledger.is_shown
    let a:ledger.is_shown = a:is_shown
    call unpad#review#anchors#close(a:ledger.buffer)
    if a:is_shown
      call unpad#review#anchors#open(a:ledger.buffer)
      call unpad#review#anchors#add(a:ledger.findings)
    endif
  endif
endfunction

" Follows the user's edits. Returns '' if there were none, 'undo' if they undid or redid a step, or else 'edit'.
function! unpad#review#ledger#catch_up(ledger) abort
  let change = unpad#review#changes#take(a:ledger.is_reloaded)
  if empty(change)
    return ''
  endif
  let toggled = unpad#review#history#toggled(a:ledger.steps)
  let was_shown = a:ledger.is_shown
  if a:ledger.is_reloaded
    " Vim forgets the types of the highlights with the text.
    call unpad#review#ledger#show(a:ledger, 0)
    let toggled = s:lost_in_reload(a:ledger)
  endif
  call s:follow(a:ledger, change, toggled, 0)
  call unpad#review#ledger#show(a:ledger, was_shown)
  return empty(toggled) ? 'edit' : 'undo'
endfunction

function! unpad#review#ledger#note_write(ledger) abort
  let a:ledger.saved = s:ids_of(filter(copy(a:ledger.findings), 'v:val.is_accepted'))
endfunction

" Applies findings of the ledger, which for accepted ones takes them back.
function! unpad#review#ledger#toggle(ledger, findings, action, is_alone) abort
  let ids = s:ids_of(a:findings)
  " Findings that share a place have only the ledger's order.
  let findings = len(ids) == 1 ? a:findings : filter(copy(a:ledger.findings), 'has_key(ids, v:val.id)')
  call unpad#edit#apply(findings)
  let a:ledger.is_torn = 1
  call unpad#review#history#add(a:ledger.steps, a:action, findings, a:is_alone)
  let change = unpad#review#changes#take(0)
  let last = findings[-1].lnum + len(findings[-1].old)
  call s:follow(a:ledger, {'top': findings[0].lnum, 'bottom': last + change.added, 'added': change.added}, ids, 1)
endfunction

" Applies findings from another look at the text. They settle the ledger's own at the same places.
function! unpad#review#ledger#apply(ledger, findings) abort
  let own = unpad#findings#by_place(filter(copy(a:ledger.findings), '!v:val.is_accepted && !v:val.is_stale'))
  let strangers = s:enrolled(filter(copy(a:findings), '!has_key(own, unpad#findings#place(v:val))'))
  let findings = map(copy(a:findings), 'extend(get(own, unpad#findings#place(v:val), v:val), {"old": v:val.old, "new": v:val.new})')
  call sort(extend(a:ledger.findings, strangers), 'unpad#review#track#compare')
  call map(copy(findings), 'unpad#review#track#remember(a:ledger.findings, unpad#review#track#index_of(a:ledger.findings, v:val))')
  call unpad#review#ledger#toggle(a:ledger, findings, 'accept', 0)
  " Under other options, they may have changed the text of the rest.
  call s:follow(a:ledger, {'top': findings[0].lnum, 'bottom': findings[-1].lnum + len(findings[-1].old), 'added': 0}, {}, 0)
endfunction

function! unpad#review#ledger#skip(ledger, findings, is_skipped) abort
  call map(copy(a:findings), 'extend(v:val, {"is_skipped": a:is_skipped})')
  if a:is_skipped
    call unpad#review#history#add(a:ledger.steps, 'skip', a:findings, 1)
  endif
  let lnums = map(copy(a:findings), 'v:val.lnum')
  call s:follow(a:ledger, {'top': min(lnums), 'bottom': max(lnums) + 1, 'added': 0}, {}, 1)
endfunction

function! s:enrolled(findings) abort
  let [first, s:last_id] = [s:last_id + 1, s:last_id + len(a:findings)]
  let state = {'bufnr': bufnr(''), 'nr': 0, 'is_accepted': 0, 'is_skipped': 0, 'is_stale': 0, 'is_open': 0, 'is_listed': 0}
  return map(a:findings, 'extend(extend(v:val, state), {"id": first + v:key})')
endfunction

function! s:ids_of(findings) abort
  let ids = {}
  call map(copy(a:findings), 'empty(extend(ids, {v:val.id: 1}))')
  return ids
endfunction

" The buffer holds the file again, and so only the accepts that were written to it.
function! s:lost_in_reload(ledger) abort
  let a:ledger.is_reloaded = 0
  call unpad#review#changes#watch(a:ledger.OnChange)
  let findings = filter(copy(a:ledger.findings), 'v:val.is_accepted != has_key(a:ledger.saved, v:val.id)')
  call unpad#review#history#add(a:ledger.steps, 'revert', findings, 0)
  return s:ids_of(findings)
endfunction

function! s:follow(ledger, change, toggled, is_exact) abort
  let a:ledger.is_torn = 1
  call s:move_range(a:ledger.range, a:change)
  let touched = unpad#review#track#follow(a:ledger.findings, a:change, a:toggled, a:is_exact)
  " A label reaches only as far as the next finding, so an exact change alters only those that count the parts of a group.
  let labelled = a:is_exact ? s:ids_of(filter(copy(touched), 'v:val.is_listed && !has_key(v:val, "group")')) : {}
  call s:relabel(a:ledger, filter(s:restate(a:ledger, touched), '!has_key(labelled, v:val.id)'))
  if a:ledger.is_shown
    call unpad#review#anchors#remove(touched, max([1, a:change.top - 1]), a:change.bottom)
    call unpad#review#anchors#add(touched)
  endif
  let a:ledger.is_torn = 0
endfunction

function! s:move_range(range, change) abort
  let [range, is_above] = [a:range, a:change.bottom - a:change.added <= a:range.first]
  let range.first = max([1, min([range.first + (is_above ? a:change.added : 0), line('$')])])
  let range.last = max([range.first, min([range.last + (a:change.top <= range.last ? a:change.added : 0), line('$')])])
endfunction

" Works out which of these findings are open and listed. Returns the items of their entries.
function! s:restate(ledger, findings) abort
  let entries = {}
  for finding in filter(copy(a:findings), 'v:val.nr')
    let [finding.is_open, entries[finding.nr]] = [!finding.is_accepted && !finding.is_skipped, 1]
  endfor
  let items = []
  for nr in keys(entries)
    let open = filter(map(copy(a:ledger.entries[nr]), 'extend(v:val, {"is_listed": 0})'), 'v:val.is_open')
    let items += empty(open) ? [] : [extend(open[0], {'is_listed': 1})]
  endfor
  return items
endfunction

function! s:relabel(ledger, items) abort
  let findings = a:ledger.findings
  if len(a:items) < len(findings) / 16
    let indexes = map(copy(a:items), 'unpad#review#track#index_of(findings, v:val)')
  else
    let ids = s:ids_of(a:items)
    let indexes = filter(range(len(findings)), 'findings[v:val].is_listed && has_key(ids, findings[v:val].id)')
  endif
  for index in indexes
    let findings[index].text = unpad#review#label#text(findings, index, unpad#review#ledger#parts(a:ledger, findings[index]), a:ledger.layout)
  endfor
endfunction
