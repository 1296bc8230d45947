" Where Node and the built files are.

let s:root = expand('<sfile>:p:h:h:h')

function! unpad#install#node() abort
  let node = get(g:, 'unpad_node', 'node')
  if !executable(node)
    throw printf("unpad: '%s' was not found; install Node 20.19 or later, or set g:unpad_node", node)
  endif
  return exepath(node)
endfunction

function! unpad#install#file(path) abort
  if !filereadable(s:root . '/' . a:path)
    throw printf("unpad: the plugin is not built; run 'npm ci' in %s", fnamemodify(s:root, ':~'))
  endif
  return s:root . '/' . a:path
endfunction

" See src/cli/editor-facts.ts.
function! unpad#install#facts() abort
  if !exists('s:facts')
    let s:facts = json_decode(join(readfile(unpad#install#file('dist/editor.json'))))
  endif
  return s:facts
endfunction
