cool_library(kool
  SOURCES advice.cpp check.cpp class_table.cpp expression_rules.cpp lexer.cpp parse_expressions.cpp
          parse_statements.cpp parser.cpp premises.cpp recorder.cpp statement_rules.cpp type.cpp
  USES semantics_core derivation)
