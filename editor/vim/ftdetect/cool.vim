" Vim takes .cl for Lisp and .rules for udev, so these override it.
autocmd BufRead,BufNewFile *.cl set filetype=cool
autocmd BufRead,BufNewFile *.sool set filetype=sool
autocmd BufRead,BufNewFile *.kool set filetype=kool
autocmd BufRead,BufNewFile *.rules if expand('%:p') !~# '/udev/\|/polkit' | execute 'set filetype=coolrules' | endif
