" Vim's way to the core: the bundled filter, run without a shell.

function! unpad#filter#json(first, last, flags) abort
  if !has('job')
    throw 'unpad: this Vim lacks the +job feature; use :%!unpad instead'
  endif
  let command = [unpad#install#node(), unpad#install#file('dist/unpad.cjs'), '--json'] + a:flags
  let [input, output, errors] = [tempname(), tempname(), tempname()]
  try
    call writefile(getline(a:first, a:last), input, 'S')
    let job = job_start(command, {'in_io': 'file', 'in_name': input, 'out_io': 'file', 'out_name': output, 'err_io': 'file', 'err_name': errors})
    while job_status(job) ==# 'run'
      sleep 2m
    endwhile
    if job_status(job) ==# 'dead' && job_info(job).exitval == 0
      return readfile(output)
    endif
    let message = matchstr(filereadable(errors) ? readfile(errors) : [], '^unpad: ')
    throw empty(message) ? 'unpad: Node failed; it must be version 20.19 or later' : substitute(message, '<stdin>: ', '', '')
  finally
    if exists('job') && job_status(job) ==# 'run'
      call job_stop(job, 'kill')
    endif
    call map([input, output, errors], 'delete(v:val)')
  endtry
endfunction
