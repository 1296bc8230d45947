" What the commands say.

" For each kind of finding: one, many, and what a repair does to them.
let s:KINDS = {}
let s:KINDS.break = ['line break', 'line breaks', 'restored']
let s:KINDS.join = ['row', 'rows', 'joined']
let s:KINDS.trailing = ['line end', 'line ends', 'trimmed']
let s:KINDS.gutter = ['gutter', 'gutters', 'removed']
let s:KINDS.frame = ['frame', 'frames', 'removed']
let s:KINDS.bar = ['bar', 'bars', 'removed']
let s:KINDS.mark = ['message mark', 'message marks', 'removed']
let s:KINDS.scrollbar = ['scrollbar', 'scrollbars', 'removed']
let s:KINDS.number = ['column of line numbers', 'columns of line numbers', 'removed']
let s:KINDS.pane = ['pane', 'panes', 'removed']
let s:KINDS['wrap-mark'] = ['run of wrap marks', 'runs of wrap marks', 'removed']
let s:KINDS.nbsp = ['block of no-break spaces', 'blocks of no-break spaces', 'replaced']
let s:ORDER = ['break', 'join', 'trailing']

" What a message gives up, in turn, until it fits.
let s:ABRIDGEMENTS = [' (:UnpadReview)', ' at widths\= \d\+\%(, \d\+\)*', '\<line \ze\%(break\|end\)', ' more\ze to']

function! unpad#message#counted(count, one, many) abort
  return a:count . ' ' . (a:count == 1 ? a:one : a:many)
endfunction

function! unpad#message#outcome(applied, left) abort
  let to_review = len(unpad#findings#one_of_each_group(a:left))
  if empty(a:applied)
    return to_review ? printf('nothing sure to repair; %d to review (:UnpadReview)', to_review) : 'nothing to repair'
  endif
  let parts = map(s:tally(a:applied), 'v:val[0] . " " . v:val[1]')
  let widths = filter(uniq(sort(map(copy(a:applied), 'v:val.width'), 'n')), 'v:val')
  let outcome = join(parts, ', ') . ['', ' at width ', ' at widths '][min([len(widths), 2])] . join(widths, ', ')
  return outcome . (to_review ? printf('; %d more to review (:UnpadReview)', to_review) : '')
endfunction

function! unpad#message#inventory(findings) abort
  return join(map(s:tally(a:findings), 'substitute(v:val[0], ''^\d\+ \zs\zerow'', "wrapped ", "")'), ', ')
endfunction

" For each kind among the findings, how many there are in words, and what a repair does to them.
function! s:tally(findings) abort
  let kinds = map(unpad#findings#one_of_each_group(a:findings), 'v:val.kind')
  let tally = []
  for kind in s:ORDER + filter(uniq(sort(copy(kinds))), 'index(s:ORDER, v:val) < 0')
    let [one, many, verb] = get(s:KINDS, kind, [kind . ' finding', kind . ' findings', 'applied'])
    let tally += count(kinds, kind) ? [[unpad#message#counted(count(kinds, kind), one, many), verb]] : []
  endfor
  return tally
endfunction

" It takes the place of W10.
function! unpad#message#caution(buffer) abort
  return getbufvar(a:buffer, '&readonly') ? '; the file is read-only' : ''
endfunction

function! unpad#message#cause(exception) abort
  if a:exception !=# 'Vim:Interrupt'
    return substitute(a:exception, '^Vim\%((\a\+)\)\=:', 'unpad: ', '')
  endif
  " Once caught, the CTRL-C would stay in the input, and its own message would replace this one.
  while getchar(0) isnot 0
  endwhile
  return 'unpad: interrupted'
endfunction

" The history gets all of the text, and the screen what fits beside the ruler.
function! unpad#message#show(text, highlight) abort
  redraw
  execute 'echohl' a:highlight
  echomsg a:text
  let fitted = s:fitted(a:text, get(v:, 'echospace', &columns - 30))
  if fitted !=# a:text && (!has('nvim') || !empty(nvim_list_uis()))
    redraw
    echo fitted
  endif
  echohl None
endfunction

function! s:fitted(text, room) abort
  let text = a:text
  for pattern in s:ABRIDGEMENTS
    let text = strwidth(text) > a:room ? substitute(text, '\C' . pattern, '', 'g') : text
  endfor
  return unpad#cells#head(text, a:room)
endfunction
