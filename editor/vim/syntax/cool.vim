" Cool, as section 10 of the manual spells it.
if exists('b:current_syntax')
  finish
endif

syntax match coolType /\<\u\w*/
syntax match coolNumber /\<\d\+/
syntax match coolBoolean /\<\%(t[rR][uU][eE]\|f[aA][lL][sS][eE]\)\>/
syntax keyword coolSelf self

syntax case ignore
syntax keyword coolKeyword class inherits if then else fi while loop pool case of esac let in new isvoid not
syntax case match

syntax match coolEscape /\\./ contained
syntax region coolString start=/"/ skip=/\\\_./ end=/"\|$/ contains=coolEscape
syntax match coolLineComment /--.*/ contains=@Spell
syntax region coolComment start=/(\*/ end=/\*)/ contains=coolComment,@Spell
syntax sync fromstart

highlight default link coolType Type
highlight default link coolNumber Number
highlight default link coolBoolean Boolean
highlight default link coolSelf Identifier
highlight default link coolKeyword Keyword
highlight default link coolEscape SpecialChar
highlight default link coolString String
highlight default link coolLineComment Comment
highlight default link coolComment Comment

let b:current_syntax = 'cool'
