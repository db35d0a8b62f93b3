cool_library(sool
  SOURCES check.cpp expand.cpp lexer.cpp parse_declarations.cpp parse_expressions.cpp premises.cpp
          printer.cpp rules.cpp subtyping.cpp tree.cpp types.cpp
  USES semantics_core derivation)
