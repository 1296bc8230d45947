" The commands' arguments. Only the filter's repair options get through, and the core checks their values.

" The defaults, then the arguments, each as --name or --name=value. The last of a name wins.
function! unpad#options#flags(arguments) abort
  let flags = unpad#options#spelled_out(get(g:, 'unpad_flags', [])) + unpad#options#spelled_out(get(b:, 'unpad_flags', []))
  let width = get(b:, 'unpad_width', get(g:, 'unpad_width', ''))
  let flags += empty(width) ? [] : [s:flag('width', s:text(width))]
  return flags + unpad#options#spelled_out(a:arguments)
endfunction

" Whether the flags have an option of one of those names.
function! unpad#options#has(flags, names) abort
  return !empty(filter(copy(a:flags), 'index(a:names, matchstr(v:val, "^--\\zs[^=]*")) >= 0'))
endfunction

function! unpad#options#complete(lead, command_line, cursor) abort
  try
    let options = unpad#install#facts().options
  catch /^unpad: /
    return []
  endtry
  let [flag, attached] = matchlist(a:lead, '^\%(\(--[^=]*\)=\)\=\(.*\)')[1:2]
  let before = strpart(a:command_line, 0, a:cursor - len(a:lead))
  let spec = get(options, s:name_of(empty(flag) ? matchstr(before, '\S\+\ze\s\+$') : flag), {})
  if has_key(spec, 'value')
    let words = map(copy(get(spec, 'suggestions', [])), 'empty(flag) ? v:val : flag . "=" . v:val')
  else
    let words = map(sort(keys(options)), '"--" . v:val')
  endif
  return filter(words, 'stridx(v:val, a:lead) == 0')
endfunction

" The arguments alone, in the same form.
function! unpad#options#spelled_out(arguments) abort
  let words = s:words(a:arguments)
  let flags = []
  while !empty(words)
    let word = remove(words, 0)
    if word =~# '^\%(\d\+\|auto\|term\)$'
      call add(flags, s:flag('width', word))
      continue
    endif
    let [flag, rest] = matchlist(word, '^\(--[^=]*\|-.\)\=\(.*\)')[1:2]
    let name = s:name_of(flag)
    if empty(name)
      throw empty(flag) ? printf("unpad: '%s' is neither a width nor an option", word) : 'unpad: unknown option ' . flag
    endif
    let is_long = flag =~# '^--'
    if has_key(unpad#install#facts().options[name], 'value')
      if empty(rest) && empty(words)
        throw printf('unpad: %s needs a value', flag)
      endif
      call add(flags, s:flag(name, empty(rest) ? remove(words, 0) : strpart(rest, is_long)))
    elseif is_long && !empty(rest)
      throw printf('unpad: %s takes no value', flag)
    else
      call add(flags, '--' . name)
      let words = (empty(rest) ? [] : ['-' . rest]) + words
    endif
  endwhile
  return flags
endfunction

function! s:words(arguments) abort
  if type(a:arguments) == v:t_dict
    return filter(map(items(a:arguments), 's:word_for(v:val[0], v:val[1])'), '!empty(v:val)')
  endif
  return type(a:arguments) == v:t_list ? map(copy(a:arguments), 's:text(v:val)') : s:split(s:text(a:arguments))
endfunction

" Empty for a switch that is off.
function! s:word_for(key, value) abort
  let name = substitute(tr(a:key, '_', '-'), '\C\u', '-\l&', 'g')
  let spec = get(unpad#install#facts().options, name, {})
  if !has_key(spec, 'value') && index([0, 1, v:false, v:true], a:value) >= 0
    return a:value || empty(spec) ? '--' . name : ''
  endif
  return '--' . name . '=' . s:text(a:value)
endfunction

function! s:text(value) abort
  if type(a:value) != v:t_string && type(a:value) != v:t_number
    throw printf('unpad: %s is neither text nor a whole number', string(a:value))
  endif
  return a:value . ''
endfunction

" Blanks part the words, except in single quotes or after a backslash. Other backslashes stay, for --prompt.
function! s:split(text) abort
  let words = []
  call substitute(a:text, '\%(''[^'']*''\|\\\s\|\S\)\+', '\=len(add(words, submatch(0)))', 'g')
  return map(words, {_, word -> substitute(word, '''\([^'']*\)''\|\\\(\s\)', '\1\2', 'g')})
endfunction

function! s:name_of(flag) abort
  for [name, spec] in items(unpad#install#facts().options)
    if a:flag ==# '--' . name || (has_key(spec, 'short') && a:flag ==# '-' . spec.short)
      return name
    endif
  endfor
  return ''
endfunction

function! s:flag(name, value) abort
  " The child process has no terminal of its own.
  return '--' . a:name . '=' . (a:name ==# 'width' && a:value is# 'term' ? &columns : a:value)
endfunction
