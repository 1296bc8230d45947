" Keeps the findings of a review on their text while the current buffer changes. It adds to each:
"   before, after   the words on either side, by which it is known again
"   drift           how many lines repairs have moved it; after undo or redo it may be that far from its anchor
"   is_stale        its text has changed

let s:WORD_BYTES = 24
" It stops at the bytes of a no-break space too, since those may belong to another finding.
let s:WORD = '[^ \xa0\xc2]*'

function! unpad#track#remember(finding) abort
  let [lnum, col, old] = [a:finding.lnum, a:finding.col, a:finding.old]
  let head = strpart(getline(lnum), col - 1 - s:WORD_BYTES, s:WORD_BYTES)
  let tail = strpart(getline(lnum + len(old) - 1), (len(old) > 1 ? 0 : col - 1) + len(old[-1]))
  let before = matchstr(head, s:WORD . '.$')
  let after = strpart(matchstr(tail, '^[ \xa0]*.' . s:WORD), 0, s:WORD_BYTES)
  return extend(a:finding, {'before': before, 'after': after, 'drift': 0, 'is_stale': 0})
endfunction

" Findings with the same key cannot be told apart by their text.
function! unpad#track#key(finding) abort
  return string(s:lines_of(a:finding))
endfunction

" Finds each finding again after the user's edits. Its `lnum` must be where the quickfix list has it by now.
" `lookalikes` has the keys of places outside the review, which a finding must not be mistaken for.
function! unpad#track#relocate(findings, lookalikes) abort
  let anchored = unpad#anchors#places(a:findings)
  let taken = {}
  let lost = filter(copy(a:findings), '!s:settle(v:val, has_key(anchored, v:val.id) ? [anchored[v:val.id]] : [], taken)')
  for finding in lost
    let lnums = [finding.lnum] + get(anchored, finding.id, [])[:0]
    if has_key(a:lookalikes, unpad#track#key(finding)) || !s:settle(finding, s:places_near(finding, lnums), taken)
      let finding.is_stale = 1
    endif
  endfor
endfunction

" Moves the findings past others that were just applied. Returns those on the lines from the first of these to the last.
function! unpad#track#follow(findings, applied) abort
  let [first, last] = [a:applied[0].lnum, a:applied[-1].lnum + len(a:applied[-1].old) - 1]
  let Moved = unpad#edit#mover(a:applied)
  let touched = filter(copy(a:findings), 'v:val.lnum <= last && v:val.lnum >= first')
  let shift = Moved(last + 1, 1)[0] - last - 1
  call map(filter(copy(a:findings), 'v:val.lnum > last'), 'extend(v:val, {"lnum": v:val.lnum + shift})')
  for finding in touched
    let start = Moved(finding.lnum, 0)[0]
    let [finding.lnum, finding.col] = Moved(finding.lnum, finding.col)
    let finding.drift += max([1, finding.lnum - start])
  endfor
  return touched
endfunction

function! s:lines_of(finding) abort
  let lines = copy(a:finding.old)
  let lines[0] = a:finding.before . lines[0]
  let lines[-1] .= a:finding.after
  return lines
endfunction

function! s:is_at(finding, lnum, col) abort
  let lines = s:lines_of(a:finding)
  " Without a word on one side, the line must start or end there.
  let must_end_line = empty(a:finding.after) && len(lines) == 1
  if (empty(a:finding.before) && a:col != 1) || (must_end_line && a:col - 1 + len(a:finding.old[0]) != len(getline(a:lnum)))
    return 0
  endif
  return unpad#findings#holds(a:lnum, a:col - len(a:finding.before), lines)
endfunction

" Takes the first of the places that holds the finding's text and no other finding.
function! s:settle(finding, places, taken) abort
  for [lnum, col] in a:places
    if !has_key(a:taken, lnum . ':' . col) && s:is_at(a:finding, lnum, col)
      let a:taken[lnum . ':' . col] = 1
      call extend(a:finding, {'lnum': lnum, 'col': col, 'is_stale': 0})
      return 1
    endif
  endfor
  return 0
endfunction

" Every place near those lines where the finding's text starts, in order.
function! s:places_near(finding, lnums) abort
  let needle = s:lines_of(a:finding)[0]
  let places = []
  for centre in uniq(a:lnums)
    for lnum in range(max([1, centre - a:finding.drift]), centre + a:finding.drift)
      let text = getline(lnum)
      let at = stridx(text, needle)
      while at >= 0
        call add(places, [lnum, at + 1 + len(a:finding.before)])
        let at = stridx(text, needle, at + 1)
      endwhile
    endfor
  endfor
  return places
endfunction
