" The bundled filter, which is Vim's way to the core.

function! unpad#filter#json(lines, flags) abort
  return unpad#filter#run(a:lines, ['--json'] + a:flags)
endfunction

function! unpad#filter#run(lines, flags) abort
  let result = unpad#process#run([unpad#install#node(), unpad#install#file('dist/unpad.cjs')] + a:flags, a:lines)
  if !result.has_succeeded
    let message = matchstr(result.errors, '^unpad: ')
    throw empty(message) ? 'unpad: Node failed; check g:unpad_node' : substitute(message, '<stdin>: ', '', '')
  endif
  return result.output
endfunction
