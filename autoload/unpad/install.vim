" Where Node and the built files are.

let s:root = expand('<sfile>:p:h:h:h')
" From each program that was found to the one to run, once it has passed the check.
let s:checked = {}

function! unpad#install#node() abort
  let name = get(g:, 'unpad_node', 'node')
  let path = s:path_of(name)
  if empty(path)
    throw printf("unpad: '%s' was not found; install Node %s or later, or set g:unpad_node", name, s:least_version())
  elseif !has_key(s:checked, path)
    let found = unpad#install#version_of(path)
    if !empty(found) && s:rank(found) < s:rank(s:least_version())
      throw printf('unpad: needs Node %s or later, but %s is Node %s', s:least_version(), name, found)
    endif
    let s:checked[path] = s:behind_batch_file(path)
  endif
  return s:checked[path]
endfunction

" Empty if the program does not tell.
function! unpad#install#version_of(node) abort
  return matchstr(get(unpad#process#run([a:node, '--version'], []).output, 0, ''), '^v\zs\d\+\.\d\+[.0-9]*')
endfunction

function! unpad#install#file(path) abort
  if !filereadable(s:root . '/' . a:path)
    throw printf("unpad: the plugin is not built; run 'npm run build:plugin' in %s", fnamemodify(s:root, ':~'))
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

function! s:path_of(name) abort
  " expand() would also run backticks and match wildcards.
  let name = a:name =~# '^\~' ? fnamemodify(a:name, ':p') : a:name
  " On Windows the bare name also finds a node.js, and the shell script that npm puts beside its batch file.
  let names = has('win32') && name !~? '\.\%(exe\|cmd\|bat\)$' ? [name . '.exe', name . '.cmd', name . '.bat'] : [name]
  return empty(filter(names, 'executable(v:val) > 0')) ? '' : exepath(names[0])
endfunction

" It is not among the facts, since a Node that is too old cannot build them.
function! s:least_version() abort
  return matchstr(json_decode(join(readfile(s:root . '/package.json'))).engines.node, '\d\+\.\d\+')
endfunction

function! s:rank(dotted) abort
  let [major, minor] = split(a:dotted, '\.')[:1]
  return str2nr(major) * 1000 + str2nr(minor)
endfunction

" Version managers on Windows install a batch file, and cmd.exe would read the & and | in a --prompt that went through it.
function! s:behind_batch_file(path) abort
  if a:path !~? '\.\%(cmd\|bat\)$'
    return a:path
  endif
  let program = trim(get(unpad#process#run([a:path, '-p', 'process.execPath'], []).output, 0, ''))
  if !filereadable(program)
    throw printf('unpad: %s does not start Node; set g:unpad_node to node.exe', a:path)
  endif
  return program
endfunction
