" Neovim's preview of :Unpad. The editor undoes it, so it needs to reach only as far as the windows show.

" Returns the place and the marker of each repair.
function! unpad#preview#write(first, last, arguments) abort
  let flags = unpad#options#flags(a:arguments)
  " Joins draw in lines from below.
  let [first, last] = [max([a:first, line('w0')]), min([a:last, line('w$') + 4 * winheight(0)])]
  if first > last || !&modifiable
    return []
  endif
  let applied = unpad#findings#part(unpad#findings#in_buffer(first, last, flags).inside, flags)[0]
  call unpad#edit#write(applied)
  call unpad#look#define_highlights()
  let Moved = unpad#spans#mover(applied)
  return map(filter(copy(applied), 'len(v:val.new) > len(v:val.old)'), '[Moved(v:val.lnum, v:val.col)[0], unpad#look#marker(v:val)]')
endfunction
