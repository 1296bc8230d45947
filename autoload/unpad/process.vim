" Runs a program to its end with no shell, so that neither 'shell' nor its quoting matters.

" `input` is a list of lines. Returns {'has_succeeded', 'output', 'errors'}, the last two as lines.
function! unpad#process#run(command, input) abort
  if has('nvim')
    " It mixes the errors into the output.
    let lines = systemlist(a:command, a:input)
    return {'has_succeeded': v:shell_error == 0, 'output': lines, 'errors': lines}
  elseif !has('job')
    throw 'unpad: this Vim lacks the +job feature; use :%!unpad instead'
  endif
  let [input, output, errors] = [tempname(), tempname(), tempname()]
  try
    call writefile(a:input, input, 'S')
    let job = job_start(a:command, {'in_io': 'file', 'in_name': input, 'out_io': 'file', 'out_name': output, 'err_io': 'file', 'err_name': errors})
    while job_status(job) ==# 'run'
      sleep 2m
    endwhile
    return {'has_succeeded': job_status(job) ==# 'dead' && job_info(job).exitval == 0, 'output': s:read(output), 'errors': s:read(errors)}
  finally
    if exists('job') && job_status(job) ==# 'run'
      call job_stop(job, 'kill')
    endif
    call map([input, output, errors], 'delete(v:val)')
  endtry
endfunction

function! s:read(path) abort
  return filereadable(a:path) ? readfile(a:path) : []
endfunction
