" unpad.vim - put back the line breaks that a terminal copy turned into spaces

if exists('g:loaded_unpad')
  finish
endif
let g:loaded_unpad = 1
let s:cpoptions = &cpoptions
set cpoptions&vim

command! -bar -range=% -nargs=* -complete=customlist,unpad#options#complete
      \ Unpad call unpad#repair(<line1>, <line2>, <q-args>)
command! -bar -range=% -nargs=* -complete=customlist,unpad#options#complete
      \ UnpadReview call unpad#review(<line1>, <line2>, <q-args>)
command! -bar -range UnpadAccept call unpad#accept(<range> ? [<line1>, <line2>] : [])
command! -bar -range UnpadSkip call unpad#skip(<range> ? [<line1>, <line2>] : [])

nnoremap <silent> <expr> <Plug>(unpad) unpad#operator()
xnoremap <silent> <expr> <Plug>(unpad) unpad#operator()
nnoremap <silent> <Plug>(unpad-accept) :<C-U>UnpadAccept<CR>
nnoremap <silent> <Plug>(unpad-skip) :<C-U>UnpadSkip<CR>

let &cpoptions = s:cpoptions
unlet s:cpoptions
