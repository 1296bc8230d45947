" Types the keys of keys.json as a user would, and records the editor's state at each :Look.

set nomore
let s:looks = []
let s:folder = getcwd()

function! s:highlights() abort
  let places = []
  if has('nvim')
    for mark in filter(nvim_buf_get_extmarks(g:text, nvim_create_namespace('unpad'), 0, -1, {'details': v:true}), 'has_key(v:val[3], "hl_group")')
      call add(places, [mark[1] + 1, mark[2] + 1, mark[3].end_col - mark[2], mark[3].hl_group])
    endfor
  else
    for lnum in range(1, len(getbufline(g:text, 1, '$')))
      let places += map(filter(prop_list(lnum, {'bufnr': g:text}), 'has_key(v:val, "type")'), '[lnum, v:val.col, v:val.length, v:val.type]')
    endfor
  endif
  return sort(places, {a, b -> a[0] == b[0] ? a[1] - b[1] : a[0] - b[0]})
endfunction

function! s:look(expression) abort
  " A user pauses to look, and timers run then.
  sleep 1m
  let bytes = map(getbufline(g:text, 1, '$'), {_, line -> map(range(len(line)), 'line[v:val] ==# "\n" ? 0 : char2nr(line[v:val])')})
  call add(s:looks, {
        \ 'bytes': bytes,
        \ 'cursor': getpos('.')[1:2],
        \ 'messages': filter(split(execute('messages'), "\n"), 'v:val =~# ''^unpad\|^[EW]\d\|^Error'''),
        \ 'entries': map(getqflist(), '[v:val.lnum, v:val.col]'),
        \ 'highlights': s:highlights(),
        \ 'isInQuickfix': &buftype ==# 'quickfix' ? v:true : v:false,
        \ 'value': empty(a:expression) ? v:null : eval(a:expression)})
  messages clear
endfunction

function! s:finish() abort
  call writefile([json_encode(s:looks)], s:folder . '/looks.json')
  qall!
endfunction

command! -nargs=? Look call s:look(<q-args>)
command! Finish call s:finish()
autocmd VimEnter * let g:text = bufnr('') | call feedkeys(json_decode(join(readfile('keys.json'))), 't')
