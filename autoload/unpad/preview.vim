" Neovim's preview of :Unpad. The editor undoes it, so it needs to reach only as far as the windows show.

" Returns the place and the marker of each repair.
function! unpad#preview#write(count, first, last, arguments) abort
  let flags = unpad#options#flags(a:arguments)
  " Joins draw in lines from below.
  let [top, bottom] = [line('w0'), line('w$') + 4 * winheight(0)]
  if a:first > bottom || a:last < top || !&modifiable
    return []
  endif
  " The part of the range that is out of view counts as it will in the repair.
  let context = unpad#install#facts().contextLines
  let range = unpad#range#of_command(a:count, a:first, a:last)
  let range.pastes = a:first < top ? [] : range.pastes
  call extend(range, {'first': max([a:first, top - context]), 'last': min([a:last, bottom + context])})
  let applied = filter(unpad#findings#part(unpad#range#findings(range, flags).inside, flags)[0], 'v:val.lnum >= top && v:val.lnum <= bottom')
  call unpad#edit#write(applied)
  call unpad#look#define_highlights()
  let Moved = unpad#spans#mover(applied)
  return map(filter(copy(applied), 'len(v:val.new) > len(v:val.old)'), '[Moved(v:val.lnum, v:val.col)[0], unpad#look#marker(v:val)]')
endfunction
