setlocal expandtab shiftwidth=2 commentstring=--\ %s comments=:--,s1:(*,mb:*,ex:*)
let b:undo_ftplugin = 'setlocal expandtab< shiftwidth< commentstring< comments<'
