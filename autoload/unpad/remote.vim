" Neovim's way to the core: the remote plugin, in the shared Node host if it is registered there, or else in its own process.

let s:is_shared_host_usable = 1
let s:channel = 0

function! unpad#remote#json(buffer, first, last, flags) abort
  let request = [a:buffer, a:first, a:last, a:flags]
  let reply = s:ask_shared_host(request)
  let reply = empty(reply) ? s:ask_own_process(request) : reply
  if has_key(reply, 'error')
    throw 'unpad: ' . reply.error
  endif
  return reply.json
endfunction

function! unpad#remote#json_of_lines(lines, flags) abort
  let s:lines = a:lines
  try
    return unpad#remote#json(0, 1, len(a:lines), a:flags)
  finally
    unlet! s:lines
  endtry
endfunction

" The remote plugin fetches them through this. See src/nvim/buffer.ts.
function! unpad#remote#lines(first, last) abort
  return s:lines[a:first - 1 : a:last - 1]
endfunction

function! unpad#remote#uses_shared_host() abort
  " The manifest defines the function on its first call.
  return s:is_shared_host_usable && (exists('*UnpadFindings') || exists('#FuncUndefined#UnpadFindings'))
endfunction

function! s:ask_shared_host(request) abort
  if !unpad#remote#uses_shared_host()
    return {}
  endif
  try
    silent let reply = call('UnpadFindings', a:request)
  catch /^\%(Vim:Interrupt\)\@!/
    let reply = v:null
  endtry
  " Neovim never restarts a host that died.
  let s:is_shared_host_usable = type(reply) == v:t_dict
  return s:is_shared_host_usable ? reply : {}
endfunction

function! s:ask_own_process(request) abort
  " A process that died may show it only when it is asked, so a failure gets one more try.
  for attempt in [1, 2]
    if s:channel <= 0
      let command = [unpad#install#node(), unpad#install#file('rplugin/node/unpad/index.js')]
      let s:channel = jobstart(command, {'rpc': v:true, 'cwd': fnamemodify(command[1], ':h')})
    endif
    try
      return call('rpcrequest', [s:channel, 'UnpadFindings'] + a:request)
    catch /^\%(Vim:Interrupt\)\@!/
      silent! call jobstop(s:channel)
      let s:channel = 0
    endtry
  endfor
  throw 'unpad: Node failed; see :checkhealth unpad'
endfunction
