" Makes the current entry stand out in the text window: its own colour, a marker, and the card.

let s:MOST_PARTS_LIT = 400
let s:BAR = unpad#cells#symbol('│ ', '| ')
let s:lit = {'window': 0, 'matches': [], 'is_on': 0, 'revealed': 0}

function! unpad#review#spotlight#go_to(finding) abort
  call cursor(a:finding.lnum, a:finding.col)
  if foldclosed('.') >= 0
    normal! zv
  endif
endfunction

" `parts` are the entry's open findings, in the current window. The card is for when the user looks at this entry, and
" so needs the cursor on one of its lines.
function! unpad#review#spotlight#show(findings, parts, may_scroll, has_card) abort
  let [first, s:lit.is_on] = [a:parts[0], 1]
  call s:light(filter(a:parts[: s:MOST_PARTS_LIT], '!v:val.is_stale'))
  if a:has_card && (a:may_scroll || first.id != s:lit.revealed) && unpad#review#cursor#is_at(first)
    let s:lit.revealed = first.id
    call unpad#review#sideways#reveal(first)
  endif
  if a:has_card && line('.') >= min([first.lnum, line('$')]) && line('.') <= a:parts[-1].lnum
    call s:show_card(unpad#review#card#describe(a:findings, a:parts, max([8, winwidth(0) - 4])), a:may_scroll)
  endif
  if !first.is_stale
    " This also brings the view up to date.
    call winline()
    call unpad#review#overlay#marker(first, unpad#look#marker(first))
  endif
endfunction

function! unpad#review#spotlight#clear() abort
  call unpad#review#overlay#clear()
  for id in s:lit.matches
    silent! call matchdelete(id, s:lit.window)
  endfor
  let [s:lit.matches, s:lit.is_on] = [[], 0]
endfunction

" As clear, and the window is the user's again.
function! unpad#review#spotlight#leave() abort
  call unpad#review#spotlight#clear()
  call unpad#review#sideways#release()
endfunction

function! unpad#review#spotlight#is_on() abort
  return s:lit.is_on
endfunction

function! s:light(findings) abort
  let s:lit.window = win_getid()
  for finding in a:findings
    let pieces = call('unpad#spans#pieces', [''] + unpad#review#anchors#extent(finding))
    let s:lit.matches += map(filter(pieces, 'v:val[2] > 0'), 'matchaddpos("UnpadCurrent", [v:val], 20)')
  endfor
endfunction

" The card lies at the foot of the window, next to the list, unless the cursor cannot be kept clear of it there.
function! s:show_card(card, may_scroll) abort
  let height = len(a:card.heading) + len(a:card.result)
  if a:may_scroll && winline() + 1 > winheight(0) - height
    call s:scroll_to(max([1, (winheight(0) - height + 1) / 2]))
  endif
  let [above, below] = [winline() - 1, winheight(0) - winline()]
  let is_above = below < height && above > below
  if max([above, below]) < 1
    return
  endif
  let card = unpad#review#card#fit(a:card, is_above ? above : below)
  let rows = map(copy(card.heading), '" " . v:val') + map(copy(card.result), '" " . s:BAR . v:val')
  let window = unpad#review#overlay#card(rows, is_above ? 0 : winheight(0) - len(rows))
  call win_execute(window, 'call map(range(1, len(card.heading)), ''matchaddpos("UnpadReasons", [v:val])'')')
endfunction

" Scrolls until the cursor is about in that row of the window.
function! s:scroll_to(row) abort
  while winline() > a:row && line('w0') < line('.')
    let topline = line('w0')
    call winrestview({'topline': max([topline, foldclosedend(topline)]) + 1})
    " 'scrolloff' may hold the window where it is.
    if line('w0') == topline
      break
    endif
  endwhile
endfunction
