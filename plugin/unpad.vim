" unpad.vim - put back the line breaks that a terminal copy turned into spaces

if exists('g:loaded_unpad')
  finish
endif
let g:loaded_unpad = 1
let s:cpoptions = &cpoptions
set cpoptions&vim

let s:REPAIR = "execute unpad#command#run('unpad#repair_range', unpad#range#of_command(<range>, <line1>, <line2>), <q-args>)"
if has('nvim-0.8')
  call luaeval("vim.api.nvim_create_user_command('Unpad', _A, {bar = true, range = '%', nargs = '*',
        \ complete = 'customlist,unpad#options#complete', preview = function(...) return require('unpad.preview')(...) end})", s:REPAIR)
else
  execute 'command! -bar -range=% -nargs=* -complete=customlist,unpad#options#complete Unpad' s:REPAIR
endif
command! -bar -bang -range=-1 -nargs=* -complete=customlist,unpad#options#complete UnpadPut
      \ execute unpad#command#run('unpad#put#command', (<count> < 0 ? line('.') : <count>) - <bang>0, <q-args>)
command! -bar -range=% -nargs=* -complete=customlist,unpad#options#complete UnpadReview
      \ execute unpad#command#run('unpad#review#start', unpad#range#of_command(<range>, <line1>, <line2>), <q-args>)
command! -bar -range UnpadAccept execute unpad#command#run('unpad#review#accept', <range> ? [<line1>, <line2>] : [], 1)
command! -bar -range UnpadAcceptSure execute unpad#command#run('unpad#review#accept_sure', <range> ? [<line1>, <line2>] : [])
command! -bar -range UnpadSkip execute unpad#command#run('unpad#review#skip', <range> ? [<line1>, <line2>] : [], 1)
command! -bar UnpadUndo execute unpad#command#run('unpad#review#undo', 1)
command! -bar UnpadExplain execute unpad#command#run('unpad#review#explain')

nnoremap <silent> <expr> <Plug>(unpad) unpad#operator()
xnoremap <silent> <expr> <Plug>(unpad) unpad#operator()
nnoremap <silent> <expr> <Plug>(unpad-put) unpad#put#keys('below')
nnoremap <silent> <expr> <Plug>(unpad-put-above) unpad#put#keys('above')
nnoremap <silent> <expr> <Plug>(unpad-p) unpad#put#keys('p')
xnoremap <silent> <expr> <Plug>(unpad-p) unpad#put#keys('p')
nnoremap <silent> <expr> <Plug>(unpad-P) unpad#put#keys('P')
xnoremap <silent> <expr> <Plug>(unpad-P) unpad#put#keys('P')
nnoremap <silent> <Plug>(unpad-review) :<C-U>UnpadReview<CR>
xnoremap <silent> <Plug>(unpad-review) :UnpadReview<CR>
nnoremap <silent> <Plug>(unpad-next) :<C-U>execute unpad#command#run('unpad#review#go', v:count1)<CR>
nnoremap <silent> <Plug>(unpad-previous) :<C-U>execute unpad#command#run('unpad#review#go', -v:count1)<CR>
nnoremap <silent> <Plug>(unpad-accept) :<C-U>execute unpad#command#run('unpad#review#accept', [], v:count1)<CR>
nnoremap <silent> <Plug>(unpad-accept-sure) :<C-U>UnpadAcceptSure<CR>
nnoremap <silent> <Plug>(unpad-skip) :<C-U>execute unpad#command#run('unpad#review#skip', [], v:count1)<CR>
nnoremap <silent> <Plug>(unpad-undo) :<C-U>execute unpad#command#run('unpad#review#undo', v:count1)<CR>
nnoremap <silent> <Plug>(unpad-explain) :<C-U>UnpadExplain<CR>

if has('nvim')
  lua vim.paste = require('unpad.paste')(vim.paste)
else
  " The variable may be set at any time, and nothing is mapped until it is.
  augroup unpad_on_paste
    autocmd!
    execute 'autocmd VimEnter,InsertEnter' . (exists('##SafeState') ? ',SafeState' : '')
          \ '* if !empty(get(g:, "unpad_on_paste")) | call unpad#bracketed#map() | endif'
  augroup END
endif

let &cpoptions = s:cpoptions
unlet s:cpoptions
