" Vim's way to the core: the bundled filter.

function! unpad#filter#json(lines, flags) abort
  let result = unpad#process#run([unpad#install#node(), unpad#install#file('dist/unpad.cjs'), '--json'] + a:flags, a:lines)
  if !result.has_succeeded
    let message = matchstr(result.errors, '^unpad: ')
    throw empty(message) ? 'unpad: Node failed; check g:unpad_node' : substitute(message, '<stdin>: ', '', '')
  endif
  return result.output
endfunction
