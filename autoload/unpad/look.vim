" The colours and symbols that stand for findings.

" Padding is blank, so each of these has a background in the default colours, with and without 'termguicolors'.
function! unpad#look#define_highlights() abort
  highlight default link UnpadSure DiffAdd
  highlight default link UnpadPossible DiffText
  highlight default link UnpadCurrent IncSearch
  highlight default link UnpadMarker UnpadCurrent
  highlight default link UnpadCard Pmenu
  highlight default UnpadReasons term=bold cterm=bold gui=bold
endfunction

function! unpad#look#marker(finding) abort
  let added = len(a:finding.new) - len(a:finding.old)
  return added > 0 ? unpad#cells#symbol('↵', '$') : added < 0 && a:finding.col > 1 ? unpad#cells#symbol('«', '<') : unpad#cells#symbol('×', 'x')
endfunction
