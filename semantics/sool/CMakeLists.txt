cool_library(sool
  SOURCES check.cpp tree.cpp lexer.cpp parser.cpp parse_declarations.cpp parse_expressions.cpp
          fields.cpp printer.cpp expand.cpp defaults.cpp written_types.cpp
          types.cpp why_not.cpp declaration_rules.cpp expression_rules.cpp statement_rules.cpp
          subtyping_rules.cpp class_types.cpp contexts.cpp judgments.cpp messages.cpp operators.cpp
  USES semantics_core derivation)
